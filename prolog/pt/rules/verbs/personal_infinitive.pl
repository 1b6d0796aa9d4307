:- module(pt_personal_infinitive, []).
:- encoding(utf8).

/** <module> An infinitive with a subject of its own
*/

:- use_module('../../portuguese').

phenomenon('personal-infinitive', agreement,
           "O infinitivo que tem sujeito próprio concorda com ele: “para eles fazerem”.").

meta_rule(_, nsubj, [noun, pron], subject_and_infinitive, _).

% Without a preposition both forms are right: mandei os meninos sair, saírem.
subject_and_infinitive(Predicate, Subject, Outcome) :-
    \+ finite_verb(Predicate, _),
    once(( own_auxiliary(Predicate, Verb) ; Verb = Predicate )),
    kind(Verb, infinitive),
    has(Verb, infinitive),
    only(Subject, pl),
    Subject < Verb,
    dependent(Predicate, mark, Preposition),
    Preposition < Subject,
    could_be(Preposition, adp),
    ( only(Subject, 1) -> Person = 1 ; Person = 3 ),
    Message = ["O infinitivo deve concordar com o sujeito ", Subject, "."],
    weighed(Verb, [Subject, Preposition],
            fault(inflect(Verb, [personal_infinitive, pl, Person]), Message), Outcome).

example("Trouxe o livro para eles [ler→lerem].").
example("Saímos antes de as lojas abrirem.").
example("Mandei os meninos sair.").
