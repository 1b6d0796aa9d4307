:- module(attribute, []).
:- encoding(utf8).

/** <module> An adjective linked to the subject by _être_ or a state verb
*/

:- use_module('../../french').
:- use_module('../../participles').

phenomenon(attribute, agreement,
           "L'adjectif attribut s'accorde en genre et en nombre avec le sujet, après « être » \c
            comme après « sembler », « devenir » ou « rester ».").

meta_rule([adj, verb], [nsubj, expl:subj, shared(nsubj)], _, subject_and_attribute, _).

subject_and_attribute(Adjective, Subject, Outcome) :-
    ( category(Adjective, adj) -> true ; function(Adjective, [xcomp, conj]) ),
    adjectival(Adjective),
    subject(Adjective, Subject),
    (   last_auxiliary(Adjective, Copula)
    ->  category(Adjective, adj),
        lemma(Copula, être),
        \+ reflexive(Adjective, _)
    ;   function(Adjective, [xcomp, conj]),
        \+ governor(Subject, Adjective),
        \+ ( governor(Adjective, Verb), function(Adjective, conj), \+ function(Verb, xcomp) )
    ),
    \+ dependent(Adjective, [det, case], _),
    agreement_with_subject(Adjective, Subject, "L'attribut doit s'accorder avec ", Outcome).

example("La mer est [froid→froide] en avril.").
example("Ces questions semblent [difficile→difficiles].").
example("La salle est vaste et [clair→claire].").
example("Les délais doivent être [court→courts].").
example("Madame, vous êtes bien aimable.").
example("On est contents de partir.").
example("La malade est [content→contente] de sortir.").
example("L'élève studieuse est [absent→absente].").
example("Pour rester [valable→valables], ces billets doivent être datés.").
