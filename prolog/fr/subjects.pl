:- module(subjects,
          [ subject_kind/3,             % +Predicate, +Subject, ?Kind
            verb_agreement/4            % +Predicate, +Subject, +Message, -Outcome
          ]).
:- encoding(utf8).

/** <module> A verb and its subject

Each kind of subject has a rule file of its own, so that it can be explained
and switched off alone. They all come down to verb_agreement/4.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/features').
:- use_module('../vocabulary').
:- use_module(agreement).
:- use_module(clauses).
:- use_module(controllers).
:- use_module(doubt).
:- use_module(words).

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
    \+ ( has(Subject, clitic), \+ could_be(Subject, subject) ),
    (   Verb == Predicate
    ->  Links0 = [Subject]
    ;   Links0 = [Subject, Verb]
    ),
    (   governor(Subject, Predicate)
    ->  Links = Links0
    ;   Links = [Predicate|Links0]
    ),
    agreement(Verb, verb_controller(Predicate, Subject), [number, person], Links, Message, Outcome).

verb_controller(Predicate, Subject, rival, Named, Set) :-
    % Nous avons lu et vous répondrons: a correction follows the subject already given.
    form(Subject, [nous, vous]),
    function(Predicate, conj),
    governor(Predicate, First),
    subject(First, Named),
    form(Named, [nous, vous, je]),
    controller(Named, _, _, Set).
verb_controller(_, Subject, Standing, Named, Set) :-
    controller(Subject, Standing, Named, Set).
verb_controller(Predicate, Subject, usage, Predicate, Set) :-
    % Le reste sont des détails.
    category(Predicate, noun),
    only(Predicate, pl),
    \+ conjunct(Subject, _),
    ( category(Subject, [pron, verb]) ; has(Subject, collective) ),
    \+ kind(Subject, subject),
    feature_set([3, pl], Set).
verb_controller(Predicate, Subject, rival, Other, Set) :-
    rival_subject(Predicate, Subject, Other),
    controller(Other, _, _, Set).
verb_controller(Predicate, Subject, Standing, Subject, Set) :-
    governor(Subject, Predicate),
    cut_off(Subject, Predicate, Standing),
    feature_set([], Set).
verb_controller(Predicate, Subject, rival, Subject, Set) :-
    % Soyez sages et attendez.
    \+ governor(Subject, Predicate),
    could_be(Predicate, imperative),
    (   could_be(Predicate, [imperative, pl])
    ;   between(1, Predicate, Order),
        has(Order, imperative)
    ),
    feature_set([], Set).

% A coordinated verb may go on from any earlier clause.
rival_subject(Predicate, Subject, Other) :-
    \+ governor(Subject, Predicate),
    between(1, Predicate, Other),
    Other \== Subject,
    function(Other, [nsubj, expl:subj]).
% Nous and vous may be objects, and then the subject stands further left.
rival_subject(Predicate, Subject, Other) :-
    form(Subject, [nous, vous]),
    Subject < Predicate,
    between(1, Subject, Other),
    Other < Subject,
    ( nominal(Other) ; function(Other, csubj) ),
    \+ dependent(Other, case, _),
    \+ function(Other, obj).
rival_subject(Predicate, Subject, Other) :-
    % Ce que vous doit cet homme.
    form(Subject, [nous, vous]),
    preceded_by(Subject, [que, dont, où]),
    dependent(Predicate, [obj, obl, nsubj], Other),
    Other > Predicate,
    \+ dependent(Other, case, _).
% A phrase set off by a comma, or a pronoun, stands nearer to the verb.
rival_subject(Predicate, Subject, Other) :-
    between(Subject, Predicate, Other),
    Other > Subject,
    (   dependent(Predicate, _, Other),
        could_be(Other, subject),
        \+ ( form(Other, [nous, vous]), surely_linked(Other), surely_linked(Subject) )
    ;   function(Other, [appos, nsubj, vocative, dislocated, conj]),
        nominal(Other),
        \+ dependent(Other, [case, cc], _),
        governor(Other, Governor),
        memberchk(Governor, [Subject, Predicate]),
        span(Other, First, Last),
        ( form(First, ',') ; preceded_by(First, ',') ),
        \+ ( form(Last, [',', ')']) ; followed_by(Last, [',', ')']) )
    ).

% One comma alone never parts a subject from its verb: this may be a vocative.
cut_off(Subject, Predicate, Standing) :-
    Subject < Predicate,
    findall(Mark,
            ( between(Subject, Predicate, Word),
              form(Word, Mark),
              memberchk(Mark, [',', !, ?, :, ;])
            ),
            Marks),
    (   Marks == [',']
    ->  \+ conjunct(Subject, _),
        \+ dependent(Subject, acl:relcl, _),
        (   could_be(Predicate, imperative)
        ->  Standing = rival
        ;   Standing = remote
        )
    ;   member(Mark, Marks),
        Mark \== ',',
        Standing = rival
    ;   could_be(Predicate, imperative),
        \+ dependent(Subject, det, _),
        Marks \== [],
        Standing = rival
    ),
    !.
