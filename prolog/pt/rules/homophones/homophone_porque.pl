:- module(pt_homophone_porque, []).
:- encoding(utf8).

/** <module> The four ways to write _porque_
*/

:- use_module('../../portuguese').

phenomenon('homophone-porque', grammar,
           "“Por que” pergunta, e leva acento no fim da frase: “por quê”. “Porque” responde. \c
            “Porquê” é um substantivo: “o porquê”.").

word_rule(form([porque, porquê]), one_word).
word_rule(form(por), two_words).

one_word(Word, Outcome) :-
    (   preceded_by(Word, [o, um, do, no, seu])
    ->  form(Word, porque),
        Outcome = fault(replace(Word, "porquê"), "O substantivo “porquê” leva acento.")
    ;   followed_by(Word, [?, '.', !]),
        \+ ( next(Previous, Word), category(Previous, [det, adp]) ),
        ( followed_by(Word, ?) ; form(Word, porque) )
    ->  Outcome = fault(replace(Word, "por quê"), "No fim da frase, escreve-se “por quê”.")
    ;   asks(Word, Standing)
    ->  Fault = fault(replace(Word, "por que"), "Nas perguntas, escreve-se “por que”."),
        ( Standing == sure -> Outcome = Fault ; Outcome = doubtful(Fault) )
    ;   form(Word, porquê),
        next(Previous, Word),
        \+ category(Previous, [det, adj, adp]),
        category(Word, [sconj, cconj])
    ->  Outcome = fault(replace(Word, "porque"), "A conjunção “porque” não leva acento.")
    ).

% Porque choveu, você não veio? gives a cause, and asks something else.
asks(Word, sure) :-
    \+ ( word_before(Word, Before), \+ category(Before, punct), \+ form(Before, [e, mas, então]) ),
    sentence_has(?),
    \+ ( word(Comma), Comma > Word, form(Comma, ',') ).
asks(Word, doubtful) :-
    next(Verb, Word),
    has(Verb, asks_why).

two_words(Por, Outcome) :-
    next(Por, Que),
    (   form(Que, que),
        followed_by(Que, [?, '.', !])
    ->  Outcome = fault(replace(Que, "quê"), "No fim da frase, “quê” leva acento.")
    ;   form(Que, [que, quê]),
        gives_a_cause(Por, Que)
    ->  Outcome = doubtful(fault(replace(Por-Que, "porque"),
                                 "Para dar a causa, escreve-se “porque”."))
    ).

% Not a razão por que saiu, as crises por que passamos, nor a question.
gives_a_cause(Por, Que) :-
    \+ sentence_has(?),
    next(Que, Next),
    \+ category(Next, punct),
    \+ could_be(Next, names_a_reason),
    \+ ( next(Noun, Por), category(Noun, noun), word(Verb), Verb > Que, has(Verb, takes_por) ),
    once(( word_before(Por, Main), kind(Main, finite) )),
    \+ ( word_before(Por, Word),
         ( could_be(Word, asks_why) ; could_be(Word, names_a_reason) ; form(Word, :) )
       ).

example("[Porque→Por que] você não veio?").
example("Você não veio [porque→por quê]?").
example("Ele saiu por [que→quê]?").
example("Faltei [por que→porque] estava doente.").
example("Ninguém sabe o [porque→porquê] da demora.").
example("Não sei por que ele saiu.").
example("Ele saiu porque estava cansado.").
