:- module(typographic_apostrophe, []).
:- encoding(utf8).

/** <module> The curved apostrophe
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon('typographic-apostrophe', typography,
           "Dans un texte soigné, l'apostrophe est courbe (’) et non droite (').").

word_rule(any, straight_apostrophe).

% A mark that stands alone is a quotation mark, a prime or a minute.
straight_apostrophe(Word, fault(Fix, "L'apostrophe typographique est courbe.")) :-
    typed(Word, Typed),
    atomic_list_concat(Parts, '\'', Typed),
    Parts = [_, _|_],
    Typed \== '\'',
    \+ starts_with(Word, digit),
    \+ has(Word, opaque),
    \+ closes_a_quotation(Word, Typed),
    atomic_list_concat(Parts, '’', Curved),
    retyped(Word, [Curved], Fix).

% La lettre 'd'.
closes_a_quotation(Word, Typed) :-
    sub_atom(Typed, _, 1, 0, '\''),
    glued(Previous, Word),
    form(Previous, '\''),
    \+ ( glued(Word, Next), starts_with(Next, [small, capital]) ).

example("Elle boit de [l'→l’]eau [aujourd'hui→aujourd’hui].").
example("Elle boit de l’eau.").
example("Il a tapé 'oui' au clavier.").
