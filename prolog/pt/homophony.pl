:- module(pt_homophony,
          [ mistaken_for/5              % +Word, +Categories, +Meant, +Message, -Outcome
          ]).

/** <module> A word in the place of its homophone
*/

:- use_module('../vocabulary').
:- use_module(doubt).

%!  mistaken_for(+Word, +Categories, +Meant, +Message, -Outcome) is semidet.
%
%   The place of Word calls for one of Categories, which is that of the form Meant.

mistaken_for(Word, Categories, Meant, Message, Outcome) :-
    category(Word, Categories),
    by_place(Word, fault(replace(Word, Meant), Message), Outcome).
