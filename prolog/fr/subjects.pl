:- module(subjects,
          [ subject_kind/3,             % +Predicate, +Subject, +Kind
            verb_agreement/4            % +Predicate, +Subject, +Message, -Outcome
          ]).
:- encoding(utf8).

/** <module> A verb and its subject

Each kind of subject has a rule file of its own, so that it can be explained
and switched off alone. They all come down to verb_agreement/4.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/features').
:- use_module('../engine/tree', [features/2]).
:- use_module('../vocabulary').
:- use_module(agreement).
:- use_module(clauses).
:- use_module(controllers).
:- use_module(coordinations).
:- use_module(doubt).
:- use_module(words).

%!  subject_kind(+Predicate, +Subject, +Kind) is semidet.
%
%   Kind is `relative`, `coordinated`, `collective`, `inverted` or `plain`.
%   Fails if the verb follows another subject.

subject_kind(Predicate, Subject, Kind) :-
    qualifies(Kind, Predicate, Subject),
    !,
    (   qualifies(First, Predicate, Subject)
    ->  First == Kind
    ),
    own_subject(Predicate, Subject).

% A subject is of the first kind for which it qualifies.
qualifies(relative, _, Subject) :-
    kind(Subject, relative).
qualifies(coordinated, _, Subject) :-
    conjunct(Subject, _).
qualifies(collective, _, Subject) :-
    ( has(Subject, collective) ; has(Subject, quantifier) ).
qualifies(inverted, Predicate, Subject) :-
    ( Subject > Predicate ; has(Subject, enclitic) ).
qualifies(plain, _, _).

%!  verb_agreement(+Predicate, +Subject, +Message, -Outcome) is semidet.
%
%   The clause's finite verb takes person and number from Subject, and
%   keeps its tense. Fails if the clause has no finite verb.

verb_agreement(Predicate, Subject, Message, [took(subject), Outcome]) :-
    finite_verb(Predicate, Verb),
    \+ ( has(Subject, clitic), \+ could_be(Subject, subject) ),
    (   plainly_agrees(Subject, Verb)
    ->  Outcome = ok
    ;   links(Predicate, Subject, Verb, Links),
        clashes(Verb, verb_controller(Predicate, Subject), [number, person], Links, Message, Own),
        findall(Fault, mending(Subject, Verb, Own, Fault), Faults),
        outcome_of(Faults, Outcome)
    ).

plainly_agrees(Subject, Verb) :-
    once(controller(Subject, _, _, Set)),
    features(Verb, Own),
    unify_features(Set, Own, _).

links(Predicate, Subject, Verb, Links) :-
    (   evident(Subject, Verb)
    ->  Links = []
    ;   \+ governor(Subject, Predicate),
        \+ ( likely_linked(Predicate), surely_placed(Verb) )
    ->  Links = [Subject, Predicate]
    ;   Verb == Predicate
    ->  Links = [Subject]
    ;   Links = [Subject, Verb]
    ).

% A phrase that opens the sentence and touches the verb can be nothing but its subject.
evident(Subject, Verb) :-
    span(Subject, 1, Last),
    Last < Verb,
    likely_linked(Subject),
    surely_placed(Verb),
    \+ ( between(1, Verb, Word),
         Word < Verb,
         (   Word > Last
         ->  \+ has(Word, clitic)
         ;   ( category(Word, [verb, aux, sconj]) ; category(Word, punct), \+ form(Word, ',') )
         )
       ),
    \+ form(Last, ','),
    \+ dependent(Subject, case, _),
    ( dependent(Subject, [det, conj], _) ; has(Subject, quantifier) ; kind(Subject, subject) ),
    !.
% Ces fleurs, le jardinier les arrose: the first phrase is the object, which the pronoun takes up.
evident(Subject, Verb) :-
    next(Pronoun, Verb),
    form(Pronoun, les),
    function(Pronoun, obj),
    span(Subject, First, Last),
    ( next(Last, Pronoun) ; next(Last, Not), next(Not, Pronoun), form(Not, ne) ),
    preceded_by(First, ','),
    dependent(Subject, det, First),
    \+ has(Subject, time_noun),
    likely_linked(Subject),
    \+ ( between(First, Last, Mark), category(Mark, punct) ),
    governor(Subject, Predicate),
    dependent(Predicate, dislocated, Topic),
    Topic < First,
    !.
% Comme le montrent les chiffres: le is the object, so the phrase after the verb is the subject.
evident(Subject, Verb) :-
    Subject > Verb,
    next(Pronoun, Verb),
    form(Pronoun, [le, 'l\'']),
    category(Pronoun, pron),
    (   preceded_by(Pronoun, comme)
    ;   next(Que, Pronoun),
        is_que(Que),
        preceded_by(Que, ainsi)
    ),
    \+ dependent(Subject, case, _),
    \+ has(Subject, time_noun),
    !.

% The verb follows its subject, unless the subject's own silent mark is the slip.
mending(Subject, Verb, [First|Others], Fault) :-
    (   member(Fault, [First|Others])
    ;   other_mending(Subject, Verb, First, Other),
        (   First = doubtful(_)
        ->  Fault = doubtful(Other)
        ;   Fault = Other
        )
    ).
mending(Subject, Verb, [], doubtful(Fault)) :-
    % Et elle interagissent: another tree would excuse the verb, but the pronoun is what looks wrong.
    lemma(Subject, il),
    next(Subject, Verb),
    suspect(Subject),
    other_mending(Subject, Verb, none, Fault).

% Vous avait: the ending that sounds right may be of another tense.
other_mending(_, Verb, First, fault(homophone(Verb, [lemma(Lemma), verb|Values]), Message)) :-
    ( First = fault(inflect(_, Values), Message) ; First = doubtful(fault(inflect(_, Values), Message)) ),
    lemma(Verb, Lemma).
% Je pensa: a past tense that fits no subject may be a slip for the present.
other_mending(_, Verb, First, fault(inflect(Verb, [present|Values]), Message)) :-
    ( has(Verb, past) ; has(Verb, past_subjunctive) ),
    \+ has(Verb, present),
    \+ ( function(Verb, conj), governor(Verb, Earlier), has(Earlier, past) ),
    ( First = fault(inflect(_, Values), Message) ; First = doubtful(fault(inflect(_, Values), Message)) ).
% Pour ce qui ne savent pas.
other_mending(Pronoun, Verb, _, fault(Fix, ["Ce pronom doit avoir le nombre de ", Verb, "."])) :-
    next(Antecedent, Pronoun),
    kind(Pronoun, relative),
    (   form(Antecedent, ce)
    ->  only(Verb, [3, pl]),
        Fix = replace(Antecedent, "ceux")
    ;   form(Antecedent, [celle, celles]),
        member(Number, [sg, pl]),
        only(Verb, [3, Number]),
        Fix = inflect(Antecedent, [Number])
    ).
other_mending(Subject, Verb, _, fault(inflect(Subject, [Number]), Message)) :-
    (   lemma(Subject, il)
    ->  \+ has(Subject, enclitic)
    ;   form(Subject, autre)
    ->  preceded_by(Subject, 'd\'')
    ;   ( category(Subject, noun) ; lemma(Subject, [celui, 'celui-ci', 'celui-là', lequel]) ),
        \+ dependent(Subject, [det, nummod, conj], _),
        suspect(Subject)
    ),
    member(Number, [sg, pl]),
    only(Verb, [3, Number]),
    Message = ["Le sujet doit avoir le nombre de ", Verb, "."].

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
verb_controller(Predicate, Subject, usage, Subject, Set) :-
    % Comme le dit deux pages plus loin l'auteur: a measure is no subject.
    Subject > Predicate,
    reads(Subject, [_, plus, [loin, haut, bas, tard, tôt]]),
    feature_set([3], Set).
verb_controller(Predicate, Subject, usage, Subject, Set) :-
    % Les stages de formation continue comptent: the verb is another word.
    usual_epithet(Predicate),
    \+ next(Subject, Predicate),
    feature_set([], Set).
verb_controller(Predicate, Subject, usage, Subject, Set) :-
    % « Tu es » est un verbe: quoted words have no person or number of their own.
    quoted_apart(Subject, Predicate),
    feature_set([3], Set).
verb_controller(Predicate, Subject, rival, Other, Set) :-
    rival_subject(Predicate, Subject, Other),
    controller(Other, _, _, Set).
verb_controller(Predicate, Subject, Standing, Subject, Set) :-
    governor(Subject, Predicate),
    cut_off(Subject, Predicate, Standing),
    feature_set([], Set).
verb_controller(Predicate, Subject, Standing, Subject, Set) :-
    % With no conjunction, the verb may be an aside: je pars, dit le roi.
    \+ governor(Subject, Predicate),
    (   dependent(Predicate, mark, _)
    ->  Standing = remote
    ;   \+ joined_by_conjunction(Predicate),
        (   has(Predicate, speech_verb),
            dependent(Predicate, [obj, obl, xcomp], Speaker),
            Speaker > Predicate,
            nominal(Speaker),
            \+ dependent(Speaker, case, _),
            kind(Subject, [subject, demonstrative])
        ->  Standing = rival
        ;   Standing = remote
        )
    ),
    feature_set([3], Set).
verb_controller(Predicate, Subject, rival, Subject, Set) :-
    once(may_not_be_its_subject(Predicate, Subject)),
    feature_set([], Set).

quoted_apart(Subject, Predicate) :-
    between(Subject, Predicate, Mark),
    category(Mark, punct),
    ( could_be(Mark, opening_quote_mark) ; could_be(Mark, closing_quote_mark) ),
    !,
    \+ could_be(Mark, opening_quote_mark),
    \+ dependent(Subject, det, _).

joined_by_conjunction(Predicate) :-
    governor(Predicate, First),
    dependent(First, conj, Conjunct),
    Conjunct >= Predicate,
    dependent(Conjunct, cc, _),
    !.

may_not_be_its_subject(Predicate, Subject) :-
    % Tous les matins Paul vient; il sortit et deux heures après revint.
    has(Subject, time_noun),
    ( function(Predicate, conj) ; next(Subject, Name), category(Name, propn) ).
may_not_be_its_subject(_, Subject) :-
    category(Subject, pron),
    ( preceded_by(Subject, [de, 'd\'']) ; form(Subject, [tous, toutes]) ).
may_not_be_its_subject(Predicate, Subject) :-
    could_be(Predicate, imperative),
    (   form(Subject, ['-nous', '-vous']),
        \+ sentence_has(?)
    ;   category(Subject, propn),
        could_be(Predicate, [imperative, pl]),
        \+ conjunct(Subject, _)
    ).
may_not_be_its_subject(Predicate, Subject) :-
    % Le fait est que les prix montent.
    kind(Predicate, finite),
    own_auxiliary(Predicate, Auxiliary),
    Auxiliary > Subject.
may_not_be_its_subject(Predicate, Subject) :-
    could_be(Predicate, imperative),
    (   next(Predicate, Object),
        has(Object, enclitic),
        \+ could_be(Object, subject)
    ;   % Soyez sages et attendez.
        \+ governor(Subject, Predicate),
        (   could_be(Predicate, [imperative, pl])
        ;   between(1, Predicate, Order),
            has(Order, imperative)
        ;   followed_by(Subject, ','),
            \+ dependent(Subject, det, _)
        )
    ).
may_not_be_its_subject(Predicate, Subject) :-
    \+ governor(Subject, Predicate),
    between(Subject, Predicate, Word),
    ( could_be(Word, breaks_a_clause) ; could_be(Word, closing_quote_mark) ; form(Word, [car, '(']) ).
may_not_be_its_subject(Predicate, _) :-
    % L'homme que je suis sait attendre.
    finite_verb(Predicate, Verb),
    next(Previous, Verb),
    could_be(Previous, [verb, present]),
    lemma(Previous, [être, avoir]).

% A coordinated verb may go on from any earlier clause.
rival_subject(Predicate, Subject, Other) :-
    \+ governor(Subject, Predicate),
    between(1, Predicate, Other),
    Other \== Subject,
    (   function(Other, [nsubj, expl:subj])
    ;   ( nominal(Other) ; has(Other, quantifier) ),
        \+ has(Other, clitic),
        \+ dependent(Other, case, _),
        ( governor(Other, Predicate) ; span(Other, First, _), form(First, et) )
    ).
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
        \+ ( dependent(Subject, conj, Later), Later > Other, dependent(Later, cc, _) ),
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
              once(( Mark == ',' ; could_be(Word, breaks_a_clause) ))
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
