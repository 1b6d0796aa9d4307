:- module(object_attribute, []).
:- encoding(utf8).

/** <module> An adjective said of the object, or after _avoir l'air_
*/

:- use_module('../../french').
:- use_module('../../../engine/features', [set_values/2]).
:- use_module('../../agreement', [fixed/5]).
:- use_module('../../modifiers').

phenomenon('object-attribute', agreement,
           "L'attribut du complément d'objet s'accorde avec ce complément. Après « avoir l'air \c
            », l'adjectif s'accorde avec « air » ou avec le sujet.").

meta_rule(verb, xcomp, [adj, verb], object_and_attribute, _).
meta_rule(verb, [xcomp, obj], [noun, adj], made_public, _).

object_and_attribute(Verb, Adjective, Outcome) :-
    adjectival(Adjective),
    \+ ( dependent(Adjective, [aux, cop, det, case, shared(nsubj)], Word), \+ form(Word, comme) ),
    \+ never_agrees(Adjective),
    ( dependent(Verb, obj, Object) -> true ; dependent(Verb, iobj, Object), lemma(Verb, rendre) ),
    (   has(Verb, object_attribute_verb)
    ->  \+ form(Object, ['l\'', le, en]),
        Controller = subject_controller(Object)
    ;   lemma(Verb, avoir),
        form(Object, air),
        subject(Verb, Subject),
        Controller = subject_or_air(Subject, Object)
    ),
    agreement(Adjective, Controller, [gender, number], [Adjective, Object],
              "L'attribut doit s'accorder avec ", Outcome).

% Rendre public: the parser takes the adjective for the noun.
made_public(Verb, Public, Outcome) :-
    form(Public, [public, publics, publique, publiques]),
    lemma(Verb, rendre),
    next(Verb, Public),
    (   last_auxiliary(Verb, Être),
        lemma(Être, être)
    ->  subject(Verb, Phrase)
    ;   dependent(Verb, obj, Phrase),
        Phrase \== Public,
        \+ form(Phrase, ['l\'', en])
    ),
    once(controller(Phrase, _, Named, Set)),
    set_values(Set, Values),
    \+ could_be(Public, [adj|Values]),
    Outcome = fault(inflect(Public, [adj|Values]), ["L'attribut doit s'accorder avec ", Named, "."]).

subject_or_air(Subject, Air, Standing, Named, Set) :-
    (   subject_controller(Subject, Standing, Named, Set)
    ;   fixed([m, sg], Air, Standing, Named, Set)
    ).

example("Cette nouvelle nous les rend plus [sympathique→sympathiques].").
example("Je les trouve très [gentil→gentils].").
example("Les données ont été rendues [public→publiques].").
example("Elle a l'air content.").
example("Elle a l'air contente.").
