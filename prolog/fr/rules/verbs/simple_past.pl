:- module(simple_past, []).
:- encoding(utf8).

/** <module> _Fût_ for _fut_: a circumflex on the simple past
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../moods').

phenomenon('simple-past', grammar,
           "Au passé simple, « il fut », « il eut » et « il dut » n'ont pas d'accent. L'accent \c
            circonflexe marque l'imparfait du subjonctif : « qu'il fût ».").

word_rule(has(past_subjunctive), circumflex).

circumflex(Verb, fault(inflect(Verb, [past, 3, sg]), Message)) :-
    ends_with(Verb, [ût, ît, înt]),
    \+ could_be(Verb, present),
    predicate_of(Verb, Predicate),
    own_subject(Predicate, Subject),
    Subject < Verb,
    \+ ( next(Verb, Next), plays(Next, inverted_subject) ),
    \+ subjunctive_may_follow(Verb),
    \+ past_conditional(Verb),
    Message = "Rien n'appelle ici le subjonctif : au passé simple, le verbe n'a pas d'accent.".

% Il eût aimé, elle fût venue, s'il fût: the literary conditional.
past_conditional(Verb) :-
    (   earlier(Verb, Si),
        lemma(Si, si)
    ;   function(Verb, aux),
        governor(Verb, Participle),
        ( lemma(Verb, avoir) ; has(Participle, with_être) ; reflexive(Participle, _) )
    ;   lemma(Verb, avoir),
        past_adverbs(Verb, Participle),
        could_be(Participle, participle)
    ),
    !.

example("Ce [fût→fut] un long voyage.").
example("La cérémonie [eût→eut] lieu en mai.").
example("Il [dût→dut] repartir aussitôt.").
example("Il eût aimé la revoir.").
example("Elle craignait qu'il ne fût trop tard.").
example("Il viendra, ne fût-ce qu'une heure.").
