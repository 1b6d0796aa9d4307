:- module(pt_determiner, []).
:- encoding(utf8).

/** <module> A noun and its determiner, alone or contracted with a preposition
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).
:- use_module('../../agreement').
:- use_module('../../controllers').
:- use_module('../../portuguese').
:- use_module('../../words').

phenomenon(determiner, agreement,
           "O artigo, o possessivo e o demonstrativo concordam em gênero e número com o \c
            substantivo, mesmo quando se contraem com uma preposição.").

meta_rule([noun, propn, adj, pron, num], [det, case], [det, adp], noun_and_determiner, noun_phrase).

noun_and_determiner(Noun, Determiner, Outcome) :-
    determiner(Noun, Determiner),
    \+ has(Determiner, misplaced),
    \+ has(Noun, misplaced),
    (   is_name(Noun)
    ->  name_and_determiner(Noun, Determiner, Outcome)
    ;   common_noun_and_determiner(Noun, Determiner, Outcome)
    ).

% The features that the two share are the noun's from then on: a estudante is feminine.
common_noun_and_determiner(Noun, Determiner, unified(Noun, Set)) :-
    features(Noun, Own),
    features(Determiner, Given),
    unify_features(Own, Given, Set).
common_noun_and_determiner(Noun, Determiner, Outcome) :-
    agreement(Determiner, noun_controller(Noun, Determiner), [gender, number], [Determiner],
              "O determinante deve concordar com ", Outcome).

noun_controller(Noun, _, Standing, Noun, Set) :-
    just(Noun, Standing, Noun, Set).
% The lexicon only guesses the gender of a rare word.
noun_controller(Noun, _, rival, Noun, Set) :-
    has(Noun, inferred),
    features(Noun, Own),
    opened(Own, [gender], Set).
noun_controller(Noun, Determiner, Standing, Noun, Set) :-
    licensed(Noun, Determiner, Standing),
    features(Determiner, Set).

% Os ministro e secretário; as segunda e terceira filas.
licensed(Noun, Determiner, rival) :-
    only(Determiner, pl),
    conjunct(Noun, Other),
    \+ determiner(Other, _).
% A cada dois anos; um ou dois livros.
licensed(Noun, Determiner, usage) :-
    dependent(Noun, nummod, Number),
    Number > Determiner,
    ( lemma(Determiner, cada) ; followed_by(Determiner, ou) ).
% A pior das hipóteses; a seleção sub-20 e a principal: the noun is an adjective.
licensed(Noun, Determiner, rival) :-
    features(Determiner, Set),
    set_values(Set, Values),
    could_be(Noun, [adj|Values]).
% O camisa 10; a número um.
licensed(Noun, _, rival) :-
    next(Noun, Number),
    category(Number, num).
% O primeiro e o segundo colocados.
licensed(Noun, Determiner, usage) :-
    only(Noun, pl),
    preceded_by(Determiner, e),
    next(Determiner, Ordinal),
    could_be(Ordinal, [ordinal, sg]).
% O mais rápido possível; o quanto antes.
licensed(Noun, Determiner, usage) :-
    form(Determiner, o),
    category(Noun, adj),
    followed_by(Determiner, [mais, menos, quão]).
% A capital may hide a name: a Globo, o Palmeiras.
licensed(Noun, _, rival) :-
    ( capitalised(Noun) ; has(Noun, abbreviation) ; category(Noun, num) ).

% Na Congresso: a name that is a common noun mostly keeps that noun's gender and number.
name_and_determiner(Name, Determiner, Outcome) :-
    suspect(Determiner),
    findall(doubtful(fault(inflect(Determiner, Values), Message)),
            ( member(Gender, [m, f]),
              member(Number, [sg, pl]),
              Values = [Gender, Number],
              \+ has(Determiner, Values),
              once(( has(Determiner, Gender) ; has(Determiner, Number) )),
              once(( could_be(Name, [noun|Values]) ; could_be(Name, [propn|Values]) )),
              Message = ["O determinante deve concordar com ", Name, "."]
            ),
            [First|Others]),
    Outcome = either([First|Others]).

example("Ele abriu [o→a] janela.").
example("[O→Os] meninos chegaram cedo.").
example("Os [menino→meninos] chegaram cedo.").
example("Moramos perto [do→da] praia.").
example("A reunião será [neste→nesta] semana.").
example("Ela vendeu [seu→sua] casa.").
example("Entregou o prêmio [ao→aos] dois vencedores.").
example("O problema do mapa é a escala.").
example("Viajamos a cada dois anos.").
example("A estudante perdeu o ônibus.").
