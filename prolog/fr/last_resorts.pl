:- module(last_resorts, []).

/** <module> The rules that speak only when no other explains a correction
*/

:- use_module('../engine/language', []).

language:last_resort('distant-agreement').
language:last_resort(homophone).
language:last_resort('similar-word').
language:last_resort('homophone-noun-verb').
language:last_resort('phrase-number').
