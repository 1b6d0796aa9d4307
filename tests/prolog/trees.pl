:- module(trees,
          [ faults/2,                   % +Words, -Faults
            enter/1                     % +Words
          ]).
:- encoding(utf8).

/** <module> Hand-made trees, so that rules are tested without the scorer

A word is word(Form, Category/Kind, Lemma-Values, Head, Function). It has one reading
and a sure link; doubted(Word) also makes it unlikely as written.
*/

:- use_module('../../prolog/corsynt').
:- use_module('../../prolog/engine/tree').

%!  faults(+Words, -Faults) is det.
%
%   Faults pairs each rule that fires with its first fix.

faults(Words, Faults) :-
    maplist(decorated, Words, Tree),
    verify(Tree, Events),
    maplist(summary, Events, Faults).

summary(fault(Rule, [diagnosis(Fix, _, _)|_]), Rule-Fix).
summary(problem(Rule, Text), Rule-problem(Text)).

%!  enter(+Words) is det.

enter(Words) :-
    maplist(decorated, Words, Tree),
    enter_tree(Tree, _, _).

decorated(doubted(Word), w(Entry, Head, Function, space, 1000, 1000, 50)) :-
    !,
    decorated(Word, w(Entry, Head, Function, _, _, _, _)).
decorated(word(Form, Category/Kind, Lemma-Values, Head, Function),
          w(entry(Form, Form, Category, Kind, [reading(Lemma, Values)]),
            Head, Function, space, 1000, 1000, 1000)).
