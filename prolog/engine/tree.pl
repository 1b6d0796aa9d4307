:- module(tree,
          [ enter_tree/3,               % +Words, -Nodes, -Roots
            word/1,                     % ?Word
            form/2,                     % +Word, ?Form
            written/2,                  % +Word, -Text
            lemma/2,                    % +Word, ?Lemma
            category/2,                 % +Word, ?Category
            kind/2,                     % +Word, ?Kind
            function/2,                 % +Word, ?Function
            governor/2,                 % +Word, ?Governor
            dependent/3,                % +Governor, ?Function, ?Dependent
            next/2,                     % ?Word, ?Next
            span/3,                     % +Word, -First, -Last
            gap/2,                      % +Word, ?Gap
            has/2,                      % +Word, +Values
            only/2,                     % +Word, +Values
            could_be/2,                 % +Word, +Values
            taken/3,                    % +Governor, ?Role, ?Dependent
            probability/3,              % +Word, +What, -Probability
            features/2,                 % +Word, -Set
            reading_under/2,            % +Word, +Thousandths
            recurs/1,                   % +Word
            repeated/1,                 % +Word
            phrase_among/2,             % +Word, +Categories
            add_link/3,                 % +Governor, +Function, +Dependent
            set_features/2,             % +Word, +Set
            set_phrase/2,               % +Word, +Category
            record_taken/3              % +Governor, +Role, +Dependent
          ]).

/** <module> The tree being verified

A word is its position, from 1. The tree is held in a backtrackable global, so
that rules name words and need not pass it around. A tree comes as a list of

    w(Entry, Head, Function, Gap, Place, Link, Reading)

where the last three are probabilities in thousandths (see probability/3).
Wherever a form, lemma, category, kind or function is given, a list means any
of its members.
*/

:- set_prolog_flag(optimise, true).

:- use_module(entries).
:- use_module(features).

% The fields of a node; the last four change during the fold.
field(entry, 1).                        % entry(Id, Written, Shape)
field(form, 2).
field(category, 3).
field(kind, 4).
field(labels, 5).                       % As in shape/5
field(lemmas, 6).
field(head, 7).
field(function, 8).
field(gap, 9).
field(probabilities, 10).
field(dependents, 11).
field(features, 12).
field(taken, 13).
field(phrase, 14).

% Accessors run millions of times, so these three are expanded in place.
goal_expansion(get(Word, Name, Value),
               (b_getval(tree, Nodes), arg(Word, Nodes, Node), Node = Pattern)) :-
    field(Name, Index),
    functor(Pattern, node, 14),
    arg(Index, Pattern, Value).
goal_expansion(put(Word, Name, Value),
               (b_getval(tree, Nodes), arg(Word, Nodes, Node), setarg(Index, Node, Value))) :-
    field(Name, Index).
goal_expansion(one_of(Wanted, Value),
               (   nonvar(Wanted), Wanted = [First|Others]
               ->  ( First = Value -> true ; among(Others, Value) )
               ;   Wanted = Value
               )).

% On a short list this is faster than memberchk/2.
among([First|Others], Value) :-
    (   First = Value
    ->  true
    ;   among(Others, Value)
    ).

%!  enter_tree(+Words, -Nodes, -Roots) is det.
%
%   Makes Words the current tree. The compound Nodes holds the fields of
%   each word, and Roots are the words with no governor, as Function-Word.

enter_tree(Words, Nodes, Roots) :-
    nodes(Words, List),
    compound_name_arguments(Nodes, nodes, List),
    b_setval(tree, Nodes),
    length(List, Count),
    link_nodes(Count, Nodes, [], Roots).

nodes([], []).
nodes([w(Entry, Head, Function, Gap, Place, Link, Reading)|Words], [Node|Nodes]) :-
    (   integer(Entry)
    ->  Id = Entry
    ;   word_entry(Entry, Id)
    ),
    entry(Id, Written, Form, Shape, Lemmas),
    shape(Shape, Category, Kind, Set, Labels),
    !,
    Node = node(entry(Id, Written, Shape), Form, Category, Kind, Labels, Lemmas, Head, Function,
                Gap, p(Place, Link, Reading), [], Set, [], Category),
    nodes(Words, Nodes).

link_nodes(0, _, Roots, Roots) :-
    !.
link_nodes(Word, Nodes, Roots0, Roots) :-
    arg(Word, Nodes, Node),
    Node = node(_, _, _, _, _, _, Head, Function, _, _, _, _, _, _),
    (   arg(Head, Nodes, Governor)
    ->  arg(11, Governor, Dependents),
        setarg(11, Governor, [Function-Word|Dependents]),
        Roots1 = Roots0
    ;   Roots1 = [Function-Word|Roots0]
    ),
    Previous is Word - 1,
    link_nodes(Previous, Nodes, Roots1, Roots).

%!  word(?Word) is nondet.
%
%   True when Word is a position in the sentence.

word(Word) :-
    b_getval(tree, Nodes),
    arg(Word, Nodes, _).

