:- module(pt_doubt,
          [ questionable/1,             % +Word
            doubted/1,                  % +Word
            suspect/1,                  % +Word
            unlikely/1,                 % +Word
            likely_linked/1,            % +Word
            surely_linked/1,            % +Word
            surely_placed/1,            % +Word
            weighed/4,                  % +Word, +Links, +Fault, -Outcome
            by_place/3                  % +Word, +Fault, -Outcome
          ]).

/** <module> The benefit of the doubt

The thresholds, for the Portuguese scorer, at which a fault is sure, doubtful, or
not worth weighing. They can only silence a rule: no probability makes a fault.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/doubtful').
:- use_module('../engine/language', []).
:- use_module('../engine/neighbours').
:- use_module('../engine/tree', [reading_under/2]).
:- use_module('../vocabulary').

%!  questionable(+Word) is semidet.
%!  doubted(+Word) is semidet.
%!  suspect(+Word) is semidet.
%!  unlikely(+Word) is semidet.
%
%   The scorer doubts that Word is the form its writer meant, from barely to strongly.

questionable(Word) :- reading_under(Word, 995).
doubted(Word)      :- reading_under(Word, 950).
suspect(Word)      :- reading_under(Word, 800).
unlikely(Word)     :- reading_under(Word, 500).

%!  likely_linked(+Word) is semidet.
%!  surely_linked(+Word) is semidet.
%!  surely_placed(+Word) is semidet.
%
%   The scorer is fairly sure of the link of Word; sure of it; sure of its place.

likely_linked(Word) :- probability(Word, link, Link), Link > 0.5.
surely_linked(Word) :- probability(Word, link, Link), Link > 0.8.
surely_placed(Word) :- probability(Word, place, Place), Place > 0.8.

%!  weighed(+Word, +Links, +Fault, -Outcome) is semidet.
%
%   Outcome is Fault if the links that it rests on, those of the words Links,
%   are sure, or else doubtful. Fails if nothing speaks against Word either.

weighed(Word, Links, Fault, Outcome) :-
    \+ mentioned(Word),
    (   forall(member(Link, Links), surely_linked(Link))
    ->  Outcome = Fault
    ;   ( questionable(Word) ; forall(member(Link, Links), likely_linked(Link)) )
    ->  as_doubtful(Fault, Outcome)
    ).

%!  by_place(+Word, +Fault, -Outcome) is semidet.
%
%   Like weighed/4, for a Word whose place calls for another.

by_place(Word, Fault, Outcome) :-
    suspect(Word),
    \+ mentioned(Word),
    \+ lone_word(Word),
    (   reading_under(Word, 250),
        surely_placed(Word),
        likely_linked(Word)
    ->  Outcome = Fault
    ;   as_doubtful(Fault, Outcome)
    ).

% Only a user's rule is judged so: ours are weighed by grammar/pt/confidence.json.
language:is_safe_fix(replace(_, _)).
