:- module(homophone, []).
:- encoding(utf8).

/** <module> Other listed homophones

Any word of dictionaries/fr/homophones.txt that has no rule of its own.
*/

:- use_module('../../vocabulary').
:- use_module('../doubt').
:- use_module('../words').

phenomenon(homophone, grammar,
           "Ce mot se prononce comme un autre, ou presque, et sa place dans la phrase montre \c
            que c'est l'autre qu'il faut.").

word_rule(form([sur, sûr, sa, ça, ma, ta, mon, ton, mes, mais, ni, si, sans, dans, 
                des, dès, près, prêt, voir, voire, soi, soit, par, part, pas, de,
                ne, dont, donc, notre, nôtre, votre, vôtre, non, nom, ceux, eut, met, les, ait, es]),
          other_word).
word_rule(form([faîte, faîtes]), not_a_summit).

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

other_word(Word, fault(homophone(Word, Values), ["Il faut ici ", Name, "."])) :-
    out_of_place(Word),
    surely_linked(Word),
    surely_placed(Word),
    \+ mentioned(Word),
    category(Word, Category),
    wanted(Category, Values, Name).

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
example("Le chat dort sur le lit.").
