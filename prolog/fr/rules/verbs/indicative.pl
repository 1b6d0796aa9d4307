:- module(indicative, []).
:- encoding(utf8).

/** <module> A subjunctive that nothing calls for
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../clauses', [after_auxiliary_form/1]).
:- use_module('../../moods').

phenomenon(indicative, grammar,
           "Le verbe est à l'indicatif quand rien n'appelle le subjonctif, et après « quand », \c
            « parce que » ou « espérer que ». Quelques subjonctifs se prononcent comme lui : « \c
            il voit » et « qu'il voie ».").

word_rule(has(mute_subjunctive), sounds_the_same).
word_rule(has(subjunctive), uncalled_for).
word_rule(lemma([que, quand, lorsque, puisque]), stated_fact).

sounds_the_same(Verb, fault(inflect(Verb, [present|Values]), Message)) :-
    only_subjunctive(Verb),
    ends_with(Verb, [e, es]),
    \+ after_auxiliary_form(Verb),
    (   pronoun_subject(Verb, _)
    ->  true
    ;   kind(Verb, finite),
        subject(Verb, Subject),
        Subject < Verb,
        likely_linked(Subject)
    ),
    ( \+ subjunctive_may_follow(Verb) -> true ; main_verb(Verb) ),
    \+ ( sentence_has(!), \+ pronoun_subject(Verb, _) ),
    subject_values(Verb, Verb, Values),
    Message = "Rien n'appelle ici le subjonctif : le verbe est à l'indicatif.".

uncalled_for(Verb, doubtful(fault(inflect(Verb, [present|Values]), Message))) :-
    very_unlikely(Verb),
    only_subjunctive(Verb),
    kind(Verb, finite),
    \+ has(Verb, mute_subjunctive),
    \+ subjunctive_may_follow(Verb),
    subject(Verb, Subject),
    Subject < Verb,
    subject_values(Verb, Verb, Values),
    Message = "Rien n'appelle ici le subjonctif : le verbe est à l'indicatif.".

% The que that comes before it opens another clause.
main_verb(Verb) :-
    function(Verb, root),
    own_subject(Verb, Subject),
    surely_linked(Subject),
    forall(( earlier(Verb, Que), plays(Que, opens_subjunctive) ),
           ( clause_verb(Que, _, Other), Other < Verb, Que > 1 )).

stated_fact(Opener, either(Faults)) :-
    clause_verb(Opener, Predicate, Verb),
    only_subjunctive(Verb),
    kind(Verb, finite),
    \+ after_auxiliary_form(Verb),
    \+ ( between(Opener, Verb, Other), Other < Verb, kind(Other, finite) ),
    calls_for(Opener, Predicate, indicative, Trigger),
    subject_values(Predicate, Verb, Values),
    Message = ["Après ", Trigger, ", le verbe se met à l'indicatif."],
    Present = doubtful(fault(inflect(Verb, [present|Values]), Message)),
    Future = doubtful(fault(inflect(Verb, [future|Values]), Message)),
    (   looks_ahead(Trigger, Verb)
    ->  Faults = [Future, Present]
    ;   Faults = [Present, Future]
    ).

looks_ahead(Trigger, Verb) :-
    \+ has(Verb, mute_subjunctive),
    (   integer(Trigger)
    ->  lemma(Trigger, espérer),
        \+ lemma(Verb, [être, avoir, aller])
    ;   word(Other),
        has(Other, future)
    ),
    !.

only_subjunctive(Verb) :-
    could_be(Verb, subjunctive),
    \+ could_be(Verb, present),
    \+ could_be(Verb, imperfect).

example("Elle [croie→croit] encore aux fées.").
example("Le forfait [inclue→inclut] deux repas.").
example("On [parcoure→parcourt] la liste une fois.").
example("Il pleut, ce qui [exclue→exclut] toute sortie.").
example("Nous partirons dès qu'il [soit→sera|est] prêt.").
example("J'espère qu'elle [vienne→viendra] demain.").
example("Il reste parce qu'il [ait→a] peur.").
example("Cette option [permette→permet] de trier la liste.").
example("Il faut qu'elle croie en elle.").
example("Je cherche un forfait qui inclue les repas.").
example("Je n'espère pas qu'elle vienne.").
