:- module(missing_determiner, []).
:- encoding(utf8).

/** <module> A noun that lacks its determiner
*/

:- use_module(library(lists), [max_member/2, member/2]).
:- use_module('../../french').
:- use_module('../../gaps').
:- use_module('../../insertions').

phenomenon('missing-determiner', grammar,
           "Hors de quelques locutions, un nom commun complément a un déterminant. Deux noms \c
            coordonnés en ont tous deux un, ou n'en ont ni l'un ni l'autre.").

word_rule(form(dans), after_dans).
meta_rule(noun, conj, noun_phrase, bare_and_determined, _).
meta_rule(verb, [obj, obl, obl:arg], noun, bare_complement, _).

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

% Résoudre problème, cliquer sur bouton. Usage knows the nouns that stay bare: avoir peur.
bare_complement(_, Noun, Outcome) :-
    next(Previous, Noun),
    ( category(Previous, verb) -> true ; form(Previous, [sur, avec, vers]) ),
    \+ dependent(Noun, [det, nummod, conj, appos, flat], _),
    has(Noun, noun),
    \+ could_be(Noun, participle),
    \+ could_be(Noun, adv),
    findall(Article, article_for(Noun, Article), Articles),
    filled(Noun, Articles, 5.0, ["Il manque un déterminant devant ", Noun, "."], Outcome).

article_for(Noun, Article) :-
    member(Article-Values, [le-[m, sg], un-[m, sg], la-[f, sg], une-[f, sg], les-pl]),
    has(Noun, Values).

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
example("Nous devons [résoudre→résoudre le] problème de la sécurité.").
example("Elle a pris froid.").
example("Parents et enfants sont invités.").
example("Maman et le voisin discutent.").
