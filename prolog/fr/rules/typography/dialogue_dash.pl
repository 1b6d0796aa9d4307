:- module(dialogue_dash, []).
:- encoding(utf8).

/** <module> A dash opens each reply of a dialogue
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon('dialogue-dash', typography,
           "Dans un dialogue, chaque réplique s'ouvre par un tiret cadratin (—).").

word_rule(form([-, --, ---]), hyphen_before_reply).

% The item of a list opens in the same way, so the fix is never sure.
hyphen_before_reply(1, doubtful(fault(Fix, Message))) :-
    starts_with(2, capital),
    \+ gap(2, line),
    ( opens_paragraph(1) ; typed_gap(before, 1, Gap), sub_atom(Gap, _, _, _, '\n') ),
    sounds_spoken,
    retyped_with_gap(after, 1, "—\u00a0", Fix),
    Message = "Une réplique s'ouvre par un tiret cadratin, et non par un trait d'union.".

sounds_spoken :-
    word(Word),
    (   form(Word, [!, ?, '…', '...'])
    ;   form(Word, [je, 'j\'', tu, oui, non])
    ;   form(Word, [bonjour, bonsoir, merci])
    ;   form(Word, ['-il', '-elle', '-t-il', '-t-elle', '-je'])
    ),
    !.

example("[- →—\u00a0]Viens-tu demain\u00a0?").
example("— Viens-tu demain\u00a0?").
example("- Trois kilos de farine.").
