:- module(features,
          [ feature_set/2,              % +Values, -Set
            agreement_value/3,          % ?Value, ?Family, ?Set
            unify_features/3,           % +Set1, +Set2, -Set
            allows/2,                   % +Set, +Values
            restricted_to/2,            % +Set, +Values
            opened/3,                   % +Set, +Families, -Opened
            set_values/2,               % +Set, -Values
            nearest_values/3            % +Current, +Wanted, -Values
          ]).

/** <module> Sets of agreement features

A word may have several combinations of gender, number and person: _belge_ is
masculine or feminine, _mange_ of the first or third person. A set holds them
all, one bit for each of the twelve combinations, so that unifying two sets is
one instruction. Rules treat a set as opaque.
*/

:- set_prolog_flag(optimise, true).

%!  agreement_value(?Value, ?Family, ?Set) is nondet.
%
%   Value is a gender, a number or a person, and Set holds the combinations
%   that have it.

agreement_value(m,  gender, 0b010101010101).
agreement_value(f,  gender, 0b101010101010).
agreement_value(sg, number, 0b001100110011).
agreement_value(pl, number, 0b110011001100).
agreement_value(1,  person, 0b000000001111).
agreement_value(2,  person, 0b000011110000).
agreement_value(3,  person, 0b111100000000).

%!  feature_set(+Values, -Set) is det.
%
%   Set holds the combinations that have every gender, number and person
%   in the list Values. A family that is not named stays open.

feature_set(Values, Set) :-
    feature_set_(Values, 0xfff, Set).

feature_set_([], Set, Set).
feature_set_([Value|Values], Set0, Set) :-
    (   agreement_value(Value, _, Bits)
    ->  Set1 is Set0 /\ Bits
    ;   Set1 = Set0
    ),
    feature_set_(Values, Set1, Set).

%!  unify_features(+Set1, +Set2, -Set) is semidet.
%
%   Set holds the combinations that both sets allow. Fails if there is none.

unify_features(Set1, Set2, Set) :-
    Set is Set1 /\ Set2,
    Set > 0.

%!  allows(+Set, +Values) is semidet.
%
%   True when some combination in Set has all of Values.

allows(Set, Values) :-
    feature_set_(Values, Set, Common),
    Common > 0.

%!  restricted_to(+Set, +Values) is semidet.
%
%   True when every combination in Set has all of Values.

restricted_to(Set, Values) :-
    feature_set_(Values, Set, Set).

%!  opened(+Set, +Families, -Opened) is det.
%
%   Opened is Set with any value allowed in each of Families.

opened(Set, Families, Opened) :-
    opened_(Families, Set, Opened).

opened_([], Set, Set).
opened_([Family|Families], Set0, Set) :-
    open_family(Family, Set0, Set1),
    opened_(Families, Set1, Set).

open_family(gender, Set0, Set) :-
    Set is ((Set0 \/ (Set0 >> 1)) /\ 0b010101010101) * 0b11.
open_family(number, Set0, Set) :-
    Set is ((Set0 \/ (Set0 >> 2)) /\ 0b001100110011) * 0b101.
open_family(person, Set0, Set) :-
    Set is ((Set0 \/ (Set0 >> 4) \/ (Set0 >> 8)) /\ 0b1111) * 0x111.

%!  set_values(+Set, -Values) is det.
%
%   Values lists what every combination in Set has.

set_values(Set, Values) :-
    findall(Value, (agreement_value(Value, _, Bits), Set /\ Bits =:= Set), Values).

%!  nearest_values(+Current, +Wanted, -Values) is det.
%
%   Values are the generation parameters that take a word from the set
%   Current into the set Wanted, keeping whatever need not change.

nearest_values(Current, Wanted, Values) :-
    set_values(Current, Own),
    keep_each(Own, Wanted, Nearest),
    set_values(Nearest, Values).

keep_each([], Set, Set).
keep_each([Value|Values], Set0, Set) :-
    agreement_value(Value, _, Bits),
    (   unify_features(Set0, Bits, Set1)
    ->  true
    ;   Set1 = Set0
    ),
    keep_each(Values, Set1, Set).
