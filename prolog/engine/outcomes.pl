:- module(outcomes,
          [ is_outcome/1                % @Term
          ]).

/** <module> What a rule may return

Checks an outcome's shape, so that a mistake in a rule is reported under that
rule's name and never reaches the code that generates corrections.
*/

:- use_module(tree).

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
