:- module(contexts,
          [ contexts/2,                 % +Field, -Contexts
            in_context/2,               % +Words, +Context
            in_context/3,               % +Words, +Context, -Phrase
            in_some_context/2,          % +Words, +Field
            cued/2,                     % +Words, +Name
            field_words/2               % +Field, -Words
          ]).
:- encoding(utf8).

/** <module> The contexts that tables give a word

A context is written as a phrase with `_` for the word, such as `faire+ _ DE`.
dictionaries/fr/set-phrases.txt describes the notation.
*/

:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../vocabulary').

:- dynamic known_contexts/2.

%!  field_words(+Field, -Words) is det.

field_words('', []) :-
    !.
field_words(Field, Words) :-
    atomic_list_concat(Words, ' ', Field).

%!  contexts(+Field, -Contexts) is det.
%
%   Contexts are those that semicolons part in Field, each as Before-After:
%   two lists of items, nearest to the word first.

contexts(Field, Contexts) :-
    (   known_contexts(Field, Known)
    ->  true
    ;   atomic_list_concat(Texts, '; ', Field),
        findall(Context, ( member(Text, Texts), context(Text, Context) ), Known),
        assertz(known_contexts(Field, Known))
    ),
    Contexts = Known.

context(Text, Before-After) :-
    field_words(Text, Words),
    once(append(Left, ['_'|Right], Words)),
    reverse(Left, Outwards),
    items(Outwards, Before),
    items(Right, After).

items([], []).
items([Word|Words], [Item|Items]) :-
    once(item(Word, Item)),
    items(Words, Items).

item('START', edge(Marks)) :-
    choices('START', Marks).
item('END', edge(Marks)) :-
    choices('END', Marks).
item(Word, any(Class)) :-
    class_name(Word, Class).
item(Word, lemmas(Lemmas)) :-
    atom_concat(Text, +, Word),
    choices(Text, Lemmas).
item(Word, forms(Forms)) :-
    choices(Word, Forms).

class_name('INF',  infinitive).
class_name('DET',  det).
class_name('NUM',  num).
class_name('NOUN', noun).
class_name('ADJ',  adj).

choices(Text, Forms) :-
    atomic_list_concat(Choices, /, Text),
    findall(Form, ( member(Choice, Choices), stands_for(Choice, Form) ), Forms).

stands_for(Name, Form) :-
    row(pattern_words, Name, [Field]),
    !,
    field_words(Field, Forms),
    member(Form, Forms).
stands_for(Form, Form).
stands_for(de, 'd\'').
stands_for(que, 'qu\'').

%!  in_some_context(+Words, +Field) is semidet.
%
%   True when Words stand in one of the contexts of Field.

in_some_context(Words, Field) :-
    contexts(Field, Contexts),
    member(Context, Contexts),
    in_context(Words, Context),
    !.

%!  cued(+Words, +Name) is semidet.
%
%   True when Words stand in a context that the table `cues` has under Name.

cued(Words, Name) :-
    row(cues, Name, [Field]),
    in_some_context(Words, Field),
    !.

%!  in_context(+Words, +Context) is semidet.
%!  in_context(+Words, +Context, -Phrase) is semidet.
%
%   True when Words, a position or a stretch First-Last, stand in Context.
%   Phrase is the stretch of the words that it names.

in_context(Words, Context) :-
    in_context(Words, Context, _).

in_context(Words, Before-After, Start-End) :-
    (   Words = First-Last
    ->  true
    ;   First-Last = Words-Words
    ),
    matches(Before, First, -1, Start),
    matches(After, Last, 1, End),
    !.

matches([], Word, _, Word).
matches([Item|Items], From, Step, Farthest) :-
    Next is From + Step,
    match(Item, Next, Step, Word),
    matches(Items, Word, Step, Reached),
    (   Items == [],
        ( Item = edge(_) ; Item = any(_) )
    ->  Farthest = From
    ;   Farthest = Reached
    ).

match(forms(Forms), Word, _, Word) :-
    form(Word, Forms).
match(edge(Marks), Word, _, Word) :-
    (   word(Word)
    ->  form(Word, Marks)
    ;   true
    ).
match(any(Class), Word, _, Word) :-
    of_class(Class, Word).
match(lemmas(Lemmas), Word, _, Word) :-
    inflects(Word, Lemmas).
% Il ne fait donc pas partie du jury.
match(lemmas(Lemmas), Word, -1, Verb) :-
    may_follow_a_verb(Word),
    Previous is Word - 1,
    match(lemmas(Lemmas), Previous, -1, Verb),
    category(Verb, [verb, aux]).

inflects(Word, Lemmas) :-
    form(Word, Form),
    (   memberchk(Form, Lemmas)
    ;   lemma(Word, Lemmas)
    ;   atom_concat(Singular, s, Form),
        memberchk(Singular, Lemmas)
    ),
    !.

may_follow_a_verb(Word) :-
    (   category(Word, adv)
    ->  true
    ;   form(Word, Form),
        sub_atom(Form, 0, 1, _, -)
    ).

of_class(infinitive, Word) :-
    (   could_be(Word, infinitive)
    ->  true
    ;   ( kind(Word, [clitic, reflexive]) ; category(Word, adv) ),
        next(Word, Next),
        of_class(infinitive, Next)
    ).
of_class(det, Word) :-
    ( category(Word, det) ; kind(Word, contracted) ).
of_class(num, Word) :-
    category(Word, num).
of_class(noun, Word) :-
    category(Word, noun).
of_class(adj, Word) :-
    category(Word, adj).
