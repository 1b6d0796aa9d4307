:- module(entries,
          [ word_entry/2,               % +Description, -Id
            define/1,                   % +Definition
            entry/5,                    % ?Id, ?Written, ?Form, ?Shape, ?Lemmas
            shape/5,                    % ?Shape, ?Category, ?Kind, ?Set, ?Labels
            fitting_label/2,            % +Shape, -Label
            shape_reading/4,            % +Shape, ?Fits, -Set, -Labels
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
    entry/5,
    shape/5,
    shape_fits/2,                       % Shape, `true` or `false` for each reading
    shape_reading/4,
    values/2.                           % Number, the Values of some readings

%!  entry(?Id, ?Written, ?Form, ?Shape, ?Lemmas) is nondet.
%
%   Lemmas are those of the readings that fit the place.

%!  shape(?Shape, ?Category, ?Kind, ?Set, ?Labels) is nondet.
%
%   Set gathers the features of the readings that fit the place; with none,
%   it is open. The dict Labels has a key for each value that is not of
%   agreement, and the key 0 for any reading at all. Each gives Any-Fitting:
%   the features of the readings that have it, and of those that also fit.

%!  fitting_label(+Shape, -Label) is nondet.
%
%   A reading that fits the place has Label. With none, it is `misplaced`.

fitting_label(Shape, Label) :-
    shape(Shape, _, _, _, Labels),
    get_dict(Label, Labels, _-Fitting),
    Fitting > 0,
    Label \== 0.

%!  shape_reading(+Shape, ?Fits, -Set, -Labels) is nondet.
%
%   A reading of the words of Shape. Fits is `true` if it fits the place.

%!  word_entry(+Description, -Id) is det.
%
%   Id names the entry that Description gives in full.

word_entry(Description, Id) :-
    variant_sha1(Description, Id),
    (   entry(Id, _, _, _, _)
    ->  true
    ;   Description = entry(Written, Form, Category, Kind, Readings),
        findall(Values, member(reading(_, Values), Readings), ValueLists),
        findall(Lemma, member(reading(Lemma, _), Readings), Lemmas),
        define(shape(Id, Category, Kind, ValueLists)),
        define(entry(Id, Written, Form, Id, Lemmas))
    ).

%!  define(+Definition) is det.
%
%   Makes known a list of values, a shape, or an entry of a known shape. The
%   last two have an item for each reading, and a shape may give a known list
%   by its number:
%
%     - values(Number, Values)
%     - shape(Shape, Category, Kind, ValueLists)
%     - entry(Id, Written, Form, Shape, Lemmas)

define(values(Number, Values)) :-
    assertz(values(Number, Values)).
define(shape(Shape, Category, Kind, Named)) :-
    in_full(Named, ValueLists),
    fitting_readings(Category, Kind, ValueLists, Fitting),
    feature_set([], Open),
    add_readings(ValueLists, Shape, Fitting, Open, Fits, 0, Union, Pairs, OfThePlace),
    (   Fitting == []
    ->  Set = Open,
        OfThePlace = [misplaced-(0-Open)]
    ;   ValueLists == []
    ->  Set = Open,
        Fitting = [Given],
        labelled(Given, 0-Open, OfThePlace, [])
    ;   Set = Union,
        OfThePlace = []
    ),
    keysort(Pairs, Sorted),
    united(Sorted, United),
    dict_pairs(Labels, labels, United),
    assertz(shape(Shape, Category, Kind, Set, Labels)),
    assertz(shape_fits(Shape, Fits)).
define(entry(Id, Written, Form, Shape, AllLemmas)) :-
    shape_fits(Shape, Fits),
    !,
    fitting_lemmas(AllLemmas, Fits, Fitting),
    sort(Fitting, Lemmas),
    assertz(entry(Id, Written, Form, Shape, Lemmas)).

in_full([], []).
in_full([Named|Others], [Values|ValueLists]) :-
    ( integer(Named) -> once(values(Named, Values)) ; Values = Named ),
    in_full(Others, ValueLists).

add_readings([], _, _, _, [], Set, Set, Pairs, Pairs).
add_readings([Values|ValueLists], Shape, Fitting, Open, [Fits|Rest], Set0, Set, Pairs0, Pairs) :-
    set_and_labels(Values, Open, Own, Labels),
    (   memberchk(Values, Fitting)
    ->  Fits-Fit = true-Own
    ;   Fits-Fit = false-0
    ),
    Set1 is Set0 \/ Fit,
    labelled([0|Labels], Own-Fit, Pairs0, Pairs1),
    assertz(shape_reading(Shape, Fits, Own, Labels)),
    add_readings(ValueLists, Shape, Fitting, Open, Rest, Set1, Set, Pairs1, Pairs).

labelled([], _, Pairs, Pairs).
labelled([Label|Labels], Sets, [Label-Sets|Pairs], Rest) :-
    labelled(Labels, Sets, Pairs, Rest).

united([], []).
united([Label-(Any-Fit)|Pairs], United) :-
    (   Pairs = [Label-(OtherAny-OtherFit)|Rest]
    ->  AllAny is Any \/ OtherAny,
        AllFit is Fit \/ OtherFit,
        united([Label-(AllAny-AllFit)|Rest], United)
    ;   United = [Label-(Any-Fit)|Others],
        united(Pairs, Others)
    ).

set_and_labels([], Set, Set, []).
set_and_labels([Value|Values], Set0, Set, Labels) :-
    (   agreement_value(Value, _, Bits)
    ->  Set1 is Set0 /\ Bits,
        Labels = Others
    ;   Set1 = Set0,
        Labels = [Value|Others]
    ),
    set_and_labels(Values, Set1, Set, Others).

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
    retractall(entry(_, _, _, _, _)),
    retractall(shape(_, _, _, _, _)),
    retractall(values(_, _)),
    retractall(shape_fits(_, _)),
    retractall(shape_reading(_, _, _, _)).
