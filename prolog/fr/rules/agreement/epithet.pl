:- module(epithet, []).
:- encoding(utf8).

/** <module> A noun and its adjective or participle

Adjective-noun, noun-adjective and noun-participle share one rule. An adjective
set after a chain of nouns may agree with any of them.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).
:- use_module('../../coordinations').
:- use_module('../../modifiers').

phenomenon(epithet, agreement,
           "L'adjectif et le participe passé employé sans auxiliaire s'accordent en genre et \c
            en nombre avec le nom qu'ils qualifient.").

meta_rule([noun, propn, pron, adj], [amod, acl, shared(amod)], [adj, verb], epithet, _).

epithet(Governor, _, ok) :-
    category(Governor, adj),
    \+ nominal(Governor).
epithet(Noun, Adjective, Outcome) :-
    adjectival(Adjective),
    \+ unlikely(Adjective),
    shared_features(Noun, Adjective, Outcome).
epithet(Noun, Adjective, Outcome) :-
    adjectival(Adjective),
    questionable(Adjective),
    links(Adjective, Links),
    agreement(Adjective, qualified(Noun, Adjective), [gender, number], Links,
              "Ce mot doit s'accorder avec ", Found),
    (   Found == ok
    ->  ( shared_features(Noun, Adjective, Shared) -> Outcome = Shared ; Outcome = ok )
    ;   is_epithet(Noun, Adjective),
        \+ quoted_after(Noun, Adjective),
        \+ detached(Noun, Adjective),
        \+ bare_noun_to_blame(Noun, Adjective, _),
        (   distributive(Noun, Adjective)
        ->  very_unlikely(Adjective),
            as_doubtful(Found, Outcome)
        ;   Outcome = Found
        )
    ).

% The features that the two share are the noun's from then on: l'élève sérieuse is feminine.
shared_features(Noun, Adjective, Outcome) :-
    features(Noun, Own),
    features(Adjective, Given),
    unify_features(Own, Given, Set),
    (   Set \== Own,
        ( next(Noun, Adjective) ; next(Adjective, Noun) ),
        surely_linked(Adjective),
        \+ dependent(Noun, conj, _),
        \+ function(Noun, conj),
        is_epithet(Noun, Adjective)
    ->  Outcome = unified(Noun, Set)
    ;   Outcome = ok
    ).

% Les mots « nationale de la branche » sont supprimés.
quoted_after(Noun, Adjective) :-
    has(Noun, names_words),
    between(Noun, Adjective, Mark),
    could_be(Mark, opening_quote_mark),
    !.

qualified(Noun, Adjective, Standing, Named, Set) :-
    (   Adjective > Noun
    ->  (   attachment(Adjective, Standing, Named, Set)
        ;   % Elle a l'air sérieuse.
            form(Noun, air),
            governor(Noun, Verb),
            lemma(Verb, avoir),
            subject(Verb, Subject),
            subject_controller(Subject, Standing, Named, Set)
        ;   ( set_off(Adjective) ; in_adverbial(Noun) ),
            Standing = rival,
            any_subject(Adjective, Named, Set)
        )
    ;   Standing-Named = usage-Noun,
        (   features(Noun, Own),
            (   plural_after_de(Noun)
            ->  feature_set([pl], Plural),
                unify_features(Own, Plural, Set)
            ;   Set = Own
            )
        ;   conjunct(Noun, _),
            (   only(Noun, m)
            ->  feature_set([m, pl], Set)
            ;   only(Noun, f),
                forall(conjunct(Noun, Other), only(Other, f))
            ->  feature_set([f, pl], Set)
            ;   feature_set([pl], Set)
            )
        )
    ).

% De rares cas: before an adjective, and with no negation, de stands for des.
plural_after_de(Noun) :-
    has(Noun, pl),
    taken(Noun, determiner, Determiner),
    lemma(Determiner, de),
    surely_linked(Determiner),
    \+ has(Noun, mass_noun),
    \+ ( between(1, Determiner, Word), ( has(Word, negative) ; form(Word, sans) ) ).

% Elle est d'habitude ponctuelle: the adjective may be the verb's attribute.
in_adverbial(Noun) :-
    (   own_auxiliary(Noun, _),
        dependent(Noun, case, _)
    ;   ( function(Noun, [obl, obl:arg]) ; has(Noun, time_noun) ),
        governor(Noun, Verb),
        ( has(Verb, state_verb) ; has(Verb, reflexive_state_verb) ; lemma(Verb, passer) )
    ),
    !.

set_off(Adjective) :-
    (   function(Adjective, conj)
    ->  governor(Adjective, First)
    ;   First = Adjective
    ),
    span(First, Start, _),
    ( form(Start, ',') ; preceded_by(Start, ',') ),
    !.

% After a comma an adjective may speak of any subject, or in a verbless sentence of anyone.
any_subject(Adjective, Named, Set) :-
    (   word(Subject),
        function(Subject, [nsubj, obj])
    *-> subject_controller(Subject, _, Named, Set)
    ;   Named = Adjective,
        feature_set([], Set)
    ).

links(Adjective, Links) :-
    (   function(Adjective, conj)
    ->  governor(Adjective, First),
        (   \+ ( between(First, Adjective, Word), \+ category(Word, [adj, adv, punct, cconj]) ),
            likely_linked(Adjective)
        ->  Links = [First]                     % A bare list of adjectives has one noun.
        ;   Links = [Adjective, First]
        )
    ;   Links = [Adjective]
    ).

% Les langues anglaise et allemande: each adjective names one of the things.
distributive(Noun, Adjective) :-
    only(Noun, pl),
    only(Adjective, sg),
    \+ ( member(Gender, [m, f]), only(Noun, Gender), \+ has(Adjective, Gender) ),
    (   function(Adjective, conj)
    ->  governor(Adjective, First)
    ;   First = Adjective
    ),
    dependent(First, conj, _),
    has(First, sg),
    forall(dependent(First, conj, Other), has(Other, sg)),
    !.

example("Nous habitons une maison [blanc→blanche].").
example("Les [petit→petits] ruisseaux font les grandes rivières.").
example("Il range les lettres [reçus→reçues] hier.").
example("C'est une pièce claire, calme et [spacieux→spacieuse].").
example("La partie [supérieur→supérieure] du mur est en bois.").
example("Il dirige une société [anonymes→anonyme] (SA).").
example("Il gère un réseau de transports [public→publics].").
example("Les fichiers [existant→existants] seront remplacés.").
example("Les Jeux [olympique→olympiques] commencent demain.").
example("C'est un élevage de très [grand→grande] taille.").
example("Il expose les [différentes→différents] calculs et problèmes.").
example("Il est en [plein→pleine] forme.").
example("Lisez les conseils [suivant→suivants] pour éviter les erreurs.").
example("Une fois les données [chargé→chargées], cliquez ici.").
example("Il a de l'argent plein les poches.").
example("Elle a acheté un sac de billes rouges.").
example("Elle a acheté un sac de billes troué.").
example("Il étudie les langues russe et polonaise.").
example("Les mots « prévue par la loi » sont supprimés.").
example("Comme indiqué plus haut, les mesures sont fiables.").
