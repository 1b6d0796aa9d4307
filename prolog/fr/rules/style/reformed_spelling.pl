:- module(reformed_spelling, []).
:- encoding(utf8).

/** <module> The spelling of 1990, for those who choose it
*/

:- use_module('../../french').
:- use_module('../../reform').

phenomenon('reformed-spelling', style,
           "Si on l'a choisie dans les réglages, on suit l'orthographe rectifiée en 1990 : \c
            « connaitre », « évènement », « weekend ».").

word_rule(listed('traditional-forms'), traditional_form).

traditional_form(Word, fault(replace(Word, Reformed), Message)) :-
    respelt('traditional-forms', Word, Reformed, Rule),
    row('reform-rules', Rule, [Reason, _]),
    format(string(Message), "Dans l'orthographe de 1990, ~w.", [Reason]).

example("Elle [connaît→connait] bien cette [île→ile].").
example("Il [cédera→cèdera] sa place ce [week-end→weekend].").
example("Il est sûr que le fruit est mûr.").
example("Nous fûmes reçus par Benoît.").
