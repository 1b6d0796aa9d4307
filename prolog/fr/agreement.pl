:- module(agreement,
          [ agreement/6,                % +Word, :Controller, +Families, +Links, +Message, -Outcome
            subject_controller/4,       % +Subject, -Standing, -Named, -Set
            fixed/5,                    % +Values, +Named, -Standing, -Named, -Set
            invariable/4                % +Word, +Links, +Message, -Outcome
          ]).
:- encoding(utf8).

/** <module> One agreement, checked with the benefit of the doubt
*/

:- use_module('../engine/features').
:- use_module('../engine/tree', [features/2]).
:- use_module('../vocabulary').
:- use_module(controllers).
:- use_module(doubt).
:- use_module(words).

:- meta_predicate agreement(+, 3, +, +, +, -).

%!  agreement(+Word, :Controller, +Families, +Links, +Message, -Outcome) is det.
%
%   Unifies Word, in Families, with each set that call(Controller,
%   Standing, Named, Set) gives, until one fits. If none does and the
%   clash is credible, Outcome is a fault that follows the first. Message
%   is the start of a sentence, which the named word ends.
%
%   @see controller/4 for standings, clash_is_credible/2 for Links.

agreement(Word, Controller, Families, Links, Message, Outcome) :-
    free_families(Families, Free),
    features(Word, Own),
    (   \+ fits(Own, Controller, [usage, rival], Free),
        \+ mentioned(Word),
        (   fits(Own, Controller, [remote], Free)
        ->  clash_is_plain(Word, Links)
        ;   clash_is_credible(Word, Links)
        ),
        call(Controller, _, Named, Set)
    ->  opened(Set, Free, Wanted),
        nearest_values(Own, Wanted, Values),
        Outcome = [fault(inflect(Word, Values), [Message, Named, "."]), unified(Word, Values)]
    ;   Outcome = ok
    ).

fits(Own, Controller, Standings, Free) :-
    call(Controller, Standing, _, Set),
    memberchk(Standing, Standings),
    opened(Set, Free, Wanted),
    unify_features(Own, Wanted, _),
    !.

free_families([number, person], [gender]).
free_families([gender, number], [person]).
free_families([gender], [number, person]).

%!  subject_controller(+Subject, -Standing, -Named, -Set) is nondet.
%
%   Like controller/4, for an attribute or a participle: these follow the
%   people meant, so _on_ and the polite _vous_ may be of either number.

subject_controller(Subject, Standing, Named, Set) :-
    (   lemma(Subject, ce)
    ->  Standing-Named = usage-Subject,
        feature_set([m, sg], Set)
    ;   controller(Subject, Standing, Named, Grammatical),
        (   Set = Grammatical
        ;   lemma(Named, [on, vous, 'vous-même']),
            opened(Grammatical, [number], Set)
        )
    ).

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
        clash_is_credible(Word, Links)
    ->  Outcome = fault(inflect(Word, [m, sg]), Message)
    ;   Outcome = ok
    ).
