:- module(pt_adjective, []).
:- encoding(utf8).

/** <module> A noun and the adjectives or participles that qualify it
*/

:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).
:- use_module('../../portuguese').
:- use_module('../../words').

phenomenon(adjective, agreement,
           "O adjetivo e o particípio concordam em gênero e número com o substantivo que \c
            qualificam. Depois de vários substantivos, vão para o plural ou concordam com o \c
            mais próximo.").

meta_rule([noun, propn, pron], [amod, acl, shared(amod)], [adj, verb], noun_and_adjective, _).

noun_and_adjective(Noun, Adjective, Outcome) :-
    adjectival(Adjective),
    \+ dependent(Adjective, [aux, cop, mark, nsubj, det], _),
    \+ exempt(Adjective),
    agreement(Adjective, qualified(Noun, Adjective), [gender, number], [Adjective],
              "O adjetivo deve concordar com ", Outcome).

% Devido a; o melhor resultado possível; camisas azul-claro; século XX.
exempt(Adjective) :-
    (   has(Adjective, serves_as_preposition),
        has(Adjective, [m, sg]),
        next(Adjective, Next),
        has(Next, form_of_a)
    ;   form(Adjective, possível),
        word_before(Adjective, Degree),
        has(Degree, comparative)
    ;   has(Adjective, roman)
    ;   governor(Adjective, Unit), has(Unit, abbreviation)
    ;   in_capitals(Adjective)
    ),
    !.

qualified(_, Adjective, Standing, Named, Set) :-
    attachment(Adjective, Standing, Named, Set).
% Os setores público e privado: each adjective takes one of the things named.
qualified(Noun, Adjective, Standing, Noun, Set) :-
    has(Noun, pl),
    (   function(Adjective, conj)
    ;   dependent(Adjective, conj, _)
    ;   followed_by(Adjective, [e, ','])
    ),
    features(Noun, Own),
    opened(Own, [number], Set),
    ( each_singular(Adjective) -> Standing = usage ; Standing = rival ).
% O primeiro e o segundo colocados.
qualified(Noun, Adjective, usage, Noun, Set) :-
    has(Adjective, ordinal),
    follows_and(Noun),
    only(Noun, pl),
    features(Noun, Own),
    opened(Own, [number], Set).
% Gastos extra; a linha Positivo.
qualified(Noun, Adjective, rival, Noun, Set) :-
    Adjective > Noun,
    ( has(Adjective, inferred) ; capitalised(Adjective) ; has(Adjective, also_invariable) ),
    features(Adjective, Set).

each_singular(Adjective) :-
    ( function(Adjective, conj) -> governor(Adjective, First) ; First = Adjective ),
    dependent(First, conj, _),
    forall(( Member = First ; dependent(First, conj, Member) ), has(Member, sg)).

example("Ela comprou uma casa [antigo→antiga].").
example("Os preços [alto→altos] afastam os clientes.").
example("Voltou pela [primeiro→primeira] vez.").
example("As medidas [anunciado→anunciadas] ontem entram em vigor hoje.").
example("Foi uma decisão rápida e [justo→justa].").
example("Os setores público e privado cresceram.").
example("Comprou camisa e sapato novos.").
example("Usavam camisas laranja.").
