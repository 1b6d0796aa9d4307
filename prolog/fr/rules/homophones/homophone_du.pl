:- module(homophone_du, []).
:- encoding(utf8).

/** <module> _Du_ and _dû_
*/

:- use_module('../../french').
:- use_module('../../chains', [past_adverbs/2]).
:- use_module('../../clauses', [after_auxiliary_form/1]).
:- use_module('../../homophony').

phenomenon('homophone-du', grammar,
           "« Dû » est le participe passé de « devoir ». « Du » est un article.").

word_rule(form(du), participle_expected).
word_rule(form(dû), article_expected).
word_rule(listed(grammatical_homophones, du), rivals).

% No article comes before a preposition, nor between an auxiliary and an infinitive.
participle_expected(Word, fault(replace(Word, "dû"), Message)) :-
    (   past_adverbs(Word, Preposition),
        form(Preposition, [à, au, aux, par]),
        \+ reads(Preposition, [_, [peu, venir, défaut]]),
        \+ ( next(Word, Noun), Noun < Preposition, could_be(Noun, noun) )
    ;   after_auxiliary_form(Word),
        next(Word, Next),
        (   kind(Next, infinitive),
            \+ could_be(Next, noun)
        ;   could_be(Next, clitic),
            \+ could_be(Next, noun)
        )
    ),
    Message = "Le participe de « devoir » s'écrit « dû ».".
participle_expected(Word, Outcome) :-
    mistaken_for(Word, [verb, adj], "dû", "Le participe de « devoir » s'écrit « dû ».", Outcome).

article_expected(Word, Outcome) :-
    mistaken_for(Word, [adp, det], "du", "L'article s'écrit « du », sans accent.", Outcome).

example("Il a [du→dû] partir tôt.").
example("Elle revient [dû→du] marché.").
example("Il a du travail.").
