:- module(pt_preparation, []).
:- encoding(utf8).

/** <module> The links that a tree only implies

  - `antecedent`, from a relative pronoun to the word it stands for;
  - `shared(amod)`, from a noun to an adjective coordinated with its modifier;
  - `shared(nsubj)`, from a coordinated predicate, an infinitive or an attribute
    to the subject of the verb it hangs from.
*/

:- use_module(library(lists), [last/2]).
:- use_module('../engine/language', []).
:- use_module('../vocabulary').
:- use_module(clauses).
:- use_module(words).

language:derived_link(nsubj, Pronoun, Pronoun, antecedent, Noun) :-
    form(Pronoun, que),
    governor(Pronoun, Clause),
    antecedent(Pronoun, Clause, Noun).
language:derived_link(conj, Adjective, Noun, shared(amod), Adjective) :-
    governor(Adjective, First),
    function(First, [amod, acl]),
    adjectival(Adjective),
    adjectival(First),
    \+ dependent(Adjective, [aux, cop, det, case, mark, nsubj], _),
    governor(First, Noun).
language:derived_link(conj, Predicate, Predicate, shared(nsubj), Subject) :-
    inherited_subject(Predicate, Subject).
language:derived_link(xcomp, Predicate, Predicate, shared(nsubj), Subject) :-
    inherited_subject(Predicate, Subject).

antecedent(Pronoun, Clause, Noun) :-
    governor(Clause, Above),
    (   function(Clause, [acl:relcl, acl]),
        nominal(Above),
        Above < Pronoun
    ->  Noun = Above
    ;   function(Clause, conj)
    ->  antecedent(Pronoun, Above, Noun)
    ).

inherited_subject(Predicate, Subject) :-
    \+ dependent(Predicate, [nsubj, csubj], _),
    lender(Predicate, Lender),
    (   own_subject(Lender, Own)
    ->  Subject = Own
    ;   inherited_subject(Lender, Subject)
    ).

lender(Predicate, Verb) :-
    function(Predicate, xcomp),
    governor(Predicate, Verb),
    (   ( has(Verb, raising_verb) ; has(Verb, state_verb) ; has_se(Verb) )
    ->  \+ ( dependent(Verb, obj, Object), \+ kind(Object, reflexive) )
    ;   kind(Verb, participle),
        last_auxiliary(Verb, Auxiliary),
        lemma(Auxiliary, ser)
    ).
% Of the conjuncts before it, the last to have a subject lends it.
lender(Predicate, Lender) :-
    function(Predicate, conj),
    governor(Predicate, First),
    (   ( category(Predicate, verb) ; own_auxiliary(Predicate, _) )
    ->  true
    ;   adjectival(Predicate),
        adjectival(First)
    ),
    findall(Sibling,
            ( dependent(First, conj, Sibling), Sibling < Predicate, own_subject(Sibling, _) ),
            Siblings),
    last([First|Siblings], Lender).
