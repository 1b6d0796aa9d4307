:- module(pt_homophone_ha, []).
:- encoding(utf8).

/** <module> _Há_ and _a_
*/

:- use_module('../../homophony').
:- use_module('../../portuguese').

phenomenon('homophone-ha', grammar,
           "“Há” indica existência ou tempo passado, e pode ser trocado por “existe” ou “faz”. \c
            Para o tempo futuro e a distância, usa-se “a”.").

word_rule(form([a, à]), verb_expected).
word_rule(form(há), preposition_expected).

verb_expected(Word, ok) :-
    ( reads(Word, [à, uma, hora]) ; followed_by(Word, há) ).
verb_expected(Word, Outcome) :-
    amount(Word, span_of_time, Time),
    \+ ( word_before(Word, Start), Word - Start =< 4, could_be(Start, starts_a_range) ),
    Fault = fault(replace(Word, "há"), "Para o tempo já passado, usa-se o verbo “haver”."),
    (   followed_by(Time, atrás)
    ->  Outcome = Fault
    ;   % A dois dias da eleição; condenado a dez anos.
        \+ ( next(Time, Of), has(Of, form_of_de) ),
        \+ measures_a_verb(Word),
        Outcome = doubtful(Fault)
    ).
verb_expected(Word, Outcome) :-
    mistaken_for(Word, [verb, aux], "há", "Aqui cabe o verbo “haver”.", Outcome),
    \+ measures_a_verb(Word).

measures_a_verb(Word) :-
    next(Governor, Word),
    could_be(Governor, measures_with_a).

preposition_expected(Word, fault(replace(Word, "a"), Message)) :-
    preceded_by(Word, [daqui, dali, daí]),
    ( amount(Word, span_of_time, _) ; followed_by(Word, pouco) ),
    % Saiu daqui há dois anos.
    \+ ( next(Here, Word), next(Verb, Here), has(Verb, past) ),
    Message = "Para o tempo futuro, usa-se a preposição “a”.".
preposition_expected(Word, fault(replace(Word, "a"), Message)) :-
    amount(Word, span_of_space, Distance),
    next(Distance, From),
    ( has(From, form_of_de) ; form(From, [daqui, dali]) ),
    next(Verb, Word),
    category(Verb, [verb, aux]),
    Message = "Para a distância, usa-se a preposição “a”.".
preposition_expected(Word, fault(replace(Word, "a"), Message)) :-
    next(Word, Verb),
    could_be(Verb, infinitive),
    \+ could_be(Verb, noun),
    Message = "Diante de um infinitivo, usa-se a preposição “a”.".

% Dois anos, muito tempo, cerca de dez dias, séculos.
amount(Word, Class, Unit) :-
    next(Word, Next),
    (   could_be(Next, Class)
    ->  ( could_be(Word, measures) ; category(Word, num) ; only(Next, pl) ),
        !,
        Unit = Next
    ;   ( could_be(Next, measures) ; category(Next, num) )
    ->  amount(Next, Class, Unit)
    ).

example("Ele mora aqui [a→há] muitos anos.").
example("Isso aconteceu [a→há] dois anos atrás.").
example("Volto daqui [há→a] dois dias.").
example("A escola fica [há→a] dois quilômetros daqui.").
example("A loja abre [há→a] partir de amanhã.").
example("Não [a→há] vagas no hotel.").
example("Estamos a dois dias da eleição.").
example("Foi condenado a dez anos.").
