:- module(abbreviation, []).
:- encoding(utf8).

/** <module> The usual abbreviations
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon(abbreviation, typography,
           "Les abréviations courantes ont une forme fixe : « M. », « Mme », « Mlle », « Dr », \c
            « n° », « c.-à-d. ».").

word_rule(any, miswritten).

miswritten(Word, Outcome) :-
    typed(Word, Typed),
    row('miswritten-abbreviations', Typed, [Right, Place, Certainty, Reason]),
    stands(Place, Word),
    \+ amid_code(Word),
    last_of(Word, Right, Last),
    retyped(Word-Last, [Right], Fix),
    atom_string(Reason, Message),
    sure_if(Certainty == sure, fault(Fix, Message), Outcome).

stands(anywhere, _).
stands('before a name', Word) :-
    next(Word, Name),
    gap(Name, [space, no_break]),
    (   starts_with(Name, capital)
    ->  category(Name, [propn, noun, x])
    ;   form(Name, [le, la]),
        \+ typed(Word, 'M')
    ),
    \+ ( next(Previous, Word), starts_with(Previous, digit) ).
stands('before a number', Word) :-
    next(Word, Number),
    starts_with(Number, digit).

% The stop that follows is not doubled.
last_of(Word, Right, Last) :-
    (   sub_atom(Right, _, 1, 0, '.'),
        glued(Word, Stop),
        form(Stop, '.')
    ->  Last = Stop
    ;   Last = Word
    ).

example("J'ai vu [Mr→M.] Dupont hier.").
example("J'ai vu le [Dr.→Dr] Martin hier.").
example("Il part demain, [c-à-d→c.-à-d.] lundi.").
example("J'ai vu M. Dupont et Mme Durand.").
example("Il habite à Melle depuis un an.").
