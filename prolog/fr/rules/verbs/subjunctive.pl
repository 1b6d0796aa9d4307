:- module(subjunctive, []).
:- encoding(utf8).

/** <module> The subjunctive where it is required
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../moods').

phenomenon(subjunctive, grammar,
           "Le subjonctif est obligatoire après ce qui exprime une volonté, une nécessité, un \c
            doute ou un sentiment, et après « bien que », « pour que », « afin que », « avant \c
            que » ou « à moins que ».").

word_rule(form([que, 'qu\'', quoique, 'quoiqu\'']), que_and_verb).

que_and_verb(Que, Outcome) :-
    clause_verb(Que, Predicate, Verb),
    \+ could_be(Verb, subjunctive),
    \+ could_be(Verb, past_subjunctive),
    calls_for(Que, Predicate, subjunctive, Trigger),
    \+ avoir_is_meant(Verb, Predicate),
    subject_values(Predicate, Verb, Values),
    Message = ["Après ", Trigger, ", le verbe se met au subjonctif."],
    mended(Verb, Que, Values, Message, Outcome).

mended(Verb, _, Values, Message, fault(inflect(Verb, [subjunctive|Values]), Message)) :-
    has(Verb, present).
mended(Verb, Que, Values, Message, fault(inflect(Verb, [subjunctive|Values]), Message)) :-
    has(Verb, future),
    % The subjunctive has no future, so usage keeps that tense after these.
    \+ preceded_by(Que, [condition, réserve, bien]),
    \+ ( earlier(Que, Word), lemma(Word, [douter, féliciter, réjouir, improbable]) ).
% Bien qu'il fut: only the accent is missing.
mended(Verb, _, _, Message, fault(inflect(Verb, [past_subjunctive, 3, sg]), Message)) :-
    has(Verb, [past, 3, sg]),
    ends_with(Verb, [t]).
mended(Verb, _, Values, Message, doubtful(fault(inflect(Verb, [subjunctive|Values]), Message))) :-
    has(Verb, imperfect).

example("Il faut que tu [viens→viennes] demain.").
example("Il faut absolument que tu [vas→ailles] chez elle.").
example("Bien qu'elle [a→ait] peur, elle avance.").
example("Parle plus fort pour qu'il [comprend→comprenne].").
example("J'ai peur qu'il [part→parte] sans nous.").
example("Je suis contente que vous [êtes→soyez] là.").
example("Il se peut que le train [est→soit] en retard.").
example("Où que tu [vas→ailles], écris-moi.").
example("Il vaut mieux que tu [dors→dormes].").
example("Veillez à ce que la porte [est→soit] fermée.").
example("Reste ici jusqu'à ce qu'il [revient→revienne].").
example("Il faudra que tu le [feras→fasses] demain.").
example("Il sortit avant qu'il [fut→fût] midi.").
example("Il voulait que je [venais→vienne].").
example("Je vois bien que tu es fatigué.").
example("Je crois qu'il vient demain.").
example("Elle est si contente qu'elle chante.").
example("Je me doute qu'il est fatigué.").
