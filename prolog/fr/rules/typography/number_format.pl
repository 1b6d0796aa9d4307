:- module(number_format, []).
:- encoding(utf8).

/** <module> Thousands and decimals
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../figures').
:- use_module('../../typography').

phenomenon('number-format', typography,
           "Une espace insécable sépare les tranches de trois chiffres, et la virgule marque \c
            les décimales : « 12 500,75 ».").

word_rule(any, digits).

digits(Word, Outcome) :-
    figure(Word, Number, ''),
    \+ amid_code(Word),
    mended(Word, Number, Right, Message, Certainty),
    retyped(Word, [Right], Fix),
    sure_if(Certainty == sure, fault(Fix, Message), Outcome).

mended(_, Number, Right, "Entre les tranches d'un nombre, l'espace est insécable.", sure) :-
    atomic_list_concat([First, Second|Groups], ' ', Number),
    atomic_list_concat([First, Second|Groups], '\u00a0', Right).
% Without a measure after them, figures may be a version, a section or a postcode.
mended(Word, Number, Right, Message, unsure) :-
    is_measured(Word),
    atomic_list_concat([First|Groups], '.', Number),
    \+ sub_atom(Number, 0, 1, _, '0'),
    (   Groups == []
    ->  atom_number(Number, Value),
        integer(Value),
        Value >= 10000,
        in_thousands(Number, Right)
    ;   forall(member(Group, Groups), atom_length(Group, 3)),
        atomic_list_concat([First|Groups], '\u00a0', Right)
    ),
    Message = "Une espace insécable sépare les tranches de trois chiffres.".
mended(Word, Number, Right, "En français, la virgule marque les décimales.", unsure) :-
    atomic_list_concat([Whole, Decimals], '.', Number),
    has_unit(Word),
    atomic_list_concat([Whole, Decimals], ',', Right).

is_measured(Word) :-
    (   has_unit(Word)
    ->  true
    ;   next(Word, Noun),
        starts_with(Noun, small),
        has(Noun, [noun, pl])
    ).

has_unit(Word) :-
    quantity(Word, _-Next, _, Unit),
    ( row(units, Unit, _) ; lemma(Next, [million, milliard, euro, dollar]) ),
    !.

in_thousands(Digits, Grouped) :-
    (   sub_atom(Digits, Length, 3, 0, Last),
        Length > 0
    ->  sub_atom(Digits, 0, Length, _, Head),
        in_thousands(Head, Start),
        atomic_list_concat([Start, Last], '\u00a0', Grouped)
    ;   Grouped = Digits
    ).

example("La ville compte [12 500→12\u00a0500] habitants.").
example("La ville compte [125000→125\u00a0000] habitants.").
example("Ce sac pèse [2.5→2,5]\u00a0kg.").
example("La version 2.5 est sortie en 2019 à 75011 Paris.").
