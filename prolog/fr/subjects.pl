:- module(subjects,
          [ subject_kind/3,             % +Predicate, +Subject, ?Kind
            verb_agreement/4            % +Predicate, +Subject, +Message, -Outcome
          ]).
:- encoding(utf8).

/** <module> A verb and its subject

Each kind of subject has a rule file of its own, so that it can be explained
and switched off alone. They all come down to verb_agreement/4.
*/

:- use_module('../engine/features').
:- use_module('../vocabulary').
:- use_module(agreement).
:- use_module(clauses).
:- use_module(controllers).

%!  subject_kind(+Predicate, +Subject, ?Kind) is semidet.
%
%   Kind is `relative`, `coordinated`, `collective`, `inverted` or `plain`.
%   Fails if the verb follows another subject.

subject_kind(Predicate, Subject, Kind) :-
    (   kind(Subject, relative)
    ->  Kind = relative
    ;   conjunct(Subject, _)
    ->  Kind = coordinated
    ;   ( has(Subject, collective) ; has(Subject, quantifier) )
    ->  Kind = collective
    ;   ( Subject > Predicate ; has(Subject, enclitic) )
    ->  Kind = inverted
    ;   Kind = plain
    ),
    own_subject(Predicate, Subject).

%!  verb_agreement(+Predicate, +Subject, +Message, -Outcome) is semidet.
%
%   The clause's finite verb takes person and number from Subject, and
%   keeps its tense. Fails if the clause has no finite verb.

verb_agreement(Predicate, Subject, Message, [took(subject), Outcome]) :-
    finite_verb(Predicate, Verb),
    (   Verb == Predicate
    ->  Links0 = [Subject]
    ;   Links0 = [Subject, Verb]
    ),
    (   governor(Subject, Predicate)
    ->  Links = Links0
    ;   Links = [Predicate|Links0]
    ),
    agreement(Verb, verb_controller(Predicate, Subject), [number, person], Links, Message, Outcome).

verb_controller(_, Subject, Standing, Named, Set) :-
    controller(Subject, Standing, Named, Set).
verb_controller(Predicate, Subject, usage, Predicate, Set) :-
    % Le reste sont des détails.
    category(Predicate, noun),
    only(Predicate, pl),
    ( category(Subject, [pron, verb]) ; has(Subject, collective) ),
    \+ kind(Subject, subject),
    feature_set([3, pl], Set).
verb_controller(Predicate, Subject, rival, Other, Set) :-
    % A coordinated verb may go on from any earlier clause.
    \+ governor(Subject, Predicate),
    between(1, Predicate, Other),
    Other \== Subject,
    function(Other, [nsubj, expl:subj]),
    controller(Other, _, _, Set).
