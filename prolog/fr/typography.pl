:- module(typography,
          [ retyped/3,                  % +Words, +Pieces, -Fix
            respaced/4,                 % +Side, +Word, +Space, -Fix
            retyped_with_gap/4,         % +Side, +Word, +Text, -Fix
            sure_if/3,                  % :Condition, +Fault, -Outcome
            breakable/1,                % +Word
            glued/2,                    % ?Word, ?Next
            starts_with/2,              % +Word, ?Class
            character_class/2,          % +Code, ?Class
            high_punctuation/1,         % +Mark
            takes_a_space/1,            % +Mark
            amid_code/1,                % +Word
            opens_paragraph/1,          % +Word
            characters/3,               % +Side, +Word, -Codes
            unmatched/3                 % +Codes, +Sought, +Partner
          ]).
:- encoding(utf8).

/** <module> What the rules of typography share

They read the sentence as it was typed, and their fixes are carried out to the letter.
*/

:- use_module(library(lists), [reverse/2]).
:- use_module('../vocabulary').
:- use_module('../engine/language', []).
:- reexport('../engine/typescript', [typed/2, typed_gap/3, paragraph_text/2]).

:- meta_predicate sure_if(0, +, -).

language:is_safe_fix(retype(_, _, _, _)).

%!  retyped(+Words, +Pieces, -Fix) is det.
%
%   Fix puts the texts Pieces, end to end, for a word or a stretch.

retyped(Words, Pieces, retype(Words, Text, 0, 0)) :-
    atomics_to_string(Pieces, Text).

%!  respaced(+Side, +Word, +Space, -Fix) is semidet.
%
%   Fix puts Space for the gap `before` or `after` Word.

respaced(Side, Word, Space, Fix) :-
    typed(Word, Typed),
    (   Side == before
    ->  string_concat(Space, Typed, Text)
    ;   string_concat(Typed, Space, Text)
    ),
    retyped_with_gap(Side, Word, Text, Fix).

%!  retyped_with_gap(+Side, +Word, +Text, -Fix) is semidet.
%
%   Fix puts Text for Word and the spaces on that Side. A line break stays.

retyped_with_gap(Side, Word, Text, retype(Word, Text, Before, After)) :-
    typed_gap(Side, Word, Gap),
    (   split_string(Gap, "", " \u00a0\u202f\u2009", [""])
    ->  atom_length(Gap, Length)
    ;   Length = 0
    ),
    (   Side == before
    ->  Before-After = Length-0
    ;   Before-After = 0-Length
    ).

%!  sure_if(:Condition, +Fault, -Outcome) is det.
%
%   Outcome is Fault, which is only a suggestion unless Condition holds.

sure_if(Condition, Fault, Outcome) :-
    (   call(Condition)
    ->  Outcome = Fault
    ;   Outcome = doubtful(Fault)
    ).

%!  breakable(+Word) is semidet.
%
%   True when plain spaces stand before Word, so that a line may start with it.

breakable(Word) :-
    gap(Word, [space, spaces]).

%!  glued(?Word, ?Next) is semidet.
%
%   True when Next follows Word with no space. One of them must be known.

glued(Word, Next) :-
    next(Word, Next),
    gap(Next, none).

%!  starts_with(+Word, ?Class) is semidet.
%
%   Class is the character_class/2 of Word's first character, or a list that has it.
%   An enclitic starts after its hyphen.

starts_with(Word, Class) :-
    typed(Word, Typed),
    (   has(Word, enclitic)
    ->  string_code(2, Typed, Code)
    ;   string_code(1, Typed, Code)
    ),
    character_class(Code, Class).

%!  character_class(+Code, ?Class) is semidet.
%
%   Class is `small`, `capital`, `digit`, `space` or `sign`, or a list that has
%   it. The library's own classes vary with the locale.

