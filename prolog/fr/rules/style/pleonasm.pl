:- module(pleonasm, []).
:- encoding(utf8).

/** <module> Saying the same thing twice
*/

:- use_module('../../french').
:- use_module('../../wordings').

phenomenon(pleonasm, style,
           "Un pléonasme dit deux fois la même chose : « monter en haut », « voire même ».").

word_rule(listed(pleonasms), said_twice).

% A writer may insist on purpose, so the correction is only offered.
said_twice(Word, doubtful(fault(Fix, Message))) :-
    wording(pleonasms, Word, Fix, [Reason]),
    format(string(Message), "Pléonasme : ~w.", [Reason]).

example("Nous [montons en haut→montons].").
example("Elle ne [sort pas dehors→sort pas] ce soir.").
example("Il pleut, [donc par conséquent→par conséquent] je reste.").
example("Ils ont perdu leurs [fausses illusions→illusions].").
example("Nous montons en haut de la tour.").
example("Il a prévenu trois jours à l'avance.").
