:- module(guards,
          [ bounded/4,                  % :Goal, +Inferences, +Seconds, -Result
            guard_process/0,
            count_ticks/1               % +Signal
          ]).

/** <module> Keeps a rule from ending or hanging the program that runs it

Inferences bound a goal that computes. A goal that waits makes none, so Python
sends a signal twice a second while a request lasts, which also wakes it.
Counting these ticks, not reading a clock, spares a process that was suspended.
*/

:- autoload(library(prolog_wrap), [wrap_predicate/4]).

:- meta_predicate bounded(0, +, +, -).

%!  bounded(:Goal, +Inferences, +Seconds, -Result) is semidet.
%
%   Calls Goal once. Result is `true`, `inference_limit_exceeded`, or
%   `overdue` if Goal took more than Seconds, even if it caught the alarm.

bounded(Goal, Inferences, Seconds, Result) :-
    Ticks is 2 * Seconds,
    Patience = ticks(Ticks),
    (   catch(patiently(Patience, Goal, Inferences, Ended), overdue, Ended = overdue)
    ->  true
    ;   Ended = failed
    ),
    (   Patience = ticks(0)
    ->  Result = overdue
    ;   Ended == inference_limit_exceeded
    ->  Result = Ended
    ;   Ended \== failed,
        Result = true
    ).

patiently(Patience, Goal, Inferences, Ended) :-
    b_setval(corsynt_patience, Patience),
    call_with_inference_limit(Goal, Inferences, Ended),
    b_setval(corsynt_patience, none).

%!  count_ticks(+Signal) is det.
%
%   From now on Signal is a tick.

count_ticks(Signal) :-
    on_signal(Signal, _, guards:tick).

:- public tick/1.

tick(_) :-
    (   nb_current(corsynt_patience, Patience),
        Patience = ticks(Ticks)
    ->  Left is max(0, Ticks - 1),
        nb_setarg(1, Patience, Left),
        (   Left =:= 0
        ->  throw(overdue)
        ;   true
        )
    ;   true
    ).

%!  guard_process is det.
%
%   From now on halt/1 and abort/0 throw an error. For an engine inside
%   another program only: plain `swipl` needs them.

guard_process :-
    wrap_predicate(system:halt(_), guards, _, throw(error(would_end(halt), _))),
    wrap_predicate(system:abort, guards, _, throw(error(would_end(abort), _))).
