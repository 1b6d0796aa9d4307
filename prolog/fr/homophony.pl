:- module(homophony,
          [ mistaken_for/5,             % +Word, +Categories, +Replacement, +Message, -Outcome
            missing_verb/4,             % +Word, +Verb, +Message, -Outcome
            rivals/2,                   % +Word, -Outcome
            rival/4,                    % +First, +Word, +Form, -Outcome
            verb_forms/4,               % +Word, +Tense, +Message, -Outcome
            slip_for/3,                 % +Word, +Tense, -Fix
            has_subject/1               % +Verb
          ]).
:- encoding(utf8).

/** <module> A word in the place of its homophone
*/

:- use_module(library(lists), [member/2]).
:- use_module('../vocabulary').
:- use_module(chains, [later/2, plays/2]).
:- use_module(clauses).
:- use_module(doubt).
:- use_module(words).

%!  mistaken_for(+Word, +Categories, +Replacement, +Message, -Outcome) is semidet.
%
%   True when Word stands where only one of Categories can, and is none.

mistaken_for(Word, Categories, Replacement, Message, Outcome) :-
    category(Word, Categories),
    has(Word, misplaced),
    \+ in_listed_phrase(Word, right_as_written),
    by_place(Word, fault(replace(Word, Replacement), Message), Outcome).

%!  missing_verb(+Word, +Verb, +Message, -Outcome) is semidet.
%
%   True when Word stands in the place of a verb, or after a possible
%   subject where the scorer or the clause wants one.

missing_verb(Word, Verb, Message, Outcome) :-
    Fault = fault(replace(Word, Verb), Message),
    (   category(Word, [aux, verb])
    ->  mistaken_for(Word, [aux, verb], Verb, Message, Outcome)
    ;   questionable(Word),
        \+ category(Word, noun),
        next(Previous, Word),
        category(Previous, [noun, propn, pron, adj, x]),
        (   in_a_verbless_condition(Word)
        ->  ( doubted(Word) -> Outcome = Fault ; Outcome = doubtful(Fault) )
        ;   suspect(Word),
            Outcome = doubtful(Fault)
        )
    ).

% Si la case et cochée, il sort: a subject follows the conjunction, and no verb before a pause.
in_a_verbless_condition(Word) :-
    once(( word_before(Word, Opener), ends_a_verbless_stretch(Opener) )),
    category(Opener, sconj),
    ( form(Opener, si) ; plays(Opener, when) ),
    next(Opener, Determiner),
    category(Determiner, det),
    once(( later(Word, End), ends_a_verbless_stretch(End) )),
    category(End, punct).

ends_a_verbless_stretch(Word) :-
    ( kind(Word, finite) ; category(Word, sconj) ; form(Word, [',', '.']) ),
    !.

%!  rivals(+Word, -Outcome) is semidet.
%
%   Outcome offers the words that the table `grammatical_homophones` lets Word
%   stand for. The less the scorer doubts it, the more usage must prefer them.

rivals(Word, either([Fault|Faults])) :-
    doubted(Word),
    form(Word, Form),
    findall(Found, rival(Word, Word, Form, Found), [Fault|Faults]),
    \+ written(Word, 'A'),                      % The accent of a capital is a matter of spelling.
    \+ lone_word(Word),
    \+ mentioned(Word),
    \+ before_an_inversion(Word),
    \+ in_listed_phrase(Word, right_as_written).

% La question que pose ce livre: the phrase after the verb may be its subject.
before_an_inversion(Que) :-
    is_que(Que),
    between(1, 3, Distance),
    Verb is Que + Distance,
    kind(Verb, finite),
    !,
    has(Verb, transitive),
    \+ function(Verb, [aux, cop]),
    dependent(Verb, [nsubj, obj], Noun),
    Noun > Verb,
    once(( member(Number, [sg, pl]), has(Verb, Number), has(Noun, Number) )).

%!  rival(+First, +Word, +Form, -Outcome) is nondet.
%
%   Outcome puts a rival for Form, which the words from First to Word spell.
%   A rival must fill the place. If Form does too, usage must prefer the rival.

rival(First, Word, Form, Outcome) :-
    row(grammatical_homophones, Form, [_, Own, Meaning, Rivals]),
    among(Rivals, Marked),
    ( atom_concat(Rival, !, Marked) -> Allowance = 1.0 ; Rival-Allowance = Marked-0 ),
    row(grammatical_homophones, Rival, [_, Places, RivalMeaning, _]),
    format(string(Message), "Il faut ici « ~w » (~w), et non « ~w » (~w).",
           [Rival, RivalMeaning, Form, Meaning]),
    Fault = fault(replace(First-Word, Rival), Message),
    (   ( has(Word, misplaced) ; First \== Word ),
        category(Word, Category),
        among(Places, Category),
        ( First \== Word ; \+ among(Own, Category) )
    ->  by_place(Word, Fault, Outcome)
    ;   least_odds(Word, Odds0),
        Least is Odds0 - Allowance,
        tokens(Rival, Tokens),
        (   First-Tokens == Word-[Rival]
        ->  usage_prefers(Word, Rival, Least)
        ;   usage_odds(First-Word, Tokens, Odds),
            Odds > Least
        ),
        Outcome = doubtful(Fault)
    ).

least_odds(Word, Least) :-
    (   very_unlikely(Word)
    ->  Least = -0.5
    ;   suspect(Word)
    ->  Least = 0.7
    ;   Least = 2.2
    ).

among(Field, Word) :-
    atomic_list_concat(Words, ' ', Field),
    member(Word, Words).

tokens(Text, Tokens) :-
    (   atomic_list_concat([Stem, Rest], '\'', Text)
    ->  atom_concat(Stem, '\'', Elided),
        Tokens = [Elided, Rest]
    ;   Tokens = [Text]
    ).

%!  verb_forms(+Word, +Tense, +Message, -Outcome) is det.
%
%   Outcome offers the forms of Tense that Word may be a slip for, and with
%   less faith its others.

verb_forms(Word, Tense, Message, either([fault(Fix, Message), doubtful(fault(Other, Message))])) :-
    slip_for(Word, Tense, Fix),
    (   Fix = inflect(_, _)
    ->  Other = homophone(Word, [Tense])
    ;   Other = inflect(Word, [Tense])
    ).

%!  slip_for(+Word, +Tense, -Fix) is det.
%
%   Fix gives the form of Tense that Word may be a slip for: one that
%   sounds like it, or that it is but for a letter or an accent at its end.

slip_for(Word, Tense, Fix) :-
    (   could_be(Word, verb),
        ends_with(Word, [e, es, is, it]),
        \+ could_be(Word, infinitive)
    ->  Fix = inflect(Word, [Tense])
    ;   Fix = homophone(Word, [Tense])
    ).

%!  has_subject(+Verb) is semidet.
%
%   True when the clause whose finite verb stands at Verb has a subject.

has_subject(Verb) :-
    (   function(Verb, [aux, cop])
    ->  governor(Verb, Predicate)
    ;   Predicate = Verb
    ),
    subject(Predicate, _).
