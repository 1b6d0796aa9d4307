:- module(doubled_word, []).
:- encoding(utf8).

/** <module> A word typed twice
*/

:- use_module('../../engine/tree', [repeated/1]).
:- use_module('../../vocabulary').
:- use_module('../words').

phenomenon('doubled-word', grammar,
           "Le même mot figure deux fois de suite, sans doute par inadvertance.").

word_rule(form([la, le, les]), doubled).
word_rule(category([det, adp, aux, cconj, sconj, pron, verb, noun]), doubled).

doubled(Word, fault(replace(Word-Next, [Word]), ["Le mot ", Word, " est répété."])) :-
    repeated(Word),
    next(Word, Next),
    form(Word, Form),
    written(Next, Form),
    \+ ( form(Word, [un, une]), preceded_by(Word, 'l\'') ),
    \+ ( category(Word, noun), \+ written(Word, Form) ),
    \+ could_be(Word, may_repeat),
    \+ ( form(Word, [est, été, son, ton, or]), preceded_by(Word, ['l\'', 'd\'', cet, un, le]) ),
    \+ has(Word, opaque),
    \+ has(Word, unknown),
    \+ has(Word, enclitic),
    ( atom_length(Form, Length), Length > 1 ; Form == à ),
    \+ ( next(Next, Third), form(Third, Form) ),
    % Un fichier fichier: manuals name a thing after its kind.
    \+ ( category(Word, noun), \+ category(Next, noun) ),
    \+ ( category(Word, noun), could_be(Word, noun), dependent(Word, [appos, nmod], Next) ),
    !.

example("Il ouvre [la la→la] fenêtre.").
example("Elle vient [de de→de] partir.").
example("Nous nous promenons.").
example("Il faut faire faire un double.").
