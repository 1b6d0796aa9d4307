:- module(participle_etre, []).
:- encoding(utf8).

/** <module> The past participle with _être_
*/

:- use_module('../../french').
:- use_module('../../frontier').
:- use_module('../../modifiers').
:- use_module('../../participles').

phenomenon('participle-etre', agreement,
           "Le participe passé employé avec « être » s'accorde en genre et en nombre avec le \c
            sujet.").

meta_rule(verb, [nsubj, expl:subj, shared(nsubj)], _, subject_and_participle, _).
meta_rule([verb, adj], [advcl, acl, xcomp], [verb, adj], infinitive_with_être, _).

subject_and_participle(Participle, Subject, Outcome) :-
    with_être(Participle),
    subject(Participle, Subject),
    agreement_with_subject(Participle, Subject,
                           "Avec « être », le participe doit s'accorder avec ", Outcome).

% Pour être comprises, ces règles doivent être lues.
infinitive_with_être(Predicate, Participle, Outcome) :-
    questionable(Participle),
    own_auxiliary(Participle, Auxiliary),
    kind(Auxiliary, [infinitive, present_participle]),
    \+ never_agrees(Participle),
    with_être(Participle),
    \+ subject(Participle, _),
    subject(Predicate, Subject),
    \+ function(Subject, expl:subj),
    \+ lemma(Subject, ce),
    agreement(Participle, understood(Predicate, Subject, Participle), [gender, number],
              [Participle, Subject], "Avec « être », le participe doit s'accorder avec ", Outcome).

understood(Predicate, Subject, Participle, Standing, Named, Set) :-
    (   subject_controller(Subject, Standing, Named, Set)
    ;   (   dependent(Predicate, [obj, iobj, obl:arg], Other)
        ;   noun_before(Participle, Other, _)
        ),
        \+ ( function(Other, obj), category(Other, noun), \+ dependent(Other, [det, nummod], _) ),
        subject_controller(Other, _, Named, Set),
        Standing = usage
    ).

with_être(Participle) :-
    kind(Participle, participle),
    adjectival(Participle),
    last_auxiliary(Participle, Auxiliary),
    lemma(Auxiliary, être),
    \+ dependent(Participle, det, _),
    \+ pronominal(Participle),
    \+ ( \+ own_auxiliary(Participle, _), following_object(Participle, _) ).

example("Ma sœur est [parti→partie] hier.").
example("Les portes ont été [fermé→fermées] à clé.").
example("Ces lettres doivent être [envoyés→envoyées] demain.").
example("La facture sera vérifiée puis [payé→payée].").
example("Ces règles sont assez simples pour être [compris→comprises].").
example("Tout colis plus lourd que la limite fixée est refusé.").
example("Madame Durand est [parti→partie] ce matin.").
example("Ce réglage permet à la page d'être [chargé→chargée] plus vite.").
example("Cette fonction a besoin d'être [appelé→appelée] deux fois.").
example("L'une d'elles est [parti→partie].").
example("Le directeur a demandé aux parents d'être informé.").
example("Il est arrivé trois colis.").
example("Madame, vous êtes attendue.").
example("Les pages sont en train d'être [imprimé→imprimées].").
example("Nous sommes convaincue que cette méthode est la bonne.").
