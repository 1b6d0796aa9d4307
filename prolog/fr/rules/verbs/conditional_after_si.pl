:- module(conditional_after_si, []).
:- encoding(utf8).

/** <module> The conditional after the _si_ of a condition
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../moods').

phenomenon('conditional-after-si', grammar,
           "Après le « si » qui pose une condition, on emploie l'imparfait et non le \c
            conditionnel, le présent et non le futur.").

word_rule(form([si, 's\'']), si_and_verb).
meta_rule(_, [advcl, ccomp], _, condition_and_result, _).

% Je serai ravi si tu venais: the future sounds like the conditional that is meant.
condition_and_result(Head, Condition, fault(inflect(Verb, [conditional, 1, sg]), Message)) :-
    dependent(Condition, mark, Si),
    lemma(Si, si),
    (   kind(Head, infinitive),
        \+ has(Head, asks)
    ->  governor(Head, Main)
    ;   Main = Head
    ),
    finite_verb(Main, Verb),
    has(Verb, [future, 1, sg]),
    \+ preceded_by(Si, [même, comme]),
    finite_verb(Condition, Supposed),
    has(Supposed, imperfect),
    likely_linked(Condition),
    \+ has(Main, asks),
    Message = "Après une condition à l'imparfait, le verbe se met au conditionnel.".

si_and_verb(Si, Outcome) :-
    category(Si, sconj),
    clause_verb(Si, Predicate, Verb),
    ( has(Verb, conditional) ; has(Verb, future) ),
    \+ has(Verb, imperfect),
    \+ asks_a_question(Si),
    \+ preceded_by(Si, [même, peine, comme, que]),
    subject_values(Predicate, Verb, Values),
    condition(Predicate, Verb, Values, Outcome).

asks_a_question(Si) :-
    earlier(Si, Word),
    has(Word, asks).

% A concession keeps its tense: si elle aimerait partir, elle reste pourtant.
condition(Predicate, Verb, Values, fault(inflect(Verb, [imperfect|Values]), Message)) :-
    has(Verb, conditional),
    (   main_verb(Predicate, Main)
    ->  has(Main, conditional)
    ;   % Si j'aurais su !
        function(Predicate, root),
        sentence_has(!),
        lemma(Verb, avoir)
    ),
    Message = "Après « si », la condition se met à l'imparfait.".
condition(Predicate, Verb, Values, doubtful(fault(inflect(Verb, [present|Values]), Message))) :-
    has(Verb, future),
    main_verb(Predicate, Main),
    ( has(Main, future) ; kind(Main, imperative) ),
    pronoun_subject(Verb, _),
    Message = "Après « si », une condition à venir se met au présent.".

main_verb(Condition, Verb) :-
    function(Condition, advcl),
    governor(Condition, Main),
    ( kind(Main, imperative) -> Verb = Main ; finite_verb(Main, Verb) ).

example("Si tu [voudrais→voulais], nous partirions demain.").
example("Si j'[aurais→avais] su, je serais resté.").
example("Si j'avais le temps, je [viendrai→viendrais].").
example("Si tu [viendras→viens] demain, nous irons au marché.").
example("Je ne sais pas s'il viendrait.").
