:- module(indicative, []).
:- encoding(utf8).

/** <module> A subjunctive that nothing calls for
*/

:- use_module('../../engine/features').
:- use_module('../../vocabulary').
:- use_module('../controllers').
:- use_module('../doubt').
:- use_module('../words').

phenomenon(indicative, grammar,
           "Sans « que », le verbe principal est à l'indicatif. Quelques subjonctifs se \c
            prononcent comme lui : « il voit » et « qu'il voie ».").

meta_rule(verb, nsubj, _, main_verb, clause).

main_verb(Verb, Subject, fault(homophone(Verb, [verb, present|Values]), Message)) :-
    has(Verb, subjunctive),
    \+ has(Verb, present),
    \+ has(Verb, imperfect),
    Subject < Verb,
    surely_linked(Subject),
    \+ ( between(1, Verb, Word), lemma(Word, [que, quoique, qui, quoi, où, dont, lequel]) ),
    \+ sentence_has(!),
    once(controller(Subject, _, _, Set)),
    set_values(Set, Values),
    Message = "Rien n'appelle ici le subjonctif : le verbe est à l'indicatif.".

example("Elle [croie→croit] encore aux fées.").
example("Il faut qu'elle croie en elle.").
