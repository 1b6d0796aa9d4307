:- module(euphony, []).
:- encoding(utf8).

/** <module> Forms that stand only before a vowel
*/

:- use_module('../../french').
:- use_module('../../words', [spelt_onset/2]).

phenomenon(euphony, grammar,
           "Devant une voyelle ou un h muet, on dit « cet », « bel », « nouvel », « vieil », \c
            et « mon », « ton », « son » même au féminin.").

word_rule(listed(word_sets, has_a_prevocalic_form), before_vowel).
word_rule(listed(word_sets, prevocalic), before_consonant).

before_vowel(Word, fault(replace(Word, Prevocalic), Message)) :-
    next(Word, Next),
    spelt_onset(Next, vowel),
    onset(Next, vowel),
    category(Next, [noun, adj, verb, adv]),
    introduces(Word, Noun),
    ( only(Noun, sg) ; \+ form(Word, vieux), has(Noun, sg) ),
    form(Word, Form),
    pair(Form, Prevocalic, Gender),
    has(Noun, Gender),
    \+ ( dependent(Noun, det, Determiner), only(Determiner, pl) ),
    format(string(Message), "Devant une voyelle ou un h muet, on écrit « ~w ».", [Prevocalic]).

before_consonant(Word, fault(replace(Word, Plain), Message)) :-
    introduces(Word, Noun),
    form(Word, Form),
    pair(Plain, Form, Gender),
    (   Gender == f
    ->  only(Noun, f),
        \+ has(Noun, names_either_sex),
        surely_placed(Word)
    ;   has(Noun, m)
    ),
    has(Noun, sg),
    next(Word, Next),
    onset(Next, consonant),
    format(string(Message), "Devant une consonne ou un h aspiré, on écrit « ~w ».", [Plain]).

introduces(Word, Noun) :-
    function(Word, [det, amod]),
    governor(Word, Noun),
    Noun > Word,
    category(Noun, noun),
    surely_linked(Word),
    \+ ( form(Word, nouveau), preceded_by(Word, [de, à]) ).

pair(ce,      cet,    m).
pair(beau,    bel,    m).
pair(nouveau, nouvel, m).
pair(vieux,   vieil,  m).
pair(ma,      mon,    f).
pair(ta,      ton,    f).
pair(sa,      son,    f).

example("Regarde [ce→cet] arbre.").
example("C'est un [vieux→vieil] ami.").
example("Il aime [sa→son] école.").
example("Elle range [son→sa] chambre.").
example("Ce hibou dort.").
