:- module(gaps,
          [ filled/5                    % +Word, +Smalls, +Least, +Message, -Outcome
          ]).
:- encoding(utf8).

/** <module> Which small word a gap calls for

A rule sees that a preposition, an article or _que_ is missing. Usage says which.
*/

:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../vocabulary').
:- use_module(confusables, [not_plain_text/1]).
:- use_module(insertions).

%!  filled(+Word, +Smalls, +Least, +Message, -Outcome) is semidet.
%
%   Outcome offers to put before Word each of Smalls whose score exceeds
%   Least, the likeliest first. The score adds two logarithms: the odds of the
%   sentence with the small word, and how much more often prose has it between
%   these two words than nothing.

filled(Word, Smalls, Least, Message, either([Fault|Faults])) :-
    next(Previous, Word),
    usage([Previous, Word], Adjacent),
    Adjacent < 100,
    \+ not_plain_text(Word),
    findall(Score-doubtful(fault(Fix, Message)),
            ( member(Small, Smalls),
              with_small_word(Small, Word, Forms, Fix),
              usage([Previous|Forms], Parted),
              % Only a low bar can be cleared by a run of words that prose seldom has.
              ( Least < 3 -> Parted >= Adjacent ; Parted >= 12 * (Adjacent + 1) ),
              usage_odds(Word, Forms, Odds),
              Score is Odds + log10((Parted + 0.5) / (Adjacent + 1)),
              Score > Least
            ),
            Scored),
    sort(1, @>=, Scored, Ranked),
    pairs_values(Ranked, [Fault|Faults]).

with_small_word(Small, Word, Forms, Fix) :-
    (   form(Word, Article),
        category(Word, det),
        contraction(Small, Article, Contracted)
    ->  Forms = [Contracted],
        Fix = replace(Word, [Contracted])
    ;   as_before(Small, Word, Form),
        Forms = [Form, Word],
        put_before(Word, Small, Fix)
    ).
