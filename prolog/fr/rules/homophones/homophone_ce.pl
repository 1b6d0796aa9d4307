:- module(homophone_ce, []).
:- encoding(utf8).

/** <module> _Ce_ and _se_, _c'est_ and _s'est_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../homophony').

phenomenon('homophone-ce', grammar,
           "« Se » est le pronom d'un verbe pronominal : il devient « me » à la première \c
            personne. « Ce » sert à montrer.").

word_rule(form([ce, 'c\'']), reflexive_expected).
word_rule(form([se, 's\'']), demonstrative_expected).
word_rule(listed(grammatical_homophones, ce), rivals).

% Before a verb that has a subject, or before an infinitive, the pronoun is reflexive.
reflexive_expected(Word, Outcome) :-
    kind(Word, reflexive),
    \+ reads(Word, [ce, faire]),                % Pour ce faire.
    governor(Word, Verb),
    Verb > Word,
    reflexive_fault(Word, Fault),
    by_reading(Word, Fault, Outcome).
% Le train c'est arrêté: with no comma, ce cannot take up the subject before it.
reflexive_expected(Word, Outcome) :-
    form(Word, 'c\''),
    governor(Word, Participle),
    kind(Participle, participle),
    has(Participle, pronominal),
    dependent(Participle, nsubj, Subject),
    Subject < Word,
    \+ preceded_by(Word, ','),
    \+ lemma(Subject, [ce, ça, cela, tout]),
    reflexive_fault(Word, Fault),
    weighed(Word, [Subject], Fault, Outcome).

% Se faire needs a complement; pour ce faire means pour faire cela.
demonstrative_expected(Word, fault(replace(Word, "ce"), "On écrit « pour ce faire ».")) :-
    preceded_by(Word, pour),
    reads(Word, [se, faire]),
    Next is Word + 2,
    ( form(Next, [',', :]) -> true ; kind(Next, subject) ).
demonstrative_expected(Word, Outcome) :-
    ( category(Word, det) ; kind(Word, demonstrative) ),
    twin(Word, Demonstrative),
    Message = "Il faut ici le démonstratif, qui s'écrit avec un c.",
    by_reading(Word, fault(replace(Word, Demonstrative), Message), Outcome).

reflexive_fault(Word, fault(replace(Word, Reflexive), Message)) :-
    twin(Word, Reflexive),
    Message = "Il faut ici le pronom réfléchi, qui s'écrit avec un s.".

by_reading(Word, Fault, Outcome) :-
    unlikely(Word),
    weighed(Word, [Word], Fault, Outcome).

twin(Word, Twin) :-
    member(Form-Twin, [ce-"se", 'c\''-"s'", se-"ce", 's\''-"c'"]),
    form(Word, Form).

example("Elle [ce→se] lève tôt.").
example("Il [c'→s']est endormi.").
example("Je ne comprends pas [se→ce] problème.").
example("Pour [se→ce] faire, ouvrez le capot.").
example("Il crie pour se faire entendre.").
example("Ce qui se dit ici reste secret.").
