:- module(participles,
          [ pronominal/1,               % +Participle
            agreement_with_subject/4,   % +Word, +Subject, +Message, -Outcome
            fronted_object/2,           % +Clause, +Participle
            agreement_with_object/4     % +Participle, +Object, +Links, -Outcome
          ]).
:- encoding(utf8).

/** <module> What a participle or an attribute agrees with
*/

:- use_module('../engine/features').
:- use_module('../engine/tree', [features/2]).
:- use_module('../vocabulary').
:- use_module(agreement).
:- use_module(clauses).
:- use_module(controllers).
:- use_module(doubt).
:- use_module(frontier).
:- use_module(modifiers).
:- use_module(words).

%!  pronominal(+Participle) is semidet.
%
%   True when Participle has a reflexive pronoun, or borrows one.

pronominal(Participle) :-
    (   reflexive(Participle, _)
    ->  true
    ;   function(Participle, conj),
        \+ own_auxiliary(Participle, _),
        governor(Participle, First),
        reflexive(First, _)
    ).

%!  agreement_with_subject(+Word, +Subject, +Message, -Outcome) is det.

agreement_with_subject(Word, Subject, Message, Outcome) :-
    (   governor(Subject, Word)
    ->  Links = [Subject]
    ;   Links = [Subject, Word]
    ),
    agreement(Word, predicated(Word, Subject), [gender, number], Links, Message, Found),
    (   ( Found == ok ; need_not_agree(Word, Subject) )
    ->  Outcome = ok
    ;   Outcome = Found
    ).

need_not_agree(Word, Subject) :-
    (   % Il y a deux places de libre.
        preceded_by(Word, [de, 'd\''])
    ;   never_agrees(Word)
    ;   % Ce sont des sportifs; c'est que la mer est haute.
        lemma(Subject, ce),
        (   \+ governor(Subject, Word)
        ;   \+ none_between(Subject, Word, [sconj, adp])
        ;   could_be(Word, [noun, pl])
        )
    ;   % Il faut être prudents: the infinitive has a subject of its own, left unsaid.
        \+ governor(Subject, Word),
        governor(Subject, Verb),
        has(Verb, impersonal_verb)
    ).

predicated(Word, Subject, Standing, Named, Set) :-
    (   verb_of(Word, Subject, Verb),
        features(Verb, Conjugated),
        opened(Conjugated, [person], Number),
        \+ ( kind(Subject, [subject, demonstrative]) ; only(Verb, 2) ),
        \+ \+ ( controller(Subject, _, _, Any), unify_features(Any, Number, _) )
    ->  % Where the subject allows either number, the verb has chosen.
        subject_controller(Subject, Found, Named, Either),
        unify_features(Either, Number, Set),
        (   Found == remote
        ->  Standing = rival
        ;   Standing = Found
        )
    ;   subject_controller(Subject, Standing, Named, Set)
    ).
predicated(Word, Subject, rival, Noun, Set) :-
    % Ils sont d'esprit simple: the word may be the epithet of the noun before it.
    next(Noun, Word),
    Noun \== Subject,
    category(Noun, noun),
    features(Noun, Set).
predicated(Word, Subject, rival, Named, Set) :-
    % A coordinated word may go on from a nearer noun, or from another clause.
    function(Word, conj),
    \+ governor(Subject, Word),
    (   \+ own_auxiliary(Word, _),
        noun_before(Word, Other, _)
    ;   between(1, Word, Other),
        function(Other, nsubj)
    ),
    subject_controller(Other, _, Named, Set).

% Qui peuvent être utiles: the finite verb may stand higher than Word.
verb_of(Word, Subject, Verb) :-
    (   finite_verb(Word, Own)
    ->  Verb = Own
    ;   governor(Subject, Predicate),
        function(Subject, nsubj),
        finite_verb(Predicate, Verb)
    ).

%!  fronted_object(+Clause, +Participle) is semidet.
%
%   True when the nearest _que_, whatever the parser made of it, may be a
%   relative whose antecedent Participle agrees with.

fronted_object(Clause, Participle) :-
    features(Participle, Own),
    between(1, Clause, Que),
    is_que(Que),
    \+ ( between(Que, Clause, Later), Later > Que, is_que(Later) ),
    (   \+ last_word_before(Que, _)
    ->  true
    ;   possible_antecedent(Que, Noun),
        controller(Noun, _, _, Set),
        unify_features(Own, Set, _)
    ),
    !.

