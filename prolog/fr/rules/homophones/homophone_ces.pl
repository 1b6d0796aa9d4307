:- module(homophone_ces, []).
:- encoding(utf8).

/** <module> _Ces_ and _ses_

Both are plural determiners, so only a few signs tell them apart.
*/

:- use_module('../../french').
:- use_module('../../contexts', [cued/2]).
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
demonstrative_expected(Word, fault(replace(Word, "ces"), Message)) :-
    cued(Word, shown),
    Message = "Pour montrer, il faut le démonstratif « ces ».".

possessive_expected(Word, Outcome) :-
    Fault = fault(replace(Word, "ses"), "Au sens de « les siens », il faut le possessif « ses »."),
    (   ( cued(Word, own) ; before_propres(Word) )
    ->  Outcome = Fault
    ;   doubted(Word),
        ( beside_a_possessive(Word) ; mostly_owned(Word) )
    ->  Outcome = doubtful(Fault)
    ),
    \+ pointed_out(Word).

before_propres(Word) :-
    followed_by(Word, propres),
    word_before(Word, Subject),
    function(Subject, nsubj),
    only(Subject, sg),
    has(Subject, 3).

% Son statut et ces activités: coordinated nouns mostly have one owner.
beside_a_possessive(Word) :-
    governor(Word, Noun),
    (   function(Noun, conj),
        governor(Noun, Other)
    ;   dependent(Noun, conj, Other)
    ),
    dependent(Other, det, Possessive),
    form(Possessive, [son, sa, ses]).

% One speaks of ses parents far more than of ces parents.
mostly_owned(Word) :-
    next(Word, Noun),
    usage([ses, Noun], Owned),
    usage([ces, Noun], Shown),
    Owned > 12 * (Shown + 1).

% Ces yeux-là; ces yeux qui nous regardent.
pointed_out(Word) :-
    governor(Word, Noun),
    ( followed_by(Noun, ['-ci', '-là']) ; dependent(Noun, acl:relcl, _) ).

verb_expected(Word, Outcome) :-
    (   has_subject(Word)
    ->  Verb = "s'est"
    ;   Verb = "c'est"
    ),
    mistaken_for(Word, aux, Verb, "Il faut ici le verbe « être ».", Outcome).

example("Je préfère [ses→ces] chaussures-là.").
example("Chacun suit [ces→ses] propres règles.").
example("Le train [ses→s'est] arrêté.").
example("Cette méthode a fait [ces→ses] preuves.").
example("[Ses→Ces] derniers temps, il dort mal.").
example("Il range ses affaires dans ces cartons.").
