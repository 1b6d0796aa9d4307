:- use_module('../../prolog/engine/features').

:- begin_tests(features).

test(unification_narrows, Values == [m, sg]) :-
    feature_set([m, sg], Le),
    feature_set([sg], Belge),
    unify_features(Le, Belge, Set),
    set_values(Set, Values).

test(a_clash_fails, fail) :-
    feature_set([m], Masculine),
    feature_set([f], Feminine),
    unify_features(Masculine, Feminine, _).

test(opening_frees_one_family,
     [ forall(member(Family-Left, [gender-[pl, 2], number-[f, 2], person-[f, pl]])),
       true(Values == Left)
     ]) :-
    feature_set([f, pl, 2], Set),
    opened(Set, [Family], Opened),
    set_values(Opened, Values).

test(generation_keeps_what_it_can, Values == [f, pl]) :-
    feature_set([f, sg], Current),
    feature_set([pl], Wanted),
    nearest_values(Current, Wanted, Values).

:- end_tests(features).
