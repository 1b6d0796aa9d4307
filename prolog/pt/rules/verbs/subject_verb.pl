:- module(pt_subject_verb, []).
:- encoding(utf8).

/** <module> A verb and the subject before it
*/

:- use_module('../../clauses').
:- use_module('../../portuguese').
:- use_module('../../subjects').

phenomenon('subject-verb', agreement,
           "O verbo concorda em número e pessoa com o sujeito, mesmo quando outras \c
            palavras os separam. “Você” e “a gente” pedem a terceira pessoa.").

meta_rule(_, nsubj, _, subject_and_verb, clause).

subject_and_verb(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, plain),
    verb_agreement(Predicate, Subject, "O verbo deve concordar com o sujeito ", Outcome).
subject_and_verb(Predicate, Subject, Outcome) :-
    outer_copula(Predicate, Copula),
    kind(Copula, finite),
    Subject < Copula,
    only(Copula, pl),                           % Os planos é que mudaram: é que only stresses.
    agreement(Copula, controller(Subject), [number, person], [Subject, Copula],
              "O verbo deve concordar com o sujeito ", Outcome).

example("Os vizinhos [chegou→chegaram] ontem.").
example("O preço dos alimentos [subiram→subiu] de novo.").
example("Nós [vai→vamos] ao cinema.").
example("A gente [vamos→vai] ao cinema.").
example("Vocês [sabe→sabem] a resposta.").
example("Maria [disseram→disse] a verdade.").
example("Os Estados Unidos anunciaram novas tarifas.").
example("A verdade é que mentiram.").
example("O problema são os prazos.").
example("Todos sabemos a resposta.").
