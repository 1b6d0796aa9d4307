:- module(dispatch,
          [ apply_word_rules//4,        % +Entry, +Word, +Tried, +Mode
            apply_pair_rules//8,        % +Function, +Category, +Phrase, +Above, +Governor, ...
            forget_steps/0
          ]).

/** <module> Applies to a word or a pair the rules that it triggers

The rules that one word, or one kind of pair, triggers are looked up the first
time, and kept as a list of _steps_.

@see fold_tree/3 for Mode, and registry.pl for the steps.
*/

:- set_prolog_flag(optimise, true).

:- use_module(library(lists), [append/3]).
:- use_module(entries).
:- use_module(outcomes).
:- use_module(registry).
:- use_module(tree).

:- dynamic
    list_of_entry/2,                    % Entry, the Key of its steps
    list_of_shape/2,                    % Shape, the Key of the steps that all its entries have
    listed_steps/2,                     % Key, Steps; few lists serve many words
    steps_of_pair/5.                    % Function, Category, Phrase, Above, Steps

%!  apply_word_rules(+Entry, +Word, +Tried, +Mode)// is det.
%
%   The events of the word rules of Word, whose entry is Entry. Tried is
%   `all`, or lists the numbers of the only rules to try, in order.

apply_word_rules(Entry, Word, Tried, Mode) -->
    {   Tried == all
    ->  ( list_of_entry(Entry, Key) -> true ; look_up_entry(Entry, Key) ),
        ( listed_steps(Key, Steps) -> true )
    ;   Steps = Tried
    },
    take_word_steps(Steps, Word, Tried, Mode).

look_up_entry(Entry, Key) :-
    once(entry(Entry, _, Form, Shape, Lemmas)),
    look_up_shape(Shape, OfShape),
    word_steps(Form, Lemmas, Own),
    (   Own == []
    ->  Key = OfShape
    ;   once(listed_steps(OfShape, Shared)),
        append(Own, Shared, Steps),
        list_steps(Steps, Key)
    ),
    assertz(list_of_entry(Entry, Key)).

look_up_shape(Shape, Key) :-
    (   list_of_shape(Shape, Key)
    ->  true
    ;   once(shape(Shape, Category, _, _, _)),
        findall(Label, fitting_label(Shape, Label), Labels),
        shape_steps(Category, Labels, Steps),
        list_steps(Steps, Key),
        assertz(list_of_shape(Shape, Key))
    ).

list_steps(Unsorted, Key) :-
    sort(Unsorted, Steps),
    variant_sha1(Steps, Key),
    (   listed_steps(Key, _)
    ->  true
    ;   assertz(listed_steps(Key, Steps))
    ).

take_word_steps([], _, _, _) -->
    [].
take_word_steps([Number|Steps], Word, Tried, Mode) -->
    (   { Tried == all -> true ; is_triggered(Number, Word) },
        (   { Mode == direct }
        ->  { rule_applies(Number, Word, Word, Outcome) }
        ;   { numbered_rule(Number, Rule, _) },
            through(Mode, apply(Rule, [Word]), Outcome)
        )
    ->  effect(Outcome, Number, Word, Word)
    ;   []
    ),
    take_word_steps(Steps, Word, Tried, Mode).

%!  apply_pair_rules(+Function, +Category, +Phrase, +Above, +Governor, +Dependent, +Tried,
%!                   +Mode)// is det.
%
%   The events of the meta-rules for a Dependent with this Function, Category
%   and category of Phrase, whose Governor is of the category Above.

apply_pair_rules(Function, Category, Phrase, Above, Governor, Dependent, Tried, Mode) -->
    {   steps_of_pair(Function, Category, Phrase, Above, Steps)
    ->  true
    ;   pair_steps(Function, Category, Phrase, Above, Steps),
        assertz(steps_of_pair(Function, Category, Phrase, Above, Steps))
    },
    take_pair_steps(Steps, Governor, Dependent, Tried, Mode, Covered),
    (   { Mode \== direct, var(Covered) },
        through(Mode, uncovered(Governor, Dependent), _)
    ->  []
    ;   []
    ).

take_pair_steps([], _, _, _, _, _) -->
    [].
take_pair_steps([step(Number, Phrases, Result)|Steps], Governor, Dependent, Tried, Mode,
                Covered) -->
    (   { ( Tried == all -> true ; memberchk(Number, Tried) ),
          ( Phrases == any -> true ; phrase_among(Governor, Phrases) )
        },
        (   { Mode == direct }
        ->  { rule_applies(Number, Governor, Dependent, Outcome) }
        ;   { numbered_rule(Number, Rule, _) },
            through(Mode, apply(Rule, [Governor, Dependent]), Outcome)
        )
    ->  effect(Outcome, Number, Governor, Dependent),
        { ( var(Result) -> true ; set_phrase(Governor, Result) ), Covered = covered }
    ;   []
    ),
    take_pair_steps(Steps, Governor, Dependent, Tried, Mode, Covered).

through(Module:Closure, Step, Outcome) -->
    call(Module:Closure, Step, Outcome).

effect(Outcome, Number, Governor, Dependent, Events, Rest) :-
    numbered_rule(Number, Rule, _),
    take_effect(Outcome, Rule, Governor, Dependent, Events, Rest),
    !.

%!  forget_steps is det.
%
%   Must follow a change of the rules in force, and forget_entries/0.

forget_steps :-
    retractall(list_of_entry(_, _)),
    retractall(list_of_shape(_, _)),
    retractall(listed_steps(_, _)),
    retractall(steps_of_pair(_, _, _, _, _)).
