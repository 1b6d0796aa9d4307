:- module(bare_noun, []).
:- encoding(utf8).

/** <module> A noun with no determiner, and its adjective

With nothing else to show the number, the adjective is as good a witness as the
noun.
*/

:- use_module('../../french').
:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).
:- use_module('../../frontier').
:- use_module('../../modifiers').

phenomenon('bare-noun', agreement,
           "Un nom sans déterminant a le même nombre que l'adjectif qui le qualifie.").

meta_rule(noun, [amod, acl], [adj, verb], adjective_and_bare_noun, _).

adjective_and_bare_noun(Noun, Adjective, Outcome) :-
    questionable(Noun),
    differs_in_number(Noun, Adjective, Number),
    features(Adjective, Given),
    features(Noun, Own),
    nearest_values(Own, Given, Values),
    nearest_values(Given, Own, Reverse),
    OfNoun = fault(inflect(Noun, [Number]), ["Ce nom doit avoir le nombre de ", Adjective, "."]),
    OfAdjective = fault(inflect(Adjective, Reverse), ["Ce mot doit s'accorder avec ", Noun, "."]),
    (   bare_noun_to_blame(Noun, Adjective, Number),
        \+ has_another_noun(Noun, Adjective, Number)
    ->  weighed(Noun, [Adjective], [either([OfNoun, OfAdjective]), unified(Noun, Values)], Outcome)
    ;   suspect(Noun),
        is_epithet(Noun, Adjective),
        as_doubtful(either([OfNoun, OfAdjective]), Outcome)
    ).

% Des sacs de toile déchirés.
has_another_noun(Noun, Adjective, Number) :-
    Adjective > Noun,
    noun_before(Adjective, Other, _),
    Other \== Noun,
    has(Other, Number),
    !.

example("Nous cherchons de nouveaux [client→clients].").
example("Nous cherchons de nouveaux clients.").
