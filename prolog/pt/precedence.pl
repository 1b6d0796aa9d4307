:- module(pt_precedence, []).

/** <module> The rules that give way to others, or complete their corrections
*/

:- use_module('../engine/language', []).

language:joining_rule(contraction).

language:last_resort(homophone).
