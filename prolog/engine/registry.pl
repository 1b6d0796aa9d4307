:- module(registry,
          [ load_rules/3,               % +UserFiles, -Modules, -Warnings
            put_in_force/2,             % +Modules, +Off
            phenomenon/4,               % ?Id, ?Category, ?Explanation, ?Module
            pair_rules/4,               % +Function, +Category, +Phrase, -Rules
            word_rules/2,               % +Entry, -Rules
            forget_word_rules/0
          ]).

/** <module> The rules in force

Gathers the meta-rules of every rule file into tables that the fold can index.
A later file with the id of an earlier one takes its place.
*/

:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module(declarations).
:- use_module(entries).
:- use_module(loader).

:- dynamic
    phenomenon/4,
    pair_rule/2,                        % Function, pair(Governors, Dependents, Result, Rule)
    word_rule/2,                        % Trigger, Rule
    cached_pair_rules/4,
    cached_word_rules/2.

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

%!  put_in_force(+Modules, +Off) is det.
%
%   From now on the fold applies the rules of Modules, less those whose
%   ids are in Off.

put_in_force(Modules, Off) :-
    retractall(phenomenon(_, _, _, _)),
    retractall(pair_rule(_, _)),
    retractall(word_rule(_, _)),
    retractall(cached_pair_rules(_, _, _, _)),
    forget_word_rules,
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
    forall(( declaration(Module, word_rule(Triggers, Name)),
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

%!  pair_rules(+Function, +Category, +Phrase, -Rules) is det.
%
%   Rules are the meta-rules for a dependent with this Function, and with
%   this Category or category of Phrase, each as
%   pair(Governors, Result, rule(Id, Module, Name)).

pair_rules(Function, Category, Phrase, Rules) :-
    (   cached_pair_rules(Function, Category, Phrase, Cached)
    ->  Rules = Cached
    ;   findall(pair(Governors, Result, Rule),
                ( pair_rule(Function, pair(Governors, Dependents, Result, Rule)),
                  once(( memberchk(Category, Dependents) ; memberchk(Phrase, Dependents) ))
                ),
                Rules),
        assertz(cached_pair_rules(Function, Category, Phrase, Rules))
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
