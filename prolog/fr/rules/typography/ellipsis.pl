:- module(ellipsis, []).
:- encoding(utf8).

/** <module> Points of suspension
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon(ellipsis, typography,
           "Les points de suspension vont par trois, forment un seul caractère (…) et se \c
            collent au mot qui précède.").

word_rule(form(['...', '....', '.....', '......']), separate_stops).
word_rule(form('…'), loose_ellipsis).

separate_stops(Stops, fault(Fix, "Les points de suspension forment un seul caractère.")) :-
    in_prose(Stops),
    retyped(Stops, ['…'], Fix).

% With a space, they may stand for a word that is left out.
loose_ellipsis(Mark, doubtful(fault(Fix, Message))) :-
    breakable(Mark),
    in_prose(Mark),
    next(Previous, Mark),
    starts_with(Previous, small),
    \+ ( next(Mark, Next), starts_with(Next, [small, digit]) ),
    respaced(before, Mark, "", Fix),
    Message = "Les points de suspension se collent au mot qui précède.".

in_prose(Mark) :-
    \+ preceded_by(Mark, etc),
    \+ ( glued(Mark, Next), ( starts_with(Next, digit) ; form(Next, /) ) ),
    \+ amid_code(Mark).

example("Il hésite[...→…] puis il part.").
example("Il hésite encore[ …→…]").
example("Il hésite… puis il part.").
