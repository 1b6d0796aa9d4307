:- module(past_imperfect, []).
:- encoding(utf8).

/** <module> _-ai_ or _-ais_

In the first person of a verb in _-er_, the simple past and the imperfect sound
alike, so the rest of the story must tell them apart.
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../words', [in_set/2]).

phenomenon('past-imperfect', grammar,
           "« Je demandai » est un passé simple : il raconte une action. « Je demandais » est un \c
            imparfait : il peint un état ou une habitude. Pour choisir, on essaie « il demanda » \c
            et « il demandait ».").

word_rule(has(imperfect), past_meant).
word_rule(has(past), imperfect_meant).

past_meant(Verb, doubtful(fault(inflect(Verb, [past, 1, sg]), Message))) :-
    ends_with(Verb, [ais]),
    first_person_in_er(Verb),
    \+ has(Verb, describes_a_state),
    once(( one_event(Verb) ; told_once(Verb) )),
    Message = "Ce verbe raconte une action : il faut le passé simple, en -ai.".

% Je fermai la porte et descendis: the two verbs tell one deed after the other. An imperfect that
% comes first may set the scene, unless it names a deed that is over at once.
one_event(Verb) :-
    (   dependent(Verb, conj, Other),
        has(Verb, brief_deed),
        \+ own_subject(Other, _),
        \+ dependent(Verb, mark, _),
        \+ tells_of_a_habit,
        dependent(Other, cc, And)
    ;   function(Verb, conj),
        \+ own_subject(Verb, _),
        governor(Verb, Other),
        dependent(Verb, cc, And)
    ),
    form(And, [et, puis]),
    kind(Other, finite),
    has(Other, [past, 1, sg]),
    \+ has(Other, present),
    !.

% Soudain je remarquai; bonjour, lançai-je: what is sudden, or said once, is no habit.
told_once(Verb) :-
    \+ sentence_has(?),
    \+ tells_of_a_habit,
    \+ ( word(Other), Other < Verb, kind(Other, finite), has(Other, imperfect) ),
    (   has(Verb, speech_verb),
        followed_by(Verb, '-je')
    ;   dependent(Verb, advmod, Adverb),
        in_set(Adverb, sudden)
    ),
    form(Verb, Imperfect),
    atom_concat(Past, s, Imperfect),
    usage_odds(Verb, [Past], Odds),
    Odds > 0.3.

tells_of_a_habit :-
    once(( word(Word), in_set(Word, lasting) )).

imperfect_meant(Verb, doubtful(fault(inflect(Verb, [imperfect, 1, sg]), Message))) :-
    ends_with(Verb, [ai]),
    first_person_in_er(Verb),
    pronoun_subject(Verb, Je),
    next(Opener, Je),
    (   is_que(Opener),
        preceded_by(Opener, [pendant, tandis, alors]),
        \+ ( earlier(Opener, Ce), form(Ce, [ce, 'c\'']) )
    ;   form(Opener, si),
        preceded_by(Opener, comme)
    ),
    Message = "Ce verbe dit ce qui était en cours : il faut l'imparfait, en -ais.".

first_person_in_er(Verb) :-
    kind(Verb, finite),
    subject(Verb, Je),
    lemma(Je, je),
    once(( lemma(Verb, Lemma), atom_concat(_, er, Lemma) )).

example("Je [fermais→fermai] la porte et descendis l'escalier.").
example("Je saluai le gardien et [quittais→quittai] la maison.").
example("Il entra pendant que je [rangeai→rangeais] mes affaires.").
example("Bonjour, [répliquais→répliquai]-je.").
example("Je marchais vite et regardais les vitrines.").
example("Je regardais la mer depuis une heure et décidai de rentrer.").
example("Je marchais sur le quai et aperçus mon frère.").
example("J'aimais cette ville et voulus y rester.").
