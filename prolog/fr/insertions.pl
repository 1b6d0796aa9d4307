:- module(insertions,
          [ put_before/3,               % +Word, +Small, -Fix
            put_for/3,                  % +Word, +Small, -Fix
            as_before/3,                % +Small, +Next, -Form
            contraction/3,              % ?Preposition, ?Article, ?Form
            plain_preposition/2,        % +Word, -Preposition
            preposition_before/3,       % +Word, +Preposition, -Fix
            preposition_for/3           % +Word, +Preposition, -Fix
          ]).
:- encoding(utf8).

/** <module> Fixes that add or change a small word, elided or contracted as it must be
*/

:- use_module('../vocabulary').
:- use_module(words).

%!  put_before(+Word, +Small, -Fix) is det.
%
%   Fix inserts the word Small before Word.

put_before(Word, Small, Fix) :-
    as_before(Small, Word, Form),
    (   next(Previous, Word),
        \+ gap(Word, none)
    ->  Fix = replace(Previous, [Previous, " ", Form])
    ;   Form == Small
    ->  Fix = replace(Word, [Form, " ", Word])
    ;   Fix = replace(Word, [Form, Word])
    ).

%!  put_for(+Word, +Small, -Fix) is semidet.
%
%   Fix puts the word Small in the place of Word.

put_for(Word, Small, replace(Word, [Form])) :-
    next(Word, Next),
    as_before(Small, Next, Form).

%!  as_before(+Small, +Next, -Form) is det.
%
%   Form is the word Small, elided if Next calls for it.

as_before(Small, Next, Form) :-
    (   memberchk(Small, [de, se, que, le, la]),
        ( onset(Next, vowel) ; capitalised(Next), spelt_onset(Next, vowel) )
    ->  sub_atom(Small, 0, _, 1, Stem),
        atom_concat(Stem, '\'', Form)
    ;   Form = Small
    ).

%!  plain_preposition(+Word, -Preposition) is det.
%
%   Preposition is the form of Word, without elision or article.

plain_preposition(Word, Preposition) :-
    form(Word, Form),
    (   contraction(Plain, _, Form)
    ->  Preposition = Plain
    ;   Form == 'd\''
    ->  Preposition = de
    ;   Preposition = Form
    ).

%!  contraction(?Preposition, ?Article, ?Form) is nondet.

contraction(à,  le,  au).
contraction(à,  les, aux).
contraction(de, le,  du).
contraction(de, les, des).

%!  preposition_before(+Word, +Preposition, -Fix) is det.
%
%   Fix inserts Preposition before the noun phrase that Word opens.

preposition_before(Word, Preposition, Fix) :-
    (   form(Word, Article),
        contraction(Preposition, Article, Contracted)
    ->  Fix = replace(Word, [Contracted])
    ;   put_before(Word, Preposition, Fix)
    ).

%!  preposition_for(+Word, +Preposition, -Fix) is semidet.
%
%   Fix changes the preposition Word of a noun phrase, and keeps its article.
%   The Preposition `-` is none.

preposition_for(Word, Preposition, Fix) :-
    form(Word, Form),
    next(Word, Next),
    form(Next, Following),
    (   contraction(_, Article, Form)
    ->  with_article(Preposition, Article, Pieces),
        Fix = replace(Word, Pieces)
    ;   Preposition == (-)
    ->  Fix = replace(Word, "")
    ;   contraction(Preposition, Following, Contracted)
    ->  Fix = replace(Word-Next, [Contracted])
    ;   Preposition-Following == de-des
    ->  next(Next, Noun),
        as_before(de, Noun, Joined),
        Fix = replace(Word-Next, [Joined])
    ;   put_for(Word, Preposition, Fix)
    ).

with_article(Preposition, Article, Pieces) :-
    (   Preposition == (-)
    ->  Pieces = [Article]
    ;   contraction(Preposition, Article, Contracted)
    ->  Pieces = [Contracted]
    ;   Pieces = [Preposition, " ", Article]
    ).
