:- module(figures,
          [ figure/3,                   % +Word, -Number, ?Suffix
            figure_value/2,             % +Word, -Value
            quantity/4                  % +Word, -Words, -Number, -Unit
          ]).
:- encoding(utf8).

/** <module> Numbers written in figures, and what is stuck to them
*/

:- use_module('../vocabulary').
:- use_module(typography).

%!  figure(+Word, -Number, ?Suffix) is semidet.
%
%   Word is typed as the atom Number and then Suffix, which may be empty: 2,5
%   or 5kg. The end of a reference such as A-5kg is none.

figure(Word, Number, Suffix) :-
    starts_with(Word, digit),
    typed(Word, Typed),
    atom_codes(Typed, Codes),
    numeral(Codes, Digits, Rest),
    atom_codes(Number, Digits),
    atom_codes(Own, Rest),
    Suffix = Own,
    \+ ( glued(Previous, Word), form(Previous, ['#', &, '%', '$', =]) ).

numeral([Code|Codes], [Code|Digits], Rest) :-
    (   character_class(Code, digit)
    ;   ( memberchk(Code, `.,`) ; character_class(Code, space) ),
        Codes = [Next|_],
        character_class(Next, digit)
    ),
    !,
    numeral(Codes, Digits, Rest).
numeral(Rest, [], Rest).

%!  figure_value(+Word, -Value) is semidet.
%
%   Word is the whole number Value, in figures.

figure_value(Word, Value) :-
    figure(Word, Number, ''),
    atom_number(Number, Value),
    integer(Value).

%!  quantity(+Word, -Words, -Number, -Unit) is semidet.
%
%   Word starts with Number, and what may be its Unit is stuck to it or comes
%   next on its line. Words is Word, or the stretch of the two.

quantity(Word, Words, Number, Unit) :-
    figure(Word, Number, Suffix),
    (   Suffix \== ''
    ->  Words-Unit = Word-Suffix
    ;   next(Word, Next),
        \+ gap(Next, line),
        \+ ( glued(Next, After), starts_with(After, [small, capital, digit]) ),
        typed(Next, Unit),
        Words = Word-Next
    ).
