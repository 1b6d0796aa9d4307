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
meta_rule(noun, nummod, num, one_and_noun, noun_phrase).
meta_rule(_, [nmod, obl:arg], noun, quantity_and_noun, _).
meta_rule(noun, case, adp, between_several, _).

number_and_noun(Noun, Number, [took(determiner), Outcome]) :-
    Number < Noun,
    several(Number),
    \+ ( between(Number, Noun, Word), Word < Noun, category(Word, [noun, punct]) ),
    \+ has(Noun, calendar),
    \+ has(Noun, uncounted),
    \+ ( next(Before, Number), has(Before, uncounted) ),
    \+ ( taken(Noun, determiner, Determiner), only(Determiner, sg) ),
    (   has(Noun, pl)
    ->  features(Noun, Own),
        nearest_plural(Own, Values),
        Outcome = unified(Noun, Values)
    ;   \+ capitalised(Noun),
        \+ ( form(Noun, Form), reads(Noun, [_, à, Form]) ),
        \+ ( next(Label, Number), category(Label, [noun, propn, x]) ),
        clash_is_credible(Noun, [Number])
    ->  plural_after(Noun, Number, Outcome)
    ;   Outcome = ok
    ).

one_and_noun(Noun, Number, fault(inflect(Noun, [sg]), Message)) :-
    form(Number, '1'),
    next(Number, Noun),
    only(Noun, pl),
    \+ taken(Noun, determiner, _),
    \+ ( next(Before, Number), \+ category(Before, [adp, verb, aux]) ),
    \+ ( next(Range, Number), form(Range, à), next(Other, Range), category(Other, num) ),
    surely_linked(Number),
    Message = "Après « 1 », le nom reste au singulier.".

quantity_and_noun(Quantity, Noun, Outcome) :-
    Noun > Quantity,
    (   has(Quantity, counts_things)
    ->  \+ has(Noun, qualifies_a_number),
        \+ form(Quantity, nombres),
        surely_linked(Noun)
    ;   ( has(Quantity, gathers_things) ; has(Quantity, quantifier) ),
        \+ form(Quantity, [plus, moins, peu, guère, bien]),
        clash_is_plain(Noun, [Noun])
    ),
    bare_singular(Noun, [de, 'd\'']),
    \+ ( dependent(Quantity, nmod, Earlier), Earlier < Noun ),
    plural_after(Noun, Quantity, Outcome).

% Entre amis: one thing cannot stand between itself.
between_several(Noun, Preposition, Outcome) :-
    form(Preposition, [entre, parmi]),
    next(Preposition, Noun),
    category(Preposition, adp),
    bare_singular(Noun, [entre, parmi]),
    surely_placed(Preposition),
    \+ ( word(Later), Later > Noun, form(Later, [et, -, /, ou]) ),
    plural_after(Noun, Preposition, Outcome).

bare_singular(Noun, Prepositions) :-
    only(Noun, sg),
    dependent(Noun, case, Preposition),
    form(Preposition, Prepositions),
    \+ dependent(Noun, [det, nummod], _),
    \+ has(Noun, mass_noun),
    \+ has(Noun, unknown),
    \+ has(Noun, collective),
    \+ capitalised(Noun).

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
example("Le sac pèse 1 [kilos→kilo].").
example("Nous dînons entre [voisin→voisins].").
example("Nous partons le 12 juin.").
example("Il faut beaucoup de patience.").
