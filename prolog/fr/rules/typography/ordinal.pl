:- module(ordinal, []).
:- encoding(utf8).

/** <module> Ordinals in figures
*/

:- use_module('../../french').
:- use_module('../../figures').
:- use_module('../../typography').

phenomenon(ordinal, typography,
           "Les ordinaux s'abrègent en « 1er », « 1re », « 2e », « 2d », « XIXe », et non en \c
            « 1ère » ou « 2ème ».").

word_rule(any, long_ending).

long_ending(Word, fault(Fix, Message)) :-
    ( figure(Word, Number, Suffix) -> true ; roman(Word, Number, Suffix) ),
    ( atom_concat(-, Ending, Suffix) -> true ; Ending = Suffix ),
    row(ordinals, Ending, [Rank, Short]),
    rank(Number, Rank),
    retyped(Word, [Number, Short], Fix),
    format(string(Message), "Cet ordinal s'abrège en « ~w~w ».", [Number, Short]).

% Alone, L, C, D and M start too many words.
roman(Word, Number, Suffix) :-
    starts_with(Word, capital),
    typed(Word, Typed),
    atom_codes(Typed, Codes),
    roman_digits(Codes, Digits, Rest),
    \+ memberchk(Digits, [[], `L`]),
    atom_codes(Number, Digits),
    atom_codes(Suffix, Rest).

roman_digits([Code|Codes], [Code|Digits], Rest) :-
    memberchk(Code, `IVXL`),
    !,
    roman_digits(Codes, Digits, Rest).
roman_digits(Rest, [], Rest).

rank(Number, Rank) :-
    (   memberchk(Number, ['1', 'I'])
    ->  Rank == first
    ;   Rank == second
    ->  memberchk(Number, ['2', 'II'])
    ;   Rank == later
    ).

example("Il habite au [2ème→2e] étage.").
example("Elle vient pour la [1ère→1re] fois.").
example("Ce meuble date du [XIXème→XIXe] siècle.").
example("Il entre en classe de [2nde→2de].").
example("Il habite au 2e étage depuis le 1er mai.").
