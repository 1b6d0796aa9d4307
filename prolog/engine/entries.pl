:- module(entries,
          [ word_entry/2,               % +Description, -Id
            define/1,                   % +Definition
            entry/9,                    % ?Id, ?Written, ?Form, ?Shape, ?Category, ?Kind, ?Set, ...
            shape_reading/4,            % +Shape, ?Fits, -Set, -Values
            forget_entries/0
          ]).

/** <module> Words in their places

An entry is a word as written and in lower case, its readings, and the place
that the parser gave it:

    entry(Written, Form, Category, Kind, [reading(Lemma, Values), ...])

Values lists the reading's category, features and word classes. Entries that
differ only by their spelling and lemmas have the same _shape_, and which
readings fit the place is worked out once for each shape.
*/

:- set_prolog_flag(optimise, true).

:- use_module(library(lists), [member/2]).
:- use_module(features).
:- use_module(language).

:- dynamic
    entry/9,
    shape/6,                            % Shape, Category, Kind, Set, Labels, Fits
    shape_reading/4.

%!  entry(?Id, ?Written, ?Form, ?Shape, ?Category, ?Kind, ?Set, ?Labels, ?Lemmas) is nondet.
%
%   Set, Labels and Lemmas gather the readings that fit the place; with
%   none, Set is open and Labels holds `misplaced`.

%!  shape_reading(+Shape, ?Fits, -Set, -Values) is nondet.
%
%   A reading of the words of Shape. Fits is `true` if it fits the place.

%!  word_entry(+Description, -Id) is det.
%
%   Id names the entry that Description gives in full.

word_entry(Description, Id) :-
    variant_sha1(Description, Id),
    (   entry(Id, _, _, _, _, _, _, _, _)
    ->  true
    ;   Description = entry(Written, Form, Category, Kind, Readings),
        findall(Values, member(reading(_, Values), Readings), ValueLists),
        findall(Lemma, member(reading(Lemma, _), Readings), Lemmas),
        define(shape(Id, Category, Kind, ValueLists)),
        define(entry(Id, Written, Form, Id, Lemmas))
    ).

%!  define(+Definition) is det.
%
%   Makes a shape known, or an entry of a known shape. Both lists have an
%   item for each reading:
%
%     - shape(Shape, Category, Kind, ValueLists)
%     - entry(Id, Written, Form, Shape, Lemmas)

define(shape(Shape, Category, Kind, ValueLists)) :-
    fitting_readings(Category, Kind, ValueLists, Fitting),
    add_readings(ValueLists, Shape, Fitting, Fits, 0, Union, AllLabels),
    (   Fitting == []
    ->  feature_set([], Set),
        Labels = [misplaced]
    ;   ValueLists == []
    ->  feature_set([], Set),
        Fitting = [Labels]
    ;   Set = Union,
        sort(AllLabels, Labels)
    ),
    assertz(shape(Shape, Category, Kind, Set, Labels, Fits)).
define(entry(Id, Written, Form, Shape, AllLemmas)) :-
    shape(Shape, Category, Kind, Set, Labels, Fits),
    !,
    fitting_lemmas(AllLemmas, Fits, Fitting),
    sort(Fitting, Lemmas),
    assertz(entry(Id, Written, Form, Shape, Category, Kind, Set, Labels, Lemmas)).

add_readings([], _, _, [], Set, Set, []).
add_readings([Values|ValueLists], Shape, Fitting, [Fits|Rest], Set0, Set, Labels) :-
    (   memberchk(Values, Fitting)
    ->  Fits = true,
        feature_set([], Open),
        set_and_labels(Values, Open, Own, Labels, Others),
        Set1 is Set0 \/ Own
    ;   Fits = false,
        feature_set(Values, Own),
        Set1-Others = Set0-Labels
    ),
    assertz(shape_reading(Shape, Fits, Own, Values)),
    add_readings(ValueLists, Shape, Fitting, Rest, Set1, Set, Others).

set_and_labels([], Set, Set, Labels, Labels).
set_and_labels([Value|Values], Set0, Set, Labels, Rest) :-
    (   agreement_value(Value, _, Bits)
    ->  Set1 is Set0 /\ Bits,
        Labels = Others
    ;   Set1 = Set0,
        Labels = [Value|Others]
    ),
    set_and_labels(Values, Set1, Set, Others, Rest).

fitting_lemmas([], _, []).
fitting_lemmas([Lemma|Lemmas], [Fits|Rest], Fitting) :-
    (   Fits == true
    ->  Fitting = [Lemma|Others]
    ;   Fitting = Others
    ),
    fitting_lemmas(Lemmas, Rest, Others).

%!  forget_entries is det.
%
%   Frees every entry and shape, which keeps memory flat over a long corpus.

forget_entries :-
    retractall(entry(_, _, _, _, _, _, _, _, _)),
    retractall(shape(_, _, _, _, _, _)),
    retractall(shape_reading(_, _, _, _)).
