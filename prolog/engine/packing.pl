:- module(packing,
          [ packed_tree/3               % +Packed, -Words, -Tries
          ]).

/** <module> A batch of trees as Python sends it

    packed(Definitions, Functions, Gaps, Trees)

Definitions are those of define/1. A tree is a string with a character for each
argument of its w/7 terms; U+E000 stands for 0. A function or a gap is given by
its position in the compound Functions or Gaps, from 0. A sifted tree is
String-Tries, where Tries has two characters for each rule to try: an argument
of the compound that fold_tree/4 takes, in order, and the rule's number.
*/

:- set_prolog_flag(optimise, true).

:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(entries).
:- use_module(typescript).

%!  packed_tree(+Packed, -Words, -Tries) is nondet.
%
%   Words is each tree of Packed in turn, with its Tries for fold_tree/4.

packed_tree(packed(Definitions, Functions, Gaps, Trees), Words, Tries) :-
    forall(member(Definition, Definitions), define(Definition)),
    nth1(Number, Trees, Tree),
    turn_to_typescript(Number),
    (   Tree = String-Sifted
    ->  string_length(String, Length),
        Count is Length // 7 * 2,
        functor(Tries, tries, Count),
        string_codes(Sifted, Pairs),
        tries(Pairs, Tries)
    ;   String-Tries = Tree-all
    ),
    string_codes(String, Codes),
    words(Codes, Functions, Gaps, Words).

tries([], _).
tries([A, R|Codes], Tries) :-
    Argument is A - 0xe000,
    Rule is R - 0xe000,
    arg(Argument, Tries, [Rule|Rules]),
    same_place(Codes, A, Rules, Rest),
    tries(Rest, Tries).

same_place(Codes, A, Rules, Rest) :-
    (   Codes = [A, R|Later]
    ->  Rule is R - 0xe000,
        Rules = [Rule|Others],
        same_place(Later, A, Others, Rest)
    ;   Rules = [],
        Rest = Codes
    ).

words([], _, _, []).
words([E, H, F, G, P, L, R|Codes], Functions, Gaps, [Word|Words]) :-
    Entry is E - 0xe000,
    Head is H - 0xe000,
    FunctionArgument is F - 0xdfff,
    arg(FunctionArgument, Functions, Function),
    GapArgument is G - 0xdfff,
    arg(GapArgument, Gaps, Gap),
    Place is P - 0xe000,
    Link is L - 0xe000,
    Reading is R - 0xe000,
    Word = w(Entry, Head, Function, Gap, Place, Link, Reading),
    words(Codes, Functions, Gaps, Words).
