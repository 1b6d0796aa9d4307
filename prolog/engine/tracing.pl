:- module(tracing,
          [ tree_trace/2,               % +Words, -Events
            failed_goals/3              % +Words, +Word, -Failures
          ]).

/** <module> The fold, step by step
*/

:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(declarations).
:- use_module(features).
:- use_module(fold).
:- use_module(registry).
:- use_module(tables).
:- use_module(tree).
:- use_module(verification).

% Events are noted aside, since the fold backtracks over a rule that does not apply.
:- thread_local noted/1.

%!  tree_trace(+Words, -Events) is det.
%
%   Events are the steps of the fold over the tree Words, in order:
%
%     - step(Id, Name, Words, MetaLine, File:Line, Before, After, Outcome)
%       when the clause at File:Line applied to a word or a pair. Before
%       and After list the features of each word.
%     - declined(Id, Name, Words, MetaLine) when no clause applied.
%     - uncovered(Governor, Dependent) for a pair that no rule covered.
%     - problem(Id, Place), as in tree_events/3.

tree_trace(Words, Events) :-
    retractall(noted(_)),
    once(fold_tree(Words, tracing:traced, _)),
    findall(Event, retract(noted(Event)), Events).

traced(uncovered(Governor, Dependent), ok) -->
    { assertz(noted(uncovered(Governor, Dependent))) }.
traced(apply(Rule, Words), Outcome) -->
    { Rule = rule(Id, Module, Name),
      meta_line(Module, Name, Words, MetaLine),
      (   phrase(watched(apply(Rule, Words), Outcome), Problems)
      ->  (   Problems = [Event]
          ->  true
          ;   applied_clause(Rule, Words, Place),
              findall(Values, (member(Word, Words), values_after(Word, ok, Values)), Before),
              findall(Values, (member(Word, Words), values_after(Word, Outcome, Values)), After),
              Event = step(Id, Name, Words, MetaLine, Place, Before, After, Outcome)
          ),
          assertz(noted(Event))
      ;   assertz(noted(declined(Id, Name, Words, MetaLine))),
          fail
      )
    }.

% The rule is known to apply, so its first clause whose body holds is the one. That runs the
% body again, whose own printing must not show twice.
applied_clause(Rule, Words, File:Line) :-
    rule_goal(Rule, Words, _, Module:Head),
    (   with_output_to(string(_), first_to_hold(Module:Head, Clause)),
        clause_place(Clause, File, Line)
    ->  true
    ;   File-Line = ''-0
    ).

first_to_hold(Module:Head, Clause) :-
    clause(Module:Head, Body, Clause),
    catch(call_with_inference_limit(Module:Body, 1_000_000, _), error(_, _), fail),
    !.

%!  failed_goals(+Words, +Word, -Failures) is det.
%
%   Failures has failed(Id, Held, File:Line, Goal) for each clause that was
%   tried on Word, or on a pair with Word, and did not apply: its first Held
%   goals held together, and Goal, a string, did not.

failed_goals(Words, Word, Failures) :-
    retractall(noted(_)),
    once(fold_tree(Words, tracing:probed(Word), _)),
    findall(Failure, retract(noted(Failure)), Failures).

probed(_, uncovered(_, _), ok) -->
    [].
probed(Word, apply(Rule, Words), Outcome) -->
    (   watched(apply(Rule, Words), Outcome)
    ->  []
    ;   { memberchk(Word, Words),
          forall(failure(Rule, Words, Failure), assertz(noted(Failure))),
          fail
        }
    ).

failure(Rule, Words, failed(Id, Held, File:Line, Text)) :-
    Rule = rule(Id, _, _),
    rule_goal(Rule, Words, _, Module:Head),
    clause(Module:Head, Body, Clause),
    clause_place(Clause, File, Line),
    with_output_to(string(_), first_to_fail(Body, Module, true, 0, Held, Goal)),
    copy_term(Goal, Shown),
    numbervars(Shown, 0, _, [singletons(true)]),
    format(string(Text), "~W",
           [Shown, [quoted(true), numbervars(true), max_depth(7), spacing(next_argument)]]).

% Goal comes with the bindings that the goals before it first gave.
first_to_fail(Body, Module, Before, Held0, Held, Goal) :-
    (   Body = (First, Rest)
    ->  true
    ;   First-Rest = Body-true
    ),
    (   \+ holds(Module:(Before, First))
    ->  holds(Module:Before),
        Held-Goal = Held0-First
    ;   Rest \== true,
        Held1 is Held0 + 1,
        first_to_fail(Rest, Module, (Before, First), Held1, Held, Goal)
    ).

holds(Goal) :-
    catch(call_with_inference_limit(Goal, 200_000, Result), error(_, _), fail),
    Result \== inference_limit_exceeded,
    !.

meta_line(Module, Name, Words, Line) :-
    (   Words = [Governor, Dependent]
    ->  Fact = meta_rule(Governors, Functions, Dependents, Name, _),
        Applies = ( dependent(Governor, Functions, Dependent) ; function(Dependent, Functions) ),
        Fits = ( category(Governor, Governors), category(Dependent, Dependents) )
    ;   Words = [Word],
        Fact = word_rule(Trigger, Name),
        Applies = true,
        Fits = triggers(Trigger, Word)
    ),
    (   member(Condition, [(Applies, Fits), Applies]),
        clause(Module:Fact, _, Clause),
        call(Condition),
        clause_place(Clause, _, Found)
    ->  Line = Found
    ;   Line = 0
    ).

triggers(form(Forms), Word) :-
    form(Word, Forms).
triggers(lemma(Lemmas), Word) :-
    lemma(Word, Lemmas).
triggers(category(Categories), Word) :-
    category(Word, Categories).
triggers(listed(Table), Word) :-
    ( form(Word, Key) ; lemma(Word, Key) ),
    row(Table, Key, _).
triggers(listed(Table, Field), Word) :-
    form(Word, Form),
    row(Table, Form, [Field|_]).
triggers(has(Values), Word) :-
    has(Word, Values).

values_after(Word, Outcome, Values) :-
    (   sub_term(unified(Word, Features), Outcome)
    ->  true
    ;   features(Word, Features)
    ->  true
    ;   Features = []
    ),
    (   is_list(Features)
    ->  Values = Features
    ;   set_values(Features, Values)
    ).
