:- module(object_attribute, []).
:- encoding(utf8).

/** <module> An adjective said of the object, or after _avoir l'air_
*/

:- use_module('../../french').
:- use_module('../../agreement', [fixed/5]).
:- use_module('../../modifiers').

phenomenon('object-attribute', agreement,
           "L'attribut du complément d'objet s'accorde avec ce complément. Après « avoir l'air \c
            », l'adjectif s'accorde avec « air » ou avec le sujet.").

meta_rule(verb, xcomp, [adj, verb], object_and_attribute, _).

object_and_attribute(Verb, Adjective, Outcome) :-
    adjectival(Adjective),
    \+ dependent(Adjective, [aux, cop, det, case, shared(nsubj)], _),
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

subject_or_air(Subject, Air, Standing, Named, Set) :-
    (   subject_controller(Subject, Standing, Named, Set)
    ;   fixed([m, sg], Air, Standing, Named, Set)
    ).

example("Cette nouvelle nous les rend plus [sympathique→sympathiques].").
example("Je les trouve très [gentil→gentils].").
example("Elle a l'air content.").
example("Elle a l'air contente.").
