:- module(time_of_day, []).
:- encoding(utf8).

/** <module> Hours and minutes
*/

:- use_module('../../french').
:- use_module('../../figures').
:- use_module('../../typography').

phenomenon('time-of-day', typography,
           "L'heure s'écrit avec un « h » minuscule entre deux espaces insécables : « 14 h 30 ».").

word_rule(any, run_together).
word_rule(form(h), loose_minutes).

run_together(Word, fault(Fix, Message)) :-
    figure(Word, Hours, Suffix),
    sub_atom(Suffix, 0, 1, _, Letter),
    memberchk(Letter, [h, 'H']),
    sub_atom(Suffix, 1, 2, Left, Minutes),
    minutes(Minutes),
    sub_atom(Suffix, _, Left, 0, Unit),
    memberchk(Unit, ['', m, mn, min]),
    atom_number(Hours, Hour),
    integer(Hour),
    Hour < 100,
    (   Minutes == '00'
    ->  retyped(Word, [Hour, '\u00a0h'], Fix)
    ;   Unit == ''
    ->  retyped(Word, [Hour, '\u00a0h\u00a0', Minutes], Fix)
    ;   retyped(Word, [Hour, '\u00a0h\u00a0', Minutes, '\u00a0min'], Fix)
    ),
    Message = "L'heure s'écrit avec un « h » minuscule entre deux espaces insécables.".

loose_minutes(Letter, fault(Fix, "Une espace insécable sépare le « h » des minutes.")) :-
    next(Hours, Letter),
    figure_value(Hours, _),
    next(Letter, Next),
    breakable(Next),
    typed(Next, Minutes),
    minutes(Minutes),
    respaced(before, Next, "\u00a0", Fix).

minutes(Text) :-
    atom_codes(Text, [Tens, Units]),
    between(0'0, 0'5, Tens),
    character_class(Units, digit).

example("Le train part à [14H30→14\u00a0h\u00a030].").
example("Le guichet ouvre à [08h00→8\u00a0h].").
example("Le train part à 14\u00a0h[ →\u00a0]30.").
example("Le train part à 14\u00a0h\u00a030.").
