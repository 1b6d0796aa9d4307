:- module(punctuation_spacing, []).
:- encoding(utf8).

/** <module> Spaces around punctuation
*/

:- use_module('../../vocabulary').

phenomenon('punctuation-spacing', typography,
           "On met une espace, de préférence insécable, devant « ; », « : », « ! » et « ? ». \c
            On n'en met pas devant la virgule ni devant le point.").

word_rule(form([;, :, !, ?]), space_expected).
word_rule(form([',', '.']), no_space_expected).

space_expected(Mark, fault(replace(Mark, ["\u00a0", Mark]), Message)) :-
    gap(Mark, none),
    next(Previous, Mark),
    \+ category(Previous, [punct, sym, x]),
    \+ ( next(Mark, Next), gap(Next, none), \+ category(Next, punct) ),
    Message = "Ce signe de ponctuation est précédé d'une espace insécable.".

no_space_expected(Mark, fault(replace(Previous-Mark, [Previous, "", Mark]), Message)) :-
    gap(Mark, [space, spaces]),
    next(Previous, Mark),
    \+ category(Previous, [punct, sym, x]),
    \+ ( next(Mark, Next), gap(Next, none) ),
    Message = "Ce signe de ponctuation n'est pas précédé d'une espace.".

example("Il [pleut ,→pleut,] donc je reste.").
example("Viens-tu[?→\u00a0?]").
example("Il pleut, donc je reste.").
