:- module(abbreviation_spacing, []).
:- encoding(utf8).

/** <module> An abbreviation stays with its name or number
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon('abbreviation-spacing', typography,
           "Une espace insécable unit « M. » ou « Mme » au nom qui suit, et « n° » ou « p. » \c
            à son numéro.").

word_rule(listed('bound-abbreviations'), abbreviation).
word_rule(form(°), numero).

abbreviation(Word, fault(Fix, Message)) :-
    form(Word, Form),
    row('bound-abbreviations', Form, [What]),
    next(Word, Next),
    gap(Next, [none, space, spaces]),
    introduces(What, Word, Next),
    respaced(after, Word, "\u00a0", Fix),
    format(string(Message), "Une espace insécable unit cette abréviation au ~w qui suit.", [What]).

introduces(nom, Title, Name) :-
    starts_with(Title, capital),
    starts_with(Name, capital),
    \+ ( form(Title, me), category(Title, pron) ).
introduces(numéro, _, Number) :-
    starts_with(Number, digit).

numero(Sign, fault(Fix, "Une espace insécable unit « n° » au numéro qui suit.")) :-
    glued(Letter, Sign),
    form(Letter, n),
    next(Sign, Number),
    gap(Number, [none, space, spaces]),
    starts_with(Number, [digit, capital]),
    respaced(after, Sign, "\u00a0", Fix).

example("J'ai vu M.[ →\u00a0]Dupont et Mme[ →\u00a0]Durand.").
example("Il habite au n[°→°\u00a0]5.").
example("La carte se trouve p.[ →\u00a0]12.").
example("J'ai vu M.\u00a0Dupont au n°\u00a05.").
