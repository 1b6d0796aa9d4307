:- module(words,
          [ in_set/2,                   % +Word, +Set
            preceded_by_one_of/2,       % +Word, +Set
            followed_by_one_of/2,       % +Word, +Set
            nominal/1,                  % +Word
            adjectival/1,               % +Word
            onset/2,                    % +Word, -Onset
            spelt_onset/2,              % +Word, ?Onset
            is_que/1                    % +Word
          ]).
:- encoding(utf8).

/** <module> Questions about a French word
*/

:- reexport('../engine/neighbours').
:- use_module('../vocabulary').

%!  in_set(+Word, +Set) is semidet.
%!  preceded_by_one_of(+Word, +Set) is semidet.
%!  followed_by_one_of(+Word, +Set) is semidet.
%
%   True when the table `word_sets` puts Word, or its neighbour, in Set.

in_set(Word, Set) :-
    form(Word, Form),
    row(word_sets, Form, [Set]),
    !.

preceded_by_one_of(Word, Set) :-
    next(Previous, Word),
    in_set(Previous, Set).

followed_by_one_of(Word, Set) :-
    next(Word, Next),
    in_set(Next, Set).

%!  nominal(+Word) is semidet.
%
%   True when Word can control agreement.

nominal(Word) :-
    (   category(Word, [noun, propn, pron, num, sym, x])
    ->  true
    ;   category(Word, adj),
        dependent(Word, det, _)
    ->  true
    ).

%!  adjectival(+Word) is semidet.
%
%   True when Word is an adjective or a past participle, in the place of one.

adjectival(Word) :-
    ( category(Word, adj) ; kind(Word, participle) ),
    ( has(Word, adj) ; has(Word, participle) ),
    \+ form(Word, point),
    !.

%!  onset(+Word, -Onset) is det.
%
%   Onset is `vowel` if Word calls for elision, `consonant` if it forbids
%   it, and `either` where its spelling does not tell.

onset(Word, Onset) :-
    spelt_onset(Word, Spelt),
    (   spelt_out(Word)
    ->  Onset = either
    ;   Spelt == vowel,
        could_be(Word, aspirated),
        \+ could_be(Word, mute_h)
    ->  Onset = consonant
    ;   Onset = Spelt
    ).

%!  spelt_onset(+Word, ?Onset) is semidet.
%
%   Onset is what Word's first letter suggests; h counts as a vowel.

spelt_onset(Word, Onset) :-
    form(Word, Form),
    sub_atom(Form, 0, 1, _, Initial),
    (   sub_atom(bcçdfgjklmnpqrstvwxz, _, 1, _, Initial)
    ->  Onset = consonant
    ;   ( sub_atom(aàâäeéèêëhiîïoôöuùûüœæ, _, 1, _, Initial) ; Form == y )
    ->  Onset = vowel
    ;   Onset = either
    ).

% Names, letters, signs and foreign words are not read as French spelling says.
spelt_out(Word) :-
    (   has(Word, unknown)
    ;   next(Word, Bracket),
        form(Bracket, '('),
        gap(Bracket, none)
    ;   category(Word, [propn, x, sym, punct])
    ;   capitalised(Word)
    ;   form(Word, Form),
        atom_length(Form, 1),
        \+ category(Word, [verb, aux, pron, adp])
    ;   could_be(Word, either_onset),
        \+ category(Word, det)
    ),
    !.

%!  is_que(+Word) is semidet.

is_que(Word) :-
    form(Word, [que, 'qu\'']).
