:- module(present_participle, []).
:- encoding(utf8).

/** <module> The present participle and the adjective in _-ant_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).

phenomenon('present-participle', grammar,
           "Le participe présent, qui peut avoir un complément d'objet, est invariable. \c
            L'adjectif qui lui ressemble s'accorde.").

word_rule(has(misplaced), verbal_form).
word_rule(category(adj), verbal_form).
meta_rule(noun, [acl, amod], [verb, adj], adjectival_form, _).

% Les pages suivant sont vides: with no complement, the word is an adjective.
adjectival_form(Noun, Word, Outcome) :-
    kind(Word, present_participle),
    could_be(Word, adj),
    (   has_verbal_complement(Word)
    ->  \+ dependent(Word, [obj, ccomp, xcomp], _)
    ;   true
    ),
    \+ has(Noun, [m, sg]),
    features(Noun, Own),
    set_values(Own, Values),
    Message = ["Sans complément, ce mot est un adjectif : il s'accorde avec ", Noun, "."],
    Fault = fault(inflect(Word, [adj|Values]), Message),
    (   next(Noun, Word),
        has(Word, usual_adjective),
        \+ has_verbal_complement(Word),
        \+ ( attachment(Word, Standing, _, Set), Standing \== remote, allows(Set, [m, sg]) )
    ->  Outcome = Fault
    ;   suspect(Word),
        Outcome = doubtful(Fault)
    ).

% With a verb's complement, it is a participle, and invariable.
verbal_form(Word, Outcome) :-
    suspect(Word),
    ( kind(Word, present_participle) ; category(Word, adj) ),
    form(Word, Form),
    once(( member(Ending, [antes, ante, ants]), atom_concat(Stem, Ending, Form) )),
    once(( has_verbal_complement(Word) ; next(Word, Next), category(Next, [adp, det]) )),
    atom_concat(Stem, ant, Participle),
    usage([en, Participle], Gerunds),
    Message = "Ce mot a un complément de verbe : c'est un participe présent, invariable.",
    Fault = fault(replace(Word, Participle), Message),
    (   kind(Word, present_participle)
    ->  by_place(Word, Fault, Outcome)
    ;   Gerunds > 0,
        Outcome = doubtful(Fault)
    ).

has_verbal_complement(Word) :-
    dependent(Word, _, Complement),
    \+ category(Complement, [punct, cconj, adj]),
    \+ ( dependent(Complement, case, Of), lemma(Of, [de, du]) ),
    \+ ( category(Complement, adv), Complement < Word ),
    !.

example("Les appels [entrant→entrants] sont filtrés.").
example("Les fichiers [contenants→contenant] des erreurs sont ignorés.").
example("Voici des histoires amusantes.").
example("Les personnes entrant dans la salle se taisent.").
