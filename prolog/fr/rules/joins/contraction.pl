:- module(contraction, []).
:- encoding(utf8).

/** <module> _Au_, _aux_, _du_ and _des_
*/

:- use_module('../../french').
:- use_module('../../words', [spelt_onset/2]).

phenomenon(contraction, grammar,
           "« À » et « de » se contractent avec les articles « le » et « les ». La contraction \c
            n'a pas lieu devant une voyelle au singulier.").

word_rule(form([à, de]), missing).
word_rule(form([au, du]), needless).

missing(Preposition, Outcome) :-
    next(Preposition, Article),
    form(Preposition, First),
    form(Article, Second),
    contraction(First, Second, Contracted),
    written(Article, Second),
    category(Preposition, adp),
    (   lemma(Article, lequel)
    ->  true
    ;   category(Article, det),
        next(Article, Next),
        \+ could_be(Next, infinitive),
        \+ has(Next, unknown),
        category(Next, [noun, adj, num]),
        \+ ( Second == le, onset(Next, vowel) )
    ),
    format(string(Message), "« ~w ~w » se contracte en « ~w ».", [First, Second, Contracted]),
    Fault = fault(replace(Preposition-Article, Contracted), Message),
    (   ( surely_placed(Article) ; lemma(Article, lequel) )
    ->  Outcome = Fault
    ;   Outcome = doubtful(Fault)
    ).

contraction(à,  le,         au).
contraction(à,  les,        aux).
contraction(de, le,         du).
contraction(de, les,        des).
contraction(à,  lequel,     auquel).
contraction(à,  lesquels,   auxquels).
contraction(à,  lesquelles, auxquelles).

needless(Word, fault(replace(Word-Next, [Preposition, " l'", Next]), Message)) :-
    next(Word, Next),
    spelt_onset(Next, vowel),
    onset(Next, vowel),
    category(Word, [adp, det]),
    category(Next, [noun, adj]),
    has(Next, sg),
    governor(Word, Noun),
    has(Noun, sg),
    form(Word, Form),
    contraction(Preposition, le, Form),
    Message = "Devant une voyelle ou un h muet, l'article s'élide et ne se contracte pas.".

example("Il va [à le→au] marché.").
example("Elle parle [de les→des] vacances.").
example("Nous allons [au hôpital→à l'hôpital].").
example("Il essaie de le comprendre.").
