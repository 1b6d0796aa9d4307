:- module(registry,
          [ use_rules/2,                % +UserFiles, -Warnings
            switch_off/1,               % +Ids
            phenomenon/4,               % ?Id, ?Category, ?Explanation, ?Module
            pair_rules/2,               % +Function, -Rules
            word_rules/2,               % +Entry, -Rules
            forget_word_rules/0
          ]).

/** <module> The rules in force

Gathers the meta-rules of every rule file into tables that the fold can index.
A later file with the id of an earlier one replaces it.
*/

:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(entries).
:- use_module(loader).

:- dynamic
    phenomenon/4,
    pair_rule/2,                        % Function, pair(Governors, Dependents, Result, Rule)
    word_rule/2,                        % Trigger, Rule
    cached_pair_rules/2,
    cached_word_rules/2.

%!  phenomenon(?Id, ?Category, ?Explanation, ?Module) is nondet.
%
%   A loaded rule file, whether or not it is switched off.

%!  use_rules(+UserFiles, -Warnings) is det.
%
%   Puts our rules and then those of UserFiles in force. If a file is
%   faulty, the rules stay as they were.
%
%   @throws rule_error(at(File, Line, Text))

use_rules(UserFiles, Warnings) :-
    built_in_rule_files(Ours),
    append(Ours, UserFiles, Files),
    findall(Declared-Noted,
            ( member(File, Files),
              load_rule_file(File, Module, Noted),
              declared(Module, Declared)
            ),
            Loaded),
    findall(Noted, member(_-Noted, Loaded), Nested),
    append(Nested, Warnings),
    retractall(phenomenon(_, _, _, _)),
    forall(member(phenomenon(Id, Category, Explanation, Module)-_, Loaded),
           ( retractall(phenomenon(Id, _, _, _)),
             assertz(phenomenon(Id, Category, Explanation, Module))
           )),
    switch_off([]).

declared(Module, Declared) :-
    (   fact(Module, phenomenon(Id, Category, Explanation))
    ->  insist(Module, phenomenon(Id, Category, _), atom(Id), "the id must be an atom"),
        insist(Module, phenomenon(Id, Category, _),
               memberchk(Category, [spelling, agreement, grammar, typography, style]),
               "the category must be spelling, agreement, grammar, typography or style"),
        insist(Module, phenomenon(Id, Category, _), string(Explanation),
               "the explanation must be a string in double quotes"),
        forall(fact(Module, meta_rule(G, F, D, Name, R)),
               insist_defined(Module, meta_rule(G, F, D, Name, R), Name/3)),
        forall(fact(Module, word_rule(Trigger, Name)),
               ( insist_defined(Module, word_rule(Trigger, Name), Name/2),
                 insist(Module, word_rule(Trigger, Name), is_trigger(Trigger),
                        "a trigger is form(F), lemma(L), category(C), has(V) or any")
               )),
        Declared = phenomenon(Id, Category, Explanation, Module)
    ;   ( fact(Module, meta_rule(_, _, _, _, _)) ; fact(Module, word_rule(_, _)) )
    ->  throw(rule_error(at(Module, 1, "phenomenon(Id, Category, Explanation) is missing")))
    ;   Declared = support
    ).

fact(Module, Head) :-
    functor(Head, Name, Arity),
    current_predicate(Module:Name/Arity),
    call(Module:Head).

is_trigger(Trigger) :-
    nonvar(Trigger),
    memberchk(Trigger, [form(_), lemma(_), category(_), has(_), any]).

insist_defined(Module, Fact, Name/Arity) :-
    (   atom(Name),
        current_predicate(Module:Name/Arity)
    ->  true
    ;   format(string(Text), "the rule ~q is named but not defined", [Name/Arity]),
        insist(Module, Fact, fail, Text)
    ).

insist(Module, Fact, Condition, Text) :-
    (   call(Condition)
    ->  true
    ;   clause(Module:Fact, _, Clause),
        clause_property(Clause, line_count(Line))
    ->  throw(rule_error(at(Module, Line, Text)))
    ;   throw(rule_error(at(Module, 1, Text)))
    ).

%!  switch_off(+Ids) is det.
%
%   Leaves in force every loaded rule file but those of Ids.

switch_off(Ids) :-
    retractall(pair_rule(_, _)),
    retractall(word_rule(_, _)),
    retractall(cached_pair_rules(_, _)),
    forget_word_rules,
    forall(( phenomenon(Id, _, _, Module),
             \+ memberchk(Id, Ids)
           ),
           index_rules(Id, Module)).

index_rules(Id, Module) :-
    forall(( fact(Module, meta_rule(Governor, Functions, Dependent, Name, Result)),
             as_list(Governor, Governors),
             as_list(Dependent, Dependents),
             among(Functions, Function)
           ),
           assertz(pair_rule(Function,
                             pair(Governors, Dependents, Result, rule(Id, Module, Name))))),
    forall(( fact(Module, word_rule(Triggers, Name)),
             single_trigger(Triggers, Trigger)
           ),
           assertz(word_rule(Trigger, rule(Id, Module, Name)))).

% An unbound pattern becomes [_], which matches any category.
as_list(Pattern, List) :-
    (   is_list(Pattern)
    ->  List = Pattern
    ;   List = [Pattern]
    ).

among(Pattern, Member) :-
    as_list(Pattern, List),
    member(Member, List).

single_trigger(any, any) :-
    !.
single_trigger(Triggers, Trigger) :-
    Triggers =.. [Name, Pattern],
    among(Pattern, Value),
    Trigger =.. [Name, Value].

%!  pair_rules(+Function, -Rules) is det.
%
%   Rules are the meta-rules for links with this Function, each as
%   pair(Governors, Dependents, Result, rule(Id, Module, Name)).

pair_rules(Function, Rules) :-
    (   cached_pair_rules(Function, Cached)
    ->  Rules = Cached
    ;   findall(Rule, pair_rule(Function, Rule), Rules),
        assertz(cached_pair_rules(Function, Rules))
    ).

%!  word_rules(+Entry, -Rules) is det.
%
%   Rules are the word rules that the entry numbered Entry triggers.

word_rules(Entry, Rules) :-
    (   cached_word_rules(Entry, Cached)
    ->  Rules = Cached
    ;   findall(Rule, (entry_trigger(Entry, Trigger), word_rule(Trigger, Rule)), Found),
        sort(Found, Rules),
        assertz(cached_word_rules(Entry, Rules))
    ).

entry_trigger(Entry, Trigger) :-
    entry(Entry, Form, Category, _, _, Labels, Lemmas),
    (   member(Trigger, [any, form(Form), category(Category)])
    ;   member(Label, Labels),
        Trigger = has(Label)
    ;   member(Lemma, Lemmas),
        Trigger = lemma(Lemma)
    ).

%!  forget_word_rules is det.
%
%   Must follow forget_entries/0, since entry numbers are then used again.

forget_word_rules :-
    retractall(cached_word_rules(_, _)).
