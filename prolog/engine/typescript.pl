:- module(typescript,
          [ enter_typescripts/1,        % +Typescripts
            turn_to_typescript/1,       % +Number
            typed/2,                    % +Word, ?Text
            typed_gap/3,                % +Side, +Word, ?Text
            paragraph_text/2            % +Side, ?Text
          ]).

/** <module> The sentence character for character

A tree has normalised words, and only the kind of each gap. While a rule of the
category `typography` is on, Python also sends, for each sentence,

    typescript(words(Word, ...), gaps(Gap, ...), Before, After)

where all are atoms, and there is a gap at each end. Without it, the questions
below fail.

Such a rule may ask for the fix retype(Words, Text, Before, After), which puts
exactly the string Text in place of Words and of so many characters on each side.
*/

%!  enter_typescripts(+Typescripts) is det.
%
%   Typescripts go with the trees of the request under way.

enter_typescripts(Typescripts) :-
    compound_name_arguments(All, typescripts, Typescripts),
    b_setval(typescripts, All),
    turn_to_typescript(1).

%!  turn_to_typescript(+Number) is det.
%
%   The tree about to be verified is at this place in its request.

turn_to_typescript(Number) :-
    (   nb_current(typescripts, All),
        compound(All),
        arg(Number, All, Typescript)
    ->  b_setval(typescript, Typescript)
    ;   true
    ).

%!  typed(+Word, ?Text) is semidet.
%
%   Text is Word as it stands, even if it is misspelt.

typed(Word, Text) :-
    nb_current(typescript, typescript(Words, _, _, _)),
    arg(Word, Words, Text).

%!  typed_gap(+Side, +Word, ?Text) is semidet.
%
%   Text is the white space `before` or `after` Word.

typed_gap(Side, Word, Text) :-
    nb_current(typescript, typescript(_, Gaps, _, _)),
    (   Side == before
    ->  Index = Word
    ;   Index is Word + 1
    ),
    arg(Index, Gaps, Text).

%!  paragraph_text(+Side, ?Text) is semidet.
%
%   Text is what the paragraph holds `before` or `after` the sentence, less
%   the gap between them. Of a very long paragraph it is the nearest part.

paragraph_text(before, Text) :-
    nb_current(typescript, typescript(_, _, Text, _)).
paragraph_text(after, Text) :-
    nb_current(typescript, typescript(_, _, _, Text)).
