:- module(pt_infinitive_form, []).
:- encoding(utf8).

/** <module> An infinitive that has lost its _r_
*/

:- use_module('../../portuguese').

phenomenon('infinitive-form', grammar,
           "Depois de “ir”, “poder” ou de uma preposição, o verbo fica no infinitivo, cujo “r” \c
            final nem sempre se pronuncia.").

word_rule(has(misplaced), infinitive_expected).

infinitive_expected(Verb, Outcome) :-
    kind(Verb, infinitive),
    could_be(Verb, [present, sg, 3]),
    \+ form(Verb, [é, há]),
    ends_with(Verb, [a, á, e, ê, i]),
    \+ after_a_whole_clause(Verb),
    by_place(Verb, fault(inflect(Verb, [infinitive]), "Aqui o verbo deve ficar no infinitivo."),
             Outcome).

% Quem pode ajuda: two conjugated verbs meet where a clause ends.
after_a_whole_clause(Verb) :-
    next(Previous, Verb),
    preceded_by(Previous, quem),
    \+ sentence_has(?).

example("Amanhã eu vou [fala→falar] com ele.").
example("Ela pode [está→estar] em casa.").
example("Quem pode ajuda os outros.").
