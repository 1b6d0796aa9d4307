:- module(pt_coordinated_subject, []).
:- encoding(utf8).

/** <module> A verb with several subjects
*/

:- use_module('../../portuguese').
:- use_module('../../subjects').

phenomenon('coordinated-subject', agreement,
           "O sujeito composto leva o verbo ao plural. Se vem depois do verbo, este pode \c
            concordar com o núcleo mais próximo.").

meta_rule(_, nsubj, _, subject_and_verb, clause).

subject_and_verb(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, coordinated),
    verb_agreement(Predicate, Subject,
                   "O verbo deve concordar com todo o sujeito composto, que começa em ", Outcome).

example("O pai e a mãe [chegou→chegaram] cedo.").
example("Pedro e Ana [viajou→viajaram] juntos.").
example("Chegou o pai e a mãe.").
example("Pedro ou Paulo será o novo diretor.").
