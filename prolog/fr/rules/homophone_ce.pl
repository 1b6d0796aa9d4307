:- module(homophone_ce, []).
:- encoding(utf8).

/** <module> _Ce_ and _se_, _c'est_ and _s'est_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../doubt').
:- use_module('../words').

phenomenon('homophone-ce', grammar,
           "« Se » est le pronom d'un verbe pronominal : il devient « me » à la première \c
            personne. « Ce » sert à montrer.").

word_rule(form([ce, 'c\'']), reflexive_expected).
word_rule(form([se, 's\'']), demonstrative_expected).

reflexive_expected(Word, fault(replace(Word, Reflexive), Message)) :-
    kind(Word, reflexive),
    \+ ( next(Word, Next),
         could_be(Next, [noun, m, sg]),
         kind(Next, infinitive),
         preceded_by(Word, et)
       ),
    very_unlikely(Word),
    \+ ( preceded_by(Word, [pour, de]), followed_by(Word, faire) ),
    governor(Word, Verb),
    Verb > Word,
    ( form(Word, ce) ; kind(Verb, participle) ),
    (   subject(Verb, Subject)
    ->  Subject \== Word
    ;   kind(Verb, [infinitive, present_participle])
    ),
    twin(Word, Reflexive),
    Message = "Il faut ici le pronom réfléchi, qui s'écrit avec un s.".

% Le train c'est arrêté: with no comma, ce cannot take up the subject before it.
reflexive_expected(Word, fault(replace(Word, "s'"), Message)) :-
    form(Word, 'c\''),
    governor(Word, Participle),
    kind(Participle, participle),
    has(Participle, pronominal),
    dependent(Participle, nsubj, Subject),
    Subject < Word,
    surely_linked(Subject),
    \+ preceded_by(Word, [',', ça, cela, tout]),
    \+ lemma(Subject, [ce, ça, cela, tout]),
    questionable(Word),
    Message = "Il faut ici le pronom réfléchi, qui s'écrit avec un s.".

demonstrative_expected(Word, fault(replace(Word, Demonstrative), Message)) :-
    ( category(Word, det) ; kind(Word, demonstrative) ),
    \+ followed_by(Word, [en, y]),
    very_unlikely(Word),
    twin(Word, Demonstrative),
    Message = "Il faut ici le démonstratif, qui s'écrit avec un c.".

twin(Word, Twin) :-
    member(Form-Twin, [ce-"se", 'c\''-"s'", se-"ce", 's\''-"c'"]),
    form(Word, Form).

example("Elle [ce→se] lève tôt.").
example("Il [c'→s']est endormi.").
example("Je ne comprends pas [se→ce] problème.").
example("Ce qui se dit ici reste secret.").