%!  form(+Word, ?Form) is semidet.
%
%   Form is Word in lower case, with a straight apostrophe.

form(Word, Form) :-
    get(Word, form, Own),
    one_of(Form, Own).

%!  repeated(+Word) is semidet.
%
%   True when the next word has the form of Word.

repeated(Word) :-
    b_getval(tree, Nodes),
    Next is Word + 1,
    arg(Word, Nodes, Node),
    arg(Next, Nodes, NextNode),
    arg(2, Node, Form),
    arg(2, NextNode, NextForm),
    Form == NextForm.

%!  recurs(+Word) is semidet.
%
%   True when one of the next three words has the form of Word.

recurs(Word) :-
    b_getval(tree, Nodes),
    arg(Word, Nodes, Node),
    Node = node(_, Form, _, _, _, _, _, _, _, _, _, _, _, _),
    (   Later is Word + 1
    ;   Later is Word + 2
    ;   Later is Word + 3
    ),
    arg(Later, Nodes, Other),
    Other = node(_, Form, _, _, _, _, _, _, _, _, _, _, _, _),
    !.

%!  written(+Word, -Text) is semidet.
%
%   Text is Word with its capitals.

written(Word, Text) :-
    get(Word, entry, entry(_, Text, _)).

%!  lemma(+Word, ?Lemma) is nondet.
%
%   Lemma is the lemma of a reading that fits Word's place.

lemma(Word, Lemma) :-
    get(Word, lemmas, Lemmas),
    (   atom(Lemma)
    ->  among(Lemmas, Lemma)
    ;   element(Lemmas, Own),
        one_of(Lemma, Own)
    ).

%!  category(+Word, ?Category) is semidet.
%
%   Category is what Word's place calls for, even if Word cannot be that.

category(Word, Category) :-
    get(Word, category, Own),
    one_of(Category, Own).

%!  kind(+Word, ?Kind) is semidet.
%
%   Kind refines the category: a verb's form, a pronoun's kind, or `plain`.

kind(Word, Kind) :-
    get(Word, kind, Own),
    one_of(Kind, Own).

%!  function(+Word, ?Function) is semidet.
%
%   Function is the label of the link from Word to its governor.

function(Word, Function) :-
    get(Word, function, Own),
    one_of(Function, Own).

%!  governor(+Word, ?Governor) is semidet.
%
%   Fails for the main word of the sentence or of a fragment.

governor(Word, Governor) :-
    get(Word, head, Governor),
    Governor > 0.

%!  dependent(+Governor, ?Function, ?Dependent) is nondet.
%
%   Dependents come from left to right, then those of derived links.

dependent(Governor, Function, Dependent) :-
    get(Governor, dependents, Dependents),
    (   nonvar(Function), Function = [_|_]
    ->  dependent_among(Dependents, Function, Dependent)
    ;   element(Dependents, Function-Dependent)
    ).

dependent_among([Function-Own|Dependents], Functions, Dependent) :-
    (   among(Functions, Function),
        Dependent = Own
    ;   dependent_among(Dependents, Functions, Dependent)
    ).

element([First|Rest], Element) :-
    (   Element = First
    ;   element(Rest, Element)
    ).

%!  next(?Word, ?Next) is semidet.
%
%   Next stands just after Word. One of them must be known.

next(Word, Next) :-
    (   integer(Word)
    ->  After is Word + 1,
        b_getval(tree, Nodes),
        arg(After, Nodes, _),
        Next = After
    ;   Word is Next - 1,
        Word > 0
    ).

%!  span(+Word, -First, -Last) is det.
%
%   Word and all that it governs run from First to Last.

span(Word, First, Last) :-
    edge(Word, min, First),
    edge(Word, max, Last).

edge(Word, Side, Edge) :-
    get(Word, dependents, Dependents),
    outermost(Dependents, Word, Side, Word, Outermost),
    (   Outermost == Word
    ->  Edge = Word
    ;   edge(Outermost, Side, Edge)
    ).

outermost([], _, _, Outermost, Outermost).
outermost([_-Dependent|Dependents], Word, Side, Best0, Best) :-
    (   \+ governor(Dependent, Word)
    ->  Best1 = Best0
    ;   Side == min
    ->  Best1 is min(Best0, Dependent)
    ;   Best1 is max(Best0, Dependent)
    ),
    outermost(Dependents, Word, Side, Best1, Best).

%!  gap(+Word, ?Gap) is semidet.
%
%   Gap is what stands before Word: `none`, `space`, `no_break`, `spaces`
%   or `line`. It is `line` for the first word.

gap(Word, Gap) :-
    get(Word, gap, Own),
    one_of(Gap, Own).

%!  has(+Word, +Values) is semidet.
%
%   True when a reading that fits Word's place has Values: one value or a
%   list, of categories, features and word classes. An open gender,
%   number or person counts as any.

