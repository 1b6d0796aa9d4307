:- module(colour, []).
:- encoding(utf8).

/** <module> Compound colours, and nouns used as colours
*/

:- use_module('../../french').
:- use_module('../../modifiers').

phenomenon(colour, agreement,
           "Un adjectif de couleur composé, comme « bleu clair », est invariable. Un nom \c
            employé comme couleur, comme « orange » ou « marron », l'est aussi.").

word_rule(has(colour), compound).
word_rule(has(usual_colour_noun), noun_as_colour).

compound(Colour, fault(Fix, "Un adjectif de couleur composé est invariable.")) :-
    category(Colour, adj),
    compound_colour(Colour, Shade),
    \+ dependent(Shade, [det, case, obj, obl, obl:arg], _),
    \+ capitalised(Colour),
    % Des robes bleues claires may be both blue and light; bleues clair cannot.
    \+ has(Colour, [m, sg]),
    ( has(Shade, [m, sg]) ; category(Shade, noun), has(Shade, sg) ; lemma(Shade, foncé) ),
    (   ( has(Shade, [m, sg]) ; category(Shade, noun) )
    ->  Fix = inflect(Colour, [m, sg])
    ;   Fix = [inflect(Colour, [m, sg]), inflect(Shade, [m, sg])]
    ).

noun_as_colour(Colour, Outcome) :-
    ends_with(Colour, [s]),
    next(Noun, Colour),
    category(Noun, noun),
    has(Noun, pl),
    \+ could_be(Noun, adj),
    governor(Colour, Noun),
    \+ ( lemma(Colour, marron), has(Noun, profession) ),
    lemma(Colour, Lemma),
    Outcome = fault(replace(Colour, Lemma), "Un nom employé comme couleur est invariable.").

example("Elle porte des jupes [vertes→vert] foncé.").
example("Il a mis ses gants [marrons→marron].").
example("Elle porte des jupes vertes.").
example("Il a les yeux bleu clair.").
