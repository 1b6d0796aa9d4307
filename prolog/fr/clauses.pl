:- module(clauses,
          [ own_auxiliary/2,            % +Predicate, -Auxiliary
            finite_verb/2,              % +Predicate, -Verb
            after_auxiliary_form/1,     % +Word
            last_auxiliary/2,           % +Predicate, -Auxiliary
            subject/2,                  % +Predicate, -Subject
            own_subject/2,              % +Predicate, -Subject
            reflexive/2,                % +Predicate, -Pronoun
            following_object/2,         % +Predicate, -Object
            preceding_object/2,         % +Predicate, -Object
            following_infinitive/2,     % +Predicate, -Infinitive
            perceived/1,                % +Infinitive
            negated/1,                  % +Predicate
            impersonal/1                % +Predicate
          ]).
:- encoding(utf8).

/** <module> The parts of a clause

In Universal Dependencies the head of a clause, its _predicate_, is the main
verb or the attribute; auxiliaries and the copula hang from it.
*/

:- use_module('../vocabulary').
:- use_module(words).

%!  own_auxiliary(+Predicate, -Auxiliary) is nondet.

own_auxiliary(Predicate, Auxiliary) :-
    dependent(Predicate, [aux, cop], Auxiliary).

%!  finite_verb(+Predicate, -Verb) is semidet.
%
%   Verb is the word of the clause that agrees with the subject.

finite_verb(Predicate, Verb) :-
    (   kind(Predicate, finite)
    ->  Verb = Predicate
    ;   own_auxiliary(Predicate, Auxiliary),
        kind(Auxiliary, finite),
        \+ ( own_auxiliary(Predicate, Later), Later > Auxiliary, kind(Later, finite) )
    ->  Verb = Auxiliary
    ),
    has(Verb, verb),
    \+ ( could_be(Verb, participle), after_auxiliary_form(Verb) ).

%!  after_auxiliary_form(+Word) is semidet.
%
%   True when only adverbs part Word from a form of _avoir_ or _être_,
%   whatever the parser made of that.

after_auxiliary_form(Word) :-
    next(Previous, Word),
    (   lemma(Previous, [avoir, être])
    ->  true
    ;   ( could_be(Previous, adv) ; has(Previous, enclitic) ),
        after_auxiliary_form(Previous)
    ).

%!  last_auxiliary(+Predicate, -Auxiliary) is semidet.
%
%   Auxiliary decides how Predicate agrees: _été_ in _a été vue_. A
%   coordinated participle or adjective borrows that of the first.

last_auxiliary(Predicate, Auxiliary) :-
    (   own_auxiliary(Predicate, Last),
        \+ ( own_auxiliary(Predicate, Later), Later > Last )
    ->  Auxiliary = Last
    ;   function(Predicate, conj),
        adjectival(Predicate),
        \+ own_subject(Predicate, _),
        \+ dependent(Predicate, [case, det, mark], _),
        previous_conjunct(Predicate, Previous),
        adjectival(Previous),
        last_auxiliary(Previous, Auxiliary)
    ).

previous_conjunct(Word, Previous) :-
    governor(Word, First),
    (   dependent(First, conj, Sibling),
        Sibling < Word,
        \+ ( dependent(First, conj, Closer), Closer > Sibling, Closer < Word )
    ->  Previous = Sibling
    ;   Previous = First
    ).

%!  own_subject(+Predicate, -Subject) is semidet.
%
%   Subject is the one that the verb follows when there are two: _il_ in
%   _il manque des chaises_ and in _Paul vient-il_.

own_subject(Predicate, Subject) :-
    dependent(Predicate, [nsubj, expl:subj, csubj], First),
    !,
    (   dependent(Predicate, [nsubj, expl:subj], Second),
        Second \== First,
        \+ ( dependent(Predicate, [nsubj, expl:subj], Third),
             Third > Second,
             outranks(Predicate, Third, Second)
           ),
        outranks(Predicate, Second, First)
    ->  Subject = Second
    ;   Subject = First
    ).

outranks(Predicate, Later, Earlier) :-
    (   kind(Later, [subject, demonstrative, relative])
    ->  \+ preceded_by(Later, ['d\'', entre])   % L'une d'elles.
    ;   % C'est que les choses changent; ces fleurs, le jardinier les arrose.
        Later < Predicate,
        (   lemma(Earlier, ce)
        ->  true
        ;   followed_by(Earlier, ','),          % L'été, les souris dorment.
            ( has(Earlier, time_noun) ; has(Earlier, calendar) )
        ->  true
        ;   dependent(Predicate, obj, Pronoun),
            has(Pronoun, accusative),
            span(Later, First, _),
            preceded_by(First, ',')
        )
    ).

%!  subject(+Predicate, -Subject) is semidet.
%
%   Subject is the clause's own, or the one it shares with another.

