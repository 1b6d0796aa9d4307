:- module(verification,
          [ tree_events/3,              % +Words, +Care, -Events
            tree_events/4,              % +Words, +Tries, +Care, -Events
            screening_mark/3,           % +Words, +Tries, -Mark
            watched//2,                 % +Step, -Outcome
            put_in_force/2              % +Modules, +Off
          ]).

/** <module> Runs the fold so that no rule can stop it

A rule that throws, loops, waits, halts or returns nonsense becomes an event
problem(Id, at(File, Line, Text)), and the other rules still run.
*/

:- use_module(library(lists), [member/2, same_length/2]).
:- use_module(declarations).
:- use_module(dispatch).
:- use_module(fold).
:- use_module(guards).
:- use_module(loader).
:- use_module(messages).
:- use_module(outcomes).
:- use_module(registry).

:- dynamic
    stopped/1,                          % A Rule that has looped
    overdue/1.                          % A Rule that has waited too long, and is not called again

seconds_per_rule(3).

inferences_per_tree(5_000_000).

% A rule that has looped once gets less time, or it would crawl through a whole corpus.
inferences_per_rule(Rule, Limit) :-
    (   stopped(Rule)
    ->  Limit = 5_000
    ;   Limit = 200_000
    ).

%!  put_in_force(+Modules, +Off) is det.
%
%   From now on the fold applies the rules of Modules, less those whose ids
%   are in Off. Every rule has its full inference limit again.

put_in_force(Modules, Off) :-
    index_modules(Modules, Off),
    forget_steps,
    retractall(stopped(_)).

%!  tree_events(+Words, +Care, -Events) is det.
%!  tree_events(+Words, +Tries, +Care, -Events) is det.
%
%   Events are the faults of a tree and the problems of its rules. With
%   Care `trusting`, rules are watched one by one only if the tree as a
%   whole goes wrong, which is faster than `wary`. See fold_tree/4 for Tries.

tree_events(Words, Care, Events) :-
    tree_events(Words, all, Care, Events).

tree_events(Words, Tries, trusting, Events) :-
    \+ overdue(_),
    inferences_per_tree(Limit),
    seconds_per_rule(Seconds),
    catch(bounded(fold_tree(Words, Tries, direct, Events0), Limit, Seconds, Result), _, fail),
    Result == true,
    forall(member(fault(_, Diagnoses), Events0), well_formed(Diagnoses)),
    !,
    Events = Events0.
tree_events(Words, Tries, _, Events) :-
    once(fold_tree(Words, Tries, verification:watched, Events)).

%!  screening_mark(+Words, +Tries, -Mark) is det.
%
%   Mark is 0 if the sketch Words is clear, or else 1. A rule that goes
%   wrong marks it too, and is reported from the full tree.

screening_mark(Words, Tries, Mark) :-
    inferences_per_tree(Limit),
    seconds_per_rule(Seconds),
    (   \+ overdue(_),
        catch(bounded(fold_tree(Words, Tries, direct, []), Limit, Seconds, Result), _, fail),
        Result == true
    ->  Mark = 0
    ;   Mark = 1
    ).

well_formed(Diagnoses) :-
    findall(fault(Fix, Message), member(diagnosis(Fix, Message, _), Diagnoses), Faults),
    is_outcome(either(Faults)).

%!  watched(+Step, -Outcome)// is semidet.
%
%   A mode of fold_tree/3. Fails if the rule of Step does not apply.

watched(apply(Rule, Words), Outcome) -->
    { rule_goal(Rule, Words, Returned, Goal),
      (   overdue(Rule)
      ->  Result = overdue
      ;   inferences_per_rule(Rule, Limit),
          seconds_per_rule(Seconds),
          catch(bounded(Goal, Limit, Seconds, Result), Error, Result = threw(Error))
      )
    },
    !,
    (   { trouble(Result, Words, Returned, Trouble) }
    ->  { note_if_stopped(Result, Rule),
          problem(Rule, Words, Trouble, Problem),
          Outcome = ok
        },
        [Problem]
    ;   { Outcome = Returned }
    ).

trouble(inference_limit_exceeded, _, _, "was stopped: it does not seem to end") :-
    !.
trouble(overdue, _, _, Text) :-
    !,
    seconds_per_rule(Seconds),
    format(string(Text), "was switched off: it did not answer in ~w seconds", [Seconds]).
trouble(threw(error(would_end(Name), _)), _, _, Text) :-
    !,
    message_text(error(would_end(Name), _), Text).
trouble(threw('$aborted'), _, _, _) :-
    !,
    throw('$aborted').
trouble(threw(Error), _, _, Text) :-
    !,
    message_text(Error, Message),
    format(string(Text), "threw an error: ~w", [Message]).
trouble(_, _, Returned, Text) :-
    Returned \== ok,
    \+ is_outcome(Returned),
    !,
    outline(6, Returned, Outline),
    format(string(Text), "returned ~W, which is not an outcome",
           [Outline, [quoted(true), numbervars(true), spacing(next_argument)]]).
trouble(_, [0, _], Returned, "returned took/1 for the main word, which has no governor") :-
    sub_term(took(_), Returned).

% Without its words' positions, the same mistake reads the same in every sentence.
outline(Depth, Term, Outline) :-
    (   var(Term)
    ->  Outline = '$VAR'('_')
    ;   integer(Term), Term > 0
    ->  Outline = '$VAR'('N')
    ;   atomic(Term)
    ->  Outline = Term
    ;   Depth =:= 0
    ->  Outline = (...)
    ;   Below is Depth - 1,
        mapargs(outline(Below), Term, Outline)
    ).

note_if_stopped(Result, Rule) :-
    (   Result == inference_limit_exceeded,
        \+ stopped(Rule)
    ->  assertz(stopped(Rule))
    ;   Result == overdue,
        \+ overdue(Rule)
    ->  assertz(overdue(Rule))
    ;   true
    ).

problem(Rule, Words, Trouble, problem(Id, at(File, Line, Text))) :-
    Rule = rule(Id, Module, Name),
    same_length(Words, Any),
    rule_goal(Rule, Any, _, Head),
    (   nth_clause(Head, 1, Clause),
        clause_place(Clause, File, Line)
    ->  true
    ;   module_file(Module, File),
        Line = 0
    ),
    length([_|Words], Arity),
    format(string(Text), "rule ~w: ~w/~w ~w", [Id, Name, Arity, Trouble]).
