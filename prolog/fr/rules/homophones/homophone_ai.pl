:- module(homophone_ai, []).
:- encoding(utf8).

/** <module> _Ai_, _aie_, _aies_, _ait_, _es_ and _est_

The subject gives the person, and the clause the mood.
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../moods').

phenomenon('homophone-ai', grammar,
           "« J'ai » est l'indicatif d'« avoir » ; « que j'aie », « que tu aies » et « qu'il \c
            ait » en sont le subjonctif. « Tu es » et « il est » sont le verbe « être ».").

word_rule(form([que, 'qu\'', quoique, 'quoiqu\'']), subjunctive_meant).
word_rule(form([je, 'j\'']), first_person).
word_rule(form(moi), moi_qui).
word_rule(form([ais, ait, aie, aies]), inverted).
word_rule(form([il, elle, on, 'c\'', tu]), être_meant).

% Where the subjunctive is due, the verb is not also made to agree in the indicative.
subjunctive_meant(Que, [fault(replace(Verb, [Right]), Message), Effect]) :-
    clause_verb(Que, Predicate, Verb),
    (   form(Verb, [ai, ais])
    ->  \+ calls_for(Que, Predicate, indicative, _),
        \+ ( pronoun_subject(Verb, Je), lemma(Je, je),
             \+ calls_for(Que, Predicate, subjunctive, _) ),
        \+ ( form(Verb, ai), pronoun_subject(Verb, Je), lemma(Je, je) )
    ;   form(Verb, est),
        il_y_est_something(Verb)
    ->  true
    ;   avoir_is_meant(Verb, Predicate),
        (   calls_for(Que, Predicate, subjunctive, _)
        ->  true
        ;   before_adverbs(Que, Governor),
            lemma(Governor, [penser, croire]),
            negated(Governor)
        )
    ),
    subject_of(Predicate, Verb, Subject),
    subjunctive_of_avoir(Subject, Right),
    (   function(Que, mark),
        calls_for(Que, Predicate, subjunctive, _)
    ->  Effect = unified(Verb, [])
    ;   Effect = ok
    ),
    format(string(Message), "Il faut ici le subjonctif du verbe « avoir » : « ~w ».", [Right]).

% Bien qu'il y est peu de chances. But: je crois qu'il y est allé.
il_y_est_something(Verb) :-
    preceded_by(Verb, y),
    pronoun_subject(Verb, Il),
    form(Il, il),
    past_adverbs(Verb, Next),
    ( category(Next, [det, num]) ; form(Next, [de, 'd\'', peu, eu]) ),
    doubted(Verb).

subject_of(Predicate, Verb, Subject) :-
    (   pronoun_subject(Verb, Pronoun)
    ->  Subject = Pronoun
    ;   own_subject(Predicate, Subject),
        \+ kind(Subject, relative),
        \+ dependent(Subject, conj, _),
        \+ role_before(Verb, sure_subject)
    ).

subjunctive_of_avoir(Subject, Form) :-
    (   lemma(Subject, je)
    ->  Form = aie
    ;   lemma(Subject, tu)
    ->  Form = aies
    ;   \+ lemma(Subject, [nous, vous]),
        ( only(Subject, pl) -> Form = aient ; Form = ait )
    ).

first_person(Je, fault(replace(Verb, "ai"), "Avec « je », l'indicatif d'« avoir » est « ai ».")) :-
    next(Je, Next),
    past_clitics(Next, Verb),
    (   form(Verb, [aie, aies, ait])
    ->  \+ subjunctive_may_follow(Je)
    ;   ( form(Verb, ais) ; form(Verb, [es, est]), \+ preceded_by(Verb, [me, 'm\'']) ),
        \+ ( next(Que, Je), is_que(Que), predicate_of(Verb, Predicate),
             calls_for(Que, Predicate, subjunctive, _) ),
        \+ mentioned(Je)
    ),
    \+ reads(Je, [je, est, un]).

moi_qui(Moi, [fault(replace(Verb, "ai"), Message), unified(Verb, [])]) :-
    reads(Moi, [moi, qui]),
    Message = "Après « moi qui », on conjugue comme avec « je ».",
    ( preceded_by(Moi, est) ; \+ subjunctive_may_follow(Moi) ),
    \+ ( next(Preposition, Moi), category(Preposition, adp) ),
    Start is Moi + 2,
    past_clitics(Start, Verb),
    form(Verb, [ais, ait, aie]).

inverted(Verb, fault(replace(Verb, "ai"), "Avec « je », l'indicatif d'« avoir » est « ai ».")) :-
    followed_by(Verb, '-je').

être_meant(Subject, doubtful(fault(replace(Verb, [Right]), Message))) :-
    next(Subject, Next),
    past_clitics(Next, Verb),
    form(Verb, [ai, ais, ait, aie, aies]),
    \+ subjunctive_may_follow(Subject),
    (   form(Subject, 'c\'')
    ->  true
    ;   past_adverbs(Verb, Attribute),
        (   could_be(Attribute, participle)
        ->  could_be(Attribute, always_être)
        ;   category(Attribute, [adj, adp]),
            \+ could_be(Attribute, det)
        )
    ),
    ( form(Subject, tu) -> Right = es ; Right = est ),
    Message = "Il faut ici le verbe « être », et non le verbe « avoir ».".

example("Je regrette qu'il [ai→ait] perdu.").
example("Il est parti sans que tu [ais→aies] pu le voir.").
example("Bien qu'elle [est→ait] terminé son travail, elle reste.").
example("Il faut qu'il y [est→ait] une solution.").
example("Hier, j'[ait→ai] vu ta sœur.").
example("C'est moi qui [ait→ai] appelé.").
example("[Ais→Ai]-je bien compris ?").
example("Il [ait→est] arrivé hier.").
example("Il faut que j'aie fini ce soir.").
example("Je crois qu'il est parti.").
