:- module(pt_subjects,
          [ subject_kind/3,             % +Predicate, +Subject, ?Kind
            verb_agreement/4,           % +Predicate, +Subject, +Message, -Outcome
            attribute_agreement/3       % +Predicate, +Message, -Outcome
          ]).
:- encoding(utf8).

/** <module> Agreement with a subject

Each kind of subject has a rule of its own, which explains it; they share this check.
*/

:- use_module('../engine/features').
:- use_module('../engine/neighbours').
:- use_module('../vocabulary').
:- use_module(agreement).
:- use_module(clauses).
:- use_module(controllers).
:- use_module(words).

%!  subject_kind(+Predicate, +Subject, ?Kind) is semidet.
%
%   Kind names the rule that judges the verb of Predicate. Fails if the
%   clause has no conjugated verb, or if Subject is not what it agrees with.

subject_kind(Predicate, Subject, Kind) :-
    finite_verb(Predicate, Verb),
    own_subject(Predicate, Subject),
    nominal(Subject),
    \+ impersonal(Predicate),
    once(kind_of(Subject, Verb, Found)),
    Kind = Found.

kind_of(_, Verb, accent) :-
    has(Verb, plural_by_accent),
    has(Verb, [present, 3]).
kind_of(Subject, _, relative) :-
    form(Subject, [que, quem]).
kind_of(Subject, Verb, passive) :-
    Subject > Verb,
    has_se(Verb).
kind_of(Subject, _, coordinated) :-
    conjunct(Subject, _).
kind_of(Subject, Verb, inverted) :-
    Subject > Verb.
kind_of(Subject, _, collective) :-
    collective(Subject).
kind_of(_, _, plain).

%!  verb_agreement(+Predicate, +Subject, +Message, -Outcome) is semidet.
%
%   The conjugated verb of Predicate has the number and person of Subject.

verb_agreement(Predicate, Subject, Message, Outcome) :-
    finite_verb(Predicate, Verb),
    % Faltam recursos: the noun is the subject, however the parser wavers.
    (   governor(Subject, Governor), Governor < Subject, has(Governor, presents_its_subject)
    ->  Links = []
    ;   Links = [Subject]
    ),
    agreement(Verb, verb_controller(Predicate, Subject), [number, person], Links, Message, Alone),
    (   Alone = either([First|Others]),
        with_its_attribute(Predicate, Subject, First, Both)
    ->  Outcome = either([Both, First|Others])
    ;   Outcome = Alone
    ).

% Foi feito várias mudanças: one mistake, which two words share.
with_its_attribute(Predicate, Subject, doubtful(Fault), doubtful(Both)) :-
    with_its_attribute(Predicate, Subject, Fault, Both).
with_its_attribute(Predicate, Subject, fault(Fix, _), fault([Fix, Second], Message)) :-
    adjectival(Predicate),
    last_auxiliary(Predicate, Copula),
    lemma(Copula, [ser, estar]),
    next(Copula, Predicate),
    agreement(Predicate, controller(Subject), [gender, number], [], "",
              either([fault(Second, _)|_])),
    once(controller(Subject, _, Named, _)),
    Message = ["O verbo e ", Predicate, " devem concordar com ", Named, "."].

verb_controller(_, Subject, Standing, Named, Set) :-
    controller(Subject, Standing, Named, Set).
% Tudo são flores; o problema somos nós: ser may follow the noun or pronoun after it.
verb_controller(Predicate, _, Standing, Named, Set) :-
    equated(Predicate, Noun),
    controller(Noun, Found, Named, Set),
    ( allows(Set, [sg, 3]), category(Noun, noun) -> Standing = rival ; Standing = Found ).
% Dois anos é muito.
verb_controller(Predicate, Subject, usage, Subject, Set) :-
    dependent(Subject, nummod, _),
    has(Predicate, says_how_much),
    feature_set([sg, 3], Set).
% A solução que deram; há dois anos que moro aqui: que may be no subject at all.
verb_controller(Predicate, Subject, Standing, Subject, Set) :-
    form(Subject, que),
    finite_verb(Predicate, Verb),
    (   only(Verb, 1)
    ->  Standing = usage
    ;   category(Predicate, verb),
        \+ ( own_auxiliary(Predicate, Passive), lemma(Passive, ser) ),
        \+ dependent(Predicate, [ccomp, obl:agent], _),
        que_as_object(Predicate, Subject, Verb, Standing)
    ),
    just(Verb, _, _, Set).
% Aviso você; Pedro, nunca usei isso: a verb in the first person needs no subject.
verb_controller(Predicate, Subject, Standing, Subject, Set) :-
    finite_verb(Predicate, Verb),
    only(Verb, 1),
    \+ only(Subject, 1),
    ( Subject > Verb -> Standing = usage ; only(Verb, sg), Standing = rival ),
    just(Verb, _, _, Set).
% Fomos nós quem pagamos.
verb_controller(Predicate, Subject, usage, Person, Set) :-
    form(Subject, quem),
    Subject < Predicate,
    next(Person, Subject),
    kind(Person, subject),
    just(Person, _, _, Set).

% É o que mostram os números: the noun after the verb is then its subject.
que_as_object(Predicate, Que, Verb, Standing) :-
    (   dependent(Predicate, obj, Noun)
    ->  Noun > Verb,
        determiner(Noun, _),
        agrees_with(Verb, Noun, [number]),
        ( preceded_by(Que, o) -> Standing = usage ; Standing = rival )
    ;   ( has(Predicate, transitive) ; has(Predicate, needs_an_object) ),
        \+ has(Predicate, intransitive),
        \+ has_se(Predicate),
        \+ preceded_by(Que, ','),
        \+ dependent(Predicate, xcomp, _),
        only(Verb, pl)
    ->  Standing = usage
    ;   Standing = rival
    ).

% O problema são os prazos; o problema podem ser os prazos.
equated(Predicate, Noun) :-
    ( Noun = Predicate ; dependent(Predicate, xcomp, Noun) ),
    nominal(Noun),
    \+ dependent(Noun, case, _),
    last_auxiliary(Noun, Copula),
    lemma(Copula, ser).

%!  attribute_agreement(+Predicate, +Message, -Outcome) is semidet.
%
%   Predicate, an adjective or a participle, has the gender and number of its subject.

attribute_agreement(Predicate, Message, Outcome) :-
    subject(Predicate, Subject),
    nominal(Subject),
    ( own_subject(Predicate, _) -> Links = [Subject] ; Links = [Subject, Predicate] ),
    agreement(Predicate, attribute_controller(Predicate, Subject), [gender, number], Links,
              Message, Outcome).

attribute_controller(_, Subject, Standing, Named, Set) :-
    controller(Subject, Standing, Named, Set).
% É proibido entrada; paciência é necessário: a subject with no determiner is neuter.
attribute_controller(Predicate, Subject, usage, Subject, Set) :-
    has(Predicate, said_of_a_notion),
    ( form(Predicate, preciso) -> true ; \+ determiner(Subject, _) ),
    \+ kind(Subject, subject),
    last_auxiliary(Predicate, Copula),
    lemma(Copula, ser),
    has(Copula, sg),
    feature_set([m, sg], Set).
% A lei mudou e é preciso estudá-la: a later clause may have a subject of its own, left unsaid.
attribute_controller(Predicate, Subject, rival, Subject, Set) :-
    \+ own_subject(Predicate, _),
    function(Predicate, conj),
    own_auxiliary(Predicate, _),
    feature_set([], Set).
