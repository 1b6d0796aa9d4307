:- module(pt_places, []).

/** <module> Which readings can fill a place

A reading of the very category that a place calls for is preferred. Failing
that, nouns, adjectives and participles stand for one another. A word with no
reading for its place is `misplaced`: the sign of a homophone or a lost accent.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/language', []).

language:fitting_readings(Category, Kind, Readings, Fitting) :-
    (   member(Closeness, [exact, loose]),
        findall(Values,
                ( member(Values, Readings), once(fills(Closeness, Category, Kind, Values)) ),
                Fitting),
        Fitting \== []
    ->  true
    ;   Readings == []
    ->  Fitting = [[unknown]]
    ;   Fitting = []
    ).

%   fills(+Closeness, +Category, +Kind, +Values): a reading with Values can stand there.
fills(exact, Category, Kind, [verb, Tense|_]) :-
    memberchk(Category, [verb, aux]),
    verb_kind(Tense, Kind).
fills(exact, adj, _, [verb, participle|_]).
fills(exact, pron, Kind, [pron|Values]) :-
    (   Kind == plain
    ->  \+ memberchk(clitic, Values)
    ;   memberchk(Kind, Values)
    ).
fills(exact, adp, Kind, [adp|Values]) :-
    (   memberchk(contracted, Values)
    ->  Kind == contracted
    ;   Kind == plain
    ).
fills(exact, Category, _, [Category|_]) :-
    \+ memberchk(Category, [verb, pron, adp]).
fills(loose, _, _, [x|_]).
fills(loose, Category, _, [Category|_]) :-
    \+ memberchk(Category, [verb, adp]).
fills(loose, Category, _, [Other|_]) :-
    stands_for(Other, Category).
fills(loose, noun, _, [verb, participle|_]).
fills(loose, verb, participle, [adj|_]).
fills(loose, verb, finite, [verb, imperative|_]).
fills(loose, verb, imperative, [verb, Tense|_]) :-
    verb_kind(Tense, finite).

stands_for(adj, noun).
stands_for(propn, noun).
stands_for(num, noun).
stands_for(noun, propn).
stands_for(noun, adj).
stands_for(det, adj).
stands_for(adj, det).
stands_for(det, pron).

verb_kind(Tense, Kind) :-
    (   memberchk(Tense, [imperative, infinitive, participle, present_participle])
    ->  Kind = Tense
    ;   Tense == personal_infinitive
    ->  Kind = infinitive
    ;   Kind = finite
    ).
