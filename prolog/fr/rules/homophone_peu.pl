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
word_rule(form(peut), one_adverb_expected).
word_rule(form('peut-être'), two_verbs_expected).

verb_expected(Word, fault(homophone(Word, [verb]), "Il faut ici le verbe « pouvoir ».")) :-
    category(Word, verb),
    out_of_place(Word),
    \+ ( next(Word, Next), adjectival(Next) ),
    has_subject(Word).

adverb_expected(Word, Outcome) :-
    \+ ( next(Word, Next), kind(Next, infinitive) ),
    ( preceded_by(Word, [très, trop]) ; category(Word, [adv, noun, pron]), out_of_place(Word) ),
    Outcome = fault(replace(Word, "peu"), "Le contraire de « beaucoup » s'écrit « peu ».").

% Il viendra peut être: the clause already has its verb.
one_adverb_expected(Word, fault(replace(Word-Être, "peut-être"), Message)) :-
    next(Word, Être),
    form(Être, être),
    (   next(Previous, Word)
    ->  kind(Previous, finite),
        \+ function(Previous, [acl:relcl, csubj]),
        \+ ( between(1, Previous, Relative), ( kind(Relative, relative) ; is_que(Relative) ) )
    ;   followed_by(Être, [que, 'qu\'', pas, '.'])
    ),
    Message = "L'adverbe « peut-être » s'écrit avec un trait d'union.".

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
example("Elle partira [peut être→peut-être] ce soir.").
example("Cela [peut-être→peut être] utile.").
example("Il peut dormir un peu.").
