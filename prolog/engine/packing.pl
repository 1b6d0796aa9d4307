:- module(packing,
          [ packed_tree/2               % +Packed, -Words
          ]).

/** <module> A batch of trees as Python sends it

    packed(Definitions, Functions, Gaps, Strings)

Definitions are those of define/1. Each string is a tree, with a character for
each argument of its w/7 terms; U+E000 stands for 0. A function or a gap is
given by its position in the compound Functions or Gaps, from 0.
*/

:- set_prolog_flag(optimise, true).

:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(entries).
:- use_module(typescript).

%!  packed_tree(+Packed, -Words) is nondet.
%
%   Words is each tree of Packed in turn.

packed_tree(packed(Definitions, Functions, Gaps, Strings), Words) :-
    forall(member(Definition, Definitions), define(Definition)),
    nth1(Number, Strings, String),
    turn_to_typescript(Number),
    string_codes(String, Codes),
    words(Codes, Functions, Gaps, Words).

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