subject(Predicate, Subject) :-
    (   own_subject(Predicate, Own)
    ->  Subject = Own
    ;   dependent(Predicate, shared(nsubj), Shared)
    ->  Subject = Shared
    ).

%!  reflexive(+Predicate, -Pronoun) is semidet.
%
%   Pronoun is an object clitic that stands for the subject.

reflexive(Predicate, Pronoun) :-
    dependent(Predicate, [expl, obj, iobj, obl, obl:arg], Pronoun),
    Pronoun < Predicate,
    \+ dependent(Pronoun, case, _),
    (   form(Pronoun, [se, 's\''])
    ->  true
    ;   form(Pronoun, Form),
        reflexive_of(Form, Persons),
        own_or_sure_subject(Predicate, Subject),
        lemma(Pronoun, Lemma),
        person_of(Lemma, Values),
        (   lemma(Subject, Persons)
        ->  \+ ( \+ governor(Subject, Predicate),
                 finite_verb(Predicate, Verb),
                 \+ has(Verb, Values)
               )
        ;   finite_verb(Predicate, Verb),
            only(Verb, Values)
        )
    ),
    !.

own_or_sure_subject(Predicate, Subject) :-
    subject(Predicate, Subject),
    ( governor(Subject, Predicate) ; kind(Subject, subject) ),
    !.

reflexive_of(me,    [je]).
reflexive_of('m\'', [je]).
reflexive_of(te,    [tu]).
reflexive_of('t\'', [tu]).
reflexive_of(nous,  [nous]).
reflexive_of(vous,  [vous]).

person_of(me,   [1, sg]).
person_of(te,   [2, sg]).
person_of(nous, [1, pl]).
person_of(vous, [2, pl]).

%!  following_object(+Predicate, -Object) is semidet.

following_object(Predicate, Object) :-
    dependent(Predicate, Function, Object),
    Object > Predicate,
    (   Function == obj
    ->  true
    ;   % With no preposition, a noun after a transitive verb is its object.
        (   Function == obl
        ;   Function == xcomp,
            \+ has(Predicate, reflexive_state_verb),
            \+ lemma(Predicate, faire)
        ),
        has(Predicate, transitive),
        category(Object, noun),
        dependent(Object, det, _),
        \+ dependent(Object, case, _),
        span(Object, First, _),
        next(Predicate, First),
        \+ form(First, ',')
    ),
    \+ has(Object, time_noun),
    \+ ( dependent(Object, case, Preposition), \+ lemma(Preposition, [de, du]) ),
    \+ ( between(Predicate, Object, Comma), form(Comma, ',') ),
    \+ has(Object, calendar),
    !.

%!  preceding_object(+Predicate, -Object) is nondet.
%
%   Object is a direct object that stands before Predicate, and is not its
%   reflexive pronoun. One that may be indirect (_me_, _nous_) comes last.

preceding_object(Predicate, Object) :-
    (   preceding_object_(Predicate, Object),
        \+ has(Object, dative)
    ;   preceding_object_(Predicate, Object),
        has(Object, dative)
    ).

preceding_object_(Predicate, Object) :-
    dependent(Predicate, Function, Object),
    Object < Predicate,
    (   Function == obj
    ->  \+ could_be(Object, no_preceding_object),
        \+ lemma(Object, lui),
        \+ has(Object, contracted)
    ;   memberchk(Function, [iobj, expl]),
        has(Object, accusative)
    ),
    \+ reflexive(Predicate, Object).

%!  following_infinitive(+Predicate, -Infinitive) is semidet.

following_infinitive(Predicate, Infinitive) :-
    dependent(Predicate, [xcomp, ccomp, advcl, obj], Infinitive),
    Infinitive > Predicate,
    (   kind(Infinitive, infinitive)
    ->  true
    ;   own_auxiliary(Infinitive, Auxiliary),
        kind(Auxiliary, infinitive)
    ),
    \+ ( dependent(Infinitive, mark, Mark),
         \+ form(Mark, [de, 'd\'', à])
       ),
    !.

%!  perceived(+Infinitive) is semidet.
%
%   True when an earlier verb could give Infinitive a subject of its own:
%   _je vois les enfants jouer_.

perceived(Infinitive) :-
    between(1, Infinitive, Verb),
    Verb < Infinitive,
    could_be(Verb, perception_verb),
    category(Verb, verb),
    !.

%!  negated(+Predicate) is semidet.

negated(Predicate) :-
    dependent(Predicate, advmod, Not),
    form(Not, [ne, 'n\'']),
    !.

%!  impersonal(+Predicate) is semidet.
%
%   True when the clause's _il_ stands for nothing: _il y a eu_, _il a fallu_.

impersonal(Predicate) :-
    subject(Predicate, Subject),
    form(Subject, [il, '-il', '-t-il']),
    (   has(Predicate, impersonal_verb)
    ->  true
    ;   lemma(Predicate, avoir),
        dependent(Predicate, _, Y),
        form(Y, y)
    ->  true
    ).
