:- module(pt_homophone_tem, []).
:- encoding(utf8).

/** <module> _Tem_ and _têm_, _vem_ and _vêm_
*/

:- use_module('../../portuguese').
:- use_module('../../subjects').

phenomenon('homophone-tem', agreement,
           "“Tem”, “vem”, “mantém” e “convém” são formas do singular. No plural, levam \c
            acento circunflexo: “têm”, “vêm”, “mantêm”, “convêm”.").

meta_rule(_, nsubj, _, subject_and_verb, clause).

subject_and_verb(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, accent),
    verb_agreement(Predicate, Subject,
                   "O acento marca o número do verbo, que deve concordar com ", Outcome).

example("Os alunos [tem→têm] aula hoje.").
example("Ela [vêm→vem] de ônibus.").
example("As caixas [contém→contêm] livros.").
example("O pai dos meninos tem razão.").
