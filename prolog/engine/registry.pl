:- module(registry,
          [ load_rules/3,               % +UserFiles, -Modules, -Warnings
            index_modules/2,            % +Modules, +Off
            phenomenon/4,               % ?Id, ?Category, ?Explanation, ?Module
            pair_steps/5,               % +Function, +Category, +Phrase, +Above, -Steps
            shape_steps/3,              % +Category, +Labels, -Steps
            word_steps/3,               % +Form, +Lemmas, -Steps
            is_triggered/2,             % +Number, +Word
            numbered_rule/3,            % ?Number, ?Rule, ?Words
            rule_applies/4,             % +Number, +Governor, +Dependent, -Outcome
            rule_goal/4                 % +Rule, +Words, ?Outcome, -Goal
          ]).

/** <module> The rules in force

Gathers the meta-rules of every rule file into tables that the fold can index.
A later file with the id of an earlier one takes its place.

A _step_ names a rule by its number, which does not depend on what is switched
off.
*/

:- use_module(library(lists), [append/2, append/3, member/2, nth1/3]).
:- use_module(declarations).
:- use_module(loader).
:- use_module(tables).
:- use_module(tree, [category/2, form/2, has/2, lemma/2]).

:- dynamic
    phenomenon/4,
    numbered_rule/3,
    rule_applies/4,
    pair_rule/2,                        % Function, pair(Governors, Dependents, Result, Number)
    phrase_category/1,                  % The Result of some meta-rule
    trigger/2,                          % Number, a trigger of that word rule
    word_rule/3.                        % Value, the kind of trigger, Number

%!  phenomenon(?Id, ?Category, ?Explanation, ?Module) is nondet.
%
%   A rule file in force, even if it is switched off.

%!  numbered_rule(?Number, ?Rule, ?Words) is nondet.
%
%   Rule, a rule(Id, Module, Name) in force, has this Number and takes 1 or 2
%   Words.

%!  rule_applies(+Number, +Governor, +Dependent, -Outcome) is nondet.
%
%   Calls the rule with this Number. A word rule is given Dependent.

%!  load_rules(+UserFiles, -Modules, -Warnings) is det.
%
%   Modules hold a phenomenon each: ours, and those of UserFiles over
%   them. The rules in force do not change.
%
%   @throws rule_error(at(File, Line, Text))

load_rules(UserFiles, Modules, Warnings) :-
    built_in_modules(Ours, OurWarnings),
    findall(Module-Noted, (member(File, UserFiles), user_module(File, Module, Noted)), Loaded),
    findall(Module, member(Module-_, Loaded), Theirs),
    append(Ours, Theirs, All),
    forall(( member(Module, All), \+ came_compiled(Module) ), check_declarations(Module)),
    latest_of_each(All, Modules),
    findall(Noted, member(_-Noted, Loaded), Nested),
    findall(Warning, hidden_file(Theirs, Warning), Hidden),
    append([OurWarnings, Hidden|Nested], Warnings).

% An override keeps the place of what it replaces, since rules run in order.
latest_of_each(All, Modules) :-
    findall(Id-Module, (member(Module, All), module_id(Module, Id)), Pairs),
    findall(Module,
            ( append(Before, [Id-_|_], Pairs),
              \+ memberchk(Id-_, Before),
              last_with(Id, Pairs, Module)
            ),
            Modules).

last_with(Id, Pairs, Module) :-
    findall(Own, member(Id-Own, Pairs), Modules),
    once(append(_, [Module], Modules)).

hidden_file(Modules, at(File, 0, Text)) :-
    append(_, [Earlier|Rest], Modules),
    module_id(Earlier, Id),
    member(Later, Rest),
    module_id(Later, Id),
    module_file(Earlier, File),
    module_file(Later, Other),
    format(string(Text), "not used: ~w also declares ~w", [Other, Id]).

module_id(Module, Id) :-
    once(declaration(Module, phenomenon(Own, _, _))),
    Id = Own.

%!  index_modules(+Modules, +Off) is det.
%
%   The tables hold the rules of Modules, less those whose ids are in Off.

index_modules(Modules, Off) :-
    retractall(phenomenon(_, _, _, _)),
    retractall(numbered_rule(_, _, _)),
    retractall(rule_applies(_, _, _, _)),
    retractall(pair_rule(_, _)),
    retractall(trigger(_, _)),
    retractall(word_rule(_, _, _)),
    retractall(phrase_category(_)),
    forall(( member(Module, Modules),
             once(declaration(Module, phenomenon(Id, Category, Explanation)))
           ),
           assertz(phenomenon(Id, Category, Explanation, Module))),
    % A word's rules apply in the order of their numbers, a pair's in that of their declarations.
    findall(rule(Id, Module, Name)/Arity,
            ( phenomenon(Id, _, _, Module), named_rule(Module, Name/Arity) ),
            Unsorted),
    sort(Unsorted, Rules),
    findall(Rule-Number, ( nth1(Number, Rules, Rule), number_rule(Rule, Number) ), Steps),
    forall(( phenomenon(Id, _, _, Module), \+ memberchk(Id, Off) ),
           index_rules(Id, Module, Steps)).

