:- module(homophone_a, []).
:- encoding(utf8).

/** <module> _A_ and _à_
*/

:- use_module('../../french').
:- use_module('../../homophony').

phenomenon('homophone-a', grammar,
           "« A » est le verbe « avoir » : on peut le remplacer par « avait ». « À » est une \c
            préposition.").

word_rule(form(à), verb_expected).
word_rule(form([a, as]), preposition_expected).
word_rule(listed(grammatical_homophones, a), rivals).

verb_expected(Word, Outcome) :-
    (   preceded_by(Word, tu)
    ->  Verb = "as"
    ;   Verb = "a"
    ),
    missing_verb(Word, Verb, "Il faut ici le verbe « avoir », sans accent.", Outcome).
% Ce logement est calme et à une terrasse: no earlier à is there for this one to go on from.
verb_expected(Word, doubtful(fault(replace(Word, "a"), Message))) :-
    preceded_by(Word, [et, mais]),
    followed_by(Word, [un, une, des, de, beaucoup]),
    \+ ( word_before(Word, Earlier), form(Earlier, [à, au, aux]) ),
    word_before(Word, Verb),
    kind(Verb, finite),
    only(Verb, sg),
    Message = "Il faut ici le verbe « avoir », sans accent.".

preposition_expected(Word, Outcome) :-
    \+ written(Word, 'A'),                      % The accent of a capital is a matter of spelling.
    mistaken_for(Word, adp, "à", "Il faut ici la préposition « à », avec un accent.", Outcome).

example("Le boulanger [à→a] fermé sa boutique.").
example("Elle pense [a→à] ses vacances.").
example("Elle a à faire ce soir.").
example("La maison est grande et [à→a] un joli jardin.").
