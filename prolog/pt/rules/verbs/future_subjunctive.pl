:- module(pt_future_subjunctive, []).
:- encoding(utf8).

/** <module> The infinitive written for an irregular future subjunctive
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../portuguese').

phenomenon('future-subjunctive', grammar,
           "Depois de “se” e “quando”, usa-se o futuro do subjuntivo, que nos verbos \c
            irregulares difere do infinitivo: “se eu fizer”, “quando ele vir”.").

word_rule(form([se, quando, enquanto]), after_conjunction).

after_conjunction(Conjunction, Outcome) :-
    next(Conjunction, First),
    verb_after_subject(First, Verb),
    member(Values, [[sg, 3], [pl, 3], [pl, 1]]),
    could_be(Verb, [personal_infinitive|Values]),
    \+ could_be(Verb, future_subjunctive),
    \+ category(Verb, [noun, propn]),
    Message = ["Depois de ", Conjunction, ", usa-se o futuro do subjuntivo."],
    Outcome = fault(inflect(Verb, [future_subjunctive|Values]), Message).

% With no subject between them, se is a pronoun: para se fazer ouvir.
verb_after_subject(First, Verb) :-
    (   could_be(First, subject)
    ->  Subject = First
    ;   category(First, det),
        next(First, Subject),
        category(Subject, [noun, propn])
    ),
    verb_from(Subject, Verb).

verb_from(Word, Verb) :-
    next(Word, Next),
    (   ( form(Next, não) ; kind(Next, [clitic, reflexive]) )
    ->  verb_from(Next, Verb)
    ;   Verb = Next
    ).

example("Se eu [fazer→fizer] o bolo, aviso você.").
example("Quando você [ver→vir] o resultado, vai gostar.").
example("Se o governo [manter→mantiver] a taxa, os preços caem.").
example("Se eu chegar cedo, aviso você.").
example("Falou alto para se fazer ouvir.").
