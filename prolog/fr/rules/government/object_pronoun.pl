:- module(object_pronoun, []).
:- encoding(utf8).

/** <module> _Le_ or _lui_, _les_ or _leur_
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../insertions').
:- use_module('../../valency').

phenomenon('object-pronoun', grammar,
           "« Le », « la » et « les » sont des compléments directs : on aide quelqu'un. « Lui » \c
            et « leur » sont indirects : on téléphone à quelqu'un.").

word_rule(has(direct_person), direct_wanted).
word_rule(has([indirect_person, indirect_before_clause]), indirect_wanted).

direct_wanted(Verb, either(Faults)) :-
    sole_pronoun(Verb, [lui, leur], Pronoun),
    \+ stressed(Pronoun),
    \+ ( dependent(Verb, [obj, ccomp], Object), Object \== Pronoun ),
    \+ ( past_adverbs(Verb, Next), noun_phrase_at(Next, Noun), \+ sets_the_scene(Noun) ),
    \+ ( function(Verb, acl:relcl), role_before(Verb, opens_subjunctive) ),
    Message = [Verb, " a un complément direct : il faut « le », « la » ou « les »."],
    findall(doubtful(fault(Fix, Message)), direct(Pronoun, Verb, Fix), Faults).

direct(Pronoun, Verb, Fix) :-
    (   form(Pronoun, lui)
    ->  ( put_for(Pronoun, le, Fix) ; put_for(Pronoun, la, Fix) )
    ;   kind(Verb, participle),
        \+ has(Verb, pl)
    ->  Fix = [replace(Pronoun, "les"), inflect(Verb, [m, pl])]
    ;   Fix = replace(Pronoun, "les")
    ).

% Lui aime la mer; celui qui vient avec lui aide.
stressed(Pronoun) :-
    form(Pronoun, lui),
    \+ ( next(Before, Pronoun),
         (   plays(Before, personal_subject)
         ;   form(Before, [ne, qui, ça, cela])
         ;   has(Before, modal)
         ;   form(Before, [de, pour]), next(Pronoun, Verb), kind(Verb, infinitive)
         )
       ).

indirect_wanted(Verb, doubtful(fault(Fix, Message))) :-
    sole_pronoun(Verb, [le, la, les, 'l\''], Pronoun),
    (   has(Verb, indirect_person)
    ->  \+ ( kind(Verb, infinitive), could_be(Verb, noun) ),
        \+ ( dependent(Verb, obl:arg, Person), dependent(Person, case, To),
             plain_preposition(To, à) )
    ;   object_clause(Verb),
        \+ ( earlier(Pronoun, Word), ( form(Word, [comme, ainsi]) ; plays(Word, relative) ) )
    ),
    (   form(Pronoun, les)
    ->  Swap = replace(Pronoun, "leur")
    ;   Swap = replace(Pronoun, "lui")
    ),
    (   kind(Verb, participle),
        \+ has(Verb, [m, sg])
    ->  Fix = [Swap, inflect(Verb, [m, sg])]
    ;   Fix = Swap
    ),
    Message = ["Avec ", Verb, ", la personne est un complément indirect : « lui » ou « leur »."].

object_clause(Verb) :-
    next(Verb, Next),
    (   is_que(Next)
    ->  \+ negated(Verb),
        dependent(Verb, ccomp, _),
        \+ ( own_subject(Verb, Subject), plays(Subject, inverted_subject) ),
        \+ role_before(Verb, opens_subjunctive)
    ;   form(Next, [de, 'd\'']),
        next(Next, Start),
        infinitive_at(Start, _)
    ).

% The only object pronoun of an active verb has one of Forms.
sole_pronoun(Verb, Forms, Pronoun) :-
    category(Verb, verb),
    leading_verb(Verb, Leader),
    next(Pronoun, Leader),
    form(Pronoun, Forms),
    category(Pronoun, pron),
    \+ ( clitic_of(Pronoun, Other), \+ form(Other, ne) ),
    use_of(Verb, active),
    !.

example("Nous [lui avons→l'avons] félicité pour son travail.").
example("Je [leur→les] aide à déménager.").
example("Elle [leur a invité→les a invités] hier.").
example("Tu [l'as→lui as] téléphoné ce matin.").
example("Cela [les→leur] permet de gagner du temps.").
example("Je lui ai demandé de venir.").
example("Lui aime la montagne.").
example("Il ne le dit que le soir.").