character_class(Code, Class) :-
    (   ( between(0'a, 0'z, Code) ; between(0'à, 0'ÿ, Code), Code =\= 0'÷ ; Code =:= 0'œ )
    ->  Own = small
    ;   ( between(0'A, 0'Z, Code) ; between(0'À, 0'Ý, Code), Code =\= 0'× ; Code =:= 0'Œ )
    ->  Own = capital
    ;   between(0'0, 0'9, Code)
    ->  Own = digit
    ;   ( Code =< 0x20 ; memberchk(Code, [0xa0, 0x2009, 0x202f]) )
    ->  Own = space
    ;   Own = sign
    ),
    (   is_list(Class)
    ->  memberchk(Own, Class)
    ;   Class = Own
    ).

%!  high_punctuation(+Mark) is semidet.
%
%   True when Mark, one of ; : ! ?, punctuates the words before it: it is no
%   part of a time, an address or a smiley, nor the second of a series.

high_punctuation(Mark) :-
    next(Previous, Mark),
    \+ ( typed(Previous, Typed), sub_atom(';:!?([{«“/-–—,*|&#', _, 1, _, Typed) ),
    \+ ( glued(Mark, Next), \+ may_follow(Mark, Next) ),
    \+ amid_code(Mark).

may_follow(Mark, Next) :-
    (   form(Mark, [!, ?])
    ->  typed(Next, Typed),
        sub_atom(Typed, 0, 1, _, Sign),
        sub_atom('!?.…,)]»”"', _, 1, _, Sign)
    ;   form(Next, ['«', '»'])
    ).

%!  takes_a_space(+Mark) is semidet.
%
%   In France all high punctuation has a space before it; in Canada only the colon.

takes_a_space(Mark) :-
    (   setting(typography, canada)
    ->  form(Mark, :)
    ;   true
    ).

%!  amid_code(+Word) is semidet.
%
%   True when a sign of programs or formulas stands within six words of Word.

amid_code(Word) :-
    between(-6, 6, Step),
    Near is Word + Step,
    Near > 0,
    typed(Near, Sign),
    atom_length(Sign, 1),
    sub_atom('={}<>\\|`^', _, 1, _, Sign),
    !.

%!  opens_paragraph(+Word) is semidet.

opens_paragraph(1) :-
    paragraph_text(before, '').

%!  characters(+Side, +Word, -Codes) is semidet.
%
%   Codes run from Word to the edge of its paragraph, `before` or `after`
%   it, nearest first.

characters(Side, Word, Codes) :-
    findall(Piece, piece(Side, Word, Piece), Pieces),
    Pieces \== [],
    atomics_to_string(Pieces, Text),
    string_codes(Text, InOrder),
    (   Side == before
    ->  reverse(InOrder, Codes)
    ;   Codes = InOrder
    ).

piece(before, _, Text) :-
    paragraph_text(before, Text).
piece(before, Word, Text) :-
    between(1, Word, Earlier),
    ( typed_gap(before, Earlier, Text) ; Earlier < Word, typed(Earlier, Text) ).
piece(after, Word, Text) :-
    word(Later),
    Later >= Word,
    ( Later > Word, typed(Later, Text) ; typed_gap(after, Later, Text) ).
piece(after, _, Text) :-
    paragraph_text(after, Text).

%!  unmatched(+Codes, +Sought, +Partner) is semidet.
%
%   True when Codes have the character Sought, with no Partner before it to pair with.

unmatched(Codes, Sought, Partner) :-
    unmatched(Codes, Sought, Partner, 0).

unmatched([Code|Codes], Sought, Partner, Depth) :-
    (   Code == Sought
    ->  (   Depth =:= 0
        ->  true
        ;   Outer is Depth - 1,
            unmatched(Codes, Sought, Partner, Outer)
        )
    ;   Code == Partner
    ->  Inner is Depth + 1,
        unmatched(Codes, Sought, Partner, Inner)
    ;   unmatched(Codes, Sought, Partner, Depth)
    ).
