:- module(numerals, []).
:- encoding(utf8).

/** <module> _Vingt_, _cent_, _mille_ and _1er_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').

phenomenon(numerals, agreement,
           "« Vingt » et « cent » prennent un s quand ils sont multipliés et terminent le \c
            nombre. « Mille » est invariable. « 1er » fait « 1re » au féminin.").

word_rule(form([cent, 'quatre-vingt', vingt]), missing_plural).
word_rule(form([cents, 'quatre-vingts', vingts]), needless_plural).
word_rule(form(milles), thousand).
word_rule(form(['1er', '1ers', '1re', '1res']), first).

missing_plural(Number, fault(replace(Number, [Number, "s"]), Message)) :-
    multiplied(Number),
    next(Number, Noun),
    category(Noun, noun),
    only(Noun, pl),
    \+ number_word(Noun),
    Message = "Multiplié et placé à la fin du nombre, ce mot prend un s.".

needless_plural(Number, fault(replace(Number, Singular), Message)) :-
    next(Number, Next),
    number_word(Next),
    \+ form(Next, [un, une, neuf]),
    \+ ( next(Previous, Number), \+ number_word(Previous), form(Number, cents) ),
    form(Number, Form),
    atom_concat(Singular, s, Form),
    Message = "Suivi d'un autre nombre, ce mot ne prend pas de s.".

thousand(Mille, fault(replace(Mille, "mille"), "Le nombre « mille » est invariable.")) :-
    next(Mille, Next),
    (   number_word(Next),
        \+ form(Next, [un, une])
    ;   could_be(Next, [noun, pl]),
        \+ could_be(Next, [noun, sg]),
        \+ could_be(Next, nautical),
        category(Next, [noun, adj]),
        \+ ( category(Next, adj), surely_placed(Next), \+ function(Next, nsubj) )
    ),
    !.

first(Ordinal, fault(replace(Ordinal, Agreeing), Message)) :-
    next(Ordinal, Noun),
    category(Noun, noun),
    form(Ordinal, Form),
    member(Form-Gender-Agreeing, ['1er'-f-"1re", '1ers'-f-"1res", '1re'-m-"1er", '1res'-m-"1ers"]),
    only(Noun, Gender),
    next(Determiner, Ordinal),
    could_be(Determiner, [det, Gender]),
    Message = ["« Premier » s'accorde avec ", Noun, ", même abrégé : « 1er », « 1re »."].

multiplied(Number) :-
    form(Number, 'quatre-vingt'),
    !.
multiplied(Number) :-
    form(Number, cent),
    next(Multiplier, Number),
    could_be(Multiplier, multiplies_cent).

number_word(Word) :-
    could_be(Word, [num, pl]),
    \+ could_be(Word, roman),
    form(Word, Form),
    \+ ( sub_atom(Form, 0, 1, _, Initial), char_type(Initial, digit) ).

example("Ce vélo vaut trois [cent→cents] euros.").
example("Il a parcouru deux [cents→cent] dix kilomètres.").
example("La ville compte vingt [milles→mille] habitants.").
example("Il lit la [1er→1re] page.").
example("Ce vélo vaut trois cent vingt euros.").
example("Le phare est à deux milles du port.").
example("[Milles→Mille] mercis pour votre aide.").
