:- module(homophone_ce, []).
:- encoding(utf8).

/** <module> _Ce_ and _se_, _c'est_ and _s'est_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../homophony').
:- use_module('../../words', [in_listed_phrase/2]).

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
% Tout c'est bien passé; il est tombé et c'est blessé: usage knows the verb as a pronominal one.
reflexive_expected(Word, doubtful(Fault)) :-
    form(Word, 'c\''),
    next(Previous, Word),
    \+ category(Previous, punct),
    next(Word, Être),
    past_adverbs(Être, Participle),
    could_be(Participle, [participle, pronominal]),
    usage(['s\'', Être, Participle], Reflexive),
    usage([Word, Être, Participle], Demonstrative),
    Reflexive > 15 * (Demonstrative + 1),
    reflexive_fault(Word, Fault).

% Pour ce faire, which means pour faire cela, opens its clause; se faire needs a complement.
demonstrative_expected(Word, fault(replace(Word, "ce"), "On écrit « pour ce faire ».")) :-
    next(Pour, Word),
    form(Pour, pour),
    reads(Word, [se, faire]),
    ( opens_clause(Pour) -> true ; preceded_by(Pour, [et, mais]) ),
    Next is Word + 2,
    (   form(Next, ',')
    ->  next(Next, Start),
        starts_main_clause(Start)
    ;   form(Next, :)
    ->  true
    ;   kind(Next, [subject, imperative])
    ).
demonstrative_expected(Word, Outcome) :-
    ( category(Word, det) ; kind(Word, demonstrative) ),
    \+ in_listed_phrase(Word, right_as_written),
    twin(Word, Demonstrative),
    Message = "Il faut ici le démonstratif, qui s'écrit avec un c.",
    by_reading(Word, fault(replace(Word, Demonstrative), Message), Outcome).

% Not an aside, after which the complement may still come: pour se faire, disait-il, une idée.
starts_main_clause(Word) :-
    past_clitics(Word, Verb),
    (   kind(Word, subject)
    ;   kind(Verb, [finite, imperative, infinitive]),
        has(Verb, verb),
        \+ ( next(Verb, Subject), ( function(Subject, nsubj) ; kind(Subject, subject) ) )
    ;   governor(Word, Noun),
        function(Noun, nsubj)
    ),
    !.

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
example("Tout [c'→s']est bien passé hier soir.").
example("Il est venu pour se faire, disait-il, une idée de la ville.").
example("Pour se faire, en peu de temps, un nom dans le métier, il faut oser.").
example("Il crie pour se faire entendre.").
example("Ce qui se dit ici reste secret.").
