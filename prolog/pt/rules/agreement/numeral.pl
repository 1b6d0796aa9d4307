:- module(pt_numeral, []).
:- encoding(utf8).

/** <module> A noun and the number that counts it
*/

:- use_module('../../agreement').
:- use_module('../../portuguese').
:- use_module('../../words').

phenomenon(numeral, agreement,
           "A partir de dois, o substantivo vai para o plural. “Um”, “dois” e as centenas \c
            concordam com ele em gênero.").

meta_rule(noun, nummod, num, counted_noun, _).

counted_noun(Noun, Number, ok) :-
    (   Number > Noun
    ;   is_name(Noun)
    ;   has(Noun, abbreviation)
    ;   has(Noun, invariable)
    ;   dependent(Number, [conj, flat], _)      % Vinte e um anos; um ou dois dias.
    ;   next(Previous, Number), form(Previous, [e, ou])
    ).
counted_noun(Noun, Number, Outcome) :-
    figure(Number, Value),
    Value >= 2,
    next(Number, Noun),
    only(Noun, sg),
    \+ determiner(Noun, _),
    doubted(Noun),
    Message = ["Depois de ", Number, ", o substantivo vai para o plural."],
    weighed(Noun, [Number], fault(inflect(Noun, [pl]), Message), Outcome).
counted_noun(Noun, Number, Outcome) :-
    \+ figure(Number, _),
    (   only(Number, pl),
        only(Noun, sg)
    ->  Message = ["Depois de ", Number, ", o substantivo vai para o plural."],
        weighed(Noun, [Number], fault(inflect(Noun, [pl]), Message), Outcome)
    ;   agreement(Number, just(Noun), [gender], [Number], "O numeral deve concordar com ", Outcome)
    ).

example("Comprei [dois→duas] canetas.").
example("Vieram [duzentos→duzentas] pessoas.").
example("O pão custa três [real→reais].").
example("Ela tem vinte e um anos.").
example("A obra custou 1,5 milhão de reais.").
