:- module(hyphens,
          [ spaced/2,                   % +Word, -Next
            hyphenated/3,               % +First, +Last, -Fix
            joined_form/3,              % +First, +Last, -Form
            graded/4,                   % +Certainty, +Fix, +Message, -Outcome
            in_question/1,              % +Word
            ends_phrase/1,              % +Word
            conjugated/1,               % +Word
            before_clitics/2,           % +Word, -Previous
            after_clitics/2,            % +Word, -Next
            after_adverbs/2,            % +Word, -Next
            after_determiner/1          % +Word
          ]).
:- encoding(utf8).

/** <module> What the rules on hyphens share

A missing hyphen upsets the tree, so these tests go by neighbours and readings.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../vocabulary').
:- use_module(words).

%!  spaced(+Word, -Next) is semidet.
%
%   Next follows Word on the same line, after a space.

spaced(Word, Next) :-
    next(Word, Next),
    gap(Next, [space, no_break, spaces]).

%!  hyphenated(+First, +Last, -Fix) is det.
%
%   Fix puts a hyphen for each space from First to Last.

hyphenated(First, Last, replace(First-Last, Pieces)) :-
    pieces(First, Last, Pieces).

pieces(Last, Last, [Last]) :-
    !.
pieces(Word, Last, [Word, Joint|Pieces]) :-
    next(Word, Next),
    (   gap(Next, none)
    ->  Joint = ''
    ;   Joint = (-)
    ),
    pieces(Next, Last, Pieces).

%!  joined_form(+First, +Last, -Form) is det.
%
%   Form is what hyphenated/3 makes of these words, in lower case.

joined_form(First, Last, Form) :-
    pieces(First, Last, Pieces),
    findall(Text, ( member(Piece, Pieces), piece_text(Piece, Text) ), Texts),
    atomic_list_concat(Texts, Form).

piece_text(Piece, Text) :-
    (   integer(Piece)
    ->  form(Piece, Text)
    ;   Text = Piece
    ).

%!  graded(+Certainty, +Fix, +Message, -Outcome) is det.
%
%   Outcome is the fault, as `sure` or as `doubtful` as Certainty says.

graded(sure, Fix, Message, fault(Fix, Message)).
graded(doubtful, Fix, Message, doubtful(fault(Fix, Message))).

%!  in_question(+Word) is semidet.
%
%   True when a question mark closes the stretch that Word is in.

in_question(Word) :-
    next(Word, Next),
    (   form(Next, ?)
    ->  true
    ;   \+ form(Next, [;, '.']),
        in_question(Next)
    ).

%!  ends_phrase(+Word) is semidet.
%
%   True when a pause or the end of the sentence follows Word.

ends_phrase(Word) :-
    \+ ( next(Word, Next),
         \+ in_set(Next, ends_a_phrase)
       ).

%!  conjugated(+Word) is semidet.
%
%   True when Word can be a verb with a subject.

conjugated(Word) :-
    could_be(Word, verb),
    member(Tense, [present, imperfect, future, conditional, past, subjunctive, past_subjunctive]),
    could_be(Word, [verb, Tense]),
    !.

%!  before_clitics(+Word, -Previous) is det.
%
%   Previous stands before _ne_ and the object pronouns that precede Word,
%   or is 0. It may be _nous_ or _vous_, as either may be a subject.

before_clitics(Word, Previous) :-
    Before is Word - 1,
    (   Before > 0,
        could_be(Before, clitic),
        \+ has(Before, enclitic),
        \+ form(Before, [nous, vous])
    ->  before_clitics(Before, Previous)
    ;   Previous = Before
    ).

%!  after_clitics(+Word, -Next) is nondet.
%
%   Next follows Word, with nothing between but _ne_ and object pronouns.

after_clitics(Word, Next) :-
    next(Word, After),
    (   Next = After
    ;   could_be(After, clitic),
        \+ category(After, det),
        after_clitics(After, Next)
    ).

%!  after_adverbs(+Word, -Next) is nondet.
%
%   Next follows Word, with nothing between but adverbs.

after_adverbs(Word, Next) :-
    next(Word, After),
    (   Next = After
    ;   could_be(After, adv),
        \+ is_que(After),
        after_adverbs(After, Next)
    ).

%!  after_determiner(+Word) is semidet.
%
%   True when Word stands where the noun of a determiner is due.

after_determiner(Word) :-
    next(Previous, Word),
    (   form(Previous, [au, aux, du, des])
    ->  true
    ;   could_be(Previous, det)
    ->  \+ form(Previous, [de, 'd\'']),
        \+ may_be_a_pronoun(Previous, Word)
    ;   could_be(Previous, usual_adjective),
        next(Article, Previous),
        could_be(Article, det),
        category(Previous, adj),
        \+ ( could_be(Word, adp), \+ form(Word, [sous, contre]) )
    ).

% Il faut le laisser faire; j'en ai un en tête; tous contre lui.
may_be_a_pronoun(Word, Next) :-
    (   could_be(Word, clitic)
    ->  ( could_be(Next, verb) ; could_be(Next, clitic) ),
        \+ ( category(Word, det), \+ could_be(Next, infinitive) ),
        \+ ( next(Next, Noun), \+ could_be(Noun, verb), form(Next, en) )
    ;   form(Word, [un, une])
    ->  (   preceded_by(Word, ['l\'', numéro, contre, à, par])
        ;   could_be(Next, adp),
            ( between(1, Word, Earlier), form(Earlier, [en, dont, '-en']), \+ category(Earlier, adp)
            ; category(Word, [pron, num]), \+ form(Next, [sous, contre]), after_pause(Word)
            )
        )
    ;   form(Word, ce)
    ->  preceded_by(Word, [et, ','])
    ;   could_be(Word, pron)
    ),
    !.

after_pause(Word) :-
    preceded_by(Word, [',', et, ou, dont]).
