:- module(compound_plural, []).
:- encoding(utf8).

/** <module> The endings inside a compound word
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').

phenomenon('compound-plural', agreement,
           "Dans un mot composé, les noms et les adjectifs prennent en général la marque du \c
            pluriel ; les verbes, les adverbes, les compléments et « demi » restent \c
            invariables.").

word_rule(has(misinflected), compound).

compound(Word, fault(inflect(Word, [Number]), Message)) :-
    (   dependent(Word, [det, nummod, case], Determiner),
        member(Number, [sg, pl]),
        only(Determiner, Number)
    ->  true
    ;   form(Word, Form),
        ( ends_with(Word, [s, x]) ; sub_atom(Form, _, _, _, 's-') )
    ->  Number = pl
    ;   Number = sg
    ),
    Message = "Les éléments de ce mot composé ne portent pas les bonnes marques d'accord.".

example("Ils ont planté des [chêne-lièges→chênes-lièges].").
example("Attendez une [demie-journée→demi-journée].").
example("Ils ont planté des chênes-lièges.").
