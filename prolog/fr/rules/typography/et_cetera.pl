:- module(et_cetera, []).
:- encoding(utf8).

/** <module> Etc.
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon('et-cetera', typography,
           "« Etc. » suit une virgule et prend un seul point, jamais des points de suspension.").

word_rule(form(etc), et_cetera).

et_cetera(Etc, fault(Fix, "« Etc. » prend un seul point, sans points de suspension.")) :-
    last_stop(Etc, Last),
    Last > Etc,
    \+ ( next(Etc, Last), form(Last, '.') ),
    typed(Etc, Typed),
    retyped(Etc-Last, [Typed, '.'], Fix).
et_cetera(Etc, fault(Fix, "« Etc. » est une abréviation, et prend un point.")) :-
    last_stop(Etc, Etc),
    next(Previous, Etc),
    form(Previous, ','),
    \+ ( glued(Etc, Next), form(Next, /) ),
    typed(Etc, Typed),
    retyped(Etc, [Typed, '.'], Fix).
et_cetera(Etc, doubtful(fault(Fix, "« Etc. » est précédé d'une virgule."))) :-
    gap(Etc, space),
    next(Previous, Etc),
    category(Previous, [noun, propn, adj]),
    starts_with(Previous, [small, capital]),
    \+ last_stop(Etc, Etc),
    respaced(before, Etc, ", ", Fix).

last_stop(Word, Last) :-
    (   next(Word, Next),
        \+ gap(Next, line),
        form(Next, Form),
        split_string(Form, "", ".…", [""])
    ->  last_stop(Next, Last)
    ;   Last = Word
    ).

example("Il vend des pommes, des poires, [etc...→etc.]").
example("Il vend des fruits (pommes, poires, [etc→etc.]) au marché.").
example("Il vend des pommes, des poires[ →, ]etc.").
example("Il vend des pommes, des poires, etc.").
