:- module(relative_subject, []).
:- encoding(utf8).

/** <module> A verb whose subject is _qui_
*/

:- use_module('../../french').
:- use_module('../../subjects').

phenomenon('relative-subject', agreement,
           "Le verbe qui a pour sujet « qui » prend la personne et le nombre du mot que « qui \c
            » remplace.").

meta_rule(_, nsubj, pron, relative_and_verb, clause).

relative_and_verb(Predicate, Pronoun, Outcome) :-
    subject_kind(Predicate, Pronoun, relative),
    verb_agreement(Predicate, Pronoun, "Le verbe doit s'accorder avec ", Outcome).

example("Les élèves qui [arrive→arrivent] en retard attendent dehors.").
example("C'est moi qui [est→suis] responsable.").
example("J'ai vu le père des enfants qui jouent dehors.").
example("J'ai vu le père des enfants qui travaille ici.").
