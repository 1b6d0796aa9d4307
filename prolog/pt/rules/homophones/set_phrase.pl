:- module(pt_set_phrase, []).
:- encoding(utf8).

/** <module> Phrases in which one word is often mistaken
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../portuguese').

phenomenon('set-phrase', grammar,
           "Algumas locuções têm grafia fixa, como “a fim de”, “nada a ver” e “para trás”.").

word_rule(listed(set_phrases), miswritten).

miswritten(Word, fault(replace(Word, Meant), ["Nesta locução, escreve-se “", Meant, "”."])) :-
    form(Word, Form),
    row(set_phrases, Form, [Before, After, Meant]),
    \+ capitalised(Word),
    ( Before == '' -> true ; alternative(Before, Left), preceded_by(Word, Left) ),
    ( After == '' -> true ; alternative(After, Right), followed_by(Word, Right) ).

alternative(Field, Form) :-
    atomic_list_concat(Forms, /, Field),
    member(Form, Forms).

example("Estudou [afim→a fim] de passar.").
example("Isso não tem nada [haver→a ver] com você.").
example("Não olhe para [traz→trás].").
example("São áreas afins.").
