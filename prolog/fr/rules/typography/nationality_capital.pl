:- module(nationality_capital, []).
:- encoding(utf8).

/** <module> Capitals on the names of peoples, and not on their adjectives
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../typography').

phenomenon('nationality-capital', typography,
           "L'adjectif de nationalité et le nom d'une langue s'écrivent sans majuscule : \c
            « un vin français », « parler français », mais « les Français ».").

word_rule(listed(nationalities), needless_capital).

needless_capital(Word, Outcome) :-
    capitalised(Word),
    \+ in_capitals(Word),
    gap(Word, [space, no_break]),
    \+ ( next(Word, Next), starts_with(Next, capital) ),
    next(Previous, Word),
    \+ capitalised(Previous),
    use(Previous, Word, Message),
    form(Word, Form),
    retyped(Word, [Form], Fix),
    sure_if(is_an_epithet(Word, Previous), fault(Fix, Message), Outcome).

is_an_epithet(Word, Noun) :-
    function(Word, amod),
    governor(Word, Noun),
    \+ could_be(Noun, adj).

% After a word that may be an adjective, it is the name of a people: les jeunes Français.
use(Noun, Word, "Un adjectif de nationalité s'écrit sans majuscule.") :-
    category(Noun, noun),
    \+ has(Noun, misplaced),
    once(( governor(Word, Noun) ; dependent(Noun, det, _) )),
    \+ ( could_be(Noun, adj), \+ function(Word, amod) ),
    \+ ( lemma(Noun, Lemma), row('before-names', Lemma, _) ),
    \+ could_be(Noun, num),
    member(Gender, [m, f]),
    member(Number, [sg, pl]),
    has(Noun, [Gender, Number]),
    could_be(Word, [adj, Gender, Number]).
use(Previous, Word, "Le nom d'une langue s'écrit sans majuscule.") :-
    form(Word, Form),
    row(nationalities, Form, [Form]),
    (   form(Previous, en)
    ;   lemma(Previous, parler)
    ;   form(Previous, le),
        next(Verb, Previous),
        lemma(Verb, [parler, apprendre, enseigner, étudier, maîtriser])
    ;   form(Previous, de),
        next(Noun, Previous),
        lemma(Noun, [cours, professeur, prof, leçon])
    ).

example("Elle aime la cuisine [Italienne→italienne].").
example("Il parle [Anglais→anglais] au travail.").
example("Ce livre est traduit en [Espagnol→espagnol].").
example("Les jeunes Français voyagent beaucoup.").
example("Elle vit en Corse, loin de l'océan Indien.").
example("Elle a épousé un Italien.").
