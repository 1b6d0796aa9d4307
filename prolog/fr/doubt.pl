:- module(doubt,
          [ questionable/1,             % +Word
            clash_is_credible/2,        % +Word, +Links
            clash_is_plain/2,           % +Word, +Links
            weighed/4,                  % +Word, +Links, +Fault, -Outcome
            by_place/3,                 % +Word, +Fault, -Outcome
            faintly_doubted/1,          % +Word
            doubted/1,                  % +Word
            suspect/1,                  % +Word
            unlikely/1,                 % +Word
            very_unlikely/1,            % +Word
            all_but_ruled_out/1,        % +Word
            usual_epithet/1,            % +Word
            usage_prefers/3,            % +Word, +Rival, +Least
            go_together/2,              % +Governor, +Dependent
            surely_linked/1,            % +Word
            likely_linked/1,            % +Word
            far_fetched/1,              % +Word
            surely_placed/1,            % +Word
            out_of_place/1              % +Word
          ]).
:- encoding(utf8).

/** <module> The benefit of the doubt

Rules find faults in the best tree, which may be the wrong one. The scorer's
probabilities say how likely another tree or reading is, and this module holds
the thresholds at which a fault is sure, doubtful, or not worth weighing. They
can only silence a rule: no probability makes a fault.
*/

:- set_prolog_flag(optimise, true).

:- use_module(library(lists), [member/2]).
:- reexport('../engine/doubtful').
:- use_module('../engine/language', []).
:- use_module('../engine/tree', [reading_under/2]).
:- use_module('../vocabulary').
:- use_module(words).

%!  questionable(+Word) is semidet.
%
%   True unless Word is all but certain to be the form its writer meant.

questionable(Word) :-
    reading_under(Word, 995).

%!  clash_is_credible(+Word, +Links) is semidet.
%
%   True when a clash that blames Word should be reported. Links are the
%   words whose links the clash rests on: the surer they are, the less
%   Word itself needs to look wrong.

clash_is_credible(Word, Links) :-
    probability(Word, reading, Reading),
    weakest_link(Links, 0.999, Link),
    Link > 0.3,
    Bounded is min(0.99, max(0.001, Reading)),
    log(Link / (1 - Link)) - 0.7 * log(Bounded / (1 - Bounded)) > 0.3.

%!  clash_is_plain(+Word, +Links) is semidet.
%
%   Stricter than clash_is_credible/2, for a clash that a far-fetched tree
%   or a rare usage would explain away.

clash_is_plain(Word, Links) :-
    unlikely(Word),
    clash_is_credible(Word, Links).

%!  weighed(+Word, +Links, +Fault, -Outcome) is semidet.
%
%   Outcome is Fault if the clash is credible, or else doubtful. Fails if
%   nothing speaks against Word either.

weighed(Word, Links, Fault, Outcome) :-
    (   clash_is_credible(Word, Links)
    ->  Outcome = Fault
    ;   doubted(Word),
        as_doubtful(Fault, Outcome)
    ).

%!  by_place(+Word, +Fault, -Outcome) is semidet.
%
%   Like weighed/4, for a Word that cannot fill its place.

by_place(Word, Fault, Outcome) :-
    \+ mentioned(Word),
    \+ lone_word(Word),
    (   out_of_place(Word),
        surely_placed(Word),
        likely_linked(Word)
    ->  Outcome = Fault
    ;   suspect(Word),
        as_doubtful(Fault, Outcome)
    ).

%!  faintly_doubted(+Word) is semidet.
%
%   Between questionable/1 and doubted/1, for a rule that usage must back.

faintly_doubted(Word) :-
    reading_under(Word, 990).

%!  doubted(+Word) is semidet.
%
%   True when the scorer has the least real doubt of Word. Enough for a
%   doubtful fault only where the grammar says more.

doubted(Word) :-
    reading_under(Word, 950).

%!  suspect(+Word) is semidet.
%
%   True when another form has some chance of being what the writer meant.

suspect(Word) :-
    reading_under(Word, 800).

%!  unlikely(+Word) is semidet.
%
%   True when another form is about as likely to be what the writer meant.

unlikely(Word) :-
    reading_under(Word, 500).

