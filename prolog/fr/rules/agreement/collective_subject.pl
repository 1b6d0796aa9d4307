:- module(collective_subject, []).
:- encoding(utf8).

/** <module> A verb whose subject is a collective or a quantity
*/

:- use_module('../../french').
:- use_module('../../subjects').

phenomenon('collective-subject', agreement,
           "Après « la plupart de » ou « beaucoup de », le verbe s'accorde avec le complément. \c
            Après un nom collectif comme « une foule de », les deux accords sont admis.").

meta_rule(_, nsubj, _, quantity_and_verb, clause).

quantity_and_verb(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, collective),
    verb_agreement(Predicate, Subject, "Le verbe doit s'accorder avec ", Outcome).

example("La plupart des habitants [refuse→refusent] ce projet.").
example("Beaucoup de touristes [visite→visitent] la ville en été.").
example("Environ 80 % des clients [paie→paient] par carte.").
example("Une dizaine de clients attendait devant la porte.").
example("Une dizaine de clients attendaient devant la porte.").
