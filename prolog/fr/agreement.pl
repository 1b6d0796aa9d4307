:- module(agreement,
          [ agreement/6,                % +Word, :Controller, +Families, +Links, +Message, -Outcome
            clashes/6,                  % +Word, :Controller, +Families, +Links, +Message, -Faults
            inflections/5,              % +Word, :Controller, +Families, +Message, -Faults
            outcome_of/2,               % +Faults, -Outcome
            subject_controller/4,       % +Subject, -Standing, -Named, -Set
            fixed/5,                    % +Values, +Named, -Standing, -Named, -Set
            invariable/4                % +Word, +Links, +Message, -Outcome
          ]).
:- encoding(utf8).

/** <module> One agreement, checked with the benefit of the doubt
*/

:- use_module(library(lists), [append/3]).
:- use_module('../engine/features').
:- use_module('../engine/tree', [features/2]).
:- use_module('../vocabulary').
:- use_module(controllers).
:- use_module(doubt).
:- use_module(words).

:- meta_predicate
    agreement(+, 3, +, +, +, -),
    clashes(+, 3, +, +, +, -),
    inflections(+, 3, +, +, -).

%!  agreement(+Word, :Controller, +Families, +Links, +Message, -Outcome) is det.
%
%   Word must unify, in Families, with a set that call(Controller,
%   Standing, Named, Set) gives. Outcome is `ok`, or reports its clashes/6.

agreement(Word, Controller, Families, Links, Message, Outcome) :-
    clashes(Word, Controller, Families, Links, Message, Faults),
    outcome_of(Faults, Outcome).

%!  clashes(+Word, :Controller, +Families, +Links, +Message, -Faults) is det.
%
%   Faults are the ways to make Word agree, or [] if usage allows it as it
%   is. They are doubtful if a rival tree would, or if the tree is unsure.
%   Message is the start of a sentence, which the named word ends.
%
%   @see controller/4 for standings, clash_is_credible/2 for Links.

clashes(Word, Controller, Families, Links, Message, Faults) :-
    free_families(Families, Free),
    features(Word, Own),
    (   \+ fits(Own, Controller, usage, Free),
        \+ mentioned(Word),
        certainty(Word, Own, Controller, Free, Links, Certainty),
        inflections(Word, Controller, Families, Message, [First|Others])
    ->  as_doubtful([First|Others], [_|Rivals]),
        (   Certainty == sure
        ->  Faults = [First|Rivals]
        ;   Faults = [doubtful(First)|Rivals]
        )
    ;   Faults = []
    ).

certainty(Word, Own, Controller, Free, Links, Certainty) :-
    (   fits(Own, Controller, rival, Free)
    ->  unlikely(Word),
        Certainty = doubtful
    ;   clash_is_credible(Word, Links),
        ( unlikely(Word) ; \+ fits(Own, Controller, remote, Free) )
    ->  Certainty = sure
    ;   questionable(Word),
        Certainty = doubtful
    ).

%!  inflections(+Word, :Controller, +Families, +Message, -Faults) is det.
%
%   Faults has one for each other form of Word that Controller asks for.

inflections(Word, Controller, Families, Message, Faults) :-
    free_families(Families, Free),
    features(Word, Own),
    findall(Values-Named,
            ( call(Controller, _, Named, Set),
              opened(Set, Free, Wanted),
              \+ unify_features(Own, Wanted, _),
              nearest_values(Own, Wanted, Values)
            ),
            Asked),
    findall(fault(inflect(Word, Values), [Message, Named, "."]),
            ( append(Earlier, [Values-Named|_], Asked), \+ memberchk(Values-_, Earlier) ),
            Faults).

%!  outcome_of(+Faults, -Outcome) is det.
%
%   Outcome reports Faults as one mistake. If the first is sure, later rules
%   see its word as corrected.

outcome_of([], ok).
outcome_of([First|Others], Outcome) :-
    (   Others == []
    ->  Report = First
    ;   Report = either([First|Others])
    ),
    (   First = fault(inflect(Word, Values), _)
    ->  Outcome = [Report, unified(Word, Values)]
    ;   Outcome = Report
    ).

fits(Own, Controller, Standing, Free) :-
    call(Controller, Found, _, Set),
    Found == Standing,
    opened(Set, Free, Wanted),
    unify_features(Own, Wanted, _),
    !.

free_families([number, person], [gender]).
free_families([gender, number], [person]).
free_families([gender], [number, person]).

%!  subject_controller(+Subject, -Standing, -Named, -Set) is nondet.
%
%   Like controller/4, for an attribute or a participle: these follow the
%   people meant, so _on_, the polite _vous_ and the author's _nous_ may be of
%   either number.

subject_controller(Subject, Standing, Named, Set) :-
    (   lemma(Subject, ce)
    ->  Standing-Named = usage-Subject,
        feature_set([m, sg], Set)
    ;   controller(Subject, Found, Named, Grammatical),
        (   Standing-Set = Found-Grammatical
        ;   opened(Grammatical, [number], Set),
            (   lemma(Named, [on, vous, 'vous-même'])
            ->  Standing = Found
            ;   authors_we(Named),
                Standing = usage
            )
        )
    ).

% Nous sommes convaincue que: an author speaks of her own views.
authors_we(Subject) :-
    lemma(Subject, nous),
    governor(Subject, Predicate),
    has(Predicate, said_of_an_author).

%!  fixed(+Values, +Named, -Standing, -Named, -Set) is det.
%
%   A controller that always asks for Values.

fixed(Values, Named, usage, Named, Set) :-
    feature_set(Values, Set).

%!  invariable(+Word, +Links, +Message, -Outcome) is det.
%
%   Outcome is a fault if Word, which must not agree, does.

invariable(Word, Links, Message, Outcome) :-
    (   \+ has(Word, [m, sg]),
        weighed(Word, Links, fault(inflect(Word, [m, sg]), Message), Fault)
    ->  Outcome = Fault
    ;   Outcome = ok
    ).
