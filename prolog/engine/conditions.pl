:- module(conditions,
          [ all_of/2,                   % +Conditions, -Condition
            any_of/2,                   % +Conditions, -Condition
            none_of/2,                  % +Condition, -Opposite
            among/4,                    % +Aspect, +Path, +Values, -Condition
            names/2,                    % +Values, -Names
            listed/5,                   % +Aspect, +Path, +Table, ?Field, -Condition
            moved/3,                    % +Path, +Offset, -Moved
            as_list/2                   % +OneOrMore, -List
          ]).

/** <module> Conditions on a word, which pysrc/corsynt/verification/conditions.py reads

A condition is `true`, `false`, all(Conditions), any(Conditions), not(Condition)
or at(Path, Test). A path leads from the word to the one that is tested, last
step first; a step is `governor` or an offset. The tests are:

  - among(Aspect, Values), where Aspect is `form`, `initial` or `ending`; the
    `lemma` or a `label` of any reading; or `category`, `kind` or `function`;
  - listed(Aspect, Table, Fields): the form or a lemma is a key of Table, on a
    line whose other fields start with Fields;
  - governs(Functions): the word has a dependent with one of them;
  - pairs(Pairs): its form and the next word's are one of Pairs, as First-Next;
  - reading_under(Thousandths) and `recurs`, as in tree.pl.
*/

:- use_module(library(lists), [append/2, list_to_set/2, member/2, select/3]).

%!  all_of(+Conditions, -Condition) is det.
%!  any_of(+Conditions, -Condition) is det.
%!  none_of(+Condition, -Opposite) is det.

all_of(Conditions, Condition) :-
    joined(all, true, false, Conditions, Condition).

any_of(Conditions, Condition) :-
    joined(any, false, true, Conditions, Condition).

none_of(Condition, Opposite) :-
    (   Condition == true
    ->  Opposite = true                 % It stands for a test that is not made.
    ;   Opposite = not(Condition)
    ).

joined(Name, Neutral, Deciding, Conditions, Condition) :-
    Whole =.. [Name, Parts],
    flattened(Conditions, Name, Neutral, Flat),
    list_to_set(Flat, Distinct),
    ( Name == any -> merged(Distinct, Parts) ; Parts = Distinct ),
    (   memberchk(Deciding, Parts)
    ->  Condition = Deciding
    ;   Parts == []
    ->  Condition = Neutral
    ;   Parts = [Only]
    ->  Condition = Only
    ;   Condition = Whole
    ).

flattened([], _, _, []).
flattened([Condition|Conditions], Name, Neutral, Flat) :-
    (   Condition == Neutral
    ->  Own = []
    ;   Condition =.. [Name, Own]
    ->  true
    ;   Own = [Condition]
    ),
    flattened(Conditions, Name, Neutral, Rest),
    append([Own, Rest], Flat).

merged([], []).
merged([First|Conditions], Merged) :-
    (   First = at(Path, among(Aspect, Own)),
        select(at(Path, among(Aspect, More)), Conditions, Others)
    ->  append([Own, More], Values),
        among(Aspect, Path, Values, Both),
        merged([Both|Others], Merged)
    ;   Merged = [First|Rest],
        merged(Conditions, Rest)
    ).

%!  among(+Aspect, +Path, +Values, -Condition) is det.
%
%   Condition says that this Aspect of the word at Path is one of Values.

among(Aspect, Path, Values, Condition) :-
    as_list(Values, List),
    (   Aspect == reading
    ->  Condition = true
    ;   names(List, Names),
        Condition = at(Path, among(Aspect, Names))
    ).

%!  names(+Values, -Names) is det.
%
%   Names is the set of Values as atoms: a function may be a compound.

names(Values, Names) :-
    findall(Name,
            ( member(Value, Values), ( atom(Value) -> Name = Value ; term_to_atom(Value, Name) ) ),
            Unsorted),
    sort(Unsorted, Names).

%!  listed(+Aspect, +Path, +Table, ?Field, -Condition) is det.
%
%   Condition says that it is a key of Table, whose next field is Field.

listed(Aspect, Path, Table, Field, Condition) :-
    (   memberchk(Aspect, [form, lemma])
    ->  ( var(Field) -> Fields = [] ; Fields = [Field] ),
        Condition = at(Path, listed(Aspect, Table, Fields))
    ;   Condition = true
    ).

%!  moved(+Path, +Offset, -Moved) is det.

moved(Path, Offset, Moved) :-
    (   Path = [Last|Earlier],
        integer(Last)
    ->  Sum is Last + Offset
    ;   Earlier-Sum = Path-Offset
    ),
    ( Sum =:= 0 -> Moved = Earlier ; Moved = [Sum|Earlier] ).

%!  as_list(+OneOrMore, -List) is det.

as_list(OneOrMore, List) :-
    (   is_list(OneOrMore)
    ->  List = OneOrMore
    ;   List = [OneOrMore]
    ).
