:- module(preparation, []).
:- encoding(utf8).

/** <module> The links that a tree only implies

Added before the fold, which then treats them like any other:

  - `antecedent`, from a relative pronoun to the word it stands for;
  - `shared(amod)`, from a noun to an adjective coordinated with its epithet;
  - `shared(nsubj)`, from a coordinated verb, an infinitive, a gerund or an
    attribute to the subject of the verb it hangs from;
  - `nsubj`, to the only phrase that can be a verb's subject.
*/

:- use_module('../engine/language', []).
:- use_module('../vocabulary').
:- use_module(clauses).
:- use_module(doubt).
:- use_module(words).

language:derived_link(acl:relcl, Clause, Pronoun, antecedent, Noun) :-
    relative_pronoun(Clause, Pronoun),
    governor(Clause, Noun),
    nominal(Noun).
language:derived_link(conj, Word, Governor, Function, Dependent) :-
    governor(Word, First),
    coordinated(Word, First, Governor, Function, Dependent).
language:derived_link(xcomp, Word, Word, shared(nsubj), Subject) :-
    governor(Word, Verb),
    \+ own_subject(Word, _),
    lends_subject(Verb, Word),
    \+ ( could_be(Verb, [imperative, pl]), \+ own_subject(Verb, _) ),
    subject(Verb, Subject).
language:derived_link(advcl, Gerund, Gerund, shared(nsubj), Subject) :-
    kind(Gerund, present_participle),
    preceded_by(Gerund, en),
    governor(Gerund, Verb),
    subject(Verb, Subject),
    \+ function(Subject, expl:subj).
% Pour rester valables, ces titres doivent être signés: the infinitive has the main verb's subject.
language:derived_link(advcl, Infinitive, Infinitive, shared(nsubj), Subject) :-
    governor(Infinitive, Verb),
    (   kind(Infinitive, infinitive)
    ->  true
    ;   Infinitive < Verb,
        category(Infinitive, adj),
        \+ has(Infinitive, said_of_the_speaker),
        has_an_infinitive(Infinitive)
    ),
    own_subject(Verb, Subject),
    category(Subject, noun).
language:derived_link(acl, Infinitive, Infinitive, shared(nsubj), Subject) :-
    understood_subject(Infinitive, Subject).
language:derived_link(xcomp, Infinitive, Infinitive, shared(nsubj), Subject) :-
    understood_subject(Infinitive, Subject).
language:derived_link(dislocated, Word, Predicate, nsubj, Word) :-
    unclaimed_subject(Word, Predicate).
language:derived_link(obl:arg, Word, Predicate, nsubj, Word) :-
    has(Word, quantifier),
    unclaimed_subject(Word, Predicate).

has_an_infinitive(Predicate) :-
    own_auxiliary(Predicate, Auxiliary),
    kind(Auxiliary, infinitive),
    !.

% Elle est en train de lire; elle a besoin d'être aidée; on oblige les élèves à être présents.
understood_subject(Infinitive, Subject) :-
    governor(Infinitive, Above),
    (   form(Above, train)
    ->  preceded_by(Above, en),
        subject(Above, Subject)
    ;   has_an_infinitive(Infinitive),
        (   has(Above, hands_on_a_subject),
            governor(Above, Avoir),
            lemma(Avoir, avoir)
        ->  subject(Avoir, Subject),
            \+ impersonal(Avoir)
        ;   ( Verb = Above ; category(Above, noun), governor(Above, Verb) ),
            controlling_object(Verb, Subject),
            Subject < Infinitive,
            memberchk(Above, [Verb, Subject])
        ->  true
        )
    ).

controlling_object(Verb, Object) :-
    (   has(Verb, object_control)
    ->  dependent(Verb, obj, Object)
    ;   has(Verb, dative_control),
        dependent(Verb, [obl:arg, obl], Object),
        dependent(Object, case, To),
        form(To, [à, au, aux])
    ),
    category(Object, noun).

% Toi et moi sommes amis: a bare phrase opens the sentence, and the verb has no other subject.
unclaimed_subject(Word, Predicate) :-
    \+ far_fetched(Word),                       % The writer has then refused it as the subject.
    governor(Word, Predicate),
    Word < Predicate,
    \+ own_subject(Predicate, _),
    \+ dependent(Word, case, _),
    \+ ( between(1, Predicate, Mark), category(Mark, punct) ),
    finite_verb(Predicate, _).

coordinated(Clause, First, Pronoun, antecedent, Noun) :-
    function(First, acl:relcl),
    relative_pronoun(Clause, Pronoun),
    governor(First, Noun),
    nominal(Noun).
coordinated(Adjective, First, Noun, shared(amod), Adjective) :-
    function(First, [amod, acl]),
    adjectival(Adjective),
    adjectival(First),
    \+ dependent(Adjective, [aux, cop, det, case, mark, nsubj], _),
    governor(First, Noun).
coordinated(Predicate, First, Predicate, shared(nsubj), Subject) :-
    \+ own_subject(Predicate, _),
    \+ ( own_auxiliary(Predicate, Order), could_be(Order, imperative) ),
    (   category(Predicate, verb)
    ->  true
    ;   own_auxiliary(Predicate, _)
    ->  true
    ;   adjectival(Predicate),
        adjectival(First),
        \+ dependent(Predicate, [det, case], _)
    ),
    latest_subject(First, Predicate, Subject).

% Of the conjuncts before Predicate, the last to have a subject lends it.
latest_subject(First, Predicate, Subject) :-
    (   dependent(First, conj, Sibling),
        Sibling < Predicate,
        own_subject(Sibling, Own),
        \+ ( dependent(First, conj, Later),
             Later > Sibling,
             Later < Predicate,
             own_subject(Later, _)
           )
    ->  Subject = Own
    ;   subject(First, Subject)
    ).

relative_pronoun(Clause, Pronoun) :-
    (   Holder = Clause
    ;   dependent(Clause, xcomp, Holder)
    ),
    dependent(Holder, _, Pronoun),
    Pronoun < Clause,
    kind(Pronoun, relative),
    !.

lends_subject(Verb, Word) :-
    adjectival(Word),
    \+ own_auxiliary(Word, _),
    !,
    (   reflexive(Verb, _)
    ->  has(Verb, reflexive_state_verb)
    ;   has(Verb, state_verb)
    ->  true
    ;   kind(Verb, participle),
        last_auxiliary(Verb, Auxiliary),
        lemma(Auxiliary, être)
    ).
lends_subject(Verb, _) :-
    has(Verb, subject_control),
    \+ dependent(Verb, [obj, iobj, obl:arg], _).
