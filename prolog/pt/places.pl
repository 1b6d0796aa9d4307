:- module(pt_places, []).

/** <module> Which readings can fill a place

A reading of the very category that a place calls for is preferred. Failing
that, nouns, adjectives and participles stand for one another. A word with no
reading for its place is `misplaced`: the sign of a homophone or a lost accent.
*/

:- use_module('../engine/fitting').
:- use_module('../engine/language', []).

language:fitting_readings(Category, Kind, Readings, Fitting) :-
    closest_readings(fills, Category, Kind, Readings, Fitting).

%   fills(+Closeness, +Category, +Kind, +Values): a reading with Values can stand there too.
fills(loose, Category, _, [Category|_]) :-
    \+ memberchk(Category, [verb, adp]).
fills(loose, Category, _, [Other|_]) :-
    stands_for(Other, Category).
fills(loose, verb, participle, [adj|_]).

stands_for(adj, noun).
stands_for(propn, noun).
stands_for(num, noun).
stands_for(noun, propn).
stands_for(noun, adj).
stands_for(det, adj).
stands_for(adj, det).
stands_for(det, pron).
