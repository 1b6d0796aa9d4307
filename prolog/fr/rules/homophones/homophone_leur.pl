:- module(homophone_leur, []).
:- encoding(utf8).

/** <module> _Leur_ before a verb
*/

:- use_module('../../french').
:- use_module('../../homophony').

phenomenon('homophone-leur', grammar,
           "Devant un verbe, « leur » est le pluriel de « lui » et ne prend jamais de s.").

word_rule(form([leurs]), pronoun_expected).
word_rule(listed(grammatical_homophones, leur), rivals).

pronoun_expected(Word, Outcome) :-
    kind(Word, clitic),
    mistaken_for(Word, pron, "leur", "Le pronom « leur » ne prend jamais de s.", Outcome).

example("Nous [leurs→leur] avons écrit hier.").
example("Nous leur avons rendu leurs clés.").
