:- module(frontier,
          [ noun_before/3,              % +Word, -Noun, -Standing
            last_word_before/2          % +Word, -Previous
          ]).
:- encoding(utf8).

/** <module> The nouns that a modifier could hang from

@see controller/4 for standings.
*/

:- use_module('../vocabulary').
:- use_module(doubt).
:- use_module(words).

%!  noun_before(+Word, -Noun, -Standing) is nondet.
%
%   Noun could govern Word's phrase without crossing a link; nearest first.

noun_before(Word, Noun, Standing) :-
    span(Word, First, _),
    last_word_before(First, Previous),
    (   ( form(First, [',', '(', et, ou]) ; preceded_by(First, [',', '(', et, ou]) )
    ->  Reach = unlimited
    ;   Reach = rival
    ),
    noun_from(Previous, First, Reach, Noun, Standing).

noun_from(Word, _, Reach, Word, Standing) :-
    nominal(Word),
    (   ( Reach == remote ; \+ category(Word, [noun, pron, adj]), \+ has(Word, first_name) )
    ->  Standing = remote
    ;   ( has(Word, unknown) ; in_capitals(Word) )
    ->  Standing = remote
    ;   Standing = rival
    ).
noun_from(Word, Limit, Reach0, Noun, Standing) :-
    governor(Word, Governor),
    Governor < Limit,
    (   Reach0 == rival,
        closes_phrase(Word)
    ->  Reach = remote
    ;   Reach = Reach0
    ),
    noun_from(Governor, Limit, Reach, Noun, Standing).
noun_from(Word, _, Reach, Noun, Standing) :-
    % A complement hung on the verb may belong to the noun before it.
    dependent(Word, case, _),
    governor(Word, Verb),
    \+ nominal(Verb),
    span(Word, First, _),
    last_word_before(First, Previous),
    (   Reach == rival,
        surely_linked(Word)
    ->  noun_from(Previous, First, remote, Noun, Standing)
    ;   noun_from(Previous, First, Reach, Noun, Standing)
    ).

% A modifier seldom reaches back over a verb, or over a full complement of place or manner.
closes_phrase(Word) :-
    (   function(Word, [obj, obl, obl:arg, xcomp, ccomp])
    ;   dependent(Word, det, _),
        dependent(Word, case, Preposition),
        \+ has(Preposition, light_preposition)
    ),
    !.

%!  last_word_before(+Word, -Previous) is semidet.
%
%   Previous is the word before Word, punctuation and conjunctions aside.

last_word_before(Word, Previous) :-
    next(Before, Word),
    (   category(Before, [punct, cconj])
    ->  last_word_before(Before, Previous)
    ;   Previous = Before
    ).
