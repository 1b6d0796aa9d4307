:- module(subject_verb, []).
:- encoding(utf8).

/** <module> A verb and the subject before it
*/

:- use_module('../../french').
:- use_module('../../subjects').

phenomenon('subject-verb', agreement,
           "Le verbe s'accorde en personne et en nombre avec son sujet, même quand d'autres \c
            mots les séparent.").

meta_rule(_, [nsubj, expl:subj, csubj], _, subject_and_verb, clause).

subject_and_verb(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, plain),
    verb_agreement(Predicate, Subject, "Le verbe doit s'accorder avec son sujet ", Outcome).

example("Les voisins [arrive→arrivent] ce soir.").
example("Les résultats de l'enquête menée par la commission [montre→montrent] que tout va bien.").
example("Tu [chante→chantes] faux.").
example("Nous [partiront→partirons] à l'aube.").
example("Le toit des maisons du village [sont→est] en ardoise.").
example("Ces livres, ma sœur les [rangent→range] dans sa chambre.").
example("Les deux [fonctionne→fonctionnent] bien.").
example("Le bruit des moteurs couvre nos voix.").
example("Le facteur nous les apporte demain.").
example("Les stages de formation continue et les congés comptent.").
