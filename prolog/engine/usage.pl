:- module(usage,
          [ usage/2,                    % +Words, -Count
            usage_odds/3,               % +Words, +Forms, -Odds
            affinity/3                  % +Governor, +Dependent, -Score
          ]).

/** <module> What edited prose says of a sequence or a pair of words

Evidence for a rule, never a fault by itself. The smoothing is that of
pysrc/corsynt/usage/model.py.
*/

:- set_prolog_flag(optimise, true).

:- use_module(library(lists), [append/3, max_list/2, numlist/3]).
:- use_module(counts).
:- use_module(tree).

%!  usage(+Words, -Count) is det.
%
%   Count is about how often the prose has these one, two or three Words
%   in a row. Each is a position, or a form in lower case.

usage(Words, Count) :-
    forms(Words, Forms),
    count(Forms, Count).

forms([], []).
forms([Word|Words], [Form|Forms]) :-
    (   \+ integer(Word)
    ->  atom_string(Form, Word)
    ;   Word < 1
    ->  Form = (^)
    ;   form(Word, Own)
    ->  Form = Own
    ;   Form = ($)
    ),
    forms(Words, Forms).

%!  usage_odds(+Words, +Forms, -Odds) is det.
%
%   The sentence is 10^Odds times as likely with the list Forms in place of
%   Words, a position or a stretch First-Last. Forms may hold positions.

usage_odds(Words, Forms, Odds) :-
    (   Words = First-Last
    ->  true
    ;   First-Last = Words-Words
    ),
    numlist(First, Last, Written),
    likelihood(First, Written, Last, AsWritten),
    likelihood(First, Forms, Last, Changed),
    Odds is Changed - AsWritten.

likelihood(First, Middle, Last, Log) :-
    Far is First - 2,
    Near is First - 1,
    Next is Last + 1,
    Beyond is Last + 2,
    (   word(Next)
    ->  append(Middle, [Next, Beyond], Rest)
    ;   append(Middle, [Next], Rest)
    ),
    forms([Far, Near|Rest], Window),
    remembered(likelihood(Window), Log, window_likelihood(Window, Log)).

window_likelihood([A, B|Forms], Log) :-
    count([B], OfB),
    count([A, B], OfAB),
    words_counted(Size),
    chain(Forms, A, B, OfB, OfAB, Size, 0.0, Log).

chain([], _, _, _, _, _, Log, Log).
chain([C|Forms], A, B, OfB, OfAB, Size, Log0, Log) :-
    count([C], OfC),
    count([B, C], OfBC),
    (   OfAB > 0, OfBC > 0
    ->  count([A, B, C], OfABC)
    ;   OfABC = 0
    ),
    Alone is (OfC + 1.0) / Size,
    smoothed(OfBC, OfB, Alone, AfterOne),
    smoothed(OfABC, OfAB, AfterOne, AfterTwo),
    Log1 is Log0 + log10(AfterTwo),
    chain(Forms, B, C, OfC, OfBC, Size, Log1, Log).

% The commoner a context, the less its unseen continuations are worth.
smoothed(Count, OfContext, Shorter, Probability) :-
    Unseen is 4 + 2 * OfContext ** 0.7,
    Probability is (Count + Unseen * Shorter) / (OfContext + Unseen).

%!  affinity(+Governor, +Dependent, -Score) is det.
%
%   In parsed prose, Dependent hangs from Governor 10^Score times as often
%   as chance would have it. Each is a position or a lemma. Score is near 0
%   for words too rare to tell.

affinity(Governor, Dependent, Score) :-
    findall(Own,
            ( lemma_of(Governor, Above),
              lemma_of(Dependent, Below),
              count([>, Above, Below], Together),
              count([>, Above, *], Governs),
              count([>, *, Below], Depends),
              count([>, *, *], All),
              Own is log10((Together + 0.7) / (Governs * Depends / (All + 1.0) + 0.7))
            ),
            Scores),
    max_list(Scores, Score).

lemma_of(Word, Lemma) :-
    (   \+ integer(Word)
    ->  Lemma = Word
    ;   lemma(Word, Own)
    *-> Lemma = Own
    ;   form(Word, Lemma)
    ).
