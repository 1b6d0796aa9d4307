:- module(syntax, []).
:- encoding(utf8).

/** <module> A sentence that no likely tree can hold

The parser keeps to the word order of `relations.dep`. Where the likely links
break it, the tree is left with a fragment or with a far-fetched link.
*/

:- use_module('../../french').
:- use_module('../../doubt', [far_fetched/1]).

phenomenon(syntax, grammar,
           "Les mots de la phrase ne s'enchaînent pas comme le veut la syntaxe : il en manque \c
            un, il y en a un de trop, ou leur ordre est bouleversé.").

needs(full_parse).

word_rule(any, first_break).

% What follows a break is parsed at random, so only the first is shown.
first_break(Word, fault(flag(Word), ["La construction de la phrase se rompt à ", Word, "."])) :-
    breaks(Word),
    \+ ( between(1, Word, Earlier), Earlier < Word, breaks(Earlier) ),
    is_a_full_sentence.

breaks(Word) :-
    far_fetched(Word),
    \+ category(Word, [punct, sym, x]).
% Le chat et mangent: a verb is joined to a noun that says nothing.
breaks(Conjunction) :-
    function(Conjunction, cc),
    governor(Conjunction, Verb),
    next(Conjunction, Verb),
    kind(Verb, finite),
    \+ subject(Verb, _),
    function(Verb, conj),
    governor(Verb, Noun),
    function(Noun, root),
    category(Noun, [noun, propn]),
    \+ finite_verb(Noun, _).
% Il a le mangé pain: a determiner needs a noun, or a word that stands for one.
breaks(Determiner) :-
    function(Determiner, det),
    \+ form(Determiner, [un, une]),
    governor(Determiner, Verb),
    kind(Verb, [finite, participle]),
    \+ followed_by_a_degree(Determiner).

followed_by_a_degree(Determiner) :-
    next(Determiner, Adverb),
    category(Adverb, adv).

% A heading, a label or a line of a list need not hold together.
is_a_full_sentence :-
    word(4),
    word(Last),
    \+ next(Last, _),
    form(Last, ['.', !, ?]),
    !.

example("Le chat [et→*] mangent la souris.").
example("Il a [le→*] mangé pain.").
example("Elle est médecin et travaille la nuit.").
example("Quel beau jardin !").
