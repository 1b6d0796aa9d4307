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
    (   preceded_by(Word, tu)
    ->  Verb = "as"
    ;   Verb = "a"
    ),
    missing_verb(Word, Verb, "Il faut ici le verbe « avoir », sans accent.", Outcome).

preposition_expected(Word, Outcome) :-
    \+ written(Word, 'A'),                      % The accent of a capital is a matter of spelling.
    mistaken_for(Word, adp, "à", "Il faut ici la préposition « à », avec un accent.", Outcome).

example("Le boulanger [à→a] fermé sa boutique.").
example("Elle pense [a→à] ses vacances.").
example("Elle a à faire ce soir.").
