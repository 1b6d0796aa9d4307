:- module(inversion_hyphen, []).
:- encoding(utf8).

/** <module> The hyphens of an inverted subject
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../engine/features').
:- use_module('../../engine/tree', [features/2]).
:- use_module('../../vocabulary').
:- use_module('../words').

phenomenon('inversion-hyphen', grammar,
           "Le pronom sujet placé après le verbe s'y attache par un trait d'union. Un t entre \c
            deux traits d'union les sépare quand le verbe finit par une voyelle.").

word_rule(has(enclitic), enclitic).
word_rule(form([je, tu, il, elle, on, ils, elles, nous, vous]), unattached).
word_rule(form([ce, moi, toi, ci]), other_enclitic).

enclitic(Pronoun, fault(replace(Verb-Pronoun, [Verb, Joint, Bare]), Message)) :-
    form(Pronoun, Form),
    third_person(Bare),
    member(Written, ['-t-', -, 't-', '']),
    atom_concat(Written, Bare, Form),
    verb_before(Pronoun, Written, Verb),
    \+ ( memberchk(Bare, [ils, elles]), \+ could_be(Verb, [verb, 3, pl]) ),
    joint(Verb, Joint),
    ( Joint \== Written ; \+ gap(Pronoun, none) ),
    \+ gap(Pronoun, line),
    format(string(Message), "Le pronom s'attache ici au verbe par « ~w ».", [Joint]),
    !.

unattached(Pronoun, fault(replace(Verb-Pronoun, [Verb, Joint, Bare]), Message)) :-
    next(Previous, Pronoun),
    form(Pronoun, Bare),
    (   form(Previous, [t, 't\''])
    ->  third_person(Bare),
        next(Verb, Previous),
        could_be(Verb, [verb, 3])
    ;   Verb = Previous,
        kind(Verb, finite),
        inverted(Verb, Pronoun)
    ),
    (   third_person(Bare)
    ->  joint(Verb, Joint)
    ;   Joint = (-)
    ),
    Message = "Le pronom sujet placé après le verbe s'y attache par un trait d'union.".

other_enclitic(Word, fault(replace(Previous-Word, [Previous, -, Word]), Message)) :-
    next(Previous, Word),
    (   form(Word, ce)
    ->  form(Previous, est),
        ( \+ next(_, Previous) ; preceded_by(Previous, ['qu\'', 'n\'']) ),
        followed_by(Word, [que, 'qu\'', qui, pas]),
        sentence_has(?)
    ;   form(Word, ci)
    ->  form(Previous, [celui, celle, ceux, celles])
    ;   \+ next(_, Previous),
        category(Previous, verb),
        could_be(Previous, imperative)
    ),
    Message = ["Il faut un trait d'union entre ", Previous, " et ", Word, "."].

third_person(Form) :-
    member(Form, [il, elle, on, ils, elles]).

verb_before(Pronoun, Written, Verb) :-
    next(Previous, Pronoun),
    (   Written == ''
    ->  form(Previous, '-t\''),
        next(Verb, Previous)
    ;   Verb = Previous
    ),
    could_be(Verb, [verb, 3]),
    \+ could_be(Verb, unknown).

joint(Verb, Joint) :-
    (   ends_with(Verb, [t, d])
    ->  Joint = (-)
    ;   ends_with(Verb, [a, e, c]),
        Joint = '-t-'
    ).

% In a question, a verb with no subject before it and a pronoun that no later verb needs.
inverted(Verb, Pronoun) :-
    once(( between(Pronoun, inf, Word), ( form(Word, ?) ; \+ word(Word) ) )),
    form(Word, ?),
    (   function(Verb, [aux, cop])
    ->  governor(Verb, Predicate)
    ;   Predicate = Verb
    ),
    \+ ( dependent(Predicate, [nsubj, expl:subj], Other), Other < Verb ),
    \+ dependent(Predicate, shared(nsubj), _),
    \+ ( next(Pronoun, Next), kind(Next, finite) ),
    (   form(Pronoun, [nous, vous, elle, elles])
    ->  governor(Pronoun, Predicate),
        function(Pronoun, nsubj)
    ;   true
    ),
    features(Verb, Own),
    features(Pronoun, Given),
    unify_features(Own, Given, _).

example("Où [va t-elle→va-t-elle] ce soir ?").
example("[Viendra-il→Viendra-t-il] demain ?").
example("Que [prend-t-il→prend-il] au dessert ?").
example("[Veux tu→Veux-tu] du pain ?").
example("[Appelle moi→Appelle-moi] ce soir.").
example("Y a-t-il du pain ?").
