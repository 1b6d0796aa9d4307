:- module(dispatch,
          [ apply_word_rules//4,        % +Entry, +Word, +Faith, +Mode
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
    steps_of_entry/2,                   % Entry, Steps
    steps_of_shape/2,                   % Shape, Steps
    steps_of_pair/5.                    % Function, Category, Phrase, Above, Steps

%!  apply_word_rules(+Entry, +Word, +Faith, +Mode)// is det.
%
%   The events of the word rules of Word, whose entry is Entry. A rule whose
%   bar is no higher than Faith is skipped.

apply_word_rules(Entry, Word, Faith, Mode) -->
    { steps_of_entry(Entry, Steps) -> true ; look_up_entry(Entry, Steps) },
    take_word_steps(Steps, Word, Faith, Mode).

look_up_entry(Entry, Steps) :-
    once(entry(Entry, _, Form, Shape, Lemmas)),
    (   steps_of_shape(Shape, Shared)
    ->  true
    ;   once(shape(Shape, Category, _, _, _)),
        findall(Label, fitting_label(Shape, Label), Labels),
        shape_steps(Category, Labels, Shared),
        assertz(steps_of_shape(Shape, Shared))
    ),
    word_steps(Form, Lemmas, Own),
    append(Own, Shared, Unsorted),
    sort(Unsorted, Steps),
    assertz(steps_of_entry(Entry, Steps)).

take_word_steps([], _, _, _) -->
    [].
take_word_steps([Number-Bar|Steps], Word, Faith, Mode) -->
    (   { Faith < Bar },
        (   { Mode == direct }
        ->  { rule_applies(Number, Word, Word, Outcome) }
        ;   { numbered_rule(Number, Rule) },
            through(Mode, apply(Rule, [Word]), Outcome)
        )
    ->  effect(Outcome, Number, Word, Word)
    ;   []
    ),
    take_word_steps(Steps, Word, Faith, Mode).

%!  apply_pair_rules(+Function, +Category, +Phrase, +Above, +Governor, +Dependent, +Faith,
%!                   +Mode)// is det.
%
%   The events of the meta-rules for a Dependent with this Function, Category
%   and category of Phrase, whose Governor is of the category Above.

apply_pair_rules(Function, Category, Phrase, Above, Governor, Dependent, Faith, Mode) -->
    {   steps_of_pair(Function, Category, Phrase, Above, Steps)
    ->  true
    ;   pair_steps(Function, Category, Phrase, Above, Steps),
        assertz(steps_of_pair(Function, Category, Phrase, Above, Steps))
    },
    take_pair_steps(Steps, Governor, Dependent, Faith, Mode, Covered),
    (   { Mode \== direct, var(Covered) },
        through(Mode, uncovered(Governor, Dependent), _)
    ->  []
    ;   []
    ).

take_pair_steps([], _, _, _, _, _) -->
    [].
take_pair_steps([step(Number, Bar, Phrases, Result)|Steps], Governor, Dependent, Faith, Mode,
                Covered) -->
    (   { Faith < Bar, ( Phrases == any -> true ; phrase_among(Governor, Phrases) ) },
        (   { Mode == direct }
        ->  { rule_applies(Number, Governor, Dependent, Outcome) }
        ;   { numbered_rule(Number, Rule) },
            through(Mode, apply(Rule, [Governor, Dependent]), Outcome)
        )
    ->  effect(Outcome, Number, Governor, Dependent),
        { ( var(Result) -> true ; set_phrase(Governor, Result) ), Covered = covered }
    ;   []
    ),
    take_pair_steps(Steps, Governor, Dependent, Faith, Mode, Covered).

through(Module:Closure, Step, Outcome) -->
    call(Module:Closure, Step, Outcome).

effect(Outcome, Number, Governor, Dependent, Events, Rest) :-
    numbered_rule(Number, Rule),
    take_effect(Outcome, Rule, Governor, Dependent, Events, Rest),
    !.

%!  forget_steps is det.
%
%   Must follow a change of the rules in force, and forget_entries/0.

forget_steps :-
    retractall(steps_of_entry(_, _)),
    retractall(steps_of_shape(_, _)),
    retractall(steps_of_pair(_, _, _, _, _)).
