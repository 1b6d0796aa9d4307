:- module(auxiliary, []).
:- encoding(utf8).

/** <module> The choice between _être_ and _avoir_
*/

:- use_module('../../engine/features').
:- use_module('../../engine/tree', [features/2]).
:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../doubt').
:- use_module('../words').

phenomenon(auxiliary, grammar,
           "Les verbes pronominaux et quelques verbes comme « aller » ou « naître » se \c
            conjuguent avec « être ». La plupart des autres prennent « avoir ».").

meta_rule(verb, aux, [aux, verb], auxiliary, _).

auxiliary(Participle, Auxiliary, Outcome) :-
    kind(Participle, participle),
    has(Participle, participle),
    \+ reads(Participle, [partie, liée]),          % The noun: avoir partie liée.
    next_verb(Participle, Auxiliary),
    (   lemma(Auxiliary, avoir)
    ->  needs_être(Participle),
        Wanted = être
    ;   lemma(Auxiliary, être),
        needs_avoir(Participle),
        Wanted = avoir
    ),
    surely_linked(Auxiliary),
    agreeing_values(Participle, Values),
    format(string(Message), "Ce verbe se conjugue ici avec « ~w ».", [Wanted]),
    Outcome = fault(inflect(Auxiliary, [lemma(Wanted)|Values]), Message).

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
        \+ following_infinitive(Participle, _),
        ( surely_linked(Pronoun) ; has(Pronoun, elided) )
    ).

needs_avoir(Participle) :-
    has(Participle, always_avoir),
    \+ reflexive(Participle, _),
    subject(Participle, Subject),
    (   has(Participle, transitive)
    ->  lemma(Subject, [je, tu, nous, vous, on])
    ;   \+ function(Subject, expl:subj)
    ).

agreeing_values(Participle, Values) :-
    (   subject(Participle, Subject),
        kind(Subject, subject),
        finite_verb(Participle, _)
    ->  features(Subject, Set),
        set_values(Set, Values)
    ;   Values = []
    ).

example("Il [a→est] arrivé en retard.").
example("Je m'[ai→suis] trompé de porte.").
example("Nous [sommes→avons] dormi sous la tente.").
example("Il a descendu les valises.").
example("Cette course est courue chaque année.").
