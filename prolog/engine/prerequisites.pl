:- module(prerequisites,
          [ prerequisite/3              % :Goal, +Known, -Condition
          ]).

/** <module> Reads in a rule's clauses what it needs of a sentence

Most rules open with a few plain tests of a word and its neighbours, which
Python can make of thousands of words at once. Passing over a goal only weakens
the condition, so whatever is not understood here is passed over: a rule never
applies where its condition is false.

What is _known_ is a list of Variable-Meaning, where Meaning is word(Path), or
value(Aspect, Path) for a word's form, lemma and so on. conditions.pl describes
paths and conditions.
*/

:- use_module(library(lists), [append/3, member/2]).
:- use_module(conditions).
:- use_module(features, [agreement_value/3]).
:- use_module(language, [may_be_derived/1]).

:- meta_predicate prerequisite(0, +, -).

% How many ways through a rule are told apart, and how deep its calls are read.
most_ways(4).
deepest_call(3).

%!  prerequisite(:Goal, +Known, -Condition) is det.
%
%   Condition holds wherever Goal succeeds.

prerequisite(Module:Goal, Known, Condition) :-
    most_ways(Ways),
    catch(any_way([goal(Goal, Module, [])], true, Known, Ways, Condition),
          error(_, _),
          Condition = true).

% Goals follow each solution of Choice, which is undone afterwards.
any_way(Goals, Choice, Known, Ways, Condition) :-
    findall(Own,
            ( call(Choice),
              settled(Known, Left, Tests),
              in_turn(Goals, Left, Ways, Rest),
              all_of([Rest|Tests], Own)
            ),
            Conditions),
    any_of(Conditions, Condition).

% A value that has just been bound makes a test. Fails if a word has become something else.
settled([], [], []).
settled([Value-Meaning|Known], Left, Tests) :-
    (   var(Value)
    ->  Left-Tests = [Value-Meaning|MoreLeft]-MoreTests
    ;   Meaning = word(_)
    ->  integer(Value),
        Left-Tests = MoreLeft-MoreTests
    ;   Meaning = value(Aspect, Path),
        ( atom(Value) -> among(Aspect, Path, [Value], Test) ; Test = true ),
        Left-Tests = MoreLeft-[Test|MoreTests]
    ),
    settled(Known, MoreLeft, MoreTests).

in_turn([], _, _, true).
in_turn([First|Goals], Known, Ways, Condition) :-
    First = goal(Goal, Module, Callers),
    (   var(Goal)
    ->  in_turn(Goals, Known, Ways, Condition)
    ;   Goal = (Left, Right)
    ->  in_turn([goal(Left, Module, Callers), goal(Right, Module, Callers)|Goals], Known, Ways,
                Condition)
    ;   home(Module:Goal, Home),
        (   understood(Home, Goal, Known, Learnt, Test)
        ->  append(Learnt, Known, All),
            followed_by(Test, Goals, All, Ways, Condition)
        ;   branching(First, Home, Goals, Known, Ways, Condition)
        )
    ).

followed_by(Test, Goals, Known, Ways, Condition) :-
    ( Test == false -> Rest = true ; in_turn(Goals, Known, Ways, Rest) ),
    all_of([Test, Rest], Condition).

home(Goal, Home) :-
    (   predicate_property(Goal, implementation_module(Module))
    ->  Home = Module
    ;   Home = unknown
    ).

% Later goals are read once for each way through this one only if they use what it binds.
branching(First, Home, Goals, Known, Ways, Condition) :-
    Choice = way(First, Home, Inner),
    (   \+ is_readable(First, Home)
    ->  in_turn(Goals, Known, Ways, Condition)
    ;   binds_for(First, Goals, Known),
        findall(way, Choice, All),
        length(All, Count),
        Count =< Ways
    ->  Share is Ways // max(1, Count),
        any_way(Both, (Choice, append(Inner, Goals, Both)), Known, Share, Condition)
    ;   any_way(Inner, Choice, Known, Ways, Test),
        followed_by(Test, Goals, Known, Ways, Condition)
    ).

