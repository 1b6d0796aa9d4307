:- module(unit_symbol, []).
:- encoding(utf8).

/** <module> The symbols of units
*/

:- use_module('../../french').
:- use_module('../../figures').
:- use_module('../../typography').

phenomenon('unit-symbol', typography,
           "Le symbole d'une unité a une seule graphie, sans marque du pluriel : « km », « kg », \c
            « h », « min », « m² ».").

word_rule(any, miswritten_symbol).

miswritten_symbol(Word, Outcome) :-
    quantity(Word, Words, Number, Unit),
    row('miswritten-units', Unit, [Symbol, Name, Certainty]),
    \+ amid_code(Word),
    retyped(Words, [Number, '\u00a0', Symbol], Fix),
    format(string(Message), "Le symbole ~w est « ~w », invariable.", [Name, Symbol]),
    sure_if(Certainty == sure, fault(Fix, Message), Outcome).

example("Elle a couru [10 Kms→10\u00a0km] hier.").
example("Le trajet dure [20mn→20\u00a0min].").
example("Il loue un studio de [25 m2→25\u00a0m²].").
example("Elle a couru 10\u00a0km en 50\u00a0min.").
