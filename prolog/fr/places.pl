:- module(places, []).
:- encoding(utf8).

/** <module> Which readings can fill a place

A reading of the very category that a place calls for is preferred. Failing
that, nouns, adjectives and participles stand for one another. A word with no
reading for its place is `misplaced`: the sign of a homophone or a wrong verb
form.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/language', []).

language:fitting_readings(Category, Kind, Readings, Fitting) :-
    (   member(Closeness, [exact, loose]),
        findall(Values,
                ( member(Values, Readings),
                  once(fills(Closeness, Category, Kind, Values))
                ),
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
fills(exact, verb, participle, [adj|_]).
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
    Category \== verb.
fills(loose, noun, _, [Category|_]) :-
    memberchk(Category, [adj, propn, num, sym]).
fills(loose, noun, _, [verb, participle|_]).
fills(loose, propn, _, [noun|_]).
fills(loose, adj, _, [Category|_]) :-
    memberchk(Category, [noun, det]).
fills(loose, det, _, [Category|_]) :-
    memberchk(Category, [adj, adp]).
fills(loose, adp, contracted, [det|_]).
fills(loose, verb, finite, [verb, imperative|_]).
fills(loose, verb, imperative, [verb, Tense|_]) :-
    verb_kind(Tense, finite).

verb_kind(Tense, Kind) :-
    (   memberchk(Tense, [imperative, infinitive, participle, present_participle])
    ->  Kind = Tense
    ;   Kind = finite
    ).