binds_for(Goal, Goals, Known) :-
    term_variables(Goal, Own),
    term_variables(Goals, Later),
    member(Variable, Own),
    \+ meaning(Variable, Known, _),
    member(Other, Later),
    Other == Variable,
    !.

is_readable(goal(Goal, _, Callers), Home) :-
    (   control(Goal, _)
    ->  true
    ;   enumerates(Home, Goal, _)
    ->  true
    ;   module_property(Home, class(user)),
        \+ memberchk(Home, [tree, tables, usage, features, choices]),
        predicate_property(Home:Goal, number_of_clauses(_)),
        \+ predicate_property(Home:Goal, dynamic),
        functor(Goal, Name, Arity),
        (   Callers = [Name/Arity|_]
        ->  length(Callers, Depth),
            Depth < 30,
            once(( arg(_, Goal, List), is_list(List) ))
        ;   sort(Callers, Distinct),
            \+ memberchk(Name/Arity, Distinct),
            length(Distinct, Depth),
            deepest_call(Deepest),
            Depth =< Deepest
        )
    ).

way(goal(Goal, Module, Callers), Home, Inner) :-
    (   control(Goal, Branches)
    ->  member(Branch, Branches),
        Inner = [goal(Branch, Module, Callers)]
    ;   enumerates(Home, Goal, Solving)
    ->  call(Solving),
        Inner = []
    ;   functor(Goal, Name, Arity),
        clause(Home:Goal, Body),
        Inner = [goal(Body, Home, [Name/Arity|Callers])]
    ).

control((Either ; Or), Branches) :-
    (   nonvar(Either),
        Either = (If -> Then)
    ->  Branches = [(If, Then), (\+ If, Or)]
    ;   Branches = [Either, Or]
    ).
control((If -> Then), [(If, Then)]).
control(once(Goal), [Goal]).

enumerates(system, Left = Right, unify_with_occurs_check(Left, Right)).
enumerates(system, Left == Right, unify_with_occurs_check(Left, Right)).
enumerates(system, between(Low, High, Number), between(Low, High, Number)) :-
    integer(Low),
    integer(High),
    High - Low < 8,
    ( var(Number) ; integer(Number) ).
enumerates(system, memberchk(Item, List), member(Item, List)) :-
    is_list(List).
enumerates(lists, member(Item, List), member(Item, List)) :-
    is_list(List).

%   understood(+Home, +Goal, +Known, -Learnt, -Test): Goal implies Test, and gives meanings.

understood(tree, Goal, Known, Learnt, Test) :-
    of_the_tree(Goal, Known, Learnt, Test).
understood(tables, row(Table, Key, Fields), Known, [], Test) :-
    atom(Table),
    meaning(Key, Known, value(Aspect, Path)),
    ( nonvar(Fields), Fields = [First|_], atom(First) -> Field = First ; true ),
    listed(Aspect, Path, Table, Field, Test).
understood(system, Goal, Known, Learnt, Test) :-
    built_in(Goal, Known, Learnt, Test).

of_the_tree(Goal, Known, Learnt, Test) :-
    aspect(Goal, Word, Aspect, Value),
    path(Word, Known, Path),
    (   var(Value)
    ->  Learnt-Test = [Value-value(Aspect, Path)]-true
    ;   ground(Value),
        Learnt = [],
        among(Aspect, Path, Value, Test)
    ).
of_the_tree(Goal, Known, [], Test) :-
    ( Goal = has(Word, Values) ; Goal = could_be(Word, Values) ),
    path(Word, Known, Path),
    findall(Own, ( label(Values, Label), among(label, Path, Label, Own) ), Tests),
    all_of(Tests, Test).
