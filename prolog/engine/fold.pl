:- module(fold,
          [ fold_tree/3                 % +Words, +Mode, -Events
          ]).

/** <module> Folds a tree in post-order

A governor takes its dependents one at a time, from left to right, each after
that dependent has taken its own. For each pair the meta-rules name the rules
to try; of a rule's clauses the first that applies wins. Its outcome may narrow
a word's features, record what the governor took, or report a fault. The fold
goes on after a fault, so one pass finds them all.
*/

:- set_prolog_flag(optimise, true).

:- use_module(features).
:- use_module(language).
:- use_module(registry).
:- use_module(tree).

%!  fold_tree(+Words, +Mode, -Events) is det.
%
%   Events are, in order, fault(Id, Diagnoses) for each fault and whatever
%   Mode adds. A diagnosis is diagnosis(Fix, Message, Safety).
%
%   @arg Mode is `direct`, or a closure that runs each rule itself:
%   call(Mode, Step, Outcome, Events0, Events), where Step is
%   apply(Rule, Arguments), or uncovered(Governor, Dependent).

fold_tree(Words, Mode, Events) :-
    enter_tree(Words, Roots),
    length(Words, Count),
    derive_links(1, Count),
    phrase(take_all(Roots, 0, sentence(sentence), Mode), Events).

derive_links(Word, Count) :-
    (   Word > Count
    ->  true
    ;   function(Word, Function),
        (   derived_link(Function, Word, _, _, _)
        ->  findall(link(G, F, D), derived_link(Function, Word, G, F, D), Links),
            add_links(Links)
        ;   true
        ),
        Next is Word + 1,
        derive_links(Next, Count)
    ).

add_links([]).
add_links([link(Governor, Function, Dependent)|Links]) :-
    add_link(Governor, Function, Dependent),
    add_links(Links).

take_all([], _, _, _) -->
    [].
take_all([Function-Dependent|Dependents], Governor, Above, Mode) -->
    { node(Dependent, Node),
      Node = node(Entry, _, _, _, _, _, Head, Own, _, _, Below, _, _, _)
    },
    (   { Head == Governor, Own == Function }
    ->  { word_rules(Entry, WordRules) },
        apply_word_rules(WordRules, Dependent, Mode),
        take_all(Below, Dependent, Node, Mode)
    ;   []
    ),
    { Node = node(_, _, Category, _, _, _, _, _, _, _, _, _, _, Phrase),
      pair_rules(Function, Category, Phrase, Rules)
    },
    apply_pair_rules(Rules, Governor, Above, Dependent, Mode, uncovered),
    take_all(Dependents, Governor, Above, Mode).

apply_word_rules([], _, _) -->
    [].
apply_word_rules([Rule|Rules], Word, Mode) -->
    (   { Mode == direct }
    ->  { Rule = rule(_, Module, Name) },
        (   { call(Module:Name, Word, Outcome) }
        ->  outcome(Outcome, Rule, Word, Word)
        ;   []
        )
    ;   call(Mode, apply(Rule, [Word]), Outcome)
    ->  outcome(Outcome, Rule, Word, Word)
    ;   []
    ),
    apply_word_rules(Rules, Word, Mode).

apply_pair_rules([], Governor, _, Dependent, Mode, Covered) -->
    (   { Mode \== direct, Covered == uncovered },
        call(Mode, uncovered(Governor, Dependent), _)
    ->  []
    ;   []
    ).
apply_pair_rules([pair(Governors, Result, Rule)|Rules], Governor, Above, Dependent, Mode,
                 Covered0) -->
    (   { matches(Above, Governors) },
        (   { Mode == direct }
        ->  { Rule = rule(_, Module, Name), call(Module:Name, Governor, Dependent, Outcome) }
        ;   call(Mode, apply(Rule, [Governor, Dependent]), Outcome)
        )
    ->  outcome(Outcome, Rule, Governor, Dependent),
        { (   Governor > 0, nonvar(Result)
          ->  set_phrase(Governor, Result)
          ;   true
          ),
          Covered = covered
        }
    ;   { Covered = Covered0 }
    ),
    apply_pair_rules(Rules, Governor, Above, Dependent, Mode, Covered).

% A pattern names the word's own category, or the one an earlier meta-rule gave its phrase.
matches(node(_, _, Category, _, _, _, _, _, _, _, _, _, _, Phrase), Categories) :-
    (   Categories = [Category|_]
    ->  true
    ;   memberchk(Category, Categories)
    ->  true
    ;   memberchk(Phrase, Categories)
    ).
matches(sentence(Category), Categories) :-
    memberchk(Category, Categories).

outcome(ok, _, _, _) -->
    [].
outcome([], _, _, _) -->
    [].
outcome([Outcome|Outcomes], Rule, Governor, Dependent) -->
    outcome(Outcome, Rule, Governor, Dependent),
    outcome(Outcomes, Rule, Governor, Dependent).
outcome(took(Role), _, Governor, Dependent) -->
    { record_taken(Governor, Role, Dependent) }.
outcome(unified(Word, Features), _, _, _) -->
    { (   is_list(Features)
      ->  feature_set(Features, Set)
      ;   Set = Features
      ),
      set_features(Word, Set)
    }.
outcome(fault(Fix, Message), Rule, Governor, Dependent) -->
    outcome(either([fault(Fix, Message)]), Rule, Governor, Dependent).
outcome(either(Faults), rule(Id, _, _), _, _) -->
    { diagnoses(Faults, Diagnoses) },
    [fault(Id, Diagnoses)].

diagnoses([], []).
diagnoses([fault(Fix, Message)|Faults], [diagnosis(Fix, Message, Safety)|Diagnoses]) :-
    (   is_safe_fix(Fix)
    ->  Safety = safe
    ;   Safety = unsafe
    ),
    diagnoses(Faults, Diagnoses).
