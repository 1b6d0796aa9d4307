:- module(coordinated_subject, []).
:- encoding(utf8).

/** <module> A verb with several subjects

Subjects joined by _et_ make a plural of the lowest person. With _ou_, _ni_,
_comme_ or _ainsi que_, or when they name one being, the singular is right too.
*/

:- use_module('../../french').
:- use_module('../../subjects').

phenomenon('coordinated-subject', agreement,
           "Un verbe qui a plusieurs sujets se met au pluriel. La première personne l'emporte \c
            sur les autres, et la deuxième sur la troisième.").

meta_rule(_, nsubj, _, subjects_and_verb, clause).

subjects_and_verb(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, coordinated),
    verb_agreement(Predicate, Subject,
                   "Le verbe doit s'accorder avec tous ses sujets, à commencer par ", Outcome).

example("Le maire et le préfet [viendra→viendront] demain.").
example("Ma cousine et moi [partent→partons] en Italie.").
example("La farine, le sel et le beurre [doit→doivent] être pesés.").
example("Le maire ou son adjoint signera le registre.").
example("Notre voisin et ami arrive demain.").
example("Crime et Châtiment est un gros roman.").
example("La baisse des prix et des salaires inquiète le ministre.").
