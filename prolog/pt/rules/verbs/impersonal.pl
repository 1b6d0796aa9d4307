:- module(pt_impersonal, []).
:- encoding(utf8).

/** <module> Verbs that have no subject, and so no plural
*/

:- use_module('../../agreement').
:- use_module('../../clauses').
:- use_module('../../portuguese').

phenomenon(impersonal, agreement,
           "Não têm sujeito, e por isso ficam no singular, “haver” no sentido de existir, \c
            “fazer” quando indica tempo e “tratar-se de”. O mesmo vale para seus auxiliares.").

word_rule(category(verb), no_subject).

no_subject(Predicate, Outcome) :-
    finite_verb(Predicate, Verb),
    only(Verb, [pl, 3]),
    impersonal(Predicate),
    inflection(Verb, [sg, 3], Fix),
    Fault = fault(Fix, "Nesta construção o verbo é impessoal e fica no singular."),
    (   subject(Predicate, Subject),
        Subject < Verb,
        \+ form(Subject, que)
    ->  Outcome = doubtful(Fault)
    ;   Outcome = Fault
    ).

example("[Houveram→Houve] muitos problemas na obra.").
example("[Haviam→Havia] dez pessoas na sala.").
example("[Devem→Deve] haver outras saídas.").
example("[Fazem→Faz] dois anos que ele partiu.").
example("[Tratam→Trata]-se de casos raros.").
example("Eles haviam saído cedo.").
example("Os gêmeos fazem dez anos amanhã.").
