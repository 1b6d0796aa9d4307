:- module(places, []).
:- encoding(utf8).

/** <module> Which readings can fill a place

A reading of the very category that a place calls for is preferred. Failing
that, nouns, adjectives and participles stand for one another. A word with no
reading for its place is `misplaced`: the sign of a homophone or a wrong verb
form.
*/

:- use_module('../engine/fitting').
:- use_module('../engine/language', []).

language:fitting_readings(Category, Kind, Readings, Fitting) :-
    closest_readings(fills, Category, Kind, Readings, Fitting).

%   fills(+Closeness, +Category, +Kind, +Values): a reading with Values can stand there too.
fills(exact, verb, participle, [adj|_]).
fills(loose, Category, _, [Category|_]) :-
    Category \== verb.
fills(loose, noun, _, [Category|_]) :-
    memberchk(Category, [adj, propn, num, sym]).
fills(loose, propn, _, [noun|_]).
fills(loose, adj, _, [Category|_]) :-
    memberchk(Category, [noun, det]).
fills(loose, det, _, [Category|_]) :-
    memberchk(Category, [adj, adp]).
fills(loose, adp, contracted, [det|_]).
