:- module(outcomes,
          [ is_outcome/1,               % @Term
            take_effect//4              % +Outcome, +Rule, +Governor, +Dependent
          ]).

/** <module> What a rule may return, and what comes of it

An outcome's shape is checked, so that a mistake in a rule is reported under
that rule's name and never reaches the code that generates corrections.
*/

:- use_module(features).
:- use_module(language).
:- use_module(tree).

%!  take_effect(+Outcome, +Rule, +Governor, +Dependent)// is det.
%
%   Changes the tree as Outcome says, and lists its faults as events.

take_effect(ok, _, _, _) -->
    [].
take_effect([], _, _, _) -->
    [].
take_effect([Outcome|Outcomes], Rule, Governor, Dependent) -->
    take_effect(Outcome, Rule, Governor, Dependent),
    take_effect(Outcomes, Rule, Governor, Dependent).
take_effect(took(Role), _, Governor, Dependent) -->
    { record_taken(Governor, Role, Dependent) }.
take_effect(unified(Word, Features), _, _, _) -->
    { (   is_list(Features)
      ->  feature_set(Features, Set)
      ;   Set = Features
      ),
      set_features(Word, Set)
    }.
take_effect(fault(Fix, Message), Rule, Governor, Dependent) -->
    take_effect(either([fault(Fix, Message)]), Rule, Governor, Dependent).
take_effect(doubtful(Fault), Rule, Governor, Dependent) -->
    take_effect(either([doubtful(Fault)]), Rule, Governor, Dependent).
take_effect(either(Faults), rule(Id, _, _), _, _) -->
    { diagnoses(Faults, Diagnoses) },
    [fault(Id, Diagnoses)].

diagnoses([], []).
diagnoses([doubtful(fault(Fix, Message))|Faults], [diagnosis(Fix, Message, doubtful)|Diagnoses]) :-
    diagnoses(Faults, Diagnoses).
diagnoses([fault(Fix, Message)|Faults], [diagnosis(Fix, Message, Safety)|Diagnoses]) :-
    (   is_safe_fix(Fix)
    ->  Safety = safe
    ;   Safety = unsafe
    ),
    diagnoses(Faults, Diagnoses).

%!  is_outcome(@Term) is semidet.
%
%   True when Term is an outcome over words of the current tree.

is_outcome(Term) :-
    acyclic_term(Term),
    ground(Term),
    outcome(Term),
    !.

outcome(ok).
outcome(took(_)).
outcome(unified(Word, Features)) :-
    is_word(Word),
    ( integer(Features) ; is_list(Features) ).
outcome(either(Faults)) :-
    Faults \== [],
    all(Faults, fault).
outcome(Fault) :-
    fault(Fault).
outcome(Outcomes) :-
    all(Outcomes, outcome).

fault(doubtful(fault(Fix, Message))) :-
    fault(fault(Fix, Message)).
fault(fault(Fix, Message)) :-
    ( edit(Fix) ; Fix \== [], all(Fix, edit) ),
    ( string(Message) ; atom(Message) ; all(Message, piece) ).

edit(inflect(Word, Values)) :-
    is_word(Word),
    all(Values, value).
edit(homophone(Word, Values)) :-
    is_word(Word),
    all(Values, value).
edit(replace(Words, Pieces)) :-
    stretch(Words),
    ( string(Pieces) ; atom(Pieces) ; all(Pieces, piece) ).
edit(retype(Words, Text, Before, After)) :-
    stretch(Words),
    string(Text),
    all([Before, After], integer).
edit(flag(Words)) :-
    stretch(Words).

stretch(First-Last) :-
    is_word(First),
    is_word(Last),
    First =< Last.
stretch(Word) :-
    is_word(Word).

value(lemma(Lemma)) :-
    atom(Lemma).
value(Value) :-
    atomic(Value).

piece(Piece) :-
    ( string(Piece) ; atom(Piece) ; is_word(Piece) ).

is_word(Word) :-
    integer(Word),
    Word > 0,
    word(Word).

all([], _).
all([Item|Items], Check) :-
    once(call(Check, Item)),
    all(Items, Check).
