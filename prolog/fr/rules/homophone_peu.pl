:- module(homophone_peu, []).
:- encoding(utf8).

/** <module> _Peu_, _peut_ and _peut-être_
*/

:- use_module('../../vocabulary').
:- use_module('../doubt').
:- use_module('../homophony').
:- use_module('../words').

phenomenon('homophone-peu', grammar,
           "« Peut » et « peux » sont le verbe « pouvoir ». « Peu » est le contraire de « \c
            beaucoup ».").

word_rule(form(peu), verb_expected).
word_rule(form([peut, peux]), adverb_expected).
word_rule(form('peut-être'), two_verbs_expected).

verb_expected(Word, fault(homophone(Word, [verb]), "Il faut ici le verbe « pouvoir ».")) :-
    category(Word, verb),
    out_of_place(Word),
    has_subject(Word).

adverb_expected(Word, Outcome) :-
    \+ ( next(Word, Next), kind(Next, infinitive) ),
    mistaken_for(Word, [adv, noun, pron], "peu",
                 "Le contraire de « beaucoup » s'écrit « peu ».", Outcome).

% Cela peut-être utile: without it, the clause has no verb.
two_verbs_expected(Word, fault(replace(Word, "peut être"), Message)) :-
    next(Subject, Word),
    next(Word, Next),
    adjectival(Next),
    \+ ( word(Verb), could_be(Verb, verb), kind(Verb, [finite, imperative]), Verb \== Word ),
    ( form(Subject, [il, elle, cela, ceci, ça, on, ne]) ; category(Subject, noun) ),
    governor(Subject, Next),
    function(Subject, nsubj),
    Message = "Il faut ici le verbe « pouvoir » suivi de « être », sans trait d'union.".

example("Elle ne [peu→peut] plus marcher.").
example("Ajoutez un [peut→peu] de lait.").
example("Il peut dormir un peu.").
