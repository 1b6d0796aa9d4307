:- module(infinitive_form, []).
:- encoding(utf8).

/** <module> Another form of the verb where an infinitive belongs
*/

:- use_module('../../vocabulary').
:- use_module('../doubt').
:- use_module('../words').

phenomenon('infinitive-form', grammar,
           "Après une préposition, ou après un verbe comme « pouvoir » ou « falloir », on \c
            emploie l'infinitif. Pour choisir, remplacez le verbe par « prendre » ou « pris ».").

word_rule(has(misplaced), infinitive_expected).

infinitive_expected(Word, fault(Fix, ["Après ", Cause, ", il faut un infinitif."])) :-
    kind(Word, infinitive),
    out_of_place(Word),
    \+ mentioned(Word),
    (   function(Word, [aux, cop])
    ->  governor(Word, Clause)
    ;   Clause = Word
    ),
    cause(Clause, Word, Cause),
    (   could_be(Word, verb)
    ->  Fix = inflect(Word, [infinitive])
    ;   Fix = homophone(Word, [infinitive])
    ).

cause(Clause, Word, Cause) :-
    (   dependent(Clause, mark, Cause),
        Cause < Word,
        category(Cause, adp),
        has(Cause, adp)
    ;   dependent(Clause, aux, Cause),
        lemma(Cause, faire)
    ;   function(Clause, [xcomp, ccomp, csubj]),
        governor(Clause, Cause),
        Cause < Word,
        has(Cause, verb),
        ( has(Cause, modal) ; has(Cause, subject_control) ; clash_outweighs_rival(Word, [Clause]) )
    ;   function(Clause, conj),
        governor(Clause, Cause),
        kind(Cause, infinitive),
        clash_outweighs_rival(Word, [Clause])
    ),
    !.

example("Il faut [fermé→fermer] la porte.").
example("Merci de [répondez→répondre] avant lundi.").
example("Nous allons vous [rappelé→rappeler] demain.").
example("Il est sorti sans [payé→payer].").
example("Il n'y a rien de changé.").
example("Je vous crois fatigué.").
