:- module(guard_switches,
          [ fit_switches/2,             % +Folder, -Guards
            lift/1,                     % +Number
            settle/1,                   % +Number
            guards_at_work/2            % +Words, -Numbers
          ]).

/** <module> Lets cost_guards.py lift one guard of the loaded rules at a time

A guard is a negation, which lifting drops, or a demand that the scorer doubt a
word, which lifting brings down to the least doubt.
*/

:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../prolog/engine/fold', [fold_tree/3]).
:- use_module('../prolog/engine/registry', [rule_goal/4]).

:- dynamic
    guard/4,                            % Number, File, Line, Text
    lifted/1,
    settled/1,
    has_held/1,
    at_work/1.

:- multifile bridge:result/2.

bridge:result(fit_switches(Folder), ok(Guards)) :-
    fit_switches(Folder, Guards).
bridge:result(lift(Number), ok([])) :-
    lift(Number).
bridge:result(settle(Number), ok([])) :-
    settle(Number).
bridge:result(guards_at_work(Words), ok(Numbers)) :-
    guards_at_work(Words, Numbers).

%!  fit_switches(+Folder, -Guards) is det.
%
%   Rewrites the predicates that were loaded from Folder. Guards has
%   [File, Line, Text] for each guard, in the order of their numbers from 0.

fit_switches(Folder, Guards) :-
    setof(Head, File^(source_file_under(Folder, File), defined_in(File, Head)), Heads),
    maplist(rewrite(Folder), Heads),
    findall([File, Line, Text], guard(_, File, Line, Text), Guards).

source_file_under(Folder, File) :-
    source_file(File),
    sub_atom(File, 0, _, _, Folder).

defined_in(File, Module:Name/Arity) :-
    source_file(Module:Head, File),
    functor(Head, Name, Arity).

rewrite(Folder, Module:Name/Arity) :-
    functor(Head, Name, Arity),
    findall(Head-Body-Switched,
            ( clause(Module:Head, Body, Clause), switched_clause(Folder, Clause, Body, Switched) ),
            Clauses),
    (   member(_-Written-Other, Clauses),
        Written \== Other
    ->  dynamic(Module:Name/Arity),
        retractall(Module:Head),
        forall(member(Own-_-New, Clauses), assertz(Module:(Own :- New)))
    ;   true
    ).

switched_clause(Folder, Clause, Body, Switched) :-
    (   clause_property(Clause, file(File)),
        sub_atom(File, 0, _, _, Folder),
        clause_property(Clause, line_count(Line))
    ->  switched(File:Line, Body, Switched)
    ;   Switched = Body
    ).

switched(Place, Goal, Switched) :-
    (   var(Goal)
    ->  Switched = Goal
    ;   Goal = Module:Inner
    ->  switched(Place, Inner, Own),
        Switched = Module:Own
    ;   Goal =.. [Control|Parts],
        memberchk(Control, [',', ;, ->, *->, once])
    ->  maplist(switched(Place), Parts, Own),
        Switched =.. [Control|Own]
    ;   when_lifted(Goal, Weaker)
    ->  number_guard(Place, Goal, Number),
        Switched = ( Goal -> true ; Weaker, guard_switches:lets_through(Number) )
    ;   Switched = Goal
    ).

when_lifted(\+ _, true).
when_lifted(Goal, (probability(Word, reading, Reading), Reading < 0.99)) :-
    Goal =.. [Doubt, Word],
    memberchk(Doubt, [doubted, suspect, unlikely, very_unlikely, all_but_ruled_out]).

number_guard(File:Line, Goal, Number) :-
    flag(guard_switches, Number, Number + 1),
    copy_term(Goal, Shown),
    numbervars(Shown, 0, _, [singletons(true)]),
    format(string(Text), "~W", [Shown, [quoted(true), numbervars(true), max_depth(8)]]),
    assertz(guard(Number, File, Line, Text)).

:- public lets_through/1.

lets_through(Number) :-
    (   lifted(Number)
    ->  true
    ;   \+ settled(Number),
        \+ has_held(Number),
        assertz(has_held(Number)),
        fail
    ).

%!  lift(+Number) is det.
%
%   From now on only this guard is lifted; none if Number is `none`.

lift(Number) :-
    retractall(lifted(_)),
    assertz(lifted(Number)).

%!  settle(+Number) is det.
%
%   From now on guards_at_work/2 leaves this guard out.

settle(Number) :-
    assertz(settled(Number)).

%!  guards_at_work(+Words, -Numbers) is det.
%
%   Numbers are the guards that may change the faults of the tree Words: those
%   that change the outcome of a rule, and those that keep a link from being derived.

guards_at_work(Words, Numbers) :-
    retractall(has_held(_)),
    once(fold_tree(Words, guard_switches:probed, _)),
    findall(Number, retract(at_work(Number)), Found),
    sort(Found, Numbers).

:- public probed//2.

probed(apply(Rule, Words), Outcome) -->
    { forall(retract(has_held(Early)), assertz(at_work(Early))),
      outcome(Rule, Words, Outcome),
      findall(Number, retract(has_held(Number)), Held),
      forall(( member(Number, Held), changes(Number, Rule, Words, Outcome) ),
             assertz(at_work(Number))),
      retractall(has_held(_)),
      Outcome \== []
    }.

changes(Number, Rule, Words, Usual) :-
    setup_call_cleanup(lift(Number), outcome(Rule, Words, Outcome), lift(none)),
    Outcome \== Usual,
    \+ ( memberchk(Outcome, [ok, []]), memberchk(Usual, [ok, []]) ).

outcome(Rule, Words, Outcome) :-
    rule_goal(Rule, Words, Found, Goal),
    (   catch(call_with_inference_limit(Goal, 200_000, Result), error(_, _), fail),
        Result \== inference_limit_exceeded
    ->  Outcome = Found
    ;   Outcome = []
    ).
