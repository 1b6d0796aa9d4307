:- module(words,
          [ reads/2,                    % +Word, +Forms
            preceded_by/2,              % +Word, +Forms
            followed_by/2,              % +Word, +Forms
            in_set/2,                   % +Word, +Set
            preceded_by_one_of/2,       % +Word, +Set
            followed_by_one_of/2,       % +Word, +Set
            sentence_has/1,             % +Forms
            capitalised/1,              % +Word
            in_capitals/1,              % +Word
            lone_word/1,                % +Word
            mentioned/1,                % +Word
            nominal/1,                  % +Word
            adjectival/1,               % +Word
            onset/2,                    % +Word, -Onset
            spelt_onset/2,              % +Word, ?Onset
            ends_with/2,                % +Word, +Endings
            is_que/1,                   % +Word
            word_before/2,              % +Word, -Before
            none_between/3,             % +First, +Last, +Categories
            only_between/3,             % +First, +Last, +Categories
            in_listed_phrase/2          % +Word, +Table
          ]).
:- encoding(utf8).

/** <module> Questions about a word and its neighbours
*/

:- use_module(library(lists), [append/3, member/2]).
:- use_module('../vocabulary').

%!  reads(+Word, +Forms) is semidet.
%
%   True when the words from Word on have Forms, each a form or a list.

reads(Word, [Form|Forms]) :-
    form(Word, Form),
    (   Forms == []
    ->  true
    ;   next(Word, Next),
        reads(Next, Forms)
    ).

%!  preceded_by(+Word, +Forms) is semidet.
%!  followed_by(+Word, +Forms) is semidet.
%
%   True when the word just before, or just after, has one of Forms.

preceded_by(Word, Forms) :-
    next(Previous, Word),
    form(Previous, Forms).

followed_by(Word, Forms) :-
    next(Word, Next),
    form(Next, Forms).

%!  in_set(+Word, +Set) is semidet.
%!  preceded_by_one_of(+Word, +Set) is semidet.
%!  followed_by_one_of(+Word, +Set) is semidet.
%
%   True when the table `word_sets` puts Word, or its neighbour, in Set.

in_set(Word, Set) :-
    form(Word, Form),
    row(word_sets, Form, [Set]),
    !.

preceded_by_one_of(Word, Set) :-
    next(Previous, Word),
    in_set(Previous, Set).

followed_by_one_of(Word, Set) :-
    next(Word, Next),
    in_set(Next, Set).

%!  sentence_has(+Forms) is semidet.
%
%   True when a word or a mark of the sentence has one of Forms.

sentence_has(Forms) :-
    once(( word(Word), form(Word, Forms) )).

%!  capitalised(+Word) is semidet.
%
%   True when Word has a capital that its position does not explain.

capitalised(Word) :-
    written(Word, Written),
    \+ form(Word, Written),
    next(Previous, Word),
    \+ could_be(Previous, opens_a_segment).

%!  in_capitals(+Word) is semidet.
%
%   True when Word has a capital after its first letter.

in_capitals(Word) :-
    written(Word, Written),
    form(Word, Form),
    sub_atom(Written, 1, _, 0, Rest),
    \+ sub_atom(Form, 1, _, 0, Rest).

%!  mentioned(+Word) is semidet.
%
%   True when Word is quoted rather than used: le mot « chevaux ».

mentioned(Word) :-
    next(Before, Word),
    could_be(Before, opening_quote_mark),
    next(Word, After),
    could_be(After, closing_quote_mark).

%!  lone_word(+Word) is semidet.
%
%   True when Word is a label or a heading, which has no grammar: Été 2024.

lone_word(Word) :-
    \+ ( word(Other), Other \== Word, \+ category(Other, [punct, sym, num, x]) ).

%!  nominal(+Word) is semidet.
%
%   True when Word can control agreement.

nominal(Word) :-
    (   category(Word, [noun, propn, pron, num, sym, x])
    ->  true
    ;   category(Word, adj),
        dependent(Word, det, _)
    ->  true
    ).

