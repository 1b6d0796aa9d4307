:- module(infinitive_form, []).
:- encoding(utf8).

/** <module> Another form of the verb where an infinitive belongs
*/

:- use_module('../../french').
:- use_module('../../homophony').

phenomenon('infinitive-form', grammar,
           "Après une préposition, ou après un verbe comme « pouvoir » ou « falloir », on \c
            emploie l'infinitif. Pour choisir, remplacez le verbe par « prendre » ou « pris ».").

word_rule(has(misplaced), infinitive_expected).
word_rule(category([verb, adj, noun]), doubted_form).
word_rule(form(vous), after_vous).

% The place calls for an infinitive, and the word is none.
infinitive_expected(Word, Outcome) :-
    kind(Word, infinitive),
    \+ ( could_be(Word, not_for_infinitive), \+ dependent(Word, obj, _), \+ function(Word, xcomp) ),
    (   cause(Word, Cause)
    ->  infinitive(Word, ["Après ", Cause, ", il faut un infinitif."], Fault),
        by_place(Word, Fault, Outcome)
    ;   unlikely(Word),
        infinitive(Word, "Il faut ici un infinitif.", Fault),
        as_doubtful(Fault, Outcome)
    ).

doubted_form(Word, Outcome) :-
    suspect(Word),
    after_governing_word(Word, Outcome).

after_vous(Vous, Outcome) :-
    next(Vous, Word),
    ends_with(Word, [ez]),
    after_governing_word(Word, Outcome).

% Whatever its place, the verb that a preposition or a modal verb introduces is an infinitive.
after_governing_word(Word, Outcome) :-
    could_be(Word, verb),
    \+ could_be(Word, infinitive),
    ( ends_with(Word, [é, ée, és, ées, ez]) ; unlikely(Word) ),
    word_before(Word, Cause),
    \+ could_be(Cause, clitic),
    \+ category(Cause, adv),
    !,
    (   takes_infinitive(Cause),
        \+ could_be(Word, not_for_infinitive)
    ;   category(Cause, verb),
        ( has(Cause, modal) ; has(Cause, perception_verb) ; lemma(Cause, faire) )
    ),
    infinitive(Word, ["Après ", Cause, ", il faut un infinitif."], Fault),
    (   % Pour vous abonnez: vous is no subject after a preposition.
        ends_with(Word, [ez]),
        kind(Word, finite),
        \+ own_subject(Word, _)
    ->  Outcome = Fault
    ;   doubted(Word),
        as_doubtful(Fault, Outcome)
    ).

infinitive(Word, Message, Fault) :-
    (   ( could_be(Word, participle) ; ends_with(Word, [ez]) )
    ->  Fault = either([ fault(inflect(Word, [infinitive]), Message),
                         doubtful(fault(homophone(Word, [infinitive]), Message))
                       ])
    ;   verb_forms(Word, infinitive, Message, Fault)
    ).

cause(Word, Cause) :-
    (   function(Word, [aux, cop])
    ->  governor(Word, Clause)
    ;   Clause = Word
    ),
    (   dependent(Clause, mark, Cause),
        takes_infinitive(Cause)
    ;   dependent(Clause, aux, Cause),
        lemma(Cause, faire)
    ;   function(Clause, [xcomp, ccomp, csubj]),
        governor(Clause, Cause),
        has(Cause, verb),
        \+ takes_attribute(Cause)
    ;   function(Clause, conj),
        governor(Clause, Cause),
        kind(Cause, infinitive)
    ),
    Cause < Word,
    !.

% But: rien de changé.
takes_infinitive(Preposition) :-
    has(Preposition, adp),
    kind(Preposition, plain),
    \+ has(Preposition, takes_no_infinitive),
    \+ ( next(Pronoun, Preposition), has(Pronoun, takes_de_and_attribute) ).

% Je vous crois fatigué; je l'ai vu blessé.
takes_attribute(Verb) :-
    \+ has(Verb, modal),
    ( has(Verb, state_verb) ; has(Verb, perception_verb) ; has(Verb, object_attribute_verb) ),
    !.

example("Il faut [fermé→fermer] la porte.").
example("Merci de [répondez→répondre] avant lundi.").
example("Nous allons vous [rappelé→rappeler] demain.").
example("Il est sorti sans [payé→payer].").
example("La panne peut [durée→durer] longtemps.").
example("Pour vous [abonnez→abonner], cliquez ici.").
example("Vous pouvez [visite→visiter] le musée.").
example("Pour vous [connectez→connecter], saisissez votre nom.").
example("Nous devons [fait→faire] plus.").
example("Il n'y a rien de changé.").
example("Je vous crois fatigué.").
example("Veuillez [signez→signer] le contrat.").
example("Je vais le laisser [décidé→décider].").