of_the_tree(next(Word, Next), Known, Learnt, true) :-
    (   path(Word, Known, Path)
    ->  moved(Path, 1, Moved),
        Learnt = [Next-word(Moved)]
    ;   path(Next, Known, Path),
        moved(Path, -1, Moved),
        Learnt = [Word-word(Moved)]
    ).
of_the_tree(governor(Word, Governor), Known, [Governor-word([governor|Path])], true) :-
    path(Word, Known, Path).
of_the_tree(dependent(Governor, Functions, _), Known, [], at(Path, governs(Names))) :-
    path(Governor, Known, Path),
    ground(Functions),
    as_list(Functions, List),
    \+ ( member(Function, List), may_be_derived(Function) ),
    names(List, Names).
of_the_tree(reading_under(Word, Thousandths), Known, [], at(Path, reading_under(Thousandths))) :-
    number(Thousandths),
    path(Word, Known, Path).
of_the_tree(probability(Word, What, Value), Known, [Value-value(reading, Path)], true) :-
    What == reading,
    path(Word, Known, Path).
of_the_tree(recurs(Word), Known, [], at(Path, recurs)) :-
    path(Word, Known, Path).

aspect(form(Word, Value),     Word, form,     Value).
aspect(lemma(Word, Value),    Word, lemma,    Value).
aspect(category(Word, Value), Word, category, Value).
aspect(kind(Word, Value),     Word, kind,     Value).
aspect(function(Word, Value), Word, function, Value).

% Gender, number and person change during the fold.
label(Values, Label) :-
    ( is_list(Values) -> member(Label, Values) ; Label = Values ),
    atom(Label),
    \+ agreement_value(Label, _, _).

built_in(\+ Goal, Known, [], Test) :-
    (   nonvar(Goal),
        is_exact(Goal),
        of_the_tree(Goal, Known, [], Opposite)
    ->  none_of(Opposite, Test)
    ;   Test = true
    ).
built_in(Word is Sum, Known, [Word-word(Moved)], true) :-
    nonvar(Sum),
    ( Sum = Start + Steps, Sign = 1 ; Sum = Start - Steps, Sign = -1 ),
    integer(Steps),
    path(Start, Known, Path),
    Offset is Sign * Steps,
    moved(Path, Offset, Moved).
built_in(Value < Bound, Known, [], at(Path, reading_under(Thousandths))) :-
    number(Bound),
    meaning(Value, Known, value(reading, Path)),
    Thousandths is ceiling(Bound * 1000) + 1.
built_in(atom_concat(Start, End, Whole), Known, [], Test) :-
    meaning(Whole, Known, value(form, Path)),
    (   atom(End)
    ->  among(ending, Path, End, Test)
    ;   atom(Start),
        sub_atom(Start, 0, 1, _, Initial),
        among(initial, Path, Initial, Test)
    ).
built_in(sub_atom(Whole, Before, Length, After, Part), Known, Learnt, Test) :-
    (   meaning(Whole, Known, value(form, Path))
    ->  (   Before-Length == 0-1,
            var(Part)
        ->  Learnt-Test = [Part-value(initial, Path)]-true
        ;   After == 0,
            atom(Part),
            Learnt = [],
            among(ending, Path, Part, Test)
        )
    ;   atom(Whole),
        meaning(Part, Known, value(initial, Path)),
        atom_chars(Whole, Letters),
        Learnt = [],
        among(initial, Path, Letters, Test)
    ).

% Only a test that Python makes exactly as the rule does may be negated.
is_exact(Goal) :-
    (   Goal = could_be(_, Label)
    ->  atom(Label),
        label(Label, _),
        \+ memberchk(Label, [misplaced, unknown])
    ;   aspect(Goal, _, Aspect, _),
        Aspect \== lemma
    ).

path(Word, Known, Path) :-
    meaning(Word, Known, word(Path)).

meaning(Variable, Known, Meaning) :-
    var(Variable),
    member(Other-Meaning, Known),
    Other == Variable,
    !.
