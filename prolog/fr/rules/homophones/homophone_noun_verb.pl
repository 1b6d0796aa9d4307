:- module(homophone_noun_verb, []).
:- encoding(utf8).

/** <module> A noun and a verb that sound alike
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').

phenomenon('homophone-noun-verb', grammar,
           "Beaucoup de noms se prononcent comme un verbe de la même famille : « le travail » \c
            et « il travaille », « un envoi » et « il envoie ». La place du mot dans la phrase \c
            décide.").

word_rule(has(misplaced), noun_expected).
word_rule(has(misplaced), verb_expected).

% The place calls for a noun or an adjective, and the word is only a verb.
noun_expected(Word, Outcome) :-
    member(Category-Name, [noun-"un nom", adj-"un adjectif"]),
    category(Word, Category),
    could_be(Word, verb),
    \+ capitalised(Word),
    Message = ["Il faut ici ", Name, ", et non un verbe."],
    by_place(Word, fault(homophone(Word, [Category]), Message), Outcome).

% The place calls for a conjugated verb, and the word is a noun or an adjective.
verb_expected(Word, Outcome) :-
    member(Kind-Tense, [finite-present, imperative-imperative]),
    kind(Word, Kind),
    ( could_be(Word, noun) ; could_be(Word, adj) ),
    Message = "Il faut ici un verbe conjugué, et non un nom.",
    by_place(Word, fault(homophone(Word, [verb, Tense]), Message), Outcome).

example("[Envoi→Envoie] le fichier au serveur.").
example("Il attend un [appelle→appel] important.").
example("Elle [travail→travaille] le samedi.").
example("Je vous [envoi→envoie] le contrat.").
example("Ce service [calcul→calcule] les droits des salariés.").
example("Son travail lui plaît.").
