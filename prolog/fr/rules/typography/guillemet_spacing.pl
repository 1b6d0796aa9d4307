:- module(guillemet_spacing, []).
:- encoding(utf8).

/** <module> Spaces inside and outside guillemets
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon('guillemet-spacing', typography,
           "On met une espace insécable à l'intérieur des guillemets, et une espace ordinaire \c
            à l'extérieur.").

word_rule(form('«'), opening).
word_rule(form('»'), closing).

opening(Mark, fault(Fix, "Le guillemet ouvrant est suivi d'une espace insécable.")) :-
    next(Mark, Next),
    gap(Next, [none, space, spaces]),
    respaced(after, Mark, "\u00a0", Fix).
opening(Mark, fault(Fix, "Le guillemet ouvrant est précédé d'une espace.")) :-
    glued(Previous, Mark),
    (   form(Previous, [',', :, ;])
    ;   starts_with(Previous, [small, capital]),
        form(Previous, Form),
        \+ sub_atom(Form, _, 1, 0, '\'')
    ),
    respaced(before, Mark, " ", Fix).

closing(Mark, fault(Fix, "Le guillemet fermant est précédé d'une espace insécable.")) :-
    gap(Mark, [none, space, spaces]),
    respaced(before, Mark, "\u00a0", Fix).
% One or two letters are an ending or the call of a note.
closing(Mark, fault(Fix, "Le guillemet fermant est suivi d'une espace.")) :-
    glued(Mark, Next),
    starts_with(Next, small),
    \+ has(Next, unknown),
    \+ form(Next, [s, e, es]),
    respaced(after, Mark, " ", Fix).

example("Il a dit [«→«\u00a0]oui[»→\u00a0»] hier.").
example("Il a dit «[ →\u00a0]oui[ →\u00a0]» hier.").
example("Il a dit[«→ «]\u00a0oui\u00a0[»→» ]hier.").
example("Il parle de l'«\u00a0affaire\u00a0».").
