:- module(pt_homophone, []).
:- encoding(utf8).

/** <module> The other homophones, which their place tells apart
*/

:- use_module('../../homophony').
:- use_module('../../portuguese').

phenomenon(homophone, grammar,
           "Palavras de som igual ou parecido, como “traz” e “trás”, distinguem-se pelo papel \c
            que têm na frase.").

word_rule(listed(homophones_by_place), other_place).

other_place(Word, Outcome) :-
    has(Word, misplaced),
    form(Word, Form),
    row(homophones_by_place, Form, [Meant, Place, Gloss]),
    ( category(Word, Place) ; kind(Word, Place) ),
    category(Word, Category),
    mistaken_for(Word, Category, Meant, ["Aqui cabe “", Meant, "”, ", Gloss, "."], Outcome).

example("A capa [dá→da] revista rasgou.").
example("O carteiro [trás→traz] as cartas de manhã.").
example("Ele traz a chave da porta de trás.").
