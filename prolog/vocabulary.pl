:- module(vocabulary,
          [ agree/5                     % +Controller, +Word, +Families, +Message, -Outcome
          ]).

/** <module> The words that rules are written in

All that a rule file needs, and all that is promised to keep working.
docs/rule-reference.md describes it.
*/

:- reexport(engine/tree,
            [ word/1, form/2, written/2, lemma/2, category/2, kind/2, function/2,
              governor/2, dependent/3, next/2, span/3, gap/2,
              has/2, only/2, could_be/2, taken/3, probability/3
            ]).
:- reexport(engine/choices, [setting/2]).
:- reexport(engine/tables, [row/3]).
:- reexport(engine/usage, [usage/2, usage_odds/3, affinity/3]).

:- use_module(library(lists), [subtract/3]).
:- use_module(engine/features).
:- use_module(engine/tree, [features/2]).

%!  agree(+Controller, +Word, +Families, +Message, -Outcome) is det.
%
%   Unifies the features of Word with those of Controller, a word or a
%   list of values, in Families: some of `gender`, `number` and `person`.
%   If they clash, Outcome is a fault that asks for the form of Word with
%   the controller's features.

agree(Controller, Word, Families, Message, Outcome) :-
    (   is_list(Controller)
    ->  feature_set(Controller, Given)
    ;   features(Controller, Given)
    ),
    subtract([gender, number, person], Families, Free),
    opened(Given, Free, Wanted),
    features(Word, Own),
    (   unify_features(Own, Wanted, Unified)
    ->  Outcome = unified(Word, Unified)
    ;   nearest_values(Own, Wanted, Values),
        Outcome = [fault(inflect(Word, Values), Message), unified(Word, Values)]
    ).
