:- module(guillemets, []).
:- encoding(utf8).

/** <module> Guillemets for straight or English quotation marks
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon(guillemets, typography,
           "Une citation se met entre guillemets français. Les guillemets anglais servent à \c
            l'intérieur d'une autre citation.").

word_rule(form(['"', '“', '”']), quotation_mark).

quotation_mark(Mark, fault(Fix, Message)) :-
    \+ amid_code(Mark),
    characters(before, Mark, Before),
    characters(after, Mark, After),
    form(Mark, Form),
    inner_side(Form, Before, After, Side),
    (   unmatched(Before, 0'«, 0'»),
        unmatched(After, 0'», 0'«)
    ->  Form == '"',
        english(Side, Text),
        Message = "Dans une citation, on emploie les guillemets anglais “ et ”."
    ;   french(Side, Text),
        Message = "En français, on emploie les guillemets « et »."
    ),
    retyped_with_gap(Side, Mark, Text, Fix).

french(after, "«\u00a0").
french(before, "\u00a0»").

english(after, "“").
english(before, "”").

%   inner_side(+Form, +Before, +After, -Side): the quotation is on this Side of the mark.
%   A mark with no partner is left alone: it may stand for inches or seconds.
inner_side('“', _, After, after) :-
    unmatched(After, 0'”, 0'“).
inner_side('”', Before, _, before) :-
    unmatched(Before, 0'“, 0'”).
inner_side('"', Before, After, Side) :-
    straight_marks(Before, 0, Earlier),
    straight_marks(After, Earlier, Others),
    Others mod 2 =:= 1,
    (   may_open(Before, After), \+ may_close(Before, After)
    ->  Others > Earlier,
        Side = after
    ;   may_close(Before, After), \+ may_open(Before, After)
    ->  Earlier > 0,
        \+ ( Earlier mod 2 =:= 0, Before = [Digit|_], character_class(Digit, digit) ),
        \+ after_a_measure(Before),
        Side = before
    ;   Earlier mod 2 =:= 0
    ->  Side = after
    ;   Side = before
    ).

straight_marks([], Count, Count).
straight_marks([Code|Codes], Count0, Count) :-
    (   Code == 0'"
    ->  Count1 is Count0 + 1
    ;   Count1 = Count0
    ),
    straight_marks(Codes, Count1, Count).

may_open(Before, [Next|_]) :-
    \+ character_class(Next, space),
    (   Before = [Previous|_]
    ->  ( character_class(Previous, space) ; memberchk(Previous, `(['’`) )
    ;   true
    ),
    !.

may_close([Previous|_], After) :-
    \+ character_class(Previous, space),
    \+ ( After = [Next|_], character_class(Next, [small, capital, digit]) ).

% Two measures make no pair: un écran de 15" ou de 17".
after_a_measure([Digit|Codes]) :-
    character_class(Digit, digit),
    before_straight_mark(Codes, Other),
    character_class(Other, digit).

before_straight_mark([Code, Previous|Codes], Found) :-
    (   Code == 0'"
    ->  Found = Previous
    ;   before_straight_mark([Previous|Codes], Found)
    ).

example("Il a dit [\"→«\u00a0]oui[\"→\u00a0»] hier.").
example("Il a dit [“→«\u00a0]oui[”→\u00a0»] hier.").
example("[\"→«\u00a0]Il pleut. Je reste.[\"→\u00a0»]").
example("Elle écrit\u00a0: «\u00a0Il a dit [\"→“]oui[\"→”] hier.\u00a0»").
example("Elle écrit\u00a0: «\u00a0Il a dit “oui” hier.\u00a0»").
example("Il hésite entre un écran de 15\" et un autre de 17\".").
