:- module(inversion_hyphen, []).
:- encoding(utf8).

/** <module> The hyphens of an inverted subject, of an imperative's pronouns, of _ci_ and _là_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../enclitics').
:- use_module('../../hyphens').
:- use_module('../../inversions').

phenomenon('inversion-hyphen', grammar,
           "Un trait d'union attache au verbe le pronom sujet qui le suit et les pronoms d'un \c
            impératif ; il attache aussi « ci » et « là » au mot désigné. Un t entre deux traits \c
            d'union précède « il », « elle » et « on » quand le verbe finit par une voyelle.").

word_rule(has(enclitic), wrong_joint).
word_rule(form([il, elle, on, ils, elles]), loose_t).
word_rule(listed(word_sets, invertible), subject_pronoun).
word_rule(listed(word_sets, follows_an_imperative), object).
word_rule(listed(word_sets, takes_a_second_pronoun), second_object).
word_rule(form(['t\'', 'm\'']), elided_object).
word_rule(form([en, '-en']), t_for_te).
word_rule(form([ci, là, la]), particle).

wrong_joint(Pronoun, Outcome) :-
    form(Pronoun, Form),
    third_person(Bare),
    member(Written, ['-t-', -, 't-', '']),
    atom_concat(Written, Bare, Form),
    verb_before(Pronoun, Written, Verb),
    \+ ( memberchk(Bare, [ils, elles]), \+ could_be(Verb, [verb, 3, pl]) ),
    \+ gap(Pronoun, line),
    attached(Verb, Pronoun, Bare, Joint, Outcome),
    ( Joint \== Written ; \+ gap(Pronoun, none) ; with_y(Verb) ),
    !.

verb_before(Pronoun, Written, Verb) :-
    next(Previous, Pronoun),
    (   Written == ''
    ->  form(Previous, '-t\''),
        next(Verb, Previous)
    ;   Verb = Previous
    ),
    third_person_verb(Verb).

third_person_verb(Verb) :-
    (   with_y(Verb)
    ->  true
    ;   could_be(Verb, [verb, 3]),
        \+ could_be(Verb, unknown)
    ).

with_y(Verb) :-
    form(Verb, ['y-a', 'y\'a']).

% Va t il, va t'il, va-t il.
loose_t(Pronoun, Outcome) :-
    next(Previous, Pronoun),
    form(Pronoun, Bare),
    (   form(Previous, [t, 't\'', '-t\''])
    ->  next(Verb, Previous),
        third_person_verb(Verb),
        attached(Verb, Pronoun, Bare, _, Outcome)
    ;   ends_with(Previous, ['a-t', 'e-t']),
        hyphenated(Previous, Pronoun, Fix),
        Outcome = fault(Fix, "Le t s'écrit entre deux traits d'union.")
    ).

subject_pronoun(Pronoun, Outcome) :-
    next(Verb, Pronoun),
    could_be(Verb, verb),
    spaced(Verb, Pronoun),
    inverted_subject(Verb, Pronoun),
    form(Pronoun, Bare),
    (   third_person(Bare)
    ->  attached(Verb, Pronoun, Bare, _, Outcome)
    ;   ( second_pronoun(Pronoun, Last), could_be(Verb, imperative) -> true ; Last = Pronoun ),
        hyphenated(Verb, Last, Fix),
        Outcome = fault(Fix, "Le pronom placé après le verbe s'y attache par un trait d'union.")
    ).

attached(Verb, Pronoun, Bare, Joint, fault(replace(Verb-Pronoun, [Stem, Joint, Bare]), Message)) :-
    (   ends_with(Verb, [t, d])
    ->  Joint = (-)
    ;   ends_with(Verb, [a, e, c]),
        Joint = '-t-'
    ),
    ( with_y(Verb) -> Stem = "y a" ; Stem = Verb ),
    format(string(Message), "Le pronom sujet s'attache ici au verbe par « ~w ».", [Joint]).

third_person(Form) :-
    member(Form, [il, elle, on, ils, elles]).

object(Pronoun, Outcome) :-
    next(Verb, Pronoun),
    could_be(Verb, verb),
    imperative_pronouns(Verb, Last, Certainty),
    (   form(Pronoun, [y, en]),
        ends_with(Verb, [e, a])
    ->  Fix = replace(Verb-Pronoun, [Verb, "s-", Pronoun])
    ;   hyphenated(Verb, Last, Fix)
    ),
    Message = "Les pronoms qui suivent un impératif s'y attachent par un trait d'union.",
    graded(Certainty, Fix, Message, Outcome).

second_object(First, fault(Fix, Message)) :-
    second_pronoun(First, Second),
    next(Verb, First),
    could_be(Verb, imperative),
    hyphenated(Verb, Second, Fix),
    Message = "Les deux pronoms qui suivent un impératif s'y attachent par des traits d'union.".

elided_object(Pronoun, fault(Fix, Message)) :-
    next(Verb, Pronoun),
    spaced(Verb, Pronoun),
    could_be(Verb, imperative),
    next(Pronoun, En),
    form(En, en),
    \+ has_subject_pronoun(Verb),
    \+ ( after_adverbs(En, Next), category(Next, [verb, aux]) ),
    hyphenated(Verb, En, Fix),
    Message = "Le pronom qui suit un impératif s'y attache par un trait d'union.".

t_for_te(En, fault(replace(Verb-En, "va-t'en"), Message)) :-
    next(Verb, En),
    form(Verb, 'va-t'),
    Message = "Ce t est le pronom « te », élidé : il prend une apostrophe.".

particle(Particle, Outcome) :-
    (   form(Particle, la)
    ->  ends_phrase(Particle),
        \+ followed_by(Particle, ['…', '...']),
        Spelt = là
    ;   form(Particle, Spelt)
    ),
    pointed_at(Particle, Certainty),
    next(Previous, Particle),
    format(string(Message), "Après un démonstratif, « ~w » prend un trait d'union.", [Spelt]),
    graded(Certainty, replace(Previous-Particle, [Previous, -, Spelt]), Message, Outcome).

example("Où [va t-elle→va-t-elle] ce soir ?").
example("Où [va t'il→va-t-il] ce soir ?").
example("Où [va-t il→va-t-il] ce soir ?").
example("[Y-a-t'il→Y a-t-il] du pain ?").
example("[Viendra-il→Viendra-t-il] demain ?").
example("Que [prend-t-il→prend-il] au dessert ?").
example("[Veux tu→Veux-tu] du pain ?").
example("[Pourriez vous→Pourriez-vous] fermer la porte.").
example("Je reviens, [dit elle→dit-elle] en riant.").
example("Sans doute [faut il→faut-il] attendre.").
example("Vous [souvenez vous→souvenez-vous] de lui ?").
example("Qu'[est ce→est-ce] qui te gêne ?").
example("[Appelle moi→Appelle-moi] ce soir.").
example("Avant de partir, [munissez vous→munissez-vous] d'une lampe.").
example("Lave les fraises et [mets les→mets-les] dans le plat.").
example("[Laissez les→Laissez-les] refroidir.").
example("[Rends le moi→Rends-le-moi] demain.").
example("[Rends-le moi→Rends-le-moi] demain.").
example("[Pense y→Penses-y] ce soir.").
example("[Va t'en→Va-t'en] vite !").
example("[Va-t-en→Va-t'en] vite !").
example("Cette [année là→année-là], il a neigé.").
example("Je préfère [celle ci→celle-ci].").
example("Y a-t-il du pain ?").
example("Veuillez vous asseoir.").
example("Quand la pluie cesse il sort.").
example("Sa sœur est elle aussi partie.").
example("Quel est ce bruit ?").
example("Pesez le pour et le contre.").
example("Va le chercher.").
example("Pose ce livre là.").
