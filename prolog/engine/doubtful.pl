:- module(doubtful,
          [ as_doubtful/2               % +Outcome, -Doubtful
          ]).

/** <module> Weakens an outcome, in any language
*/

%!  as_doubtful(+Outcome, -Doubtful) is det.
%
%   Doubtful has the faults of Outcome, each doubtful, and narrows no word.

as_doubtful(ok, ok).
as_doubtful(took(Role), took(Role)).
as_doubtful(unified(_, _), ok).
as_doubtful(fault(Fix, Message), doubtful(fault(Fix, Message))).
as_doubtful(doubtful(Fault), doubtful(Fault)).
as_doubtful(either(Faults), either(Doubtful)) :-
    as_doubtful(Faults, Doubtful).
as_doubtful([], []).
as_doubtful([Outcome|Outcomes], [Doubtful|Rest]) :-
    as_doubtful(Outcome, Doubtful),
    as_doubtful(Outcomes, Rest).