has(Word, Values) :-
    (   Values = [_|_]
    ->  reading_with(Word, true, Values)
    ;   agreement_value(Values, _, Bits)
    ->  get(Word, features, Set),
        Set /\ Bits > 0
    ;   atom(Values),
        get(Word, labels, Labels),
        get_dict(Values, Labels, Sets),
        Sets = _-Fitting,
        Fitting > 0
    ).

%!  could_be(+Word, +Values) is semidet.
%
%   Like has/2, over all of Word's readings, whatever its place.

could_be(Word, Values) :-
    (   Values = [_|_]
    ->  reading_with(Word, _, Values)
    ;   agreement_value(Values, _, _)
    ->  reading_with(Word, _, [Values])
    ;   atom(Values),
        get(Word, labels, Labels),
        get_dict(Values, Labels, Sets),
        Sets = Any-_,
        Any > 0
    ).

% The dict of labels settles the question, unless several labels must meet in one reading.
reading_with(Word, Fits, Values) :-
    b_getval(tree, Nodes),
    arg(Word, Nodes, Node),
    Node = node(entry(_, _, Shape), _, _, _, Labels, _, _, _, _, _, _, _, _, _),
    narrowed(Values, Labels, Fits, -1, Set, Asked),
    (   Asked == []
    ->  with_label(0, Labels, Fits, Set, _)
    ;   Asked = [_]
    ->  true
    ;   shape_reading(Shape, Fits, Own, Held),
        Own /\ Set > 0,
        all_among(Asked, Held)
    ->  true
    ).

narrowed([], _, _, Set, Set, []).
narrowed([Value|Values], Labels, Fits, Set0, Set, Asked) :-
    (   agreement_value(Value, _, Bits)
    ->  Set1 is Set0 /\ Bits,
        Set1 > 0,
        Asked = Others
    ;   atom(Value),
        with_label(Value, Labels, Fits, Set0, Set1),
        Asked = [Value|Others]
    ),
    narrowed(Values, Labels, Fits, Set1, Set, Others).

with_label(Label, Labels, Fits, Set0, Set) :-
    get_dict(Label, Labels, Sets),
    Sets = Any-Fitting,
    (   Fits == true
    ->  Set is Set0 /\ Any /\ Fitting
    ;   Set is Set0 /\ Any
    ),
    Set > 0.

all_among([], _).
all_among([Label|Labels], Held) :-
    among(Held, Label),
    all_among(Labels, Held).

%!  only(+Word, +Values) is semidet.
%
%   True when Word, as unified so far, can have no other gender, number or
%   person than Values: one value or a list.

only(Word, Values) :-
    get(Word, features, Set),
    (   Values = [_|_]
    ->  restricted_to(Set, Values)
    ;   restricted_to(Set, [Values])
    ).

%!  features(+Word, -Set) is semidet.
%
%   Set holds Word's agreement features, as unified so far.

features(Word, Set) :-
    get(Word, features, Set).

%!  taken(+Governor, ?Role, ?Dependent) is nondet.
%
%   A rule has recorded that Governor took Dependent as its Role.

taken(Governor, Role, Dependent) :-
    get(Governor, taken, Taken),
    element(Taken, Role-Dependent).

%!  phrase_among(+Word, +Categories) is semidet.
%
%   True when a meta-rule has given the phrase of Word one of Categories.

phrase_among(Word, Categories) :-
    get(Word, phrase, Phrase),
    among(Categories, Phrase).

%!  probability(+Word, +What, -Probability) is semidet.
%
%   How the scorer ranks Word's `place` (category and kind), its `link` to
%   its governor, or its `reading` as written against those of other forms.

probability(Word, What, Probability) :-
    get(Word, probabilities, Probabilities),
    probability_(What, Probabilities, Thousandths),
    Probability is Thousandths / 1000.

probability_(place,   p(Place, _, _),   Place).
probability_(link,    p(_, Link, _),    Link).
probability_(reading, p(_, _, Reading), Reading).

%!  reading_under(+Word, +Thousandths) is semidet.
%
%   A quick test of probability/3, which most rules make first of every word.

reading_under(Word, Thousandths) :-
    get(Word, probabilities, p(_, _, Reading)),
    Reading < Thousandths.

%!  add_link(+Governor, +Function, +Dependent) is det.
%!  set_features(+Word, +Set) is det.
%!  set_phrase(+Word, +Category) is det.
%!  record_taken(+Governor, +Role, +Dependent) is det.
%
%   The changes that the fold makes to the tree; backtracking undoes them.

add_link(Governor, Function, Dependent) :-
    get(Governor, dependents, Dependents0),
    at_end(Dependents0, Function-Dependent, Dependents),
    put(Governor, dependents, Dependents).

at_end([], Last, [Last]).
at_end([First|Rest0], Last, [First|Rest]) :-
    at_end(Rest0, Last, Rest).

set_features(Word, Set) :-
    put(Word, features, Set).

set_phrase(Word, Category) :-
    (   Word > 0
    ->  put(Word, phrase, Category)
    ;   true
    ).

record_taken(Governor, Role, Dependent) :-
    get(Governor, taken, Taken),
    put(Governor, taken, [Role-Dependent|Taken]).
