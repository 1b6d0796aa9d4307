:- module(infinitive_form, []).
:- encoding(utf8).

/** <module> Another form of the verb where an infinitive belongs
*/

:- use_module('../../vocabulary').
:- use_module('../doubt').
:- use_module('../homophony').
:- use_module('../words').

phenomenon('infinitive-form', grammar,
           "Après une préposition, ou après un verbe comme « pouvoir » ou « falloir », on \c
            emploie l'infinitif. Pour choisir, remplacez le verbe par « prendre » ou « pris ».").

word_rule(has(misplaced), infinitive_expected).

infinitive_expected(Word, fault(Fix, ["Après ", Cause, ", il faut un infinitif."])) :-
    kind(Word, infinitive),
    unlikely(Word),
    \+ mentioned(Word),
    \+ capitalised(Word),
    \+ ( could_be(Word, not_for_infinitive), \+ dependent(Word, obj, _) ),
    (   function(Word, [aux, cop])
    ->  governor(Word, Clause)
    ;   Clause = Word
    ),
    cause(Clause, Word, Cause),
    ( function(Clause, conj) ; only_particles_between(Cause, Word) ),
    (   ( could_be(Word, participle) ; ends_with(Word, [ez]) )
    ->  Fix = inflect(Word, [infinitive])
    ;   slip_for(Word, infinitive, Fix)
    ).

% Rien de changé; j'en ai deux de cassés; tenir pour réglé.
introduces_attribute(Preposition, Clause, Word) :-
    could_be(Word, participle),
    \+ dependent(Clause, [obj, expl, iobj], _),
    (   preceded_by(Preposition, [rien, chose, personne, quoi])
    ;   governor(Clause, Verb),
        has(Verb, attribute_after_preposition)
    ),
    !.

only_particles_between(First, Last) :-
    \+ ( between(First, Last, Word),
         Word > First,
         Word < Last,
         \+ category(Word, [adv, pron, punct, aux]),
         \+ function(Word, [mark, fixed])
       ).

cause(Clause, Word, Cause) :-
    (   dependent(Clause, mark, Cause),
        Cause < Word,
        category(Cause, adp),
        has(Cause, adp),
        \+ form(Cause, [en, sous, dans, avec, sur, entre]),
        \+ introduces_attribute(Cause, Clause, Word),
        \+ ( could_be(Word, [noun, pl]), \+ could_be(Word, verb), \+ function(Word, aux) ),
        ( out_of_place(Word) ; \+ could_be(Word, noun), dependent(Word, obj, _) )
    ;   dependent(Clause, aux, Cause),
        lemma(Cause, faire)
    ;   function(Clause, [xcomp, ccomp, csubj]),
        governor(Clause, Cause),
        Cause < Word,
        has(Cause, verb),
        \+ followed_by(Cause, [!, ',', ?, :, ;]),
        (   has(Cause, modal)
        ;   \+ (   has(Cause, state_verb)
               ;   has(Cause, perception_verb)
               ;   has(Cause, object_attribute_verb)
               ),
            \+ ( lemma(Cause, faire), could_be(Word, noun) ),
            out_of_place(Word),
            clash_is_credible(Word, [Clause])
        )
    ;   function(Clause, conj),
        governor(Clause, Cause),
        kind(Cause, infinitive),
        out_of_place(Word),
        clash_is_credible(Word, [Clause])
    ),
    !.

example("Il faut [fermé→fermer] la porte.").
example("Merci de [répondez→répondre] avant lundi.").
example("Nous allons vous [rappelé→rappeler] demain.").
example("Il est sorti sans [payé→payer].").
example("La panne peut [durée→durer] longtemps.").
example("Pour vous [abonnez→abonner], cliquez ici.").
example("Vous pouvez [visite→visiter] le musée.").
example("Pour vous [connectez→connecter], saisissez votre nom.").
example("Il n'y a rien de changé.").
example("Je vous crois fatigué.").
