:- module(aside_dash, []).
:- encoding(utf8).

/** <module> A dash, not a hyphen, sets off an aside
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon('aside-dash', typography,
           "Une incise s'encadre de tirets (– ou —), plus longs que le trait d'union.").

word_rule(form([-, --, ---]), hyphen_for_dash).

hyphen_for_dash(Hyphen, fault(Fix, Message)) :-
    gap(Hyphen, [space, no_break]),
    next(Previous, Hyphen),
    next(Hyphen, Next),
    ( gap(Next, [space, no_break]) ; form(Next, ',') ),
    \+ opens_an_item(Previous),
    \+ ( term(Previous), term(Next) ),
    \+ amid_code(Hyphen),
    ( form(Hyphen, ---) -> Dash = '—' ; Dash = '–' ),
    retyped(Hyphen, [Dash], Fix),
    Message = "Entre deux espaces, on met un tiret, et non un trait d'union.".

opens_an_item(Previous) :-
    form(Previous, [:, ;, ',', -, --]).

% Between these, the sign is a minus or marks a range.
term(Word) :-
    (   starts_with(Word, [digit, sign])
    ->  \+ form(Word, ['«', '»', !, ?])
    ;   typed(Word, Typed),
        atom_length(Typed, 1)
    ).

example("Mon frère [-→–] le plus jeune [-→–] arrive demain.").
example("Il viendra [--→–] du moins je le crois.").
example("Mon frère — le plus jeune — arrive demain.").
example("Il calcule 12 - 5 de tête.").
