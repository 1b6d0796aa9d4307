:- module(homophone_ces, []).
:- encoding(utf8).

/** <module> _Ces_ and _ses_

Both are plural determiners, so only a few signs tell them apart.
*/

:- use_module('../../french').
:- use_module('../../homophony').

phenomenon('homophone-ces', grammar,
           "« Ces » sert à montrer et peut être renforcé par « -ci » ou « -là ». « Ses » \c
            signifie « les siens ».").

word_rule(form(ses), demonstrative_expected).
word_rule(form(ces), possessive_expected).
word_rule(form([ces, ses]), verb_expected).
word_rule(listed(grammatical_homophones, ces), rivals).

demonstrative_expected(Word, fault(replace(Word, "ces"), Message)) :-
    governor(Word, Noun),
    followed_by(Noun, ['-ci', '-là']),
    Message = "Avec « -ci » ou « -là », il faut le démonstratif « ces ».".

possessive_expected(Word, fault(replace(Word, "ses"), Message)) :-
    followed_by(Word, propres),
    governor(Word, Noun),
    function(Noun, obj),
    governor(Noun, Verb),
    subject(Verb, Subject),
    only(Subject, sg),
    has(Subject, 3),
    Message = "Devant « propres », il faut le possessif « ses ».".

verb_expected(Word, Outcome) :-
    (   has_subject(Word)
    ->  Verb = "s'est"
    ;   Verb = "c'est"
    ),
    mistaken_for(Word, aux, Verb, "Il faut ici le verbe « être ».", Outcome).

example("Je préfère [ses→ces] chaussures-là.").
example("Chacun suit [ces→ses] propres règles.").
example("Le train [ses→s'est] arrêté.").
example("Il range ses affaires dans ces cartons.").
