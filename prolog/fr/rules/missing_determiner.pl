:- module(missing_determiner, []).
:- encoding(utf8).

/** <module> A determiner on the second of two coordinated nouns only
*/

:- use_module('../../vocabulary').
:- use_module('../words').

phenomenon('missing-determiner', grammar,
           "Deux noms coordonnés ont tous deux un déterminant, ou n'en ont ni l'un ni l'autre.").

meta_rule(noun, conj, noun_phrase, bare_and_determined, _).

bare_and_determined(First, Second, Outcome) :-
    function(First, nsubj),
    \+ taken(First, determiner, _),
    \+ dependent(First, [det, case, nummod, amod, nmod, flat], _),
    \+ next(_, First),
    only(First, sg),
    \+ could_be(First, propn),
    \+ has(First, title),
    lemma(First, Lemma),
    form(First, Lemma),
    \+ has(First, names_a_person),
    reads(First, [_, et, [le, la, 'l\'']]),
    dependent(Second, det, Article),
    Article =:= First + 2,
    (   onset(First, vowel)
    ->  Missing = "l'"
    ;   only(First, f)
    ->  Missing = "la "
    ;   Missing = "le "
    ),
    Outcome = fault(replace(First, [Missing, First]),
                    ["Il manque un déterminant à ce nom, coordonné à ", Second, "."]).

example("[Père→Le père] et le fils sont partis.").
example("[Table→La table] et le buffet sont en chêne.").
example("Parents et enfants sont invités.").
example("Maman et le voisin discutent.").
