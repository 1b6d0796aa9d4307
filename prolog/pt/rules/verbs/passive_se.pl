:- module(pt_passive_se, []).
:- encoding(utf8).

/** <module> The passive made with _se_
*/

:- use_module('../../clauses').
:- use_module('../../portuguese').
:- use_module('../../subjects').

phenomenon('passive-se', agreement,
           "Em “vendem-se casas”, o substantivo é o sujeito, e o verbo concorda com ele. Com \c
            preposição, o verbo fica no singular: “precisa-se de vendedores”.").

meta_rule(_, [nsubj, obj], _, subject_and_verb, _).

subject_and_verb(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, passive),
    verb_agreement(Predicate, Subject, "Com “se”, o verbo deve concordar com ", Outcome).
% The tree may take the noun for an object.
subject_and_verb(Verb, Noun, Outcome) :-
    function(Noun, obj),
    category(Noun, noun),
    has_se(Verb),
    Noun > Verb,
    only(Noun, pl),
    could_be(Verb, [sg, 3]),
    \+ subject(Verb, _),
    \+ dependent(Verb, xcomp, _),
    \+ dependent(Noun, case, _),
    \+ has(Verb, takes_se_and_a_noun),
    Message = "Com “se”, o verbo deve concordar com ",
    (   kind(Verb, imperative)                  % As the tree may take the first word to be.
    ->  could_be(Verb, present),
        Outcome = fault(inflect(Verb, [present, pl, 3]), [Message, Noun, "."])
    ;   verb_agreement(Verb, Noun, Message, Outcome)
    ).

example("[Vende→Vendem]-se casas.").
example("Aqui não se [aceita→aceitam] cheques.").
example("[Discutiu→Discutiram]-se as novas regras.").
example("Não se [encontra→encontram] mais peças originais.").
example("Precisa-se de vendedores.").
example("Alugam-se salas.").
