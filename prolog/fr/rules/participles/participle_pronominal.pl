:- module(participle_pronominal, []).
:- encoding(utf8).

/** <module> The past participle of a pronominal verb
*/

:- use_module('../../french').
:- use_module('../../participles').

phenomenon('participle-pronominal', agreement,
           "Le participe passé d'un verbe pronominal s'accorde avec le sujet, sauf si le \c
            pronom réfléchi est un complément indirect : il suit alors la règle de « avoir ».").

meta_rule(verb, [nsubj, expl:subj, shared(nsubj)], _, subject_and_pronominal, _).

subject_and_pronominal(Participle, Subject, Outcome) :-
    kind(Participle, participle),
    pronominal(Participle),
    adjectival(Participle),
    subject(Participle, Subject),
    last_auxiliary(Participle, Auxiliary),
    lemma(Auxiliary, être),
    \+ ( following_infinitive(Participle, Infinitive), \+ dependent(Infinitive, mark, _) ),
    pronominal_agreement(Participle, Subject, Auxiliary, Outcome).

pronominal_agreement(Participle, _, Auxiliary, Outcome) :-
    may_have_an_object(Participle),
    (   following_object(Participle, Object),
        \+ lemma(Object, un),
        \+ absolute_phrase(Object),
        \+ is_an_attribute(Participle, Object)
    ->  Links = [Auxiliary]
    ;   followed_by(Participle, compte)
    ->  Links = [Auxiliary]
    ),
    !,
    invariable(Participle, Links,
               "Le participe reste invariable : son complément d'objet direct est placé après lui.",
               Outcome).
pronominal_agreement(Participle, Subject, Auxiliary, Outcome) :-
    may_have_an_object(Participle),
    preceding_object(Participle, Object),
    \+ form(Object, en),
    !,
    (   surely_linked(Object)
    ->  agreement_with_object(Participle, Object, [Auxiliary, Subject], Outcome)
    ;   Outcome = ok
    ).
pronominal_agreement(Participle, _, Auxiliary, Outcome) :-
    (   has(Participle, dative_reflexive)
    ;   \+ has(Participle, transitive),
        has(Participle, indirect),
        \+ has(Participle, only_pronominal)
    ;   has(Participle, dative_before_clause),
        dependent(Participle, ccomp, _)
    ),
    \+ ( has(Participle, transitive), function(Participle, acl:relcl),
         fronted_object(Participle, Participle) ),
    !,
    invariable(Participle, [Auxiliary],
               "Le participe reste invariable : le pronom réfléchi est un complément indirect.",
               Outcome).
pronominal_agreement(Participle, _, _, ok) :-
    has(Participle, [m, sg]),
    (   has(Participle, either_reflexive)
    ;   function(Participle, acl:relcl),
        \+ has(Participle, only_pronominal),
        fronted_object(Participle, Participle)
    ),
    !.
pronominal_agreement(Participle, Subject, _, Outcome) :-
    agreement_with_subject(Participle, Subject,
                           "Le participe de ce verbe pronominal doit s'accorder avec ", Outcome).

% S'arroger is always pronominal, and yet has an object.
may_have_an_object(Participle) :-
    ( \+ has(Participle, only_pronominal) ; has(Participle, either_reflexive) ),
    !.

% Elle s'est faite religieuse, ou l'avocate des pauvres.
is_an_attribute(Participle, Noun) :-
    (   has(Participle, reflexive_state_verb),
        \+ dependent(Noun, det, _)
    ;   lemma(Participle, faire),
        has(Noun, role_taken_on)
    ),
    !.

% Elle s'est couchée la tête nue: the phrase says how, and is no object.
absolute_phrase(Noun) :-
    has(Noun, body_part),
    dependent(Noun, [amod, acl], Adjective),
    Adjective > Noun,
    !.

example("Elle s'est [trompé→trompée] de route.").
example("Ils se sont [téléphonés→téléphoné] hier.").
example("Elle s'est [coupée→coupé] le doigt.").
example("Les oiseaux se sont [envolé→envolés].").
example("Elle s'est faite l'avocate des pauvres.").
example("Elles se sont serré la main.").
example("Les jours se sont succédé sans surprise.").
example("Les droits qu'elle s'est arrogés sont immenses.").
example("Elle s'est couchée sur l'herbe les pieds nus.").
