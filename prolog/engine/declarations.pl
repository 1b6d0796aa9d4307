:- module(declarations,
          [ check_declarations/1,       % +Module
            declaration/2,              % +Module, ?Fact
            needs/3,                    % +Id, +Module, -Needs
            named_rule/2,               % +Module, -Indicator
            clause_place/3              % +Clause, -File, -Line
          ]).

/** <module> What a rule file declares

A slip in a declaration would leave a rule silently unused, so each is checked
when its file is loaded.
*/

:- use_module(library(lists), [member/2]).
:- use_module(loader).
:- use_module(tables).

%!  declaration(+Module, ?Fact) is nondet.
%
%   Fact, a phenomenon/3, meta_rule/5, word_rule/2, needs/1 or example/1, is
%   in Module.

declaration(Module, Fact) :-
    functor(Fact, Name, Arity),
    current_predicate(Module:Name/Arity),
    clause(Module:Fact, true).

%!  needs(+Id, +Module, -Needs) is det.
%
%   Needs lists what the phenomenon Id, which Module holds, declares that it
%   needs. A file that replaces one of ours needs what ours does.

needs(Id, Module, Needs) :-
    findall(Need,
            (   declaration(Module, needs(Need))
            ;   \+ is_built_in(Module),
                module_file(Ours, _),
                is_built_in(Ours),
                declaration(Ours, phenomenon(Id, _, _)),
                declaration(Ours, needs(Need))
            ),
            Needs).

%!  named_rule(+Module, -Indicator) is nondet.
%
%   A meta-rule or a word rule of Module names the rule Indicator.

named_rule(Module, Name/3) :-
    declaration(Module, meta_rule(_, _, _, Name, _)).
named_rule(Module, Name/2) :-
    declaration(Module, word_rule(_, Name)).

%!  clause_place(+Clause, -File, -Line) is semidet.
%
%   The clause with the reference Clause starts at Line of File.

clause_place(Clause, File, Line) :-
    clause_property(Clause, file(File)),
    clause_property(Clause, line_count(Line)).

%!  check_declarations(+Module) is det.
%
%   @throws rule_error(at(File, Line, Text)) at the first faulty declaration.

check_declarations(Module) :-
    (   shape(Name, _, _),
        current_predicate(Module:Name/Arity),
        functor(Fact, Name, Arity),
        clause(Module:Fact, Body, Clause),
        complaint(Fact, Body, Module, Text)
    ->  (   clause_place(Clause, File, Line)
        ->  true
        ;   module_file(Module, File),
            Line = 0
        ),
        throw(rule_error(at(File, Line, Text)))
    ;   true
    ).

shape(phenomenon, 3, "phenomenon(Id, Category, Explanation)").
shape(meta_rule,  5, "meta_rule(Governor, Function, Dependent, Rule, Result)").
shape(word_rule,  2, "word_rule(Trigger, Rule)").
shape(example,    1, "example(Sentence)").

complaint(Fact, Body, Module, Text) :-
    functor(Fact, Name, Arity),
    shape(Name, Expected, Shape),
    (   Arity-Body \== Expected-true
    ->  string_concat("expected a fact ", Shape, Text)
    ;   flaw(Fact, Module, Text)
    ->  true
    ;   \+ declaration(Module, phenomenon(_, _, _)),
        Text = "phenomenon(Id, Category, Explanation) is missing"
    ).

flaw(phenomenon(Id, _, _), _, "the id must be an atom, in single quotes if it has a hyphen") :-
    \+ atom(Id).
flaw(phenomenon(_, Category, _), _,
     "the category must be spelling, agreement, grammar, typography or style") :-
    \+ ( atom(Category),
         memberchk(Category, [spelling, agreement, grammar, typography, style])
       ).
flaw(phenomenon(_, _, Explanation), _, "the explanation must be a string in double quotes") :-
    \+ string(Explanation).
flaw(phenomenon(Id, _, _), Module, "a file declares one phenomenon; this is a second") :-
    once(declaration(Module, phenomenon(First, _, _))),
    First \== Id.
flaw(meta_rule(_, _, _, Name, _), Module, Text) :-
    undefined(Module, Name, 3, Text).
flaw(word_rule(Trigger, _), _,
     "a trigger is form(F), lemma(L), category(C), has(V), listed(Table) or any") :-
    \+ ( ground(Trigger),
         memberchk(Trigger, [form(_), lemma(_), category(_), has(_), listed(_), listed(_, _), any])
       ).
flaw(word_rule(listed(Table, Field), _), _, Text) :-
    is_table(Table),
    \+ row(Table, _, [Field|_]),
    format(string(Text), "no line of ~q has ~q", [Table, Field]).
flaw(word_rule(Trigger, _), _, Text) :-
    Trigger =.. [listed, Table|_],
    \+ is_table(Table),
    format(string(Text), "no table is named ~q", [Table]).
flaw(word_rule(form(Forms), _), _, "a form must be an atom in lower case") :-
    (   is_list(Forms)
    ->  member(Form, Forms)
    ;   Form = Forms
    ),
    \+ ( atom(Form), downcase_atom(Form, Form) ).
flaw(word_rule(_, Name), Module, Text) :-
    undefined(Module, Name, 2, Text).
flaw(example(Sentence), _, "an example must be a string in double quotes") :-
    \+ string(Sentence).

undefined(Module, Name, Arity, Text) :-
    \+ ( atom(Name), current_predicate(Module:Name/Arity) ),
    format(string(Text), "the rule ~q is named but not defined", [Name/Arity]).
