:- module(homophone_noun_verb, []).
:- encoding(utf8).

/** <module> A noun and a verb that sound alike
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../doubt').
:- use_module('../words').

phenomenon('homophone-noun-verb', grammar,
           "Beaucoup de noms se prononcent comme un verbe de la même famille : « le travail » \c
            et « il travaille », « un envoi » et « il envoie ». La place du mot dans la phrase \c
            décide.").

word_rule(has(misplaced), noun_expected).
word_rule(has(misplaced), verb_expected).

noun_expected(Word, fault(homophone(Word, [Category]), Message)) :-
    category(Word, Category),
    member(Category-Name, [noun-"un nom", adj-"un adjectif"]),
    could_be(Word, verb),
    \+ could_be(Word, infinitive),
    out_of_place(Word),
    \+ mentioned(Word),
    \+ capitalised(Word),
    (   Category == noun
    ->  dependent(Word, [det, case], Introducer),
        ( category(Introducer, det) ; kind(Introducer, contracted) ; form(Introducer, [de, 'd\'']) ),
        surely_linked(Introducer)
    ;   function(Word, amod)
    ;   own_auxiliary(Word, _)
    ),
    Message = ["Il faut ici ", Name, ", et non un verbe conjugué."].

verb_expected(Word, fault(homophone(Word, [verb, Tense]), Message)) :-
    category(Word, verb),
    member(Kind-Tense, [finite-present, imperative-imperative]),
    kind(Word, Kind),
    \+ could_be(Word, verb),
    ( could_be(Word, noun) ; could_be(Word, adj) ),
    out_of_place(Word),
    \+ mentioned(Word),
    dependent(Word, [nsubj, obj, expl, ccomp, xcomp], Argument),
    surely_linked(Argument),
    Message = "Il faut ici un verbe conjugué, et non un nom.".

example("Il attend un [appelle→appel] important.").
example("Elle [travail→travaille] le samedi.").
example("Je vous [envoi→envoie] le contrat.").
example("Son travail lui plaît.").
