:- module(dispatch,
          [ apply_word_rules//3,        % +Entry, +Word, +Mode
            apply_pair_rules//7,        % +Function, +Category, +Phrase, +Above, +Governor, ...
            forget_programs/0
          ]).

/** <module> Applies to a word or a pair the rules that it triggers

The rules that one kind of word or pair triggers are compiled, the first time,
into a _program_: a clause that tries each in turn.

@see fold_tree/3 for Mode.
*/

:- use_module(entries).
:- use_module(outcomes).
:- use_module(registry).
:- use_module(tree).

:- dynamic
    entry_program/2,                    % Entry, Program
    shape_program/2,                    % Shape, Program
    pair_program/5,                     % Function, Category, Phrase, Above, Program
    compiled/1,                         % Program
    program//4.                         % Program, Governor, Dependent, Mode

%!  apply_word_rules(+Entry, +Word, +Mode)// is det.
%
%   The events of the word rules of Word, whose entry is Entry.

apply_word_rules(Entry, Word, Mode) -->
    { entry_program(Entry, Program) },
    !,
    program(Program, Word, Word, Mode).
apply_word_rules(Entry, Word, Mode) -->
    { once(entry(Entry, _, Form, Shape, Category, _, _, Labels, Lemmas)),
      (   has_rules_of_its_own(Form, Lemmas)
      ->  word_program(Form, Lemmas, Category, Labels, Program)
      ;   shape_program(Shape, Program)
      ->  true
      ;   word_program(Form, Lemmas, Category, Labels, Program),
          assertz(shape_program(Shape, Program))
      ),
      assertz(entry_program(Entry, Program))
    },
    program(Program, Word, Word, Mode).

word_program(Form, Lemmas, Category, Labels, Program) :-
    word_rules(Form, Lemmas, Category, Labels, Rules),
    compile(word(Rules), Program).

%!  apply_pair_rules(+Function, +Category, +Phrase, +Above, +Governor, +Dependent, +Mode)// is det.
%
%   The events of the meta-rules for a Dependent with this Function, Category
%   and category of Phrase, whose Governor is of the category Above.

apply_pair_rules(Function, Category, Phrase, Above, Governor, Dependent, Mode) -->
    { pair_program(Function, Category, Phrase, Above, Program) },
    !,
    program(Program, Governor, Dependent, Mode).
apply_pair_rules(Function, Category, Phrase, Above, Governor, Dependent, Mode) -->
    { pair_rules(Function, Category, Phrase, Above, Rules),
      compile(pair(Rules), Program),
      assertz(pair_program(Function, Category, Phrase, Above, Program))
    },
    program(Program, Governor, Dependent, Mode).

compile(Rules, Program) :-
    variant_sha1(Rules, Program),
    (   compiled(Program)
    ->  true
    ;   body(Rules, Governor, Dependent, Mode, Body),
        dcg_translate_rule((program(Program, Governor, Dependent, Mode) --> Body), Clause),
        assertz(Clause),
        assertz(compiled(Program))
    ).

body(word([]), _, _, _, []).
body(word([Rule|Rules]), Word, _, Mode, (Step, Steps)) :-
    application(Rule, [Word], Mode, Outcome, Application),
    Step = ( Application -> take_effect(Outcome, Rule, Word, Word) ; [] ),
    body(word(Rules), Word, _, Mode, Steps).
body(pair(Rules), Governor, Dependent, Mode, (Steps, Last)) :-
    pair_steps(Rules, Governor, Dependent, Mode, Covered, Steps),
    Last = (   { Mode \== direct, var(Covered) },
               call(Mode, uncovered(Governor, Dependent), _)
           ->  []
           ;   []
           ).

pair_steps([], _, _, _, _, []).
pair_steps([pair(Phrases, Result, Rule)|Rules], Governor, Dependent, Mode, Covered,
           (Step, Steps)) :-
    application(Rule, [Governor, Dependent], Mode, Outcome, Application),
    (   Phrases == any
    ->  Condition = Application
    ;   Condition = ({ phrase_among(Governor, Phrases) }, Application)
    ),
    (   var(Result)
    ->  Effect = true
    ;   Effect = set_phrase(Governor, Result)
    ),
    Step = (   Condition
           ->  take_effect(Outcome, Rule, Governor, Dependent),
               { Effect, Covered = covered }
           ;   []
           ),
    pair_steps(Rules, Governor, Dependent, Mode, Covered, Steps).

application(Rule, Words, Mode, Outcome,
            ( { Mode == direct } -> { Goal } ; call(Mode, apply(Rule, Words), Outcome) )) :-
    rule_goal(Rule, Words, Outcome, Goal).

%!  forget_programs is det.
%
%   Must follow a change of the rules in force, and forget_entries/0.

forget_programs :-
    retractall(entry_program(_, _)),
    retractall(shape_program(_, _)),
    retractall(pair_program(_, _, _, _, _)),
    retractall(compiled(_)),
    retractall(program(_, _, _, _, _, _)).
