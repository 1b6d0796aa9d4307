:- module(homophone_du, []).
:- encoding(utf8).

/** <module> _Du_ and _dû_
*/

:- use_module('../../vocabulary').
:- use_module('../homophony').

phenomenon('homophone-du', grammar,
           "« Dû » est le participe passé de « devoir ». « Du » est un article.").

word_rule(form(du), participle_expected).
word_rule(form(dû), article_expected).

participle_expected(Word, Outcome) :-
    mistaken_for(Word, [verb, adj], "dû", "Le participe de « devoir » s'écrit « dû ».", Outcome).

article_expected(Word, Outcome) :-
    mistaken_for(Word, [adp, det], "du", "L'article s'écrit « du », sans accent.", Outcome).

example("Il a [du→dû] partir tôt.").
example("Elle revient [dû→du] marché.").
example("Il a du travail.").
