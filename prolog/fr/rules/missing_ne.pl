:- module(missing_ne, []).
:- encoding(utf8).

/** <module> A negation without _ne_
*/

:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../words').

phenomenon('missing-ne', style,
           "À l'écrit, la négation comporte « ne » devant le verbe.").

meta_rule(_, advmod, adv, negation, _).

negation(Predicate, Adverb, fault(replace(First, ["ne ", First]), Message)) :-
    form(Adverb, pas),
    finite_verb(Predicate, Verb),
    Verb < Adverb,
    own_subject(Predicate, Subject),
    Subject < Verb,
    \+ ( between(Subject, Verb, Word), form(Word, [ne, 'n\'']) ),
    ( next(Verb, Adverb) ; Adverb < Predicate ),
    first_clitic(Verb, Subject, First),
    \+ ( next(Before, First), ends_with(Before, ['\'']) ),
    Message = "À l'écrit, la négation demande « ne » devant le verbe.".

first_clitic(Word, Subject, First) :-
    (   next(Previous, Word),
        Previous > Subject,
        has(Previous, clitic)
    ->  first_clitic(Previous, Subject, First)
    ;   First = Word
    ).

example("Je [sais→ne sais] pas.").
example("Il [a→n'a] pas compris.").
example("Je ne sais pas.").
example("Pas de problème.").
