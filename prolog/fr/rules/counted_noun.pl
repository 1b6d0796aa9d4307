:- module(counted_noun, []).
:- encoding(utf8).

/** <module> A noun after a number or a word of quantity
*/

:- use_module('../../engine/features').
:- use_module('../../engine/tree', [features/2]).
:- use_module('../../vocabulary').
:- use_module('../doubt').
:- use_module('../words').

phenomenon('counted-noun', agreement,
           "Un nom compté se met au pluriel à partir de deux, et après une expression comme « \c
            le nombre de ».").

meta_rule(noun, nummod, num, number_and_noun, noun_phrase).
meta_rule(_, [nmod, obl:arg], noun, quantity_and_noun, _).

number_and_noun(Noun, Number, [took(determiner), Outcome]) :-
    Number < Noun,
    several(Number),
    \+ has(Noun, calendar),
    \+ has(Noun, uncounted),
    \+ ( next(Before, Number), has(Before, uncounted) ),
    \+ ( taken(Noun, determiner, Determiner), only(Determiner, sg) ),
    (   has(Noun, pl)
    ->  features(Noun, Own),
        nearest_plural(Own, Values),
        Outcome = unified(Noun, Values)
    ;   \+ capitalised(Noun),
        \+ ( next(Label, Number), category(Label, [noun, propn, x]) ),
        clash_is_credible(Noun, [Number])
    ->  plural_after(Noun, Number, Outcome)
    ;   Outcome = ok
    ).

quantity_and_noun(Quantity, Noun, Outcome) :-
    only(Noun, sg),
    questionable(Noun),
    Noun > Quantity,
    (   has(Quantity, counts_things)
    ->  true
    ;   has(Quantity, quantifier),
        \+ form(Quantity, [plus, moins, peu, guère]),
        \+ has(Noun, mass_noun)
    ),
    dependent(Noun, case, Of),
    form(Of, [de, 'd\'']),
    \+ dependent(Noun, [det, nummod], _),
    \+ capitalised(Noun),
    clash_outweighs_rival(Noun, [Noun]),
    plural_after(Noun, Quantity, Outcome).

plural_after(Noun, Counter, [fault(inflect(Noun, [pl]), Message), unified(Noun, Values)]) :-
    features(Noun, Own),
    nearest_plural(Own, Values),
    Message = ["Ce nom doit être au pluriel après ", Counter, "."].

nearest_plural(Own, Values) :-
    feature_set([pl], Plural),
    nearest_values(Own, Plural, Values).

several(Number) :-
    form(Number, Form),
    (   atom_number(Form, Value)
    ->  integer(Value),
        Value >= 2,
        \+ between(1800, 2100, Value)
    ;   only(Number, pl),
        \+ has(Number, roman),
        Form \== zéro
    ).

example("Elle a acheté quatre [chaise→chaises] en bois.").
example("Le nombre de [visiteur→visiteurs] augmente.").
example("Nous partons le 12 juin.").
example("Il faut beaucoup de patience.").
