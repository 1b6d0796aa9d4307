:- module(missing_determiner, []).
:- encoding(utf8).

/** <module> A noun that lacks its determiner
*/

:- use_module(library(lists), [max_member/2, member/2]).
:- use_module('../../french').
:- use_module('../../insertions').

phenomenon('missing-determiner', grammar,
           "Deux noms coordonnés ont tous deux un déterminant, ou n'en ont ni l'un ni l'autre. \c
            Après « dans », un nom commun en a toujours un.").

meta_rule(noun, conj, noun_phrase, bare_and_determined, _).
word_rule(form(dans), after_dans).

% Unlike en or par, dans never takes a bare common noun. Usage chooses the article.
after_dans(Dans, doubtful(fault(Fix, ["Après « dans », ", Noun, " a besoin d'un déterminant."]))) :-
    next(Dans, Noun),
    category(Noun, noun),
    has(Noun, noun),
    \+ capitalised(Noun),
    \+ ( member(Category, [det, adj, num, pron, adv]), could_be(Noun, Category) ),
    \+ lemma(Noun, [nombre, quantité]),          % Nombre de is itself a determiner.
    next(Noun, Next),
    ( category(Next, adj) ; form(Next, [de, 'd\'', du, des, où]) ),
    findall(Count-Article,
            ( member(Article, [le, la, les, 'l\'']), usage([dans, Article, Noun], Count) ),
            Counts),
    max_member(Most-Best, Counts),
    Most >= 30,
    put_before(Noun, Best, Fix).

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

example("[Directeur→Le directeur] et le comptable sont absents.").
example("[Table→La table] et le buffet sont en chêne.").
example("Il intervient [dans→dans le] cadre de sa mission.").
example("Parents et enfants sont invités.").
example("Maman et le voisin discutent.").
