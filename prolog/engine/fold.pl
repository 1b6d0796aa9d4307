:- module(fold,
          [ fold_tree/3,                % +Words, +Mode, -Events
            fold_tree/4                 % +Words, +Tries, +Mode, ?Events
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
    fold_tree(Words, all, Mode, Events).

%!  fold_tree(+Words, +Tries, +Mode, ?Events) is semidet.
%
%   Tries is `all`, or a compound with two arguments for each word: the numbers
%   of the rules to try at it, then at its link, or a variable for none. With
%   Events given as [], the first fault ends the fold.

fold_tree(Words, Tries, Mode, Events) :-
    enter_tree(Words, Nodes, Roots),
    derive_links(Words, 1),
    !,
    take_all(Roots, 0, sentence, Nodes, Tries, Mode, Events, []).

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

take_all([], _, _, _, _, _) -->
    [].
take_all([Function-Dependent|Dependents], Governor, Above, Nodes, Tries, Mode) -->
    { arg(Dependent, Nodes, Node),
      Node = node(entry(Entry, _, _), _, Category, _, _, _, Head, Own, _, _, Below, _, _, _)
    },
    (   { Head == Governor, Own == Function }
    ->  {   Tries == all
        ->  AtWord = all,
            AtLink = all
        ;   OfLink is 2 * Dependent,
            OfWord is OfLink - 1,
            arg(OfWord, Tries, AtWord),
            arg(OfLink, Tries, AtLink)
        },
        (   { var(AtWord) }
        ->  []
        ;   apply_word_rules(Entry, Dependent, AtWord, Mode)
        ),
        (   { Below == [] }
        ->  []
        ;   take_all(Below, Dependent, Category, Nodes, Tries, Mode)
        )
    ;   { AtLink = all }                % The sieve does not see derived links.
    ),
    (   { var(AtLink) }
    ->  []
    ;   { arg(14, Node, Phrase) },
        apply_pair_rules(Function, Category, Phrase, Above, Governor, Dependent, AtLink, Mode)
    ),
    take_all(Dependents, Governor, Above, Nodes, Tries, Mode).
