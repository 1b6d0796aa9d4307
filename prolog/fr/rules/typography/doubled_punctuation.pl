:- module(doubled_punctuation, []).
:- encoding(utf8).

/** <module> Two marks where one is meant
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon('doubled-punctuation', typography,
           "On ne double ni la virgule ni le point-virgule, et le point ne s'ajoute pas à un \c
            autre signe de ponctuation.").

word_rule(form([',', ;, !, ?]), second_mark).
word_rule(form('..'), two_stops).

second_mark(Mark, Outcome) :-
    glued(Mark, Next),
    form(Mark, Form),
    form(Next, Second),
    (   Second == '.'
    ->  ( memberchk(Form, [!, ?]) -> Kept = Form ; Kept = '.' )
    ;   memberchk(Form, [',', ;]),
        Second == Form,
        Kept = Form
    ),
    after_a_word(Mark),
    \+ glued(Next, _),
    retyped(Mark-Next, [Kept], Fix),
    sure_if(Second == Form, fault(Fix, "Un seul de ces deux signes suffit."), Outcome).

two_stops(Stops, doubtful(fault(Fix, Message))) :-
    gap(Stops, none),
    after_a_word(Stops),
    \+ preceded_by(Stops, etc),
    \+ ( glued(Stops, Next), \+ form(Next, [')', '»']) ),
    retyped(Stops, ['.'], Fix),
    Message = "On met un seul point, ou trois points de suspension.".

after_a_word(Mark) :-
    next(Previous, Mark),
    starts_with(Previous, [small, capital]),
    \+ amid_code(Mark).

example("Il pleut[,,→,] donc je reste.").
example("Viens-tu\u00a0[?.→?]").
example("Je reste ici[..→.]").
example("Tu restes ici\u00a0?!").
