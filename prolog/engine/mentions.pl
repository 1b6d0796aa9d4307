:- module(mentions,
          [ mentions/2                  % +Module, -Mentions
          ]).

/** <module> The forms and names that a rule file writes

`form(W, "dort")` and `category(W, verbe)` are sound Prolog and never match.
This lists what a file gives to the vocabulary. Python, which knows the
categories, functions and features, says what is wrong with it.
*/

:- use_module(library(lists), [member/2]).
:- use_module(loader).

%!  mentions(+Module, -Mentions) is det.
%
%   Mentions has [Sort, Type, Text, File, Line] for each constant that the
%   file of Module, or a helper file, writes where a form, a category and so
%   on belongs. Type is `atom`, `string`, `integer` or `term`.

mentions(Module, Mentions) :-
    findall(Mention,
            ( file_of(Module, File, Home),
              file_mentions(File, Home, Own),
              member(Mention, Own)
            ),
            Mentions).

file_of(Module, File, Module) :-
    module_file(Module, File).
file_of(Module, File, Home) :-
    helper_module(Module, Helper),
    (   module_property(Helper, file(_))
    ->  file_of(Helper, File, Home)
    ;   module_file(Helper, File),
        Home = Module
    ).

file_mentions(File, Module, Mentions) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8), bom(true)]),
                       read_string(In, _, Source),
                       close(In)),
    setup_call_cleanup(open_string(Source, Stream),
                       findall([Sort, Type, Text, File, Line],
                               ( source_term(Stream, Module, Term, Start),
                                 mention(Term, Module, Sort, Value-Layout),
                                 described(Value, Type, Text),
                                 line(Source, Start, Layout, Line)
                               ),
                               Mentions),
                       close(Stream)).

% The compiled clauses have lost the lines of their goals, so the file is read again.
source_term(Stream, Module, Term-Layout, Start) :-
    repeat,
    read_term(Stream, Term, [ module(Module), syntax_errors(quiet),
                              subterm_positions(Layout), term_position(Start)
                            ]),
    (   ( Term == end_of_file ; subsumes_term((:- set_prolog_flag(double_quotes, _)), Term) )
    ->  !,
        fail
    ;   true
    ).

line(Source, Start, Layout, Line) :-
    stream_position_data(line_count, Start, First),
    stream_position_data(char_count, Start, From),
    arg(1, Layout, To),
    Length is max(0, To - From),
    sub_string(Source, From, Length, _, Before),
    split_string(Before, "\n", "", Lines),
    length(Lines, Count),
    Line is First + Count - 1.

mention(Clause, Module, Sort, Constant) :-
    part(Clause, Part),
    Part = Term-_,
    compound(Term),
    compound_name_arity(Term, Name, Arity),
    functor(Pattern, Name, Arity),
    takes(Pattern, Role),
    plays(Role, Part, Clause, Module),
    arg(Index, Pattern, Sort),
    nonvar(Sort),
    argument(Index, Part, Argument),
    constant(Argument, Term, Clause, Constant).

takes(form(_, form), goal).
takes(written(_, text), goal).
takes(lemma(_, text), goal).
takes(category(_, category), goal).
takes(kind(_, kind), goal).
takes(function(_, function), goal).
takes(dependent(_, function, _), goal).
takes(gap(_, gap), goal).
takes(has(_, feature), goal).
takes(could_be(_, feature), goal).
takes(only(_, agreement), goal).
takes(probability(_, probability, _), goal).
takes(row(table, text, _), goal).
takes(setting(setting, choice), goal).
takes(agree(controller, _, family, _, _), goal).
takes(inflect(_, parameter), outcome).
takes(homophone(_, parameter), outcome).
takes(unified(_, controller), outcome).
takes(lemma(text), parameter).
takes(meta_rule(phrase, function, phrase, _, result), fact).
takes(form(form), trigger).
takes(lemma(text), trigger).
takes(category(category), trigger).
takes(has(feature), trigger).

% A file may define a predicate of its own, or hold data, under a name of the vocabulary.
plays(goal, Term-_, _, Module) :-
    predicate_property(Module:Term, imported_from(Home)),
    memberchk(Home, [tree, tables, choices, vocabulary]),
    (   Home == tree
    ->  is_about_a_word(Term)
    ;   true
    ).
plays(outcome, Term-_, _, Module) :-
    is_about_a_word(Term),
    \+ current_predicate(_, Module:Term).
plays(fact, Term-_, Clause-_, _) :-
    Term == Clause.
plays(trigger, Term-_, Clause-_, _) :-
    subsumes_term(word_rule(Term, _), Clause).
plays(parameter, Term-_, Clause, _) :-
    once(( part(Clause, Fix-_),
           compound(Fix),
           compound_name_arguments(Fix, Name, [_, Values]),
           memberchk(Name, [inflect, homophone]),
           is_list(Values),
           member(Value, Values),
           Value == Term
         )).

is_about_a_word(Term) :-
    arg(1, Term, Word),
    ( var(Word) -> true ; integer(Word) ).

% A constant is given in place, or meets the variable that is.
constant(Term-Layout, Goal, Clause, Constant) :-
    (   var(Term)
    ->  goes_with(Goal, Clause, Test),
        compared(Test, Term, Other),
        listed(Other, Constant)
    ;   listed(Term-Layout, Constant)
    ).

% Test runs after Goal has held, or just before it. In another branch it would prove nothing.
goes_with(Goal, Clause, Test) :-
    part(Clause, Pair),
    Pair = Term-_,
    ( subsumes_term((_, _), Term) ; subsumes_term((_ -> _), Term) ),
    argument(1, Pair, First),
    argument(2, Pair, Rest),
    First = Before-_,
    Rest = After-_,
    (   Before == Goal
    ->  part(Rest, Test)
    ;   ( After == Goal ; subsumes_term((_, _), After), arg(1, After, Next), Next == Goal )
    ->  Test = First
    ).

compared(Test, Variable, Other) :-
    Test = Term-_,
    compound(Term),
    compound_name_arity(Term, Name, 2),
    memberchk(Name, [=, ==, \=, \==, member, memberchk]),
    member(Own-Facing, [1-2, 2-1]),
    arg(Own, Term, Same),
    Same == Variable,
    argument(Facing, Test, Other).

listed(Term-Layout, Constant) :-
    (   is_list(Term)
    ->  argument(_, Term-Layout, Constant)
    ;   Constant = Term-Layout
    ),
    Constant = Value-_,
    ground(Value),
    Value \= lemma(_).

described(Value, Type, Text) :-
    (   atom(Value)
    ->  Type = atom
    ;   string(Value)
    ->  Type = string
    ;   integer(Value)
    ->  Type = integer
    ;   Type = term
    ),
    format(string(Text), "~w", [Value]).

%   A part is a subterm with its layout, as Term-Layout.
part(Whole, Whole).
part(Whole, Part) :-
    argument(_, Whole, Argument),
    part(Argument, Part).

argument(Index, Term-parentheses_term_position(_, _, Layout), Argument) :-
    argument(Index, Term-Layout, Argument).
argument(Index, Term-term_position(_, _, _, _, Layouts), Argument-Layout) :-
    Each =.. [layouts|Layouts],
    arg(Index, Term, Argument),
    arg(Index, Each, Layout).
argument(_, List-list_position(_, _, Layouts, _), Item) :-
    item(Layouts, List, Item).
argument(1, {Term}-brace_term_position(_, _, Layout), Term-Layout).

item([Layout|Layouts], [First|Rest], Item) :-
    (   Item = First-Layout
    ;   item(Layouts, Rest, Item)
    ).
