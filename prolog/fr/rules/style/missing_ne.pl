:- module(missing_ne, []).
:- encoding(utf8).

/** <module> A negation without _ne_, in any register
*/

:- use_module('../../french').
:- use_module('../../negations').

phenomenon('missing-ne', style,
           "À l'écrit, la négation comporte « ne » devant le verbe.").

meta_rule(_, advmod, adv, negation, _).
meta_rule(_, [nsubj, obj], [noun, pron], negation, _).

negation(Predicate, Negator, fault(Fix, Message)) :-
    lacks_ne(Predicate, Negator, _, Fix),
    Message = "À l'écrit, la négation demande « ne » devant le verbe.".

example("Je [sais→ne sais] pas.").
example("Il [a→n'a] pas compris.").
example("[C'est→Ce n'est] jamais simple.").
example("Je ne sais pas.").
example("Pas de problème.").
example("Il a pas mal de travail.").
