:- module(homophone_son, []).
:- encoding(utf8).

/** <module> _Son_ and _sont_
*/

:- use_module('../../vocabulary').
:- use_module('../doubt').
:- use_module('../homophony').
:- use_module('../words').

phenomenon('homophone-son', grammar,
           "« Sont » est le verbe « être » : on peut le remplacer par « étaient ». « Son » \c
            signifie « le sien ».").

word_rule(form(son), verb_expected).
word_rule(form(sont), determiner_expected).

verb_expected(Word, Outcome) :-
    \+ followed_by(Word, [',', '.', ')']),
    \+ ( next(Word, Next), could_be(Next, [noun, sg]), \+ could_be(Next, adv) ),
    \+ ( next(Previous, Word),
         could_be(Previous, [det, sg]),
         \+ ( next(Word, Next), only(Next, pl) )
       ),
    has_subject(Word),
    category(Word, [aux, verb]),
    ( out_of_place(Word) ; unlikely(Word), next(Word, Plural), only(Plural, pl) ),
    Outcome = fault(replace(Word, "sont"), "Il faut ici le verbe « être ».").

determiner_expected(Word, Outcome) :-
    mistaken_for(Word, det, "son", "Il faut ici le possessif « son ».", Outcome).

example("Les volets [son→sont] fermés.").
example("Il a perdu [sont→son] chapeau.").
example("Ses amis sont dans son jardin.").
