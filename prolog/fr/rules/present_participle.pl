:- module(present_participle, []).
:- encoding(utf8).

/** <module> The present participle and the adjective in _-ant_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../engine/features').
:- use_module('../../engine/tree', [features/2]).
:- use_module('../../vocabulary').
:- use_module('../controllers').
:- use_module('../doubt').

phenomenon('present-participle', grammar,
           "Le participe présent, qui peut avoir un complément d'objet, est invariable. \c
            L'adjectif qui lui ressemble s'accorde.").

word_rule(has(misplaced), verbal_form).
meta_rule(noun, acl, verb, adjectival_form, _).

% Les pages suivant sont vides: with no complement, the word is an adjective.
adjectival_form(Noun, Word, fault(inflect(Word, [adj|Values]), Message)) :-
    kind(Word, present_participle),
    next(Noun, Word),
    could_be(Word, adj),
    has(Word, usual_adjective),
    \+ ( dependent(Word, _, Complement),
         \+ ( dependent(Complement, case, Of), form(Of, [de, 'd\'', du]) ),
         \+ category(Complement, punct)
       ),
    \+ ( attachment(Word, Standing, _, Set), Standing \== remote, allows(Set, [m, sg]) ),
    features(Noun, Own),
    set_values(Own, Values),
    Message = ["Sans complément, ce mot est un adjectif : il s'accorde avec ", Noun, "."].

verbal_form(Word, fault(replace(Word, Participle), Message)) :-
    kind(Word, present_participle),
    unlikely(Word),
    dependent(Word, [obj, obl:arg, ccomp, xcomp, mark, expl], _),
    form(Word, Form),
    once(( member(Ending, [antes, ante, ants]), atom_concat(Stem, Ending, Form) )),
    atom_concat(Stem, ant, Participle),
    Message = "Ce mot a un complément de verbe : c'est un participe présent, invariable.".

example("Les appels [entrant→entrants] sont filtrés.").
example("Les fichiers [contenants→contenant] des erreurs sont ignorés.").
example("Voici des histoires amusantes.").
example("Les personnes entrant dans la salle se taisent.").
