:- module(pt_adverb, []).
:- encoding(utf8).

/** <module> Adverbs that are wrongly made to agree
*/

:- use_module('../../portuguese').

phenomenon(adverb, agreement,
           "Diante de um adjetivo, “meio”, “muito” e “bastante” são advérbios e não variam.").

word_rule(listed(varied_adverbs), before_an_adjective).

before_an_adjective(Word, Outcome) :-
    form(Word, Form),
    row(varied_adverbs, Form, [Adverb]),
    next(Word, Adjective),
    adjectival(Adjective),
    \+ ( next(Adjective, Noun), category(Noun, [noun, propn]) ),
    Fault = fault(replace(Word, Adverb), ["Diante de ", Adjective, ", o advérbio não varia."]),
    (   next(Verb, Word),
        ( lemma(Verb, estar) ; has(Verb, state_verb) )
    ->  Outcome = Fault
    ;   category(Word, adv),
        by_place(Word, Fault, Outcome)
    ).

example("Ela está [meia→meio] cansada.").
example("Eles ficaram [bastantes→bastante] preocupados.").
example("Comeu meia maçã.").
example("Há muitas boas razões para ficar.").
