:- module(inverted_subject, []).
:- encoding(utf8).

/** <module> A verb and the subject after it
*/

:- use_module('../../french').
:- use_module('../../subjects').
:- use_module('../../words', [in_listed_phrase/2]).

phenomenon('inverted-subject', agreement,
           "Le verbe s'accorde avec son sujet même quand celui-ci est placé après lui.").

meta_rule(_, [nsubj, expl:subj], _, verb_and_subject, clause).
meta_rule(verb, [obj, nsubj], noun, after_a_complement, _).

% Peu importe les raisons; vive les vacances: these formulas may stay singular.
verb_and_subject(Predicate, _, ok) :-
    in_listed_phrase(Predicate, frozen_verbs).
verb_and_subject(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, inverted),
    verb_agreement(Predicate, Subject,
                   "Le verbe doit s'accorder avec le sujet qui le suit, ", Outcome).

% Sur la table traînait deux verres: with no other subject, the noun after the verb is one.
after_a_complement(Governor, Noun, Outcome) :-
    (   function(Governor, xcomp)
    ->  governor(Governor, Verb),
        has(Verb, modal)
    ;   Verb = Governor
    ),
    kind(Verb, finite),
    function(Verb, root),
    only(Verb, sg),
    has(Verb, 3),
    only(Noun, pl),
    Noun > Verb,
    \+ subject(Verb, _),
    dependent(Verb, [obl, obl:arg], Place),
    span(Place, 1, Last),
    next(Last, Verb),
    dependent(Place, case, _),
    \+ form(Last, ','),
    Outcome = fault(inflect(Verb, [3, pl]),
                    ["Le verbe doit s'accorder avec le sujet qui le suit, ", Noun, "."]).

example("[Veut→Veux]-tu du thé ?").
example("Où [dort→dorment] les invités ?").
example("Voilà ce que [dit→disent] les journaux.").
example("Ainsi que le [prévoit→prévoient] les statuts, le vote est secret.").
example("Comme le dit souvent son père, il faut attendre.").
example("Il reste deux places.").
example("Peu importe les raisons.").
example("Voici les outils qu'utilise le menuisier.").
example("Au bord du lac [poussait→poussaient] trois grands saules.").
example("Dans ce tableau [doit→doivent] se trouver toutes les dates.").
example("Comme le note quelques lignes plus bas l'auteur, tout change.").
