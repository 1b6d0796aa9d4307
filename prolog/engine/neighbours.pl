:- module(neighbours,
          [ reads/2,                    % +Word, +Forms
            preceded_by/2,              % +Word, +Forms
            followed_by/2,              % +Word, +Forms
            sentence_has/1,             % +Forms
            capitalised/1,              % +Word
            in_capitals/1,              % +Word
            mentioned/1,                % +Word
            quoted_alone/2,             % +First, +Last
            lone_word/1,                % +Word
            ends_with/2,                % +Word, +Endings
            word_before/2,              % +Word, -Before
            none_between/3,             % +First, +Last, +Categories
            only_between/3,             % +First, +Last, +Categories
            in_listed_phrase/2          % +Word, +Table
          ]).
:- encoding(utf8).

/** <module> Questions about a word and its neighbours, in any language

A language that uses them defines the word classes `opens_a_segment`,
`opening_quote_mark` and `closing_quote_mark`.
*/

:- use_module(library(lists), [append/3, member/2]).
:- use_module(tables, [row/3]).
:- use_module(tree).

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
%!  quoted_alone(+First, +Last) is semidet.
%
%   True when Word, or the stretch from First to Last, is quoted rather than used.

mentioned(Word) :-
    quoted_alone(Word, Word).

quoted_alone(First, Last) :-
    next(Before, First),
    could_be(Before, opening_quote_mark),
    next(Last, After),
    could_be(After, closing_quote_mark).

%!  lone_word(+Word) is semidet.
%
%   True when Word is a label or a heading, which has no grammar.

lone_word(Word) :-
    \+ ( word(Other), Other \== Word, \+ category(Other, [punct, sym, num, x]) ).

%!  ends_with(+Word, +Endings) is semidet.

ends_with(Word, Endings) :-
    form(Word, Form),
    has_ending(Endings, Form).

has_ending([Ending|Endings], Form) :-
    (   sub_atom(Form, _, _, 0, Ending)
    ->  true
    ;   has_ending(Endings, Form)
    ).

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
