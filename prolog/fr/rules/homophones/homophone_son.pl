:- module(homophone_son, []).
:- encoding(utf8).

/** <module> _Son_ and _sont_
*/

:- use_module('../../french').
:- use_module('../../homophony').

phenomenon('homophone-son', grammar,
           "« Sont » est le verbe « être » : on peut le remplacer par « étaient ». « Son » \c
            signifie « le sien ».").

word_rule(form(son), verb_expected).
word_rule(form(sont), determiner_expected).
word_rule(listed(grammatical_homophones, son), rivals).

verb_expected(Word, Outcome) :-
    missing_verb(Word, "sont", "Il faut ici le verbe « être ».", Outcome).

determiner_expected(Word, Outcome) :-
    mistaken_for(Word, det, "son", "Il faut ici le possessif « son ».", Outcome).

example("Les volets [son→sont] fermés.").
example("Il a perdu [sont→son] chapeau.").
example("Ses amis sont dans son jardin.").
