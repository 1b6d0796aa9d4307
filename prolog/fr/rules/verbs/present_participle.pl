:- module(present_participle, []).
:- encoding(utf8).

/** <module> The present participle and the adjective in _-ant_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').

phenomenon('present-participle', grammar,
           "Le participe présent, qui peut avoir un complément d'objet, est invariable. \c
            L'adjectif qui lui ressemble s'accorde.").

word_rule(has(misplaced), verbal_form).
word_rule(category(adj), verbal_form).
word_rule(has(misplaced), other_form).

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

% Le tableau suivent; en attendent.
other_form(Word, Outcome) :-
    kind(Word, present_participle),
    ( could_be(Word, [verb, present]) ; could_be(Word, imperfect) ; could_be(Word, infinitive) ),
    \+ capitalised(Word),
    Fault = fault(inflect(Word, [present_participle]), "Il faut ici un participe présent."),
    (   preceded_by(Word, en)
    ->  by_place(Word, Fault, Outcome)
    ;   unlikely(Word),
        Outcome = doubtful(Fault)
    ).

has_verbal_complement(Word) :-
    dependent(Word, _, Complement),
    \+ category(Complement, [punct, cconj, adj]),
    \+ ( dependent(Complement, case, Of), lemma(Of, [de, du]) ),
    \+ ( category(Complement, adv), Complement < Word ),
    !.

example("Les fichiers [contenants→contenant] des erreurs sont ignorés.").
example("Il nous écrit en [décrivent→décrivant] son voyage.").
example("Voici des histoires amusantes.").
example("Les personnes entrant dans la salle se taisent.").
