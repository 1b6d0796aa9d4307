:- module(pt_words,
          [ nominal/1,                  % +Word
            adjectival/1,               % +Word
            determiner/2,               % +Noun, -Determiner
            introduced/2,               % +Preposition, -Noun
            follows_and/1,              % +Phrase
            is_name/1,                  % +Word
            figure/2,                   % +Word, -Value
            hour/2                      % +Article, -Hour
          ]).
:- encoding(utf8).

/** <module> Questions about a word and its phrase
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/neighbours').
:- use_module('../vocabulary').

%!  nominal(+Word) is semidet.
%
%   True when Word can control agreement.

nominal(Word) :-
    (   category(Word, [noun, propn, pron, num, sym, x])
    ->  true
    ;   category(Word, adj),
        determiner(Word, _)
    ->  true
    ).

%!  adjectival(+Word) is semidet.
%
%   True when Word is an adjective or a participle that varies, in the place of one.

adjectival(Word) :-
    ( category(Word, adj) ; kind(Word, participle) ),
    ( has(Word, adj) ; has(Word, participle) ; has(Word, noun) ),
    \+ has(Word, invariable),
    !.

%!  determiner(+Noun, -Determiner) is nondet.
%
%   Determiner may be a contraction: _do_, _naquela_.

determiner(Noun, Determiner) :-
    dependent(Noun, [det, case], Determiner),
    \+ reads(Determiner, [do, que]),
    ( category(Determiner, det) -> true ; kind(Determiner, contracted) ).

%!  introduced(+Word, -Noun) is semidet.
%
%   Noun is the first after Word, whatever the tree says, past its modifiers.

introduced(Word, Noun) :-
    next(Word, Next),
    (   category(Next, [noun, propn])
    ->  Noun = Next
    ;   ( category(Next, [adj, adv, num]) ; has(Next, possessive) ; has(Next, opening_quote_mark) )
    ->  introduced(Next, Noun)
    ).

%!  follows_and(+Phrase) is semidet.
%
%   True when _e_ opens Phrase, or stands just before it.

follows_and(Phrase) :-
    span(Phrase, First, _),
    ( form(First, e) -> true ; preceded_by(First, e) ).

%!  is_name(+Word) is semidet.
%
%   True when the form of Word need not show the gender or number of what it names.

is_name(Word) :-
    (   category(Word, [propn, x])
    ;   in_capitals(Word)
    ;   has(Word, unknown)
    ;   mentioned(Word)
    ),
    !.

%!  figure(+Word, -Value) is semidet.
%
%   Word is a number in digits, as in _1.234,5_, whose whole part is Value.

figure(Word, Value) :-
    form(Word, Form),
    atomic_list_concat([Whole|_], ',', Form),
    atomic_list_concat(Groups, '.', Whole),
    atomic_list_concat(Groups, Digits),
    atom_codes(Digits, Codes),
    Codes \== [],
    forall(member(Code, Codes), between(0'0, 0'9, Code)),
    number_codes(Value, Codes).

%!  hour(+Article, -Hour) is semidet.
%
%   The word Article opens a time of day, whose head is Hour: _as 10h_, _as dez horas_.

hour(Article, Hour) :-
    next(Article, Number),
    (   form(Number, Form),
        atomic_list_concat([Digits, _], h, Form),
        atom_number(Digits, _)
    ->  Hour = Number
    ;   category(Number, num),
        next(Number, Hour),
        form(Hour, [h, horas]),
        \+ ( figure(Number, Value), Value > 23 ),
        function(Hour, [obl, nmod]),
        \+ dependent(Hour, amod, _)
    ).
