:- module(reform,
          [ respelt/4                   % +Table, +Word, -Other, -Rule
          ]).

/** <module> The words that the 1990 reform of spelling changed
*/

:- use_module('../vocabulary').
:- use_module(words).

%!  respelt(+Table, +Word, -Other, -Rule) is semidet.
%
%   Table spells Word as Other, by this Rule of the reform. The reform
%   leaves names alone, and a word that is quoted stays as it is.

respelt(Table, Word, Other, Rule) :-
    form(Word, Form),
    row(Table, Form, [Other, Rule]),
    \+ capitalised(Word),
    \+ category(Word, propn),
    \+ mentioned(Word),
    !.
