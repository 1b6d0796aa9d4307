:- module(inverted_subject, []).
:- encoding(utf8).

/** <module> A verb and the subject after it
*/

:- use_module('../../vocabulary').
:- use_module('../subjects').

phenomenon('inverted-subject', agreement,
           "Le verbe s'accorde avec son sujet même quand celui-ci est placé après lui.").

meta_rule(_, [nsubj, expl:subj], _, verb_and_subject, clause).

verb_and_subject(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, inverted),
    verb_agreement(Predicate, Subject,
                   "Le verbe doit s'accorder avec le sujet qui le suit, ", Outcome).

example("[Veut→Veux]-tu du thé ?").
example("Où [dort→dorment] les invités ?").
example("Voilà ce que [dit→disent] les journaux.").
example("Ainsi que le [prévoit→prévoient] les statuts, le vote est secret.").
example("Comme le dit souvent son père, il faut attendre.").
example("Il reste deux places.").
example("Voici les outils qu'utilise le menuisier.").
