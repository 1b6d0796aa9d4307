:- module(pt_collective_subject, []).
:- encoding(utf8).

/** <module> A verb whose subject names a group or a share
*/

:- use_module('../../portuguese').
:- use_module('../../subjects').

phenomenon('collective-subject', agreement,
           "O sujeito coletivo pede o verbo no singular. Com um complemento no plural, como \c
            em “a maioria dos alunos”, o plural também é aceito.").

meta_rule(_, nsubj, _, subject_and_verb, clause).

subject_and_verb(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, collective),
    verb_agreement(Predicate, Subject, "O verbo deve concordar com o sujeito ", Outcome).

example("A multidão [gritavam→gritava] na praça.").
example("A maioria da população [apoiam→apoia] a medida.").
example("A maioria dos alunos faltou.").
example("A maioria dos alunos faltaram.").
