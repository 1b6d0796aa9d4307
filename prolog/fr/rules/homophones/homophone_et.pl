:- module(homophone_et, []).
:- encoding(utf8).

/** <module> _Et_ and _est_
*/

:- use_module('../../french').
:- use_module('../../homophony').
:- use_module('../../words', [in_listed_phrase/2]).

phenomenon('homophone-et', grammar,
           "« Est » est le verbe « être » : on peut le remplacer par « était ». « Et » relie \c
            deux mots ou deux propositions.").

word_rule(form(et), verb_expected).
word_rule(form(est), conjunction_expected).
word_rule(listed(grammatical_homophones, et), rivals).

verb_expected(Word, Outcome) :-
    missing_verb(Word, "est", "Il faut ici le verbe « être ».", Outcome).

conjunction_expected(Word, Outcome) :-
    \+ capitalised(Word),
    Message = "Il faut ici la conjonction « et ».",
    (   doubted(Word),
        second_verb(Word)
    ->  Outcome = fault(replace(Word, "et"), Message)
    ;   mistaken_for(Word, cconj, "et", Message, Outcome)
    ).

% Le fichier est lu est analysé: a clause has one conjugated verb.
second_verb(Word) :-
    \+ category(Word, [noun, adj]),
    next(Previous, Word),
    category(Previous, [noun, propn, adj, verb]),
    \+ in_listed_phrase(Word, right_as_written),
    ( verb_within_reach(Word, -1) ; verb_within_reach(Word, 1), \+ kind(Previous, finite) ),
    \+ ( word_before(Word, Opener), opens_a_clause(Opener) ),
    !.

verb_within_reach(Word, Step) :-
    Neighbour is Word + Step,
    word(Neighbour),
    \+ category(Neighbour, [punct, cconj]),
    \+ opens_a_clause(Neighbour),
    \+ ( Step =:= 1, kind(Neighbour, subject) ),
    (   kind(Neighbour, finite)
    ->  has(Neighbour, verb)
    ;   verb_within_reach(Neighbour, Step)
    ).

opens_a_clause(Word) :-
    ( category(Word, sconj) ; kind(Word, relative) ; could_be(Word, question_word) ),
    !.

example("Cette route [et→est] interdite aux camions.").
example("Il achète du pain [est→et] du fromage.").
example("Elle a pris son sac [est→et] ses clés.").
example("Elle est grande et forte.").
