:- module(modifiers,
          [ is_epithet/2,               % +Noun, +Word
            never_agrees/1,             % +Adjective
            compound_colour/2,          % +Colour, -Shade
            opens_a_range/1,            % +Ordinal
            detached/2,                 % +Governor, +Word
            bare_noun_to_blame/3,       % +Noun, +Adjective, -Number
            differs_in_number/3         % +Noun, +Adjective, -Number
          ]).
:- encoding(utf8).

/** <module> Adjectives and participles that stand without an auxiliary
*/

:- use_module(library(lists), [member/2]).
:- use_module('../vocabulary').
:- use_module(doubt).
:- use_module(words).

%!  is_epithet(+Noun, +Word) is semidet.
%
%   True when Word qualifies Noun directly, and so must agree.

is_epithet(Noun, Word) :-
    adjectival(Word),
    \+ heads_its_own_phrase(Word),
    \+ never_agrees(Word),
    \+ serves_as_preposition(Noun, Word),
    \+ lemma(Word, [tout, quel, demi]),        % Each has its own rule.
    \+ noun_in_apposition(Noun, Word),
    \+ ( form(Noun, fois), preceded_by(Noun, une) ).

heads_its_own_phrase(Word) :-
    (   dependent(Word, [aux, cop, case, det, nsubj], _)
    ;   dependent(Word, mark, Mark),
        \+ form(Mark, comme)
    ),
    !.

% Vu les faits; ci-joint la note.
serves_as_preposition(Noun, Word) :-
    has(Word, invariable_before),
    (   next(Word, Next),
        category(Next, det)
    ;   Word < Noun,
        \+ ( lemma(Word, plein), next(Word, Noun) )     % En pleine mer.
    ),
    !.

% Une interface utilisateur; la rue Neuve: a noun or a name keeps its own form.
noun_in_apposition(Noun, Word) :-
    (   Word > Noun,
        could_be(Word, modifier_noun),
        has(Word, [m, sg])
    ;   capitalised(Word),
        ( \+ capitalised(Noun) ; category(Noun, propn) ),
        \+ all_but_ruled_out(Word)
    ),
    !.

%!  never_agrees(+Adjective) is semidet.
%
%   True when Adjective is here part of a colour, an adverb or a set phrase.

never_agrees(Adjective) :-
    (   names_a_colour(Adjective)
    ;   serves_as_adverb(Adjective)
    ;   ends_a_superlative(Adjective)
    ;   opens_a_range(Adjective)
    ;   governs_as_a_verb(Adjective)
    ;   in_listed_phrase(Adjective, frozen_adjectives)
    ),
    !.

% Des yeux bleu clair; des gants marron.
names_a_colour(Adjective) :-
    (   compound_colour(Adjective, _)
    ;   next(Colour, Adjective),
        compound_colour(Colour, Adjective)
    ;   has(Adjective, colour_noun)
    ).

% Des gens haut placés; coûter cher; la porte grand ouverte; avoir grand faim.
serves_as_adverb(Adjective) :-
    (   has(Adjective, adverbial_adjective),
        has(Adjective, [m, sg]),
        (   next(Adjective, Next),
            adjectival(Next)
        ;   between(1, Adjective, Verb),
            has(Verb, takes_adverbial_adjective)
        )
    ;   lemma(Adjective, grand),
        next(Adjective, Next),
        (   lemma(Next, [ouvert, ouvrir])
        ;   form(Adjective, grand),
            \+ very_unlikely(Adjective),
            category(Next, noun),
            has(Next, [f, sg]),
            \+ dependent(Next, det, _)
        )
    ).

% Le moins de fautes possible.
ends_a_superlative(Adjective) :-
    form(Adjective, possible),
    word_before(Adjective, Degree),
    could_be(Degree, makes_a_superlative).

% Les liens existant entre eux: a present participle.
governs_as_a_verb(Adjective) :-
    could_be(Adjective, present_participle),
    \+ has(Adjective, seldom_a_verb),
    \+ very_unlikely(Adjective),
    next(Adjective, Next),
    (   category(Next, det)
    ;   category(Next, adp),
        \+ lemma(Adjective, [suivant, suivre])  % Its verb would need an object.
    ),
    \+ lemma(Next, [de, du]).

%!  compound_colour(+Colour, -Shade) is semidet.
%
%   True when Colour and the word after it name one colour: _bleu clair_.

compound_colour(Colour, Shade) :-
    could_be(Colour, colour),
    next(Colour, Shade),
    ( could_be(Shade, shade) ; could_be(Shade, colour) ; could_be(Shade, colour_noun) ),
    !.

%!  opens_a_range(+Ordinal) is semidet.
%
%   True of _premier_ in _les premier à quatrième alinéas_.

opens_a_range(Ordinal) :-
    reads(Ordinal, [_, à, _]),
    Last is Ordinal + 2,
    ends_with(Last, [ième]),
    ( lemma(Ordinal, premier) -> true ; ends_with(Ordinal, [ième]) ).

%!  detached(+Governor, +Word) is semidet.
%
%   True when Word comes before its governor and a comma sets it apart.

detached(Governor, Word) :-
    Word < Governor,
    span(Word, _, Last),
    ( form(Last, ',') ; followed_by(Last, ',') ),
    \+ ( dependent(Governor, det, Determiner), Determiner < Word ),
    !.

%!  bare_noun_to_blame(+Noun, +Adjective, -Number) is semidet.
%
%   True when Noun differs from Adjective in number alone, no determiner
%   settles it, and the noun is the less likely of the two as written.

bare_noun_to_blame(Noun, Adjective, Number) :-
    probability(Noun, reading, OfNoun),
    probability(Adjective, reading, OfAdjective),
    OfNoun < OfAdjective,
    differs_in_number(Noun, Adjective, Number),
    \+ ( taken(Noun, determiner, Determiner), \+ lemma(Determiner, de) ),
    is_epithet(Noun, Adjective),
    \+ dependent(Noun, conj, _),
    \+ function(Noun, conj).

%!  differs_in_number(+Noun, +Adjective, -Number) is semidet.
%
%   Adjective has only Number, which the common noun Noun lacks.

differs_in_number(Noun, Adjective, Number) :-
    category(Noun, noun),
    member(Number, [sg, pl]),
    only(Adjective, Number),
    \+ has(Noun, Number),
    \+ capitalised(Noun),
    once(( member(Gender, [m, f]), has(Noun, Gender), has(Adjective, Gender) )).
