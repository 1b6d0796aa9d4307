:- module(doubled_space, []).
:- encoding(utf8).

/** <module> One space between words
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon('doubled-space', typography, "Une seule espace sépare deux mots ou deux phrases.").

word_rule(any, doubled_space).

% Longer runs line up columns, and the spaces next to a sign have rules of their own.
doubled_space(Word, fault(Fix, "Une seule espace suffit.")) :-
    typed_gap(before, Word, Gap),
    memberchk(Gap, ['  ', '   ']),
    \+ opens_paragraph(Word),
    ( starts_with(Word, [small, capital, digit]) ; form(Word, ['«', '(', '–', '—']) ),
    \+ ( next(Previous, Word), form(Previous, ['«', '(', -, *, •]) ),
    \+ amid_code(Word),
    respaced(before, Word, " ", Fix).

example("Il pleut[  → ]souvent.").
example("Il pleut.[  → ]Je reste.").
example("Il pleut souvent.").
