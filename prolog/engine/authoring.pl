:- module(authoring, []).

/** <module> The requests that only a rule's author makes

Loaded on the first of them, so that checking a text does not pay for it.
*/

:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(modules), [in_temporary_module/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(bridge, []).
:- use_module(declarations).
:- use_module(guards).
:- use_module(messages).
:- use_module(tracing).
:- use_module(verification).

bridge:result(trace(Words), ok(Events)) :-
    tree_trace(Words, Events).
bridge:result(failed_goals(Words, Word), ok(Failures)) :-
    failed_goals(Words, Word, Failures).
bridge:result(examples(Module), ok(Examples)) :-
    findall([Sentence, Line],
            ( current_predicate(Module:example/1),
              clause(Module:example(Sentence), true, Clause),
              clause_place(Clause, _, Line)
            ),
            Examples).
bridge:result(clauses(Module), ok(Clauses)) :-
    findall(Rule, named_rule(Module, Rule), Named),
    sort(Named, Rules),
    findall([Name, Arity, File, Line],
            ( member(Name/Arity, Rules),
              functor(Head, Name, Arity),
              nth_clause(Module:Head, _, Clause),
              clause_place(Clause, File, Line)
            ),
            Clauses).
bridge:result(query(Text, Words, Modules, Most), ok([Output, Answer])) :-
    once(tree_events(Words, wary, _)),
    in_temporary_module(Module,
                        authoring:see_into(Module, Modules),
                        authoring:captured(query(Module, Text, Most, Answer), Output)).

see_into(Module, Modules) :-
    use_module(Module:corsynt(vocabulary)),
    forall(member(Own, Modules), add_import_module(Module, Own, end)).

captured(Goal, Output) :-
    with_output_to(string(Output), Goal).

query(Module, Text, Most, Answer) :-
    catch(( term_string(Goal, Text, [variable_names(Names), module(Module)]),
            exclude(is_hidden, Names, Shown),
            bounded(findall(Shown, limit(Most, Module:Goal), Solutions), 10_000_000, 10, Result),
            (   Result \== true
            ->  throw(Result)
            ;   maplist(maplist(binding_text), Solutions, Texts),
                Answer = solutions(Texts)
            )
          ),
          Error,
          ( message_text(Error, Message),
            Answer = error(Message)
          )).

is_hidden(Name = _) :-
    sub_atom(Name, 0, _, _, '_').

binding_text(Name = Value, Text) :-
    format(string(Text), "~w = ~W",
           [Name, Value, [quoted(true), max_depth(50), spacing(next_argument)]]).
