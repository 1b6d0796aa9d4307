:- module(pt_homophone_mais, []).
:- encoding(utf8).

/** <module> _Mais_ and _mas_
*/

:- use_module('../../homophony').
:- use_module('../../portuguese').

phenomenon('homophone-mais', grammar,
           "“Mas” indica oposição, como “porém”. “Mais” é o contrário de “menos”.").

word_rule(form(mais), conjunction_expected).
word_rule(form(mas), quantity_expected).

% Quanto mais leio, mais eu aprendo.
conjunction_expected(Word, ok) :-
    word_before(Word, Before),
    reads(Before, [quanto, _]),
    next(Before, Degree),
    could_be(Degree, comparative).
conjunction_expected(Word, Outcome) :-
    Message = "Para indicar oposição, escreve-se “mas”.",
    (   opens_a_clause(Word)
    ->  Outcome = fault(replace(Word, "mas"), Message)
    ;   mistaken_for(Word, cconj, "mas", Message, Outcome)
    ).

opens_a_clause(Word) :-
    preceded_by(Word, ','),
    next(Word, Next),
    ( form(Next, [não, nunca]) ; kind(Next, subject) ).

quantity_expected(Word, Outcome) :-
    mistaken_for(Word, [adv, det, pron], "mais", "Para indicar quantidade, escreve-se “mais”.",
                 Outcome).

example("Ele estudou, [mais→mas] não passou.").
example("Este é o carro [mas→mais] caro da loja.").
example("Quanto mais leio, mais eu aprendo.").
