:- module(wordings,
          [ wording/4                   % +Table, +Word, -Fix, -Notes
          ]).
:- encoding(utf8).

/** <module> Tables of wordings to avoid

A line reads `keys | pattern | replacement | notes...`. Its keys are lemmas or
forms. The pattern lists words, with `/` between alternatives:

    | ~     | the key word |
    | word  | this form; `+word` is any form of this lemma |
    | _     | any adverbs and inverted pronouns, which are kept; just after `~` only |
    | ?word | first or last: must stand there, and is kept |
    | !word | first or last: must not stand there |
    | >noun | last: the key word has this object, or passive subject |
    | <noun | last: the key word depends on this lemma |
    | =verb | last: the key word has this category; `=alone` is with no complement |

The replacement takes the place of the words that matched. In it `~` is the key
word, and `~lemma` another word inflected like it. `*` offers no correction.
*/

:- use_module(library(lists), [append/2, append/3, member/2, reverse/2]).
:- use_module('../vocabulary').
:- use_module(words).

%!  wording(+Table, +Word, -Fix, -Notes) is semidet.
%
%   Word is the key word of a wording of Table, which Fix mends. Notes are
%   the last fields of its line.

wording(Table, Word, Fix, Notes) :-
    \+ capitalised(Word),
    \+ category(Word, propn),
    \+ mentioned(Word),
    ( form(Word, Key) ; lemma(Word, Key), \+ form(Word, Key) ),
    row(Table, Key, [Pattern, Replacement|Notes]),
    atomic_list_concat(Items, ' ', Pattern),
    append(Left, [~|Right], Items),
    reverse(Left, Leftwards),
    matches(Leftwards, -1, Word, Word, First),
    (   Right = ['_'|Rest]
    ->  after_adverbs(Word, Kept)
    ;   Rest-Kept = Right-Word
    ),
    matches(Rest, 1, Word, Kept, Last),
    fix(Replacement, First, Word, Kept, Last, Fix),
    !.

after_adverbs(Word, Word).
after_adverbs(Word, Last) :-
    next(Word, Next),
    ( category(Next, adv) ; has(Next, enclitic) ),
    after_adverbs(Next, Last).

%   matches(+Items, +Step, +Key, +From, -To): going by Step from From, Items match up to To.
matches([], _, _, Edge, Edge).
matches([Item|Items], Step, Key, From, To) :-
    Word is From + Step,
    sub_atom(Item, 0, 1, _, Sign),
    sub_atom(Item, 1, _, 0, Rest),
    (   Sign == ?
    ->  is_among(Word, Rest),
        matches(Items, Step, Key, Word, _),
        To = From
    ;   Sign == !
    ->  \+ is_among(Word, Rest),
        matches(Items, Step, Key, From, To)
    ;   memberchk(Sign, [<, >, =])
    ->  atomic_list_concat(Names, /, Rest),
        in_the_tree(Sign, Key, Names),
        matches(Items, Step, Key, From, To)
    ;   is_among(Word, Item),
        matches(Items, Step, Key, Word, To)
    ).

is_among(Word, Alternatives) :-
    Word > 0,
    atomic_list_concat(Names, /, Alternatives),
    member(Name, Names),
    (   atom_concat(+, Lemma, Name)
    ->  lemma(Word, Lemma)
    ;   form(Word, Name)
    ),
    !.

in_the_tree(>, Verb, Lemmas) :-
    (   dependent(Verb, obj, Noun)
    ;   dependent(Verb, aux, Auxiliary),
        lemma(Auxiliary, être),
        dependent(Verb, nsubj, Noun)
    ),
    lemma(Noun, Lemmas).
in_the_tree(<, Word, Lemmas) :-
    governor(Word, Governor),
    lemma(Governor, Lemmas).
in_the_tree(=, Word, Names) :-
    (   Names == [alone]
    ->  \+ dependent(Word, [obj, nmod, amod, acl, acl:relcl, ccomp, xcomp], _)
    ;   category(Word, Names)
    ).

%   fix(+Replacement, +First, +Key, +Kept, +Last, -Fix): the words from Key to Kept stay.
fix(*, First, _, _, Last, flag(First-Last)) :-
    !.
% Without its adjective, « de faux prétextes » may need « des ».
fix(~, First, Key, _, Last, flag(First-Last)) :-
    First < Key,
    preceded_by(First, de),
    only(Key, pl),
    !.
fix(Replacement, First, Key, Kept, Last, Fix) :-
    atomic_list_concat([Before, Marked], ~, Replacement),
    !,
    atomic_list_concat([Lemma|Words], ' ', Marked),
    atomic_list_concat([''|Words], ' ', After),
    (   Lemma == ''
    ->  findall(Word, between(Key, Kept, Word), Own),
        append([[Before], Own, [After]], Pieces),
        Fix = replace(First-Last, Pieces)
    ;   Previous is Key - 1,
        Next is Kept + 1,
        beside(First, Previous, Before, Left),
        beside(Next, Last, After, Right),
        append([Left, [inflect(Key, [lemma(Lemma)])], Right], Fix)
    ).
fix(Replacement, First, _, _, Last, replace(First-Last, Replacement)).

% Beside an inflected word, words can be replaced, but neither added nor dropped.
beside(First, Last, Spaced, Fixes) :-
    split_string(Spaced, "", " ", [Text]),
    (   First > Last
    ->  Text == "",
        Fixes = []
    ;   Text \== "",
        Fixes = [replace(First-Last, Text)]
    ).
