:- module(pt_partitive, []).
:- encoding(utf8).

/** <module> _Um dos_, _uma das_
*/

:- use_module('../../agreement').
:- use_module('../../portuguese').
:- use_module('../../words').

phenomenon(partitive, agreement,
           "Em “um dos”, “nenhuma das” e “muitos dos”, o pronome tem o gênero do substantivo \c
            que vem depois.").

word_rule(has(picks_from_a_group), picked).

picked(Pronoun, Outcome) :-
    category(Pronoun, [pron, num, det]),
    \+ form(Pronoun, [muito, pouco]),
    next(Pronoun, Of),
    has(Of, form_of_de),
    only(Of, pl),
    introduced(Of, Noun),
    agrees_with(Of, Noun, [gender, number]),
    agreement(Pronoun, just(Of), [gender], [Noun], "O pronome deve ter o mesmo gênero que ", Found),
    % Ela é uma dos autores: a woman among men.
    ( only(Pronoun, f) -> as_doubtful(Found, Outcome) ; Outcome = Found ).

example("Esta é [um→uma] das melhores praias do país.").
example("[Nenhum→Nenhuma] das propostas agradou.").
example("Um dos problemas é o preço.").
