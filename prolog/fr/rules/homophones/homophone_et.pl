:- module(homophone_et, []).
:- encoding(utf8).

/** <module> _Et_ and _est_
*/

:- use_module('../../french').
:- use_module('../../homophony').

phenomenon('homophone-et', grammar,
           "« Est » est le verbe « être » : on peut le remplacer par « était ». « Et » relie \c
            deux mots ou deux propositions.").

word_rule(form(et), verb_expected).
word_rule(form(est), conjunction_expected).
word_rule(listed(grammatical_homophones, et), rivals).

verb_expected(Word, Outcome) :-
    missing_verb(Word, "est", "Il faut ici le verbe « être ».", Outcome).

conjunction_expected(Word, Outcome) :-
    \+ capitalised(Word),
    mistaken_for(Word, cconj, "et", "Il faut ici la conjonction « et ».", Outcome).

example("Cette route [et→est] interdite aux camions.").
example("Il achète du pain [est→et] du fromage.").
example("Elle est grande et forte.").
