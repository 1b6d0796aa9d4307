:- module(fold,
          [ fold_tree/3,                % +Words, +Mode, -Events
            is_clear/1                  % +Words
          ]).

/** <module> Folds a tree in post-order

A governor takes its dependents one at a time, from left to right, each after
that dependent has taken its own. For each pair the meta-rules name the rules
to try; of a rule's clauses the first that applies wins. Its outcome may narrow
a word's features, record what the governor took, or report a fault. The fold
goes on after a fault, so one pass finds them all.
*/

:- set_prolog_flag(optimise, true).

:- use_module(dispatch).
:- use_module(language).
:- use_module(tree).

%!  fold_tree(+Words, +Mode, -Events) is det.
%
%   Events are, in order, fault(Id, Diagnoses) for each fault and whatever
%   Mode adds. A diagnosis is diagnosis(Fix, Message, Safety).
%
%   @arg Mode is `direct`, or a Module:Closure that runs each rule itself:
%   call(Mode, Step, Outcome, Events0, Events), where Step is
%   apply(Rule, Arguments), or uncovered(Governor, Dependent).

fold_tree(Words, Mode, Events) :-
    fold(Words, tree, Mode, Events).

%!  is_clear(+Words) is semidet.
%
%   True when no rule objects to the sketch Words. The first fault ends the
%   fold, and a rule that waits for doubt is tried only where there is some.

is_clear(Words) :-
    fold(Words, sketch, direct, []).

fold(Words, Sort, Mode, Events) :-
    enter_tree(Words, Nodes, Roots),
    derive_links(Words, 1),
    !,
    take_all(Roots, 0, sentence, 1001, Nodes, Sort, Mode, Events, []).

derive_links([], _).
derive_links([w(_, _, Function, _, _, _, _)|Words], Word) :-
    (   derived_link(Function, Word, _, _, _)
    ->  findall(link(G, F, D), derived_link(Function, Word, G, F, D), Links),
        add_links(Links)
    ;   true
    ),
    Next is Word + 1,
    derive_links(Words, Next).

add_links([]).
add_links([link(Governor, Function, Dependent)|Links]) :-
    add_link(Governor, Function, Dependent),
    add_links(Links).

take_all([], _, _, _, _, _, _) -->
    [].
take_all([Function-Dependent|Dependents], Governor, Above, FaithAbove, Nodes, Sort, Mode) -->
    { arg(Dependent, Nodes, Node),
      Node = node(entry(Entry, _, _), _, Category, _, _, _, Head, Own, _, p(_, _, Reading), Below,
                  _, _, _),
      % Faith in a word is what spares it the rules that wait for doubt. A full tree has none.
      ( Sort == sketch -> Faith = Reading ; Faith = 0 )
    },
    (   { Head == Governor, Own == Function }
    ->  apply_word_rules(Entry, Dependent, Faith, Mode),
        (   { Below == [] }
        ->  []
        ;   { with_auxiliaries(Below, Nodes, Faith, Least) },
            take_all(Below, Dependent, Category, Least, Nodes, Sort, Mode)
        )
    ;   []
    ),
    { arg(14, Node, Phrase),
      InBoth is min(Faith, FaithAbove)
    },
    apply_pair_rules(Function, Category, Phrase, Above, Governor, Dependent, InBoth, Mode),
    take_all(Dependents, Governor, Above, FaithAbove, Nodes, Sort, Mode).

% A rule on a predicate and its subject may blame the auxiliary.
with_auxiliaries([], _, Faith, Faith).
with_auxiliaries([Function-Word|Dependents], Nodes, Faith0, Faith) :-
    (   ( Function == aux ; Function == cop )
    ->  arg(Word, Nodes, node(_, _, _, _, _, _, _, _, _, p(_, _, Reading), _, _, _, _)),
        Faith1 is min(Faith0, Reading)
    ;   Faith1 = Faith0
    ),
    with_auxiliaries(Dependents, Nodes, Faith1, Faith).
