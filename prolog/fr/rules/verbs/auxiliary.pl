:- module(auxiliary, []).
:- encoding(utf8).

/** <module> The choice between _être_ and _avoir_
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../moods').
:- use_module('../../valency').

phenomenon(auxiliary, grammar,
           "Les verbes pronominaux et quelques verbes comme « aller » ou « naître » se \c
            conjuguent avec « être ». La plupart des autres prennent « avoir ».").

word_rule(has(participle), auxiliary).
word_rule(form(été), before_été).

auxiliary(Participle, Outcome) :-
    dependent(Participle, aux, Auxiliary),
    kind(Participle, participle),
    \+ reads(Participle, [partie, liée]),          % The noun: avoir partie liée.
    next_verb(Participle, Auxiliary),
    surely_linked(Auxiliary),
    (   lemma(Auxiliary, avoir)
    ->  needs_être(Participle),
        \+ être_sounds_the_same(Auxiliary),
        changed(Auxiliary, Participle, être, Outcome)
    ;   lemma(Auxiliary, être),
        \+ reflexive(Participle, _),
        (   needs_avoir(Participle)
        ->  changed(Auxiliary, Participle, avoir, Outcome)
        ;   active(Participle),
            changed(Auxiliary, Participle, avoir, Fault),
            Outcome = doubtful(Fault)
        ),
        \+ avoir_sounds_the_same(Auxiliary)
    ).

before_été(Été, fault(inflect(Auxiliary, [lemma(avoir)|Values]), Message)) :-
    before_adverbs(Été, Auxiliary),
    lemma(Auxiliary, être),
    kind(Auxiliary, finite),
    \+ category(Été, noun),
    \+ avoir_sounds_the_same(Auxiliary),
    predicate_of(Auxiliary, Predicate),
    subject_values(Predicate, Auxiliary, Values),
    Message = "Le verbe « être » se conjugue avec « avoir ».".

% Il ait parti and qu'il est fini son travail are slips that homophone-ai mends.
être_sounds_the_same(Auxiliary) :-
    form(Auxiliary, [ait, aies]),
    \+ subjunctive_may_follow(Auxiliary).

avoir_sounds_the_same(Auxiliary) :-
    form(Auxiliary, [est, es]),
    earlier(Auxiliary, Que),
    clause_verb(Que, Predicate, Auxiliary),
    calls_for(Que, Predicate, subjunctive, _),
    !.

changed(Auxiliary, Participle, Wanted, fault(Fix, Message)) :-
    (   kind(Auxiliary, finite)
    ->  subject_values(Participle, Auxiliary, Values)
    ;   Values = []
    ),
    Change = inflect(Auxiliary, [lemma(Wanted)|Values]),
    (   agreement_with(Wanted, Participle, Agreement),
        \+ has(Participle, Agreement)
    ->  Fix = [Change, inflect(Participle, Agreement)]
    ;   Wanted == avoir
    ->  Fix = [Change, replace(Participle, [Participle])]   % Rivals the fix of its agreement.
    ;   Fix = Change
    ),
    format(string(Message), "Ce verbe se conjugue ici avec « ~w ».", [Wanted]).

agreement_with(avoir, _, [m, sg]).
agreement_with(être, Participle, [Gender, Number]) :-
    \+ reflexive(Participle, _),
    subject(Participle, Subject),
    \+ lemma(Subject, [je, tu, vous, on, qui]),
    ( only(Subject, f) -> Gender = f ; Gender = m ),
    ( only(Subject, pl) -> Number = pl ; Number = sg ).

next_verb(Participle, Auxiliary) :-
    Auxiliary < Participle,
    \+ kind(Auxiliary, participle),
    last_auxiliary(Participle, Auxiliary).

needs_être(Participle) :-
    (   has(Participle, always_être)
    ->  \+ ( has(Participle, transitive), dependent(Participle, obj, _) )
    ;   has(Participle, être_without_object)
    ->  \+ dependent(Participle, [obj, iobj, expl, xcomp, ccomp], _),
        \+ function(Participle, acl:relcl),
        \+ ( next(Participle, Next), category(Next, [det, noun, propn, num, x]) )
    ;   reflexive(Participle, Pronoun),
        leading_verb(Participle, Auxiliary),
        Pronoun < Auxiliary,
        \+ following_infinitive(Participle, _),
        ( surely_linked(Pronoun) ; has(Pronoun, elided) )
    ).

needs_avoir(Participle) :-
    has(Participle, always_avoir),
    subject(Participle, Subject),
    (   has(Participle, transitive)
    ->  lemma(Subject, [je, tu, nous, vous, on])
    ;   % Il y sera insisté: an impersonal passive.
        \+ function(Subject, expl:subj),
        \+ ( form(Subject, il), has(Participle, indirect) )
    ).

% A passive has no direct object.
active(Participle) :-
    \+ has(Participle, with_être),
    \+ has(Participle, passive_with_noun),
    own_subject(Participle, Subject),
    Subject < Participle,
    \+ form(Subject, [il, ce, 'c\'']),
    \+ kind(Subject, relative),
    next(Participle, Determiner),
    noun_phrase_at(Determiner, Object),
    \+ form(Determiner, des),
    function(Object, obj),
    \+ ( earlier(Subject, Word), plays(Word, relative) ),
    \+ sets_the_scene(Object),
    \+ dependent(Object, nummod, _),
    usage([a, Participle, Determiner], Active),
    usage([est, Participle, Determiner], Passive),
    Active > 10 * Passive.

example("Il [a→est] arrivé en retard.").
example("Je m'[ai→suis] trompé de porte.").
example("Nous [sommes dormi→avons dormi] sous la tente.").
example("Elle [a tombé→est tombée] dans la rue.").
example("Ils [sont→ont] été prévenus hier.").
example("Ma sœur [est perdu→a perdu] ses clés.").
example("Le contrat est signé le lundi.").
example("Il a descendu les valises.").
example("Cette course est courue chaque année.").
