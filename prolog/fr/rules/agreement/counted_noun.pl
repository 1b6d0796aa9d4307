:- module(counted_noun, []).
:- encoding(utf8).

/** <module> A noun after a number or a word of quantity
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).
:- use_module('../../words', [none_between/3]).

phenomenon('counted-noun', agreement,
           "Un nom compté se met au pluriel à partir de deux, et après une expression comme « \c
            le nombre de ».").

meta_rule(noun, nummod, num, number_and_noun, noun_phrase).
meta_rule(noun, nummod, num, one_and_noun, noun_phrase).
meta_rule(_, [nmod, obl:arg], noun, quantity_and_noun, _).
meta_rule(noun, case, adp, between_several, _).
meta_rule(noun, conj, noun, shared_plural, _).
word_rule(form(autre), many_others).
word_rule(form(ou), one_or_more).

% From two on, the noun is plural.
number_and_noun(Noun, Number, [took(determiner), Outcome]) :-
    Number < Noun,
    several(Number),
    none_between(Number, Noun, [noun, punct]),
    \+ is_not_counted(Noun, Number),
    (   has(Noun, pl)
    ->  features(Noun, Own),
        nearest_plural(Own, Values),
        Outcome = unified(Noun, Values)
    ;   \+ capitalised(Noun),
        plural_after(Noun, Number, Fault),
        (   may_be_a_label(Number)
        ->  unlikely(Noun),
            as_doubtful(Fault, Outcome)
        ;   weighed(Noun, [Number], Fault, Outcome)
        )
    ->  true
    ;   Outcome = ok
    ).

% Une ou deux erreurs: the tree hangs the second number on the first.
one_or_more(Or, Outcome) :-
    preceded_by(Or, [un, une]),
    reads(Or, [ou, _, _]),
    Number is Or + 1,
    Noun is Or + 2,
    category(Number, num),
    function(Number, conj),
    category(Noun, noun),
    only(Noun, sg),
    several(Number),
    \+ has(Noun, calendar),
    plural_after(Noun, Number, Fault),
    weighed(Noun, [Number], Fault, Outcome).

% Le 12 juin; deux virgule cinq; un deux pièces.
is_not_counted(Noun, Number) :-
    (   has(Noun, calendar)
    ;   has(Noun, uncounted)
    ;   next(Before, Number),
        has(Before, uncounted)
    ;   taken(Noun, determiner, Determiner),
        only(Determiner, sg)
    ),
    !.

% Article 3 alinéa 2.
may_be_a_label(Number) :-
    next(Label, Number),
    category(Label, [noun, propn, x]).

one_and_noun(Noun, Number, Outcome) :-
    form(Number, '1'),
    next(Number, Noun),
    only(Noun, pl),
    \+ taken(Noun, determiner, _),
    \+ ( next(Before, Number), \+ category(Before, [adp, verb, aux]) ),
    weighed(Noun, [Number], fault(inflect(Noun, [sg]), "Après « 1 », le nom reste au singulier."),
            Outcome).

% What a quantity counts is plural, unless it cannot be counted: beaucoup de patience.
quantity_and_noun(Quantity, Noun, Outcome) :-
    Noun > Quantity,
    once(( member(Class, [counts_things, gathers_things, collective, quantifier]),
           has(Quantity, Class)
         )),
    bare_singular(Noun, [de, 'd\'']),
    \+ has(Noun, qualifies_a_number),
    \+ ( has(Quantity, names_a_kind), only(Quantity, sg) ),
    \+ ( dependent(Quantity, nmod, Earlier), Earlier < Noun ),
    plural_after(Noun, Quantity, Fault),
    (   has(Quantity, counts_things),
        \+ has(Noun, mass_noun)
    ->  weighed(Noun, [Noun], Fault, Outcome)
    ;   (   has(Quantity, quantifier),
            \+ has(Quantity, loose_quantity),
            \+ has(Noun, mass_noun)
        ->  questionable(Noun)
        ;   unlikely(Noun)
        ),
        as_doubtful(Fault, Outcome)
    ).

% What cannot be counted stays singular: trop de patiences.
quantity_and_noun(Quantity, Noun, doubtful(fault(inflect(Noun, [sg]), Message))) :-
    has(Quantity, quantifier),
    has(Noun, mass_noun),
    only(Noun, pl),
    very_unlikely(Noun),
    \+ dependent(Noun, [det, nummod], _),
    Message = ["Ce qui ne se compte pas reste au singulier après ", Quantity, "."].

% Beaucoup d'autres; but rien d'autre, and pas grand-chose d'autre.
many_others(Other, fault(replace(Other, "autres"), Message)) :-
    next(Of, Other),
    form(Of, 'd\''),
    next(Quantity, Of),
    has(Quantity, quantifier),
    \+ form(Quantity, [plus, guère, peu]),
    \+ ( next(Other, Noun), category(Noun, [noun, adj]) ),
    Message = ["Ce mot doit être au pluriel après ", Quantity, "."].

% Entre amis: one thing cannot stand between itself.
between_several(Noun, Preposition, Outcome) :-
    form(Preposition, [entre, parmi]),
    next(Preposition, Noun),
    bare_singular(Noun, [entre, parmi]),
    \+ ( word(Later), Later > Noun, form(Later, [et, -, /, ou]) ),
    plural_after(Noun, Preposition, Fault),
    weighed(Noun, [Preposition], Fault, Outcome).

% Les tables et chaises: nouns that share a plural determiner are mostly plural too.
shared_plural(First, Noun, Outcome) :-
    only(Noun, sg),
    unlikely(Noun),
    only(First, pl),
    \+ dependent(Noun, [det, nummod], _),
    \+ capitalised(Noun),
    plural_after(Noun, First, Fault),
    as_doubtful(Fault, Outcome).

bare_singular(Noun, Prepositions) :-
    only(Noun, sg),
    dependent(Noun, [case, det], Preposition),
    form(Preposition, Prepositions),
    \+ ( dependent(Noun, [det, nummod], Determiner), Determiner \== Preposition ),
    \+ has(Noun, unknown),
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
    (   split_string(Form, " \u00A0\u202F", "", [Thousands, _|_])
    ->  number_string(_, Thousands)
    ;   split_string(Form, ",", "", [Whole, _])
    ->  number_string(Units, Whole),
        Units >= 2
    ;   atom_number(Form, Value)
    ->  integer(Value),
        Value >= 2,
        \+ between(1800, 2100, Value)
    ;   only(Number, pl),
        \+ has(Number, roman),
        Form \== zéro
    ).

example("Elle a acheté quatre [chaise→chaises] en bois.").
example("Le nombre de [visiteur→visiteurs] augmente.").
example("Le village compte 1 800 [habitant→habitants].").
example("Il ne reste que trois [moyen→moyens].").
example("Le sac pèse 1 [kilos→kilo].").
example("Nous dînons entre [voisin→voisins].").
example("Le pays compte 2,5 [million→millions] d'habitants.").
example("Il reste une ou deux [erreur→erreurs].").
example("Beaucoup d'[autre→autres] ont essayé.").
example("Nous partons le 12 juin.").
example("Il faut beaucoup de patience.").
example("Nous avons posé beaucoup de [question→questions].").
example("Rangez les tables et [chaise→chaises] de la salle.").
example("La droite coupe le cercle en deux [point→points].").
