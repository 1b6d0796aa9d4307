:- module(bridge,
          [ answer/2                    % +Request, -Reply
          ]).

/** <module> What Python asks, and the replies as JSON

A batch goes in as one term and comes back as one string, since crossing the
bridge costs more than verifying a short tree.
*/

:- set_prolog_flag(optimise, true).

:- use_module(library(lists), [member/2]).
:- use_module(choices).
:- use_module(declarations).
:- use_module(dispatch).
:- use_module(entries).
:- use_module(language).
:- use_module(loader).
:- use_module(messages).
:- use_module(packing).
:- use_module(registry).
:- use_module(typescript).
:- use_module(verification).
% Languages share these, so neither's compiled file may hold them.
:- use_module(doubtful, []).
:- use_module(neighbours, []).

:- multifile result/2.

%!  answer(+Request, -Reply) is det.
%
%   Reply is ASCII JSON. In it a compound term is an object with one key,
%   its name, whose value lists its arguments.

answer(Request, Reply) :-
    % What a rule prints must not end up among the results.
    set_output(user_error),
    no_input(Empty),
    set_input(Empty),
    (   catch(result(Request, Result), Error, failure(Error, Result))
    ->  true
    ;   Result = error("a request has no answer")
    ),
    with_output_to(string(Reply), json(Result)).

% Standard input holds the user's text, so a rule reads from an empty stream.
no_input(Empty) :-
    (   nb_current(corsynt_no_input, Empty),
        is_stream(Empty)
    ->  true
    ;   open_string("", Empty),
        set_stream(Empty, eof_action(eof_code)),
        nb_setval(corsynt_no_input, Empty)
    ).

failure(rule_error(Where), rule_error(Where)) :-
    !.
failure(Error, error(Text)) :-
    message_text(Error, Text).

result(verify(Care, Packed), ok(Results)) :-
    findall(Events,
            ( packed_tree(Packed, Words, Tries), tree_events(Words, Tries, Care, Events) ),
            Results).
result(screen(Packed), ok(Marks)) :-
    findall(Mark, ( packed_tree(Packed, Words, Tries), screening_mark(Words, Tries, Mark) ), List),
    atomic_list_concat(List, Marks).
result(load_rules(Files), ok([Phenomena, Warnings])) :-
    load_rules(Files, Modules, Warnings),
    findall([Id, Category, Explanation, File, Module, Needs],
            ( member(Module, Modules),
              once(declaration(Module, phenomenon(Id, Category, Explanation))),
              module_file(Module, File),
              needs(Id, Module, Needs)
            ),
            Phenomena).
result(mentions(Module), ok(Mentions)) :-
    use_module(corsynt(engine/mentions), []),
    mentions:mentions(Module, Mentions).
result(sieve, ok(Rules)) :-
    use_module(corsynt(engine/sieve), []),
    sieve:sieve(Rules).
result(came_compiled, ok(Answer)) :-
    ( forall(phenomenon(_, _, _, Module), came_compiled(Module)) -> Answer = 1 ; Answer = 0 ).
result(phrase_categories, ok(Categories)) :-
    findall(Category,
            ( module_file(Module, _),
              is_built_in(Module),
              declaration(Module, meta_rule(_, _, _, _, Category)),
              atom(Category)
            ),
            Categories).
result(put_in_force(Modules, Off), ok([])) :-
    put_in_force(Modules, Off).
result(choose(Names, Values), ok([])) :-
    choose(Names, Values).
result(as_typed(Typescripts, Request), Result) :-
    enter_typescripts(Typescripts),
    result(Request, Result).
result(joining_rules, ok(Ids)) :-
    findall(Id, joining_rule(Id), Ids).
result(trust_in_scout, ok([Words, Doubt, Odds])) :-
    trust_in_scout(Words, Doubt, Odds).
result(last_resorts, ok(Ids)) :-
    findall(Id, last_resort(Id), Ids).
result(authoring(Request), Result) :-
    use_module(corsynt(engine/authoring), []),
    result(Request, Result).
result(forget, ok([])) :-
    forget_entries,
    forget_steps.

json(Term) :-
    (   number(Term)
    ->  write(Term)
    ;   is_list(Term)
    ->  write('['), json_items(Term), write(']')
    ;   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments),
        write('{'), json(Name), write(:), json(Arguments), write('}')
    ;   atom_codes(Term, Codes),
        escaped(Codes, Escaped),
        format('"~s"', [Escaped])
    ).

json_items([]).
json_items([Item|Items]) :-
    json(Item),
    (   Items == []
    ->  true
    ;   write(','),
        json_items(Items)
    ).

escaped([], []).
escaped([Code|Codes], Escaped) :-
    (   Code >= 0x20, Code =< 0x7e, Code =\= 0'", Code =\= 0'\\
    ->  Escaped = [Code|Rest],
        escaped(Codes, Rest)
    ;   Code > 0xffff
    ->  High is 0xd800 + ((Code - 0x10000) >> 10),
        Low is 0xdc00 + (Code /\ 0x3ff),
        escaped([High, Low|Codes], Escaped)
    ;   Padded is 0x10000 + Code,
        format(codes([_|Digits], Rest), "~16r", [Padded]),
        Escaped = [0'\\, 0'u|Digits],
        escaped(Codes, Rest)
    ).
