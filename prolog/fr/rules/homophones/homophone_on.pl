:- module(homophone_on, []).
:- encoding(utf8).

/** <module> _On_ and _ont_
*/

:- use_module('../../french').
:- use_module('../../homophony').

phenomenon('homophone-on', grammar,
           "« Ont » est le verbe « avoir » : on peut le remplacer par « avaient ». « On » est \c
            un pronom sujet.").

word_rule(form(on), verb_expected).
word_rule(form(ont), pronoun_expected).
word_rule(listed(grammatical_homophones, on), rivals).

verb_expected(Word, Outcome) :-
    missing_verb(Word, "ont", "Il faut ici le verbe « avoir ».", Outcome).

pronoun_expected(Word, Outcome) :-
    mistaken_for(Word, pron, "on", "Il faut ici le pronom « on ».", Outcome).

example("Les enfants [on→ont] fini leurs devoirs.").
example("Demain, [ont→on] ira à la plage.").
example("On dit qu'ils ont raison.").
