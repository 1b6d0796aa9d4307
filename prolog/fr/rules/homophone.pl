:- module(homophone, []).
:- encoding(utf8).

/** <module> Other listed homophones

The frequent words named below, which have no rule of their own. What they
may stand for is in dictionaries/fr/homophones.txt.
*/

:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../doubt').
:- use_module('../words').

phenomenon(homophone, grammar,
           "Ce mot se prononce comme un autre, ou presque, et sa place dans la phrase montre \c
            que c'est l'autre qu'il faut.").

word_rule(form([sur, sûr, sa, ça, ma, ta, mon, ton, mes, mais, ni, si, sans, dans,
                des, dès, près, prêt, voir, soi, soit, part,
                notre, nôtre, votre, vôtre, non, nom, eut, met, les, ait, es]),
          other_word).
word_rule(form(sur), not_a_preposition).
word_rule(form([faîte, faîtes]), not_a_summit).
word_rule(form([par, de]), negation_expected).
meta_rule(_, goeswith, _, split_word, _).

% The noun faîte needs an article; without one it is a form of faire.
not_a_summit(Word, fault(Fix, "Les formes du verbe « faire » s'écrivent sans accent.")) :-
    \+ preceded_by(Word, [le, les, au, aux, du, des, de, en, son, ses, leur, leurs, ce, un]),
    (   ( form(Word, faîtes) ; \+ next(_, Word) ; preceded_by(Word, [',', vous, ne]) )
    ->  Fix = replace(Word, "faites")
    ;   Fix = replace(Word, "faite")
    ).
not_a_summit(Word, fault(replace(Word, "faites"), "Le verbe « faire » s'écrit ici sans accent.")) :-
    form(Word, faîtes),
    preceded_by(Word, [le, en]).

% A slip of one letter leaves half a negation: ne sait par lire, il de vient pas.
negation_expected(Word, fault(replace(Word, Right), "Il faut ici un mot de la négation.")) :-
    category(Word, adv),
    out_of_place(Word),
    next(Word, Next),
    (   form(Word, par)
    ->  Right = pas,
        once(( between(1, Word, Ne), form(Ne, [ne, 'n\'']) )),
        \+ ( word(Other), Other > Ne, form(Other, [pas, plus, jamais, que, 'qu\'', rien]) ),
        \+ category(Next, noun),
        \+ lemma(Next, quel),
        \+ kind(Next, [clitic, relative])
    ;   Right = ne,
        (   form(Next, pas),
            \+ has(Next, noun)
        ;   kind(Next, finite),
            \+ could_be(Next, noun),
            followed_by(Next, [pas, plus, jamais])
        )
    ).

% No preposition takes de and an infinitive, or que.
not_a_preposition(Word, fault(replace(Word, "sûr"), "Au sens de « certain », on écrit « sûr ».")) :-
    after_auxiliary_form(Word),
    next(Word, Next),
    (   is_que(Next)
    ;   form(Next, ['.', ?, !])
    ;   form(Next, [de, 'd\'']),
        next(Next, After),
        ( kind(After, infinitive) ; category(After, pron) )
    ),
    !.

other_word(Word, fault(homophone(Word, Values), ["Il faut ici ", Name, "."])) :-
    out_of_place(Word),
    likely_linked(Word),
    surely_placed(Word),
    \+ mentioned(Word),
    category(Word, Category),
    wanted(Category, Values, Name).

% One word written as two: c'est for ses, l'a for la.
split_word(Second, First, fault(replace(First-Second, Whole), ["Il faut ici ", Name, "."])) :-
    next(First, Second),
    out_of_place(Second),
    likely_linked(First),
    form(First, Elided),
    form(Second, Rest),
    category(Second, Category),
    joined(Elided, Rest, Category, Whole),
    wanted(Category, _, Name).

joined('c\'', est,   det,   ses).
joined('s\'', est,   det,   ses).
joined('l\'', a,     det,   la).
joined('l\'', a,     pron,  la).
joined('l\'', a,     adv,   là).
joined('m\'', a,     det,   ma).
joined('t\'', a,     det,   ta).
joined('n\'', y,     cconj, ni).
joined('s\'', y,     sconj, si).
joined('s\'', en,    adp,   sans).
joined('d\'', en,    adp,   dans).
joined('qu\'', en,   sconj, quand).

wanted(adj,   [adj],   "un adjectif").
wanted(adp,   [adp],   "une préposition").
wanted(adv,   [adv],   "un adverbe").
wanted(aux,   [verb],  "un verbe").
wanted(cconj, [cconj], "une conjonction").
wanted(det,   [det],   "un déterminant").
wanted(noun,  [noun],  "un nom").
wanted(pron,  [pron],  "un pronom").
wanted(sconj, [sconj], "une conjonction").
wanted(verb,  [verb],  "un verbe").

example("Il est [sur→sûr] de gagner.").
example("Je ne sais [par→pas] nager.").
example("Comment [sa→ça] va ?").
example("[Faîtes→Faites] attention à la marche.").
example("Elle a rangé [c'est→ses] affaires.").
example("Le chat dort sur le lit.").
