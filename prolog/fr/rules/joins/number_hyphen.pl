:- module(number_hyphen, []).
:- encoding(utf8).

/** <module> The hyphens of a number under a hundred
*/

:- use_module('../../french').
:- use_module('../../hyphens').

phenomenon('number-hyphen', grammar,
           "Dans un nombre, un trait d'union lie les dizaines et les unités, sauf autour de \c
            « et » : « dix-sept », « quatre-vingt-douze ».").

word_rule(has(tens), written_apart).
word_rule(form([dix, quatre, 'soixante-dix', 'quatre-vingt-dix']), written_apart).

written_apart(First, fault(Fix, Message)) :-
    continues(First, Second),
    \+ ( next(Previous, First), continues(Previous, First) ),
    last_part(Second, Last),
    \+ is_fraction(Last),
    hyphenated(First, Last, Fix),
    Message = "Les dizaines et les unités d'un nombre sont liées par un trait d'union.".

last_part(Word, Last) :-
    (   continues(Word, Next)
    ->  last_part(Next, Last)
    ;   Last = Word
    ).

continues(Word, Next) :-
    spaced(Word, Next),
    (   form(Word, quatre)
    ->  form(Next, Form),
        sub_atom(Form, 0, _, _, vingt)
    ;   ends_with(Word, [dix])
    ->  could_be(Next, follows_dix)
    ;   could_be(Word, tens),
        (   could_be(Next, units)
        ;   counts_by_twenty(Word),
            could_be(Next, teens)
        ;   \+ form(Word, soixante),
            counts_by_twenty(Word),
            form(Next, un)
        )
    ),
    !.

counts_by_twenty(Word) :-
    ( form(Word, [soixante, 'quatre-vingt']) ; form(Word, vingt), preceded_by(Word, quatre) ),
    !.

% Vingt huitièmes are twenty eighths.
is_fraction(Word) :-
    ends_with(Word, [ièmes]).

example("Elle a [dix sept→dix-sept] ans.").
example("Il reste [quatre vingt dix neuf→quatre-vingt-dix-neuf] places.").
example("C'est son [trente deuxième→trente-deuxième] film.").
example("Elle a vingt et un ans.").
example("Il reste deux cent trois places.").
