:- module(pt_proclisis, []).
:- encoding(utf8).

/** <module> A pronoun that must come before its verb
*/

:- use_module('../../portuguese').

phenomenon(proclisis, grammar,
           "As palavras negativas, os pronomes relativos e as conjunções subordinativas atraem o \c
            pronome para antes do verbo: “não me disse”.").

word_rule(category(pron), attracted).

attracted(Pronoun, fault(replace(Verb-Pronoun, [Before, " ", Whole]), Message)) :-
    form(Pronoun, Form),
    row(enclitics, Form, [Before]),
    next(Verb, Pronoun),
    kind(Verb, [finite, imperative]),
    \+ could_be(Verb, infinitive),              % Não dizer-lhe is right.
    next(Word, Verb),
    could_be(Word, attracts_the_pronoun),
    \+ ( next(Pronoun, Second), gap(Second, none), category(Second, pron) ),
    form(Verb, Whole),
    Message = ["Depois de ", Word, ", o pronome vem antes do verbo."].

example("Ele não [disse-me→me disse] nada.").
example("Nunca [viu-a→a viu] tão feliz.").
example("Ele disse-me tudo.").
example("Preferiu não dizer-lhe nada.").
