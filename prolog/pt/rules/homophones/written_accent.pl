:- module(pt_written_accent, []).
:- encoding(utf8).

/** <module> A noun and a verb that differ by an accent alone
*/

:- use_module('../../portuguese').

phenomenon('written-accent', grammar,
           "Muitos substantivos e adjetivos só se distinguem de um verbo pelo acento: “a dúvida” \c
            e “ele duvida”, “o público” e “eu publico”.").

word_rule(has(misplaced), other_place).

other_place(Word, Outcome) :-
    (   \+ category(Word, [verb, aux, propn, x])
    ->  accent_added(Word, Fault)
    ;   kind(Word, finite),
        accent_dropped(Word, Fault)
    ),
    by_place(Word, Fault, Outcome).

% Of the places where an accent could go, prose tells the one that makes a word.
accent_added(Word, fault(replace(Word, Accented), Message)) :-
    could_be(Word, verb),
    \+ capitalised(Word),
    form(Word, Form),
    findall(Count-Twin, ( accented(Form, Twin), usage([Twin], Count), Count > 0 ), Twins),
    sort(0, @>=, Twins, [_-Accented|_]),
    Message = ["Sem acento, ", Word, " é um verbo."].

accent_dropped(Word, fault(replace(Word, Plain), "Aqui cabe o verbo, que não leva acento.")) :-
    ( could_be(Word, noun) ; could_be(Word, adj) ),
    form(Word, Form),
    accented(Plain, Form),
    usage([Plain], Count),
    Count > 0.

% One of the two is known. The accent is never on the last letter, which makes another verb form.
accented(Plain, Accented) :-
    ( atom(Plain) -> atom_chars(Plain, Bare) ; atom_chars(Accented, Marked) ),
    differ(Bare, Marked),
    atom_chars(Plain, Bare),
    atom_chars(Accented, Marked).

differ([Vowel, Next|Rest], [Marked, Next|Rest]) :-
    row(accents, Marked, [Vowel]).
differ([Letter|Bare], [Letter|Marked]) :-
    differ(Bare, Marked).

example("Ele contou uma [historia→história] triste.").
example("Bebeu um copo de [agua→água].").
example("O [numero→número] de casos aumentou.").
example("Ele [prática→pratica] esportes todo dia.").
example("Ela duvida de tudo.").