possible_antecedent(Que, Noun) :-
    (   function(Que, mark),
        surely_linked(Que),
        \+ preceded_by(Que, [',', et])
    ->  noun_before(Que, Noun, _)
    ;   between(1, Que, Noun),
        category(Noun, [noun, propn, pron])
    ).

%!  agreement_with_object(+Participle, +Object, +Links, -Outcome) is det.
%
%   Participle agrees with the direct Object that precedes it, or stays
%   invariable where Object may be something else.

agreement_with_object(Participle, Object, Links, Outcome) :-
    agreement(Participle, object_controller(Participle, Object), [gender, number], [Object|Links],
              "Le participe doit s'accorder avec le complément d'objet direct qui le précède, ",
              Outcome).

object_controller(Participle, Object, Standing, Named, Set) :-
    (   dislocated_object(Participle, Object, Noun)
    ->  (   controller(Noun, Standing, Named, Set)
        ;   \+ ( function(Noun, dislocated), surely_linked(Noun) ),
            subject_controller(Object, _, Named, Set),
            Standing = rival
        )
    ;   % The last plural noun is the best guess at the gender of les.
        form(Object, les),
        latest_plural(Participle, Object, Noun),
        Standing-Named = usage-Object,
        features(Noun, Set)
    ;   subject_controller(Object, Standing, Named, Set)
    ).
object_controller(Participle, Object, Standing, Named, Set) :-
    (   may_be_no_object(Participle, Object)
    ->  Standing = usage
    ;   may_belong_elsewhere(Participle, Object)
    ->  Standing = rival
    ),
    fixed([m, sg], Object, _, Named, Set).

latest_plural(Participle, Pronoun, Noun) :-
    between(1, Pronoun, Distance),
    Noun is Pronoun - Distance,
    category(Noun, noun),
    only(Noun, pl),
    \+ subject(Participle, Noun),
    !.

% Cette lettre, je l'ai lue: the pronoun does not show the gender, the noun does.
dislocated_object(Participle, Pronoun, Noun) :-
    form(Pronoun, ['l\'', les]),
    dependent(Participle, [dislocated, obl, obj, nsubj, vocative], Noun),
    Noun < Pronoun,
    category(Noun, noun),
    \+ own_subject(Participle, Noun),
    \+ dependent(Noun, case, _),
    \+ has(Noun, time_noun),
    \+ has(Noun, calendar),
    dependent(Noun, det, _),
    span(Noun, _, Last),
    ( form(Last, ',') ; followed_by(Last, ',') ),
    (   form(Pronoun, les)
    ->  has(Noun, pl)
    ;   has(Noun, sg)
    ),
    !.

% The cases in which grammars leave the participle invariable.
may_be_no_object(Participle, Object) :-
    (   % Des erreurs, j'en ai fait.
        ( En = Object ; dependent(Participle, _, En), category(En, pron) ),
        form(En, en)
    ;   % Les heures que j'ai dormi.
        has(Participle, measure_verb)
    ;   % Les efforts qu'il a pu, qu'il a cru: an infinitive is understood.
        has(Participle, invariable_before_infinitive),
        \+ lemma(Participle, faire)
    ;   has(Participle, elliptic_verb),
        \+ reflexive(Participle, _)
    ;   \+ has(Participle, transitive)
    ;   % Il nous a raconté: what is told or given is no person.
        has(Object, dative),
        ( has(Participle, dative_reflexive) ; has(Participle, either_reflexive) )
    ;   % La lettre qu'il a eu à écrire: the object may be the infinitive's.
        following_infinitive(Participle, Infinitive),
        has(Infinitive, transitive),
        \+ dependent(Infinitive, obj, _)
    ;   % Les orages qu'il a fait.
        lemma(Participle, faire),
        subject(Participle, Il),
        form(Il, il),
        ( function(Il, expl:subj) ; dependent(Object, antecedent, Noun), has(Noun, weather) )
    ),
    !.

% Elle nous a écrit; la lettre qu'il a dit avoir reçue; la fois que j'ai chanté.
may_belong_elsewhere(Participle, Object) :-
    (   has(Object, dative),
        \+ ( function(Object, obj), surely_linked(Object), \+ has(Participle, indirect) )
    ;   dependent(Participle, [ccomp, xcomp], _)
    ;   following_infinitive(Participle, _)
    ;   dependent(Object, antecedent, Time),
        has(Time, time_noun)
    ),
    !.
