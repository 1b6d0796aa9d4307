:- module(pt_omitted_subject, []).
:- encoding(utf8).

/** <module> An attribute or a participle whose subject is left unsaid
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../agreement').
:- use_module('../../portuguese').

phenomenon('omitted-subject', agreement,
           "Quando o sujeito fica oculto, o verbo e o predicativo têm o mesmo número.").

word_rule(category([adj, verb]), verb_and_attribute).

verb_and_attribute(Adjective, Outcome) :-
    adjectival(Adjective),
    \+ dependent(Adjective, [det, case], _),
    \+ ( own_subject(Adjective, Subject), controller(Subject, usage, _, _) ),
    linking_verb(Adjective, Verb),
    \+ agrees_with(Adjective, Verb, [number]),
    member(Number-Other, [sg-pl, pl-sg]),
    only(Verb, Number),
    Message = ["O predicativo deve ter o mesmo número que ", Verb, "."],
    findall(Fault, verb_to_blame(Verb, Other, Adjective, Fault), Others),
    weighed(Adjective, [Verb], either([fault(inflect(Adjective, [Number]), Message)|Others]),
            Outcome).

% A writer knows whether he speaks of himself alone.
verb_to_blame(Verb, Number, Adjective, fault(Fix, Message)) :-
    has(Verb, 3),
    inflection(Verb, [Number], Fix),
    Message = ["O verbo deve ter o mesmo número que ", Adjective, "."].

linking_verb(Adjective, Verb) :-
    (   last_auxiliary(Adjective, Copula)
    ->  lemma(Copula, [ser, estar]),
        finite_verb(Adjective, Verb)
    ;   function(Adjective, xcomp),
        \+ subject(Adjective, _),
        \+ has(Adjective, serves_as_adverb),
        governor(Adjective, State),
        has(State, state_verb),
        finite_verb(State, Verb)
    ).

example("Estamos muito [cansado→cansados].").
example("Ficamos [feliz→felizes] com a notícia.").
example("Fomos recebidas pelo diretor.").
