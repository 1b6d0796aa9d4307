:- module(pt_contraction, []).
:- encoding(utf8).

/** <module> A preposition left apart from the word that it must join
*/

:- use_module('../../portuguese').

phenomenon(contraction, grammar,
           "“De”, “em”, “a” e “por” contraem-se com o artigo definido, e “de” e “em” também com \c
            “ele”, “este”, “esse” e “aquele”, salvo diante do sujeito de um infinitivo.").

word_rule(listed(obligatory_contractions), left_apart).

left_apart(Preposition, fault(replace(Preposition-Next, Contracted), Message)) :-
    next(Preposition, Next),
    form(Preposition, First),
    written(Next, Second),                      % A capital opens a title: de O Globo.
    row(obligatory_contractions, First, [Second, Contracted]),
    category(Preposition, adp),
    \+ kind(Next, clitic),
    \+ before_an_infinitive(Preposition, Next),
    Message = ["A preposição contrai-se com ", Next, ": “", Contracted, "”."].

% Antes de o jogo começar; o fato de eles terem saído; por o conhecer.
before_an_infinitive(Preposition, Word) :-
    (   function(Preposition, mark)
    ;   word(Verb),
        Verb > Word,
        kind(Verb, infinitive),
        next(Before, Verb),
        \+ category(Before, [adp, sconj, verb, aux]),
        \+ form(Preposition, em)
    ;   form(Preposition, por),                 % Pôr, with its accent lost.
        next(Verb, Preposition),
        has(Verb, takes_an_infinitive)
    ),
    !.

example("Moro [em o→no] centro.").
example("Ela gosta [de ele→dele].").
example("Passamos [por a→pela] ponte.").
example("Saímos antes de o jogo começar.").
example("Li a notícia em O Globo.").