number_rule(Rule/Arity, Number) :-
    Words is Arity - 1,
    (   Words =:= 1
    ->  rule_goal(Rule, [Dependent], Outcome, Goal)
    ;   rule_goal(Rule, [Governor, Dependent], Outcome, Goal)
    ),
    assertz(numbered_rule(Number, Rule, Words)),
    assertz((rule_applies(Number, Governor, Dependent, Outcome) :- Goal)).

index_rules(Id, Module, Steps) :-
    forall(( declaration(Module, meta_rule(Governor, Functions, Dependent, Name, Result)),
             memberchk(rule(Id, Module, Name)/3-Step, Steps),
             as_list(Governor, Governors),
             as_list(Dependent, Dependents),
             among(Functions, Function)
           ),
           assertz(pair_rule(Function, pair(Governors, Dependents, Result, Step)))),
    forall(( declaration(Module, meta_rule(_, _, _, _, Result)),
             nonvar(Result),
             \+ phrase_category(Result)
           ),
           assertz(phrase_category(Result))),
    forall(( declaration(Module, word_rule(Triggers, Name)),
             memberchk(rule(Id, Module, Name)/2-Step, Steps),
             assertz(trigger(Step, Triggers)),
             single_trigger(Triggers, Kind, Value)
           ),
           assertz(word_rule(Value, Kind, Step))).

% An unbound pattern becomes [_], which matches any category.
as_list(Pattern, List) :-
    (   is_list(Pattern)
    ->  List = Pattern
    ;   List = [Pattern]
    ).

among(Pattern, Member) :-
    as_list(Pattern, List),
    member(Member, List).

single_trigger(any, any, any) :-
    !.
single_trigger(listed(Table, Field), form, Form) :-
    !,
    row(Table, Form, [Field|_]).
single_trigger(Triggers, Kind, Value) :-
    Triggers =.. [Kind, Pattern],
    among(Pattern, Value),
    ( Kind == listed -> read_table(Value) ; true ).

%!  pair_steps(+Function, +Category, +Phrase, +Above, -Steps) is det.
%
%   Steps are the meta-rules for a dependent with this Function, and with
%   this Category or category of Phrase, under a word of the category Above.
%   Each is step(Number, Phrases, Result), where Phrases is `any`, or
%   lists the categories of which the governor's phrase needs one.

pair_steps(Function, Category, Phrase, Above, Steps) :-
    findall(step(Number, Phrases, Result),
            ( pair_rule(Function, pair(Governors, Dependents, Result, Number)),
              once(( memberchk(Category, Dependents) ; memberchk(Phrase, Dependents) )),
              (   memberchk(Above, Governors)
              ->  Phrases = any
              ;   once(( member(Named, Governors), phrase_category(Named) )),
                  Phrases = Governors
              )
            ),
            Steps).

%!  shape_steps(+Category, +Labels, -Steps) is det.
%!  word_steps(+Form, +Lemmas, -Steps) is det.
%
%   Steps, each a number, are the word rules that any word of this
%   Category with these Labels triggers; or those that name Form, one of
%   Lemmas, or a table that lists one.

shape_steps(Category, Labels, Steps) :-
    findall(Step, shape_step(Category, Labels, Step), Steps).

shape_step(_, _, Step) :-
    word_rule(any, any, Step).
shape_step(Category, _, Step) :-
    word_rule(Category, category, Step).
shape_step(_, Labels, Step) :-
    member(Label, Labels),
    word_rule(Label, has, Step).

word_steps(Form, Lemmas, Steps) :-
    findall(Step, word_step(Form, Lemmas, Step), Steps).

word_step(Form, _, Step) :-
    word_rule(Form, form, Step).
word_step(Form, Lemmas, Step) :-
    member(Key, [Form|Lemmas]),
    table_listing(Key, Table),
    word_rule(Table, listed, Step).
word_step(_, Lemmas, Step) :-
    member(Lemma, Lemmas),
    word_rule(Lemma, lemma, Step).

%!  is_triggered(+Number, +Word) is semidet.
%
%   True when Word, of the current tree, triggers the word rule Number.

is_triggered(Number, Word) :-
    trigger(Number, Trigger),
    triggers(Trigger, Word),
    !.

triggers(any, _).
triggers(form(Forms), Word) :-
    form(Word, Forms).
triggers(lemma(Lemmas), Word) :-
    lemma(Word, Lemmas).
triggers(category(Categories), Word) :-
    category(Word, Categories).
triggers(has(Labels), Word) :-
    among(Labels, Label),
    has(Word, Label).
triggers(listed(Table, Field), Word) :-
    form(Word, Form),
    row(Table, Form, [Field|_]).
triggers(listed(Table), Word) :-
    ( form(Word, Key) ; lemma(Word, Key) ),
    row(Table, Key, _).

%!  rule_goal(+Rule, +Words, ?Outcome, -Goal) is det.
%
%   Goal applies Rule to Words, a word or a pair.

rule_goal(rule(_, Module, Name), Words, Outcome, Module:Goal) :-
    (   Words = [Word]
    ->  Goal =.. [Name, Word, Outcome]
    ;   Words = [Governor, Dependent],
        Goal =.. [Name, Governor, Dependent, Outcome]
    ).
