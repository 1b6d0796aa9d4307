:- module(joins, []).

/** <module> The rules that mend a corrected word's join with its neighbours

When _la_ becomes _le_ after _de_, the correction offered is _du_.
*/

:- use_module('../engine/language', []).

language:joining_rule(elision).
language:joining_rule(euphony).
language:joining_rule(contraction).
