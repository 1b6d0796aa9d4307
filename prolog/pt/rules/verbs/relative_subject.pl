:- module(pt_relative_subject, []).
:- encoding(utf8).

/** <module> A verb whose subject is _que_ or _quem_
*/

:- use_module('../../portuguese').
:- use_module('../../subjects').

phenomenon('relative-subject', agreement,
           "Quando o sujeito é “que”, o verbo concorda com o antecedente desse pronome.").

meta_rule(_, nsubj, _, subject_and_verb, clause).

subject_and_verb(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, relative),
    verb_agreement(Predicate, Subject, "O verbo deve concordar com ", Outcome).

example("Os alunos que [faltou→faltaram] farão outra prova.").
example("Li o livro que [ganharam→ganhou] o prêmio.").
example("Ele é um dos autores que mais vendem.").
example("Fui eu que paguei a conta.").
