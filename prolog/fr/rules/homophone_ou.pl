:- module(homophone_ou, []).
:- encoding(utf8).

/** <module> _Ou_ and _où_
*/

:- use_module('../../vocabulary').
:- use_module('../homophony').

phenomenon('homophone-ou', grammar,
           "« Ou » signifie « ou bien ». « Où » indique le lieu ou le temps.").

word_rule(form(ou), place_expected).
word_rule(form(où), choice_expected).

place_expected(Word, Outcome) :-
    mistaken_for(Word, [pron, adv], "où", "Pour le lieu ou le temps, on écrit « où ».", Outcome).

choice_expected(Word, Outcome) :-
    mistaken_for(Word, cconj, "ou", "Au sens de « ou bien », on écrit « ou ».", Outcome).

example("Voici la ville [ou→où] je suis né.").
example("Veux-tu du thé [où→ou] du café ?").
example("Dis-moi où tu vas ou reste ici.").
