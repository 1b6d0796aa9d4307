:- module(phrases,
          [ alone/3,                    % +Phrase, -Named, -Set
            alone/4,                    % +Phrase, +Limit, -Named, -Set
            own_features/2,             % +Word, -Set
            quantity_complement/2       % +Quantity, -Complement
          ]).
:- encoding(utf8).

/** <module> The features of one noun phrase

A noun gives its own, but a quantity gives its complement's, a collective gives
either, and a name may not show any.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/features').
:- use_module('../engine/tree', [features/2]).
:- use_module('../vocabulary').
:- use_module(words).

%!  alone(+Phrase, -Named, -Set) is nondet.
%!  alone(+Phrase, +Limit, -Named, -Set) is nondet.
%
%   Set is an agreement that Phrase allows, coordination aside. Limit is the
%   modifier that agrees, or `inf` for a verb: only a verb agrees by the sense,
%   or with a complement that is yet to come.

alone(Phrase, Named, Set) :-
    alone(Phrase, inf, Named, Set).

alone(Quantity, _, Named, Set) :-
    has(Quantity, quantifier),
    \+ ( lemma(Quantity, bien), \+ category(Quantity, adv) ),
    !,
    (   quantity_complement(Quantity, Complement)
    ->  (   alone(Complement, Named, Own),
            (   category(Complement, pron)
            ->  opened(Own, [person], Set)
            ;   Set = Own
            )
        ;   % Le peu de forces qui lui reste.
            dependent(Quantity, det, Determiner),
            form(Determiner, [le, ce]),
            Named = Quantity,
            feature_set([3, m, sg], Set)
        )
    ;   Named = Quantity,
        (   feature_set([3, pl], Set)
        ;   \+ form(Quantity, plupart),
            feature_set([3, sg], Set)
        )
    ).
alone(Noun, Limit, Named, Set) :-
    (   Named = Noun,
        own_features(Noun, Set)
    ;   ( has(Noun, collective) ; category(Noun, [num, sym]) ),
        \+ names_the_figure(Noun),
        quantity_complement(Noun, Named),
        Named < Limit,
        may_take_over(Noun, Named),
        own_features(Named, Set)
    ;   Named = Noun,
        ( other_usage(Noun, Values) ; Limit == inf, by_the_sense(Noun, Values) ),
        feature_set([3|Values], Set)
    ).

% Une foule de gens attendent; but l'équipe du projet, and les types de données, keep their own.
may_take_over(Noun, Complement) :-
    (   \+ category(Noun, noun)
    ;   has(Noun, stands_for_several)
    ;   has(Noun, counts_things)
    ;   has(Noun, sg),
        ( has(Complement, pl) ; has(Noun, names_a_part_or_kind) )
    ;   lemma(Noun, sorte)
    ),
    !.

% Le nombre de candidats augmente: it is the figure that grows, not the candidates.
names_the_figure(Noun) :-
    has(Noun, figure),
    preceded_by(Noun, [le, la]).

other_usage(Noun, []) :-
    mentioned(Noun).
other_usage(Noun, []) :-                        % An acronym, or a name that looks like a noun.
    \+ dependent(Noun, det, _),
    \+ ( dependent(Noun, case, Article), kind(Article, contracted) ),
    \+ has(Noun, title),
    ( in_capitals(Noun) ; capitalised(Noun) ),
    category(Noun, noun).
other_usage(Noun, [Number]) :-
    in_capitals(Noun),
    \+ ( dependent(Noun, det, Determiner), ( only(Determiner, m) ; only(Determiner, f) ) ),
    member(Number, [sg, pl]),
    has(Noun, Number).
other_usage(Noun, [m, sg]) :-
    form(Noun, chose),
    preceded_by(Noun, [quelque, autre, grand, de]).
other_usage(Noun, []) :-
    has(Noun, uncounted),
    next(Number, Noun),
    could_be(Number, num),
    \+ form(Number, une).
other_usage(Noun, [m, sg]) :-
    has(Noun, title),
    has(Noun, sg),
    \+ ( only(Noun, f), next(Noun, Name), category(Name, propn) ).

by_the_sense(Noun, [sg]) :-                     % A word named, as in manuals: options vaut 3.
    category(Noun, noun),
    function(Noun, nsubj),
    \+ has(Noun, title),
    \+ dependent(Noun, [det, nummod, case, amod], _).
by_the_sense(Noun, [pl]) :-
    has(Noun, stands_for_several),
    \+ quantity_complement(Noun, _).

%!  own_features(+Word, -Set) is det.
%
%   Set holds the features that Word itself imposes.

own_features(Word, Set) :-
    (   category(Word, pron)
    ->  features(Word, Own),
        (   has(Word, 3)
        ->  third_person(Own, Set)
        ;   Set = Own
        )
    ;   category(Word, [verb, aux])
    ->  feature_set([3, m, sg], Set)
    ;   category(Word, propn),
        \+ dependent(Word, det, _)
    ->  name_features(Word, Set)
    ;   category(Word, num),                    % Les deux fonctionnent.
        dependent(Word, det, Determiner),
        only(Determiner, pl)
    ->  feature_set([3, pl], Set)
    ;   form(Word, '%'),
        quantity_complement(Word, Counted),
        only(Counted, pl),
        \+ under_two(Word)
    ->  feature_set([3, m, pl], Set)
    ;   category(Word, [noun, adj, propn])
    ->  features(Word, Own),
        third_person(Own, Set)
    ;   feature_set([3], Set)
    ).

% 1,5 % des votants s'est abstenu.
under_two(Percent) :-
    next(Figure, Percent),
    form(Figure, Form),
    split_string(Form, ",.", "", [Units|_]),
    memberchk(Units, ["0", "1", "un"]).

third_person(Own, Set) :-
    feature_set([3], Third),
    (   unify_features(Own, Third, Unified)
    ->  Set = Unified
    ;   Set = Third
    ).

% A bare name is singular unless it looks plural. Only a first name tells its gender.
name_features(Name, Set) :-
    (   ends_with(Name, [s, x]),
        \+ has(Name, first_name)
    ->  Values = []
    ;   has(Name, first_name),
        \+ could_be(Name, surname),
        \+ has(Name, unknown),
        member(Gender, [m, f]),
        only(Name, Gender)
    ->  Values = [Gender, sg]
    ;   % L'Amérique latine.
        next(Name, Adjective),
        dependent(Name, amod, Adjective),
        \+ could_be(Name, surname),
        only(Name, f)
    ->  Values = [f, sg]
    ;   Values = [sg]
    ),
    feature_set([3|Values], Set).

%!  quantity_complement(+Quantity, -Complement) is semidet.
%
%   Complement is what Quantity counts: _beaucoup de *gens*_.

quantity_complement(Quantity, Complement) :-
    dependent(Quantity, [nmod, obl:arg, obl], Complement),
    Complement > Quantity,
    dependent(Complement, [case, det], Of),
    form(Of, [de, 'd\'', des, du]),
    !.
