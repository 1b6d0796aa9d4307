:- module(sieve,
          [ sieve/1                     % -Rules
          ]).

/** <module> Where each rule may apply

A rule's condition joins its triggers to what its clauses need, and to what its
language adds. A pair's is a condition on the dependent. Python keeps them in
its cache, so this file is seldom loaded.
*/

:- use_module(library(lists), [member/2]).
:- use_module(conditions).
:- use_module(declarations).
:- use_module(language).
:- use_module(prerequisites).
:- use_module(registry).

most_tests(32).

%!  sieve(-Rules) is det.
%
%   Rules has [Number, Id, Words, Doubt, Condition] for each rule in force,
%   even if it is switched off.

sieve(Rules) :-
    findall(Rule, rule(Rule), Rules).

rule([Number, Id, Words, Doubt, Condition]) :-
    numbered_rule(Number, Rule, Words),
    Rule = rule(Id, Module, Name),
    (   Words =:= 1
    ->  findall(Own, word_trigger(Module, Name, Own), Triggers),
        rule_goal(Rule, [Word], _, Goal),
        Known = [Word-word([])]
    ;   findall(Own, pair_trigger(Module, Name, Own), Triggers),
        rule_goal(Rule, [Governor, Word], _, Goal),
        (   declaration(Module, meta_rule(Above, _, _, Name, _)),
            Above == sentence
        ->  Known = [Word-word([])]
        ;   Known = [Word-word([]), Governor-word([governor])]
        )
    ),
    any_of(Triggers, Triggered),
    prerequisite(Goal, Known, Whole),
    most_tests(Room),
    shortened(Whole, Room, Needed),
    findall(Own, needs_words(Id, Name, Own), Declared),
    all_of([Triggered, Needed|Declared], Condition),
    ( waits_for_doubt(Id, Name, Least) -> Doubt = Least ; Doubt = 0 ).

% Each test takes Python time, and a rule's first ones rule out the most.
shortened(Condition, Room, Short) :-
    size(Condition, Size),
    (   Size =< Room
    ->  Short = Condition
    ;   Condition = all(Parts)
    ->  first_parts(Parts, Room, Kept),
        all_of(Kept, Short)
    ;   Condition = any(Ways)
    ->  length(Ways, Count),
        Share is Room // Count,
        findall(Own, ( member(Way, Ways), shortened(Way, Share, Own) ), Kept),
        any_of(Kept, Short)
    ;   Short = true
    ).

first_parts([], _, []).
first_parts([Part|Parts], Room, [Short|Kept]) :-
    shortened(Part, Room, Short),
    size(Short, Size),
    Left is Room - Size,
    first_parts(Parts, Left, Kept).

size(Condition, Size) :-
    findall(test, test(Condition, _), Tests),
    length(Tests, Size).

word_trigger(Module, Name, Condition) :-
    declaration(Module, word_rule(Trigger, Name)),
    trigger(Trigger, Condition).

trigger(any, true).
trigger(form(Forms), Condition) :-
    among(form, [], Forms, Condition).
trigger(lemma(Lemmas), Condition) :-
    among(lemma, [], Lemmas, Condition).
trigger(category(Categories), Condition) :-
    among(category, [], Categories, Condition).
trigger(has(Labels), Condition) :-
    among(label, [], Labels, Condition).
trigger(listed(Table, Field), Condition) :-
    listed(form, [], Table, Field, Condition).
trigger(listed(Table), Condition) :-
    member(Aspect, [form, lemma]),
    listed(Aspect, [], Table, _, Condition).

pair_trigger(Module, Name, Condition) :-
    declaration(Module, meta_rule(Governor, Functions, Dependent, Name, _)),
    ( ground(Functions) -> among(function, [], Functions, Linked) ; Linked = true ),
    of_category([governor], Governor, Above),
    of_category([], Dependent, Below),
    all_of([Linked, Above, Below], Condition).

of_category(Path, Pattern, Condition) :-
    as_list(Pattern, Categories),
    (   member(Category, Categories),
        ( var(Category) ; Category == sentence ; is_phrase_category(Category) )
    ->  Condition = true
    ;   among(category, Path, Categories, Condition)
    ).

is_phrase_category(Category) :-
    phenomenon(_, _, _, Module),
    declaration(Module, meta_rule(_, _, _, _, Result)),
    Result == Category.

test(at(_, Test), Test).
test(not(Condition), Test) :-
    test(Condition, Test).
test(all(Conditions), Test) :-
    member(Condition, Conditions),
    test(Condition, Test).
test(any(Conditions), Test) :-
    member(Condition, Conditions),
    test(Condition, Test).