%!  very_unlikely(+Word) is semidet.
%
%   True when another form is several times likelier than Word as written.

very_unlikely(Word) :-
    reading_under(Word, 200).

%!  all_but_ruled_out(+Word) is semidet.
%
%   True when the scorer gives Word as written hardly a chance.

all_but_ruled_out(Word) :-
    reading_under(Word, 60).

%!  usual_epithet(+Word) is semidet.
%
%   True when Word could qualify the noun before it, and often follows it
%   in prose: _la formation continue_ need not be a clause.

usual_epithet(Word) :-
    next(Previous, Word),
    (   category(Previous, adj)
    ->  next(Noun, Previous)
    ;   Noun = Previous
    ),
    category(Noun, noun),
    once(( member(Gender, [m, f]),
           member(Number, [sg, pl]),
           has(Noun, [Gender, Number]),
           could_be(Word, [adj, Gender, Number])
         )),
    usage([Previous, Word], Count),
    Count >= 20.

%!  usage_prefers(+Word, +Rival, +Least) is semidet.
%
%   True when the usage_odds/3 of the form Rival in place of Word exceed Least.

usage_prefers(Word, Rival, Least) :-
    % The two neighbours alone are cheaper to ask, and most rivals stop there.
    fit_between_neighbours(Word, Rival, Changed),
    fit_between_neighbours(Word, Word, Written),
    Changed > Written * 10 ** (Least - 1.5),
    usage_odds(Word, [Rival], Odds),
    Odds > Least.

fit_between_neighbours(Word, Form, Fit) :-
    Before is Word - 1,
    After is Word + 1,
    usage([Before, Form], Left),
    usage([Form, After], Right),
    usage([Form], Alone),
    Floor is min(1, (Alone + 1) / 1000),
    Fit is (Left + Floor) * (Right + Floor) / (Alone + 1).

%!  go_together(+Governor, +Dependent) is semidet.
%
%   True when prose links the two far more often than chance would.

go_together(Governor, Dependent) :-
    affinity(Governor, Dependent, Score),
    Score > 0.8.

weakest_link([], Link, Link).
weakest_link([Word|Words], Link0, Link) :-
    probability(Word, link, Own),
    Link1 is min(Link0, Own),
    weakest_link(Words, Link1, Link).

%!  surely_linked(+Word) is semidet.
%
%   True when no other governor or function for Word is worth a thought.

surely_linked(Word) :-
    probability(Word, link, Link),
    Link > 0.8.

%!  likely_linked(+Word) is semidet.
%
%   True when Word's link is likelier than all its others together.

likely_linked(Word) :-
    probability(Word, link, Link),
    Link > 0.5.

%!  far_fetched(+Word) is semidet.
%
%   True when Word has no link, or one that the scorer all but rules out.

far_fetched(Word) :-
    probability(Word, link, Link),
    Link < 0.005.

%!  surely_placed(+Word) is semidet.
%
%   True when no other category for Word's place is worth a thought.

surely_placed(Word) :-
    probability(Word, place, Place),
    Place > 0.8.

%!  out_of_place(+Word) is semidet.
%
%   True when Word has no reading for its place, and the places for which
%   it has one are unlikely.

out_of_place(Word) :-
    has(Word, misplaced),
    \+ ( in_capitals(Word), \+ could_be(Word, verb) ),
    probability(Word, reading, Reading),
    Reading < 0.25.

language:is_safe_fix(Fix) :-
    (   ( Fix = inflect(Word, _) ; Fix = homophone(Word, _) )
    ->  beyond_doubt(Word)
    ;   Fix = replace(Word, _),
        integer(Word),
        has(Word, misplaced)
    ->  beyond_doubt(Word)
    ;   Fix = replace(_, _)
    ).

beyond_doubt(Word) :-
    probability(Word, reading, Reading),
    ( Reading < 0.3 ; Reading < 0.85, follows_its_subject(Word) ),
    probability(Word, place, Place),
    Place > 0.9,
    probability(Word, link, Link),
    Link > 0.95.

follows_its_subject(Verb) :-
    next(Subject, Verb),
    dependent(Verb, nsubj, Subject),
    dependent(Subject, det, _),
    probability(Subject, link, Link),
    Link > 0.99.
