:- module(unpaired_mark, []).
:- encoding(utf8).

/** <module> Brackets and quotation marks go in pairs
*/

:- use_module(library(lists), [last/2]).
:- use_module('../../french').
:- use_module('../../typography').

phenomenon('unpaired-mark', typography,
           "Les parenthèses, les crochets et les guillemets vont par deux.").

word_rule(form(['(', '[', '«', '“']), never_closed).
word_rule(form([')', ']', '»', '”']), never_opened).

pair('(', ')', "Cette parenthèse", "fermée", "ouverte").
pair('[', ']', "Ce crochet", "fermé", "ouvert").
pair('«', '»', "Ce guillemet", "fermé", "ouvert").
pair('“', '”', "Ce guillemet", "fermé", "ouvert").

never_closed(Mark, fault(flag(Mark), [Name, " n'est pas ", Closed, "."])) :-
    form(Mark, Opening),
    pair(Opening, Closing, Name, Closed, _),
    alone(after, Mark, Opening, Closing),
    \+ carries_on_a_quotation(Mark).

never_opened(Mark, fault(flag(Mark), [Name, " n'a pas été ", Opened, "."])) :-
    form(Mark, Closing),
    pair(Opening, Closing, Name, _, Opened),
    alone(before, Mark, Closing, Opening),
    \+ numbers_an_item(Mark),
    \+ carries_on_a_quotation(Mark).

alone(Side, Mark, Own, Partner) :-
    characters(Side, Mark, Codes),
    char_code(Own, OwnCode),
    char_code(Partner, PartnerCode),
    \+ unmatched(Codes, PartnerCode, OwnCode),
    % Of a very long paragraph, the far end is not seen.
    length(Codes, Length),
    Length < 2900,
    \+ is_a_sign(Mark),
    \+ amid_code(Mark).

% A smiley, the bound of an interval, or a mark that is itself quoted.
is_a_sign(Mark) :-
    (   form(Mark, ['(', ')']), glued(Eyes, Mark), form(Eyes, [:, ;, -])
    ;   form(Mark, ['[', ']']), ( glued(Bound, Mark) ; glued(Mark, Bound) ),
        starts_with(Bound, digit)
    ;   next(Before, Mark), form(Before, ['«', '"', '\'']),
        next(Mark, After), form(After, ['»', '"', '\''])
    ),
    !.

% a), 12), iv), 1°)
numbers_an_item(Bracket) :-
    form(Bracket, ')'),
    glued(Label, Bracket),
    typed(Label, Typed),
    (   atom_length(Typed, 1)
    ;   starts_with(Label, digit), \+ ( atom_number(Typed, Value), Value > 99 )
    ;   split_string(Typed, "", "ivxIVX", [""])
    ),
    !.

% A long quotation repeats a guillemet at the head of each line or paragraph, and a
% dialogue closes after its last reply.
carries_on_a_quotation(Mark) :-
    form(Mark, ['«', '»']),
    (   typed_gap(before, Mark, Gap), sub_atom(Gap, _, _, _, '\n')
    ;   form(Mark, '»'),
        characters(before, Mark, Codes),
        ( Codes == [] ; last(Codes, First), memberchk(First, `—–-»`) )
    ),
    !.

example("Mon frère [(→*]le plus jeune arrive demain.").
example("Il a dit oui\u00a0[»→*] hier.").
example("Il a dit\u00a0: «\u00a0Il pleut. Je reste. Partez sans moi.\u00a0»").
example("Il faut a) lire et b) signer.").
example("Merci beaucoup :)").
