:- module(present_participle, []).
:- encoding(utf8).

/** <module> The present participle and the adjective in _-ant_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../vocabulary').
:- use_module('../doubt').

phenomenon('present-participle', grammar,
           "Le participe présent, qui peut avoir un complément d'objet, est invariable. \c
            L'adjectif qui lui ressemble s'accorde.").

word_rule(has(misplaced), verbal_form).

verbal_form(Word, fault(replace(Word, Participle), Message)) :-
    kind(Word, present_participle),
    out_of_place(Word),
    dependent(Word, [obj, obl:arg, ccomp, xcomp, mark, expl], _),
    form(Word, Form),
    once(( member(Ending, [antes, ante, ants]), atom_concat(Stem, Ending, Form) )),
    atom_concat(Stem, ant, Participle),
    Message = "Ce mot a un complément de verbe : c'est un participe présent, invariable.".

example("Voici les documents [concernants→concernant] la vente.").
example("Voici des histoires amusantes.").
