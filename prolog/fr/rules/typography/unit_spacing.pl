:- module(unit_spacing, []).
:- encoding(utf8).

/** <module> A no-break space between a number and its unit
*/

:- use_module('../../french').
:- use_module('../../figures').
:- use_module('../../typography').

phenomenon('unit-spacing', typography,
           "Une espace insécable sépare un nombre de son unité, du signe « % » ou du symbole \c
            de la monnaie, qui vient après lui.").

word_rule(any, unit).
word_rule(form(°), temperature).
word_rule(form([€, £]), currency_first).

unit(Word, Outcome) :-
    quantity(Word, Words, Number, Unit),
    row(units, Unit, [Certainty]),
    \+ amid_code(Word),
    (   Words = _-Next
    ->  \+ gap(Next, no_break),
        respaced(before, Next, "\u00a0", Fix)
    ;   \+ ( Unit == s, sub_atom(Number, _, 1, 0, '0'), \+ preceded_by(Word, [en, de, pendant]) ),
        retyped(Word, [Number, '\u00a0', Unit], Fix)
    ),
    sure_if(( Certainty == sure ; Words = _-_ ),
            fault(Fix, "Une espace insécable sépare le nombre de son unité."), Outcome).

% An angle keeps its sign: 45°.
temperature(Degree, fault(Fix, Message)) :-
    next(Number, Degree),
    figure(Number, _, ''),
    next(Degree, Scale),
    typed(Scale, Letter),
    memberchk(Letter, ['C', 'F', 'C.', 'F.']),
    \+ ( gap(Degree, no_break), gap(Scale, none) ),
    \+ gap(Degree, line),
    \+ gap(Scale, line),
    typed(Number, Figures),
    retyped(Number-Scale, [Figures, '\u00a0°', Letter], Fix),
    Message = "Une espace insécable précède le symbole du degré, collé à sa lettre.".

currency_first(Sign, fault(Fix, "Le symbole de la monnaie se place après le nombre.")) :-
    glued(Sign, Number),
    figure(Number, Figures, ''),
    \+ ( next(Previous, Sign), starts_with(Previous, digit) ),
    \+ ( next(Number, Next), lemma(Next, [million, milliard]) ),
    \+ ( glued(Number, Comma), glued(Comma, After), starts_with(After, digit) ),
    typed(Sign, Symbol),
    retyped(Sign-Number, [Figures, '\u00a0', Symbol], Fix).

example("Ce sac pèse [5kg→5\u00a0kg].").
example("Le prix baisse de 10[%→\u00a0%] et passe à 45[ →\u00a0]€.").
example("Il fait [20°C→20\u00a0°C] dehors.").
example("Dehors, il fait [20° C→20\u00a0°C].").
example("Le billet coûte [€15→15\u00a0€].").
example("Ce sac pèse 5\u00a0kg.").
example("Il dessine un angle de 45° en 3D.").
