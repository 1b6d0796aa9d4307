:- module(fitting,
          [ closest_readings/5          % :Fills, +Category, +Kind, +Readings, -Fitting
          ]).

/** <module> Which readings can fill a place, in any language

A reading of the very category that a place calls for is preferred. Failing
that, a language says which others may stand for it.
*/

:- use_module(library(lists), [member/2]).

:- meta_predicate closest_readings(4, +, +, +, -).

%!  closest_readings(:Fills, +Category, +Kind, +Readings, -Fitting) is det.
%
%   Fitting are the Readings that fill the place exactly, or else loosely.
%   call(Fills, Closeness, Category, Kind, Values) adds a language's own ways.

closest_readings(Fills, Category, Kind, Readings, Fitting) :-
    (   member(Closeness, [exact, loose]),
        findall(Values,
                ( member(Values, Readings),
                  once(( fills(Closeness, Category, Kind, Values)
                       ; call(Fills, Closeness, Category, Kind, Values)
                       ))
                ),
                Fitting),
        Fitting \== []
    ->  true
    ;   Readings == []
    ->  Fitting = [[unknown]]
    ;   Fitting = []
    ).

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
fills(loose, noun, _, [verb, participle|_]).
fills(loose, verb, finite, [verb, imperative|_]).
fills(loose, verb, imperative, [verb, Tense|_]) :-
    verb_kind(Tense, finite).

verb_kind(Tense, Kind) :-
    (   memberchk(Tense, [imperative, infinitive, participle, present_participle])
    ->  Kind = Tense
    ;   Tense == personal_infinitive
    ->  Kind = infinitive
    ;   Kind = finite
    ).
