:- module(pt_homophone_e, []).
:- encoding(utf8).

/** <module> _E_ and _é_
*/

:- use_module('../../homophony').
:- use_module('../../portuguese').

phenomenon('homophone-e', grammar,
           "“É” é o verbo “ser”, e pode ser trocado por “era”. “E” liga palavras ou orações.").

word_rule(form(e), verb_expected).
word_rule(form(é), conjunction_expected).

verb_expected(Word, Outcome) :-
    mistaken_for(Word, [aux, verb], "é", "Aqui cabe o verbo “ser”, com acento.", Outcome).

conjunction_expected(Word, Outcome) :-
    mistaken_for(Word, cconj, "e", "Aqui cabe a conjunção “e”, sem acento.", Outcome).

example("O problema não [e→é] novo.").
example("Comprei pão [é→e] leite.").
example("Ele é alto e magro.").
