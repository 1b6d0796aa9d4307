:- module(conditional_after_si, []).
:- encoding(utf8).

/** <module> The conditional after the _si_ of a condition
*/

:- use_module('../../engine/features').
:- use_module('../../engine/tree', [features/2]).
:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../doubt').
:- use_module('../words').

phenomenon('conditional-after-si', grammar,
           "Après le « si » qui pose une condition, on emploie l'imparfait et non le \c
            conditionnel.").

meta_rule(_, mark, _, si_and_verb, _).
meta_rule(_, [advcl, ccomp], _, condition_and_result, _).

% Je serai ravi si tu venais: the future sounds like the conditional that is meant.
condition_and_result(Main, Condition, fault(inflect(Verb, [conditional, 1, sg]), Message)) :-
    dependent(Condition, mark, Si),
    lemma(Si, si),
    finite_verb(Main, Verb),
    has(Verb, [future, 1, sg]),
    \+ preceded_by(Si, [même, comme]),
    finite_verb(Condition, Supposed),
    has(Supposed, imperfect),
    likely_linked(Condition),
    \+ has(Main, asks),
    Message = "Après une condition à l'imparfait, le verbe se met au conditionnel.".

si_and_verb(Predicate, Si, Outcome) :-
    lemma(Si, si),
    finite_verb(Predicate, Verb),
    has(Verb, conditional),
    \+ has(Verb, imperfect),
    function(Predicate, advcl),
    governor(Predicate, Main),
    \+ ( word(Word), Word < Si, has(Word, asks) ),
    \+ preceded_by(Si, [même, peine, comme, que]),
    % A concession keeps its conditional: si elle aimerait partir, elle reste pourtant.
    finite_verb(Main, MainVerb),
    has(MainVerb, conditional),
    (   subject(Predicate, Subject),
        kind(Subject, subject)
    ->  features(Subject, Set),
        set_values(Set, Values)
    ;   Values = []
    ),
    Outcome = fault(inflect(Verb, [imperfect|Values]),
                    "Après « si », la condition se met à l'imparfait.").

example("Si tu [voudrais→voulais], nous partirions demain.").
example("Si j'[aurais→avais] su, je serais resté.").
example("Si j'avais le temps, je [viendrai→viendrais].").
example("Je ne sais pas s'il viendrait.").
