:- module(phrase_number, []).
:- encoding(utf8).

/** <module> The number of a noun phrase, where the best tree shows no clash

A determiner or a noun that the scorer doubts is tried against the words next
to it, whatever they were taken for. Every such fault is doubtful.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').

phenomenon('phrase-number', agreement,
           "Les mots d'un groupe nominal ont tous le même nombre. Sans déterminant, c'est \c
            l'usage qui le décide.").

word_rule(category([det, adp]), opening_word).
word_rule(category([noun, adj, pron]), head_word).

% Aux autres; au plus tard; jusqu'au 31 mai.
opening_word(Determiner, doubtful(fault(inflect(Determiner, [Number]), Message))) :-
    very_unlikely(Determiner),
    opens_a_phrase(Determiner),
    other_number(Determiner, Number),
    next(Determiner, Next),
    \+ category(Next, [noun, punct]),
    \+ ( function(Determiner, [det, case]), governor(Determiner, Noun), category(Noun, noun),
         \+ category(Next, num) ),
    ( could_be(Next, Number) ; category(Next, num) ),
    Message = ["Ce mot doit avoir le nombre du groupe qu'il ouvre, ", Next, "."].

% D'un point à un autre; aux États membres; de nombreux éditeurs.
head_word(Word, doubtful(fault(inflect(Word, [Number]), Message))) :-
    very_unlikely(Word),
    \+ mentioned(Word),
    \+ in_capitals(Word),
    \+ ( category(Word, [adj, pron]), \+ dependent(Word, [det, case], _) ),
    other_number(Word, Number),
    (   opener(Word, Determiner)
    ->  has(Determiner, Number),
        (   capitalised(Word)
        ->  \+ ( form(Determiner, les), \+ dependent(Word, [amod, nmod], _) )  % Les Boulanger.
        ;   \+ category(Word, noun)             % Else the clash shows.
        ),
        Message = ["Ce mot doit s'accorder en nombre avec ", Determiner, "."]
    ;   category(Word, noun),
        once(called_for(Word, Number, Message))
    ).

% A bare noun has the number of what agrees with it, or the one that is usual in its complement.
called_for(Noun, Number, ["Ce nom doit avoir le nombre de ", Word, "."]) :-
    (   dependent(Noun, [amod, acl], Word)
    ;   function(Noun, nsubj),
        governor(Noun, Predicate),
        finite_verb(Predicate, Word)
    ),
    only(Word, Number).
called_for(Noun, Number, ["Après ", Opener, ", l'usage met ici le ", Name, "."]) :-
    (   dependent(Noun, [case, det], Opener)
    ;   next(Opener, Noun),                % L'empreinte carbone.
        governor(Noun, Opener),
        category(Opener, noun)
    ),
    form(Noun, Form),
    (   Number == pl
    ->  member(Mark, [s, x]),
        atom_concat(Form, Mark, Other)
    ;   lemma(Noun, Other)
    ),
    usage_odds(Noun, [Other], Odds),
    Odds > 0,
    name_of(Number, Name).

opens_a_phrase(Word) :-
    ( category(Word, det) -> true ; kind(Word, contracted) ).

% The determiner or the numeral of a word, if it shows a number.
opener(Word, Determiner) :-
    dependent(Word, [det, case, nummod], Determiner),
    Determiner < Word,
    ( opens_a_phrase(Determiner) ; category(Determiner, num) ),
    \+ form(Determiner, [de, 'd\'']),
    !.

other_number(Word, Number) :-
    member(Category, [det, adp, noun, adj, pron]),
    could_be(Word, Category),
    !,
    member(Number, [sg, pl]),
    \+ could_be(Word, [Category, Number]),
    !.

name_of(sg, "singulier").
name_of(pl, "pluriel").

example("Le bureau ferme jusqu'[aux→au] 31 mai.").
example("Il a plein d'[idée→idées] pour la suite.").
example("Nous devons disposer de [ressource→ressources] nous permettant d'agir.").
example("Il fut le premier à partir.").
