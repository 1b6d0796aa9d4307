:- module(choices,
          [ setting/2,                  % ?Name, ?Value
            choose/2                    % +Names, +Values
          ]).

/** <module> The user's choices, for rules to read
*/

:- dynamic setting/2.

%!  setting(?Name, ?Value) is nondet.
%
%   The setting Name has Value. Both are atoms, as a settings file writes
%   them. Under plain `swipl` nothing is set until choose/2 is called.

%!  choose(+Names, +Values) is det.
%
%   From now on each of Names has the value at its place in Values.

choose(Names, Values) :-
    retractall(setting(_, _)),
    record(Names, Values).

record([], []).
record([Name|Names], [Value|Values]) :-
    assertz(setting(Name, Value)),
    record(Names, Values).