%!  adjectival(+Word) is semidet.
%
%   True when Word is an adjective or a past participle, in the place of one.

adjectival(Word) :-
    ( category(Word, adj) ; kind(Word, participle) ),
    ( has(Word, adj) ; has(Word, participle) ),
    \+ form(Word, point),
    !.

%!  onset(+Word, -Onset) is det.
%
%   Onset is `vowel` if Word calls for elision, `consonant` if it forbids
%   it, and `either` where its spelling does not tell.

onset(Word, Onset) :-
    spelt_onset(Word, Spelt),
    (   spelt_out(Word)
    ->  Onset = either
    ;   Spelt == vowel,
        could_be(Word, aspirated),
        \+ could_be(Word, mute_h)
    ->  Onset = consonant
    ;   Onset = Spelt
    ).

%!  spelt_onset(+Word, ?Onset) is semidet.
%
%   Onset is what Word's first letter suggests; h counts as a vowel.

spelt_onset(Word, Onset) :-
    form(Word, Form),
    sub_atom(Form, 0, 1, _, Initial),
    (   sub_atom(bcçdfgjklmnpqrstvwxz, _, 1, _, Initial)
    ->  Onset = consonant
    ;   ( sub_atom(aàâäeéèêëhiîïoôöuùûüœæ, _, 1, _, Initial) ; Form == y )
    ->  Onset = vowel
    ;   Onset = either
    ).

% Names, letters, signs and foreign words are not read as French spelling says.
spelt_out(Word) :-
    (   has(Word, unknown)
    ;   next(Word, Bracket),
        form(Bracket, '('),
        gap(Bracket, none)
    ;   category(Word, [propn, x, sym, punct])
    ;   capitalised(Word)
    ;   form(Word, Form),
        atom_length(Form, 1),
        \+ category(Word, [verb, aux, pron, adp])
    ;   could_be(Word, either_onset),
        \+ category(Word, det)
    ),
    !.

%!  ends_with(+Word, +Endings) is semidet.

ends_with(Word, Endings) :-
    form(Word, Form),
    has_ending(Endings, Form).

has_ending([Ending|Endings], Form) :-
    (   sub_atom(Form, _, _, 0, Ending)
    ->  true
    ;   has_ending(Endings, Form)
    ).

%!  is_que(+Word) is semidet.

is_que(Word) :-
    form(Word, [que, 'qu\'']).

%!  word_before(+Word, -Before) is nondet.
%
%   Before is each word to the left of Word, nearest first.

word_before(Word, Before) :-
    next(Previous, Word),
    ( Before = Previous ; word_before(Previous, Before) ).

%!  none_between(+First, +Last, +Categories) is semidet.
%!  only_between(+First, +Last, +Categories) is semidet.
%
%   True when none, or all, of the words that part First from Last are of
%   one of Categories.

none_between(First, Last, Categories) :-
    \+ ( strictly_between(First, Last, Word), category(Word, Categories) ).

only_between(First, Last, Categories) :-
    \+ ( strictly_between(First, Last, Word), \+ category(Word, Categories) ).

strictly_between(First, Last, Word) :-
    From is First + 1,
    To is Last - 1,
    between(From, To, Word).

%!  in_listed_phrase(+Word, +Table) is semidet.
%
%   True when Word stands between the words of one of its lines in Table,
%   whose fields are the words before it and the words after it.

in_listed_phrase(Word, Table) :-
    form(Word, Form),
    row(Table, Form, [Before, After]),
    choices(Before, Left),
    choices(After, Right),
    length(Left, Count),
    First is Word - Count,
    First > 0,
    append(Left, [Form|Right], Forms),
    reads(First, Forms),
    !.

choices(Field, Choices) :-
    atomic_list_concat(Words, ' ', Field),
    findall(Forms, ( member(Word, Words), Word \== '', atomic_list_concat(Forms, /, Word) ), Choices).
