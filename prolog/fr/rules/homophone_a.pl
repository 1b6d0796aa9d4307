:- module(homophone_a, []).
:- encoding(utf8).

/** <module> _A_ and _à_
*/

:- use_module('../../vocabulary').
:- use_module('../homophony').
:- use_module('../words').

phenomenon('homophone-a', grammar,
           "« A » est le verbe « avoir » : on peut le remplacer par « avait ». « À » est une \c
            préposition.").

word_rule(form(à), verb_expected).
word_rule(form([a, as]), preposition_expected).

verb_expected(Word, Outcome) :-
    has_subject(Word),
    (   next(Previous, Word),
        form(Previous, tu)
    ->  Verb = "as"
    ;   Verb = "a"
    ),
    mistaken_for(Word, [aux, verb], Verb, "Il faut ici le verbe « avoir », sans accent.", Outcome).

preposition_expected(Word, Outcome) :-
    mistaken_for(Word, [adp, verb], "à", "Il faut ici la préposition « à », avec un accent.",
                 Outcome),
    \+ written(Word, 'A'),
    \+ preceded_by(Word, 'qu\''),
    next(Word, Next),
    \+ category(Next, [punct, sym, cconj]),
    \+ kind(Word, participle),
    (   every_clause_has_a_verb(Word)
    ;   category(Next, propn)
    ;   kind(Next, infinitive),
        has(Next, infinitive)
    ).

example("Le boulanger [à→a] fermé sa boutique.").
example("Elle pense [a→à] ses vacances.").
example("Elle a à faire ce soir.").
