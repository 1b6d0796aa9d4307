:- module(anglicism, []).
:- encoding(utf8).

/** <module> French words used in an English way
*/

:- use_module('../../french').
:- use_module('../../wordings').

phenomenon(anglicism, style,
           "Un calque ou un faux ami donne à des mots français un tour ou un sens anglais : \c
            « faire sens », « adresser un problème ».").

word_rule(listed(anglicisms), calque).

calque(Word, doubtful(fault(Fix, Message))) :-
    wording(anglicisms, Word, Fix, [English, French]),
    format(string(Message), "Cet emploi est calqué sur l'anglais « ~w » ; on dit plutôt « ~w ».",
           [English, French]).

example("Nous [adresserons→traiterons] ce problème demain.").
example("Cela [ne fait pas de sens→n'a pas de sens].").
example("Elle est [en charge du→responsable du] projet.").
example("Ils ont pris des mesures [drastiques→draconiennes].").
example("Nous adresserons cette lettre au maire.").
example("Elle a pris en charge le projet.").
