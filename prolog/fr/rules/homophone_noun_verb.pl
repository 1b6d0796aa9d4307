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
meta_rule(sentence, root, _, opening_verb, _).

noun_expected(Word, fault(homophone(Word, [Category]), Message)) :-
    category(Word, Category),
    member(Category-Name, [noun-"un nom", adj-"un adjectif"]),
    could_be(Word, verb),
    \+ could_be(Word, infinitive),
    unlikely(Word),
    \+ mentioned(Word),
    \+ capitalised(Word),
    (   Category == noun
    ->  dependent(Word, [det, case], Introducer),
        (   form(Introducer, [le, la, les, 'l\'', leur, ce, de, 'd\''])
        ->  out_of_place(Word)
        ;   ( category(Introducer, det) ; kind(Introducer, contracted) )
        ),
        ( surely_linked(Introducer) ; function(Word, nsubj), surely_linked(Word) )
    ;   out_of_place(Word),
        ( function(Word, amod) ; own_auxiliary(Word, _) )
    ),
    Message = ["Il faut ici ", Name, ", et non un verbe conjugué."].

verb_expected(Word, fault(homophone(Word, [verb, Tense]), Message)) :-
    category(Word, verb),
    member(Kind-Tense, [finite-present, imperative-imperative]),
    kind(Word, Kind),
    \+ could_be(Word, verb),
    ( could_be(Word, noun) ; could_be(Word, adj) ),
    unlikely(Word),
    \+ mentioned(Word),
    dependent(Word, [nsubj, obj, expl, ccomp, xcomp], Argument),
    surely_linked(Argument),
    ( out_of_place(Word) ; kind(Argument, [subject, reflexive]) ),
    Message = "Il faut ici un verbe conjugué, et non un nom.".

% Envoi un message: a noun that opens a sentence takes no object.
opening_verb(_, Word, fault(homophone(Word, [verb, present, 3, sg]), Message)) :-
    Word == 1,
    could_be(Word, noun),
    \+ could_be(Word, [verb, present]),
    \+ could_be(Word, infinitive),
    \+ could_be(Word, imperative),
    \+ could_be(Word, participle),
    followed_by(Word, [le, la, les, 'l\'', un, une]),
    next(Word, Article),
    governor(Article, Object),
    category(Object, noun),
    \+ has(Object, time_noun),
    \+ has(Object, calendar),
    \+ function(Object, nsubj),
    questionable(Word),
    Message = "Il faut ici un verbe conjugué, et non un nom.".

example("[Envoi→Envoie] le fichier au serveur.").
example("Il attend un [appelle→appel] important.").
example("Elle [travail→travaille] le samedi.").
example("Je vous [envoi→envoie] le contrat.").
example("Son travail lui plaît.").
