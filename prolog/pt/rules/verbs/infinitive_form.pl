:- module(pt_infinitive_form, []).
:- encoding(utf8).

/** <module> An infinitive that has lost its _r_
*/

:- use_module('../../portuguese').

phenomenon('infinitive-form', grammar,
           "Depois de “ir”, “poder” ou de uma preposição, o verbo fica no infinitivo, cujo “r” \c
            final nem sempre se pronuncia.").

word_rule(has(misplaced), infinitive_expected).
word_rule(has(present), after_an_auxiliary).

infinitive_expected(Verb, Outcome) :-
    kind(Verb, infinitive),
    lost_its_r(Verb, Fault),
    by_place(Verb, Fault, Outcome).

% O que ele quer é sair; quem pode faz: two conjugated verbs may meet where a clause ends.
after_an_auxiliary(Verb, doubtful(Fault)) :-
    next(Auxiliary, Verb),
    has(Auxiliary, takes_an_infinitive),
    kind(Auxiliary, finite),
    \+ ( word_before(Auxiliary, Pronoun), form(Pronoun, [que, quem, se, quando, como]) ),
    lost_its_r(Verb, Fault).

lost_its_r(Verb, fault(inflect(Verb, [infinitive]), "Aqui o verbo deve ficar no infinitivo.")) :-
    could_be(Verb, [present, sg, 3]),
    \+ form(Verb, [é, há]),
    ends_with(Verb, [a, á, e, ê, i]).

example("Amanhã eu vou [fala→falar] com ele.").
example("Ela pode [está→estar] em casa.").
example("Quem pode ajuda os outros.").
