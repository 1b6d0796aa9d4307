:- module(pt_agreement,
          [ agreement/6,                % +Word, :Controller, +Families, +Links, +Message, -Outcome
            agrees_with/3,              % +Word, +Other, +Families
            inflection/3,               % +Word, +Values, -Fix
            just/4                      % +Other, -Standing, -Named, -Set
          ]).
:- encoding(utf8).

/** <module> One agreement, checked with the benefit of the doubt
*/

:- use_module(library(lists), [append/3, member/2, subtract/3]).
:- use_module('../engine/doubtful').
:- use_module('../engine/features').
:- use_module('../engine/neighbours').
:- use_module('../engine/tree', [features/2]).
:- use_module('../vocabulary').
:- use_module(doubt).
:- use_module(words).

:- meta_predicate agreement(+, 3, +, +, +, -).

%!  agreement(+Word, :Controller, +Families, +Links, +Message, -Outcome) is det.
%
%   Word must unify, in Families, with a set that call(Controller, Standing,
%   Named, Set) gives. If not, Outcome offers the ways to mend either side.
%   It is doubtful if a rival tree would do, or if the words Links are unsure
%   of their links. Message is the start of a sentence, which Named ends.

agreement(Word, Controller, Families, Links, Message, Outcome) :-
    features(Word, Own),
    subtract([gender, number, person], Families, Free),
    (   \+ fits(Own, Controller, usage, Free),
        inflections(Word, Own, Controller, Free, Message, [First|Others]),
        once(call(Controller, _, Named, _)),
        findall(Fault, other_side(Word, Named, Free, Fault), Reverse),
        as_doubtful(Others, Rivals),
        append([First|Reverse], Rivals, Faults),
        (   ( fits(Own, Controller, rival, Free) ; noun_in_apposition(Word) )
        ->  doubted(Word),
            \+ mentioned(Word),
            as_doubtful(either(Faults), Found)
        ;   weighed(Word, Links, either(Faults), Found)
        )
    ->  Outcome = Found
    ;   Outcome = ok
    ).

% Palavras chave: a noun in the place of an adjective need not vary.
noun_in_apposition(Word) :-
    category(Word, adj),
    has(Word, noun).

fits(Own, Controller, Standing, Free) :-
    call(Controller, Found, _, Set),
    Found == Standing,
    opened(Set, Free, Wanted),
    unify_features(Own, Wanted, _),
    !.

% A fault for each other form that Controller asks for, but the first person that it only allows.
inflections(Word, Own, Controller, Free, Message, Faults) :-
    findall(Values-Named,
            ( call(Controller, _, Named, Set),
              \+ ( restricted_to(Set, [1]), has(Named, 3), \+ dependent(Named, conj, _) ),
              opened(Set, Free, Wanted),
              \+ unify_features(Own, Wanted, _),
              nearest_values(Own, Wanted, Values)
            ),
            Asked),
    findall(fault(Fix, [Message, Named, "."]),
            ( append(Earlier, [Values-Named|_], Asked),
              \+ memberchk(Values-_, Earlier),
              inflection(Word, Values, Fix)
            ),
            Faults).

% Os menino chegaram: the noun is to blame, if no determiner sides with it.
other_side(Word, Noun, Free, fault(inflect(Noun, [Number]), Message)) :-
    category(Noun, noun),
    \+ is_name(Noun),
    member(Number, [sg, pl]),
    only(Word, Number),
    \+ could_be(Noun, [noun, Number]),
    agrees_with(Word, Noun, [gender]),
    \+ memberchk(number, Free),
    \+ ( ( determiner(Noun, Witness) ; dependent(Noun, nummod, Witness) ),
         Witness \== Word,
         \+ has(Witness, Number)
       ),
    % Vende-se casas: it is the verb's plural that is forgotten, and not the noun's that is added.
    \+ ( Number == sg, \+ memberchk(person, Free) ),
    Message = ["O substantivo deve ter o mesmo número que ", Word, "."].
% O estudante aplicada: only its determiner says what the noun is.
other_side(Word, Noun, Free, fault(inflect(Determiner, Values), Message)) :-
    findall(Found, determiner(Noun, Found), [Determiner]),
    Determiner \== Word,
    features(Word, Given),
    opened(Given, [person|Free], Wanted),
    features(Determiner, Own),
    \+ unify_features(Own, Wanted, _),
    nearest_values(Own, Wanted, Values),
    ( is_name(Noun) -> true ; has(Noun, [noun|Values]) ),
    Message = ["O determinante deve concordar com ", Noun, " e com ", Word, "."].

%!  agrees_with(+Word, +Other, +Families) is semidet.

agrees_with(Word, Other, Families) :-
    subtract([gender, number, person], Families, Free),
    features(Other, Set),
    opened(Set, Free, Wanted),
    features(Word, Own),
    unify_features(Own, Wanted, _).

%!  inflection(+Word, +Values, -Fix) is det.
%
%   Fix gives Word these Values. _Falaram_ is taken as the plural of _falou_,
%   and not of the literary _falara_.

inflection(Word, Values, inflect(Word, Asked)) :-
    (   has(Word, pluperfect),
        has(Word, past),
        \+ has(Word, present)
    ->  Asked = [past|Values]
    ;   Asked = Values
    ).

%!  just(+Other, -Standing, -Named, -Set) is det.
%
%   The controller that asks for the features of the word Other.

just(Other, usage, Other, Set) :-
    features(Other, Set).
