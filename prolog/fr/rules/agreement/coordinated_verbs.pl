:- module(coordinated_verbs, []).
:- encoding(utf8).

/** <module> Verbs that share a subject
*/

:- use_module('../../french').
:- use_module('../../subjects').

phenomenon('coordinated-verbs', agreement,
           "Des verbes coordonnés s'accordent tous avec leur sujet commun.").

meta_rule(_, shared(nsubj), _, verb_and_shared_subject, clause).

verb_and_shared_subject(Predicate, Subject, Outcome) :-
    function(Predicate, conj),
    verb_agreement(Predicate, Subject, "Ce verbe doit lui aussi s'accorder avec ", Outcome).

example("Les invités entrent, saluent et [prend→prennent] place.").
example("Elle ferme la porte et [éteignent→éteint] la lumière.").
example("Tu ouvres le coffre et [découvre→découvres] une épée.").
example("Je me levai et [ouvrit→ouvris] la porte.").
example("Elle appelle les enfants qui jouent et prépare le repas.").
