:- module(pt_homophone_esta, []).
:- encoding(utf8).

/** <module> _Esta_ and _está_
*/

:- use_module('../../homophony').
:- use_module('../../portuguese').

phenomenon('homophone-esta', grammar,
           "“Está” é o verbo “estar”, e pode ser trocado por “estava”. “Esta” aponta algo, como \c
            “essa”.").

word_rule(form(esta), verb_expected).
word_rule(form(está), demonstrative_expected).

verb_expected(Word, Outcome) :-
    Message = "Aqui cabe o verbo “estar”, com acento.",
    (   next(Word, Next),
        kind(Next, present_participle),
        \+ preceded_by(Word, [',', e])
    ->  Outcome = fault(replace(Word, "está"), Message)
    ;   \+ kind(Word, infinitive),
        mistaken_for(Word, [aux, verb], "está", Message, Outcome)
    ).

demonstrative_expected(Word, Outcome) :-
    mistaken_for(Word, [det, pron], "esta", "Aqui cabe o demonstrativo, sem acento.", Outcome).

example("O menino [esta→está] dormindo.").
example("A loja [esta→está] fechada.").
example("Vamos resolver [está→esta] questão.").
example("Esta casa está vazia.").
