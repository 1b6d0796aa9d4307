:- module(modifiers,
          [ is_epithet/2,               % +Noun, +Word
            never_agrees/1,             % +Adjective
            compound_colour/2,          % +Colour, -Shade
            detached/2,                 % +Governor, +Word
            bare_noun_to_blame/3        % +Noun, +Adjective, -Number
          ]).
:- encoding(utf8).

/** <module> Adjectives and participles that stand without an auxiliary
*/

:- use_module(library(lists), [member/2]).
:- use_module('../vocabulary').
:- use_module(words).

%!  is_epithet(+Noun, +Word) is semidet.
%
%   True when Word qualifies Noun directly, and so must agree.

is_epithet(Noun, Word) :-
    adjectival(Word),
    \+ dependent(Word, [aux, cop, case, det, nsubj], _),
    \+ ( dependent(Word, mark, Mark), \+ form(Mark, comme) ),
    \+ never_agrees(Word),
    \+ ( Word < Noun, has(Word, invariable_before) ),
    \+ ( has(Word, invariable_before), next(Word, Next), category(Next, det) ),
    \+ lemma(Word, [tout, quel, demi]),
    \+ ( Word < Noun, could_be(Noun, participle), \+ dependent(Noun, [det, case, aux, cop], _) ),
    \+ ( Word > Noun, could_be(Word, modifier_noun), has(Word, [m, sg]) ),
    \+ ( form(Noun, fois), preceded_by(Noun, une) ),
    \+ ( capitalised(Word), ( \+ capitalised(Noun) ; category(Noun, propn) ) ).

%!  never_agrees(+Adjective) is semidet.
%
%   True when Adjective is here part of a colour, an adverb or a set phrase.

never_agrees(Adjective) :-
    (   compound_colour(Adjective, _)
    ;   next(Colour, Adjective),
        compound_colour(Colour, Adjective)
    ;   has(Adjective, colour_noun)
    ;   has(Adjective, adverbial_adjective),
        has(Adjective, [m, sg]),
        (   next(Adjective, Next),
            adjectival(Next)
        ;   between(1, Adjective, Verb),
            has(Verb, takes_adverbial_adjective)
        )
    ;   form(Adjective, possible),
        once(( between(1, Adjective, Degree),
               form(Degree, [plus, moins, mieux, meilleur, meilleurs, meilleures, que, si])
             ))
    ;   % Grand ouverte, grandes ouvertes; avoir grand faim.
        lemma(Adjective, grand),
        next(Adjective, Next),
        ( lemma(Next, [ouvert, ouvrir]) ; form(Adjective, grand), \+ dependent(Next, det, _) )
    ;   % Les liens existant entre eux: a present participle.
        could_be(Adjective, present_participle),
        \+ has(Adjective, seldom_a_verb),
        next(Adjective, Next),
        category(Next, [adp, det]),
        \+ form(Next, [de, 'd\'', du, des])
    ;   form(Adjective, [haut, bas]),
        preceded_by(Adjective, plus)
    ;   next(Before, Adjective),
        ( reads(Before, [entre, autres]) ; reads(Before, [[euros, francs], [net, brut]]) )
    ;   form(Adjective, entendu),
        preceded_by(Adjective, bien)
    ;   reads(Adjective, [mis, à, part])
    ;   reads(Adjective, [partie, [prenante, intégrante]])
    ;   next(Before, Adjective),
        (   reads(Before, [étant, [donné, donnée, donnés, données]])
        ;   reads(Before, [autrement, dit])
        )
    ;   form(Adjective, fort),
        ( next(Before, Adjective), preceded_by(Before, [au, du]) ; followed_by(Adjective, [en, à]) )
    ;   form(Adjective, [seuls, seules]),
        ( word(And), And > Adjective, form(And, et) ; next(Adjective, Next), category(Next, num) )
    ;   form(Adjective, [compris, tenu]),
        preceded_by(Adjective, [y, non, compte])
    ),
    !.

%!  compound_colour(+Colour, -Shade) is semidet.
%
%   True when Colour and the word after it name one colour: _bleu clair_.

compound_colour(Colour, Shade) :-
    could_be(Colour, colour),
    next(Colour, Shade),
    ( could_be(Shade, shade) ; could_be(Shade, colour) ; could_be(Shade, colour_noun) ),
    !.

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
    member(Number, [sg, pl]),
    only(Adjective, Number),
    \+ has(Noun, Number),
    category(Noun, noun),
    \+ ( taken(Noun, determiner, Determiner), \+ form(Determiner, [de, 'd\'']) ),
    is_epithet(Noun, Adjective),
    \+ dependent(Noun, conj, _),
    \+ function(Noun, conj),
    \+ capitalised(Noun),
    once(( member(Gender, [m, f]), has(Noun, Gender), has(Adjective, Gender) )).
