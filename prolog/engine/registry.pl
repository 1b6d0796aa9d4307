:- module(registry,
          [ load_rules/3,               % +UserFiles, -Modules, -Warnings
            index_modules/2,            % +Modules, +Off
            phenomenon/4,               % ?Id, ?Category, ?Explanation, ?Module
            pair_rules/5,               % +Function, +Category, +Phrase, +Above, -Rules
            word_rules/5,               % +Form, +Lemmas, +Category, +Labels, -Rules
            has_rules_of_its_own/2,     % +Form, +Lemmas
            rule_goal/4                 % +Rule, +Words, ?Outcome, -Goal
          ]).

/** <module> The rules in force

Gathers the meta-rules of every rule file into tables that the fold can index.
A later file with the id of an earlier one takes its place.
*/

:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(declarations).
:- use_module(loader).
:- use_module(tables).

:- dynamic
    phenomenon/4,
    pair_rule/2,                        % Function, pair(Governors, Dependents, Result, Rule)
    phrase_category/1,                  % The Result of some meta-rule
    word_rule/3.                        % Value, the kind of trigger, Rule

%!  phenomenon(?Id, ?Category, ?Explanation, ?Module) is nondet.
%
%   A rule file in force, even if it is switched off.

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
    forall(member(Module, All), check_declarations(Module)),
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
    retractall(pair_rule(_, _)),
    retractall(word_rule(_, _, _)),
    retractall(phrase_category(_)),
    forall(( member(Module, Modules),
             once(declaration(Module, phenomenon(Id, Category, Explanation)))
           ),
           ( assertz(phenomenon(Id, Category, Explanation, Module)),
             (   memberchk(Id, Off)
             ->  true
             ;   index_rules(Id, Module)
             )
           )).

index_rules(Id, Module) :-
    forall(( declaration(Module, meta_rule(Governor, Functions, Dependent, Name, Result)),
             as_list(Governor, Governors),
             as_list(Dependent, Dependents),
             among(Functions, Function)
           ),
           assertz(pair_rule(Function,
                             pair(Governors, Dependents, Result, rule(Id, Module, Name))))),
    forall(( declaration(Module, meta_rule(_, _, _, _, Result)),
             nonvar(Result),
             \+ phrase_category(Result)
           ),
           assertz(phrase_category(Result))),
    forall(( declaration(Module, word_rule(Triggers, Name)),
             single_trigger(Triggers, Kind, Value)
           ),
           assertz(word_rule(Value, Kind, rule(Id, Module, Name)))).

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

%!  pair_rules(+Function, +Category, +Phrase, +Above, -Rules) is det.
%
%   Rules are the meta-rules for a dependent with this Function, and with
%   this Category or category of Phrase, under a word of the category Above.
%   Each is pair(Phrases, Result, rule(Id, Module, Name)), where Phrases is
%   `any`, or lists the categories of which the governor's phrase needs one.

pair_rules(Function, Category, Phrase, Above, Rules) :-
    findall(pair(Phrases, Result, Rule),
            ( pair_rule(Function, pair(Governors, Dependents, Result, Rule)),
              once(( memberchk(Category, Dependents) ; memberchk(Phrase, Dependents) )),
              (   memberchk(Above, Governors)
              ->  Phrases = any
              ;   once(( member(Named, Governors), phrase_category(Named) )),
                  Phrases = Governors
              )
            ),
            Rules).

%!  word_rules(+Form, +Lemmas, +Category, +Labels, -Rules) is det.
%
%   Rules are those that a word triggers, each as rule(Id, Module, Name).

word_rules(Form, Lemmas, Category, Labels, Rules) :-
    findall(Rule,
            (   own_rule(Form, Lemmas, Rule)
            ;   word_rule(any, any, Rule)
            ;   word_rule(Category, category, Rule)
            ;   member(Label, Labels),
                word_rule(Label, has, Rule)
            ),
            Found),
    sort(Found, Rules).

%!  has_rules_of_its_own(+Form, +Lemmas) is semidet.
%
%   True when a word rule names Form or one of Lemmas, or a table that lists one.

has_rules_of_its_own(Form, Lemmas) :-
    own_rule(Form, Lemmas, _),
    !.

own_rule(Form, _, Rule) :-
    word_rule(Form, form, Rule).
own_rule(Form, Lemmas, Rule) :-
    member(Key, [Form|Lemmas]),
    table_listing(Key, Table),
    word_rule(Table, listed, Rule).
own_rule(_, Lemmas, Rule) :-
    member(Lemma, Lemmas),
    word_rule(Lemma, lemma, Rule).

%!  rule_goal(+Rule, +Words, ?Outcome, -Goal) is det.
%
%   Goal applies Rule to Words, a word or a pair.

rule_goal(rule(_, Module, Name), Words, Outcome, Module:Goal) :-
    (   Words = [Word]
    ->  Goal =.. [Name, Word, Outcome]
    ;   Words = [Governor, Dependent],
        Goal =.. [Name, Governor, Dependent, Outcome]
    ).
