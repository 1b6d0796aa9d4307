:- module(pt_nearby_agreement, []).
:- encoding(utf8).

/** <module> A clash that the tree hides

A wrong form can lead the parser to another tree, in which nothing disagrees. So a word
that looks wrong is also compared with the nouns around it, whatever their links.
*/

:- use_module('../../../engine/neighbours').
:- use_module('../../agreement').
:- use_module('../../clauses').
:- use_module('../../portuguese').
:- use_module('../../words').

phenomenon('nearby-agreement', agreement,
           "Uma palavra variável concorda com o substantivo a que se refere, ainda que a frase \c
            admita mais de uma análise.").

word_rule(category([det, adp, adj, verb, aux]), looks_wrong).

looks_wrong(Word, Outcome) :-
    unlikely(Word),
    \+ has(Word, misplaced),
    \+ is_name(Word),
    neighbour(Word, Noun, Families),
    agreement(Word, just(Noun), Families, [], "Esta palavra parece referir-se a ", Found),
    Found \== ok,
    as_doubtful(Found, Outcome).

neighbour(Determiner, Noun, [gender, number]) :-
    ( category(Determiner, det) ; kind(Determiner, contracted) ),
    introduced(Determiner, Noun),
    \+ governor(Determiner, Noun),
    \+ is_name(Noun).
neighbour(Adjective, Noun, [gender, number]) :-
    adjectival(Adjective),
    \+ could_be(Adjective, noun),
    \+ ( function(Adjective, [amod, acl, conj]), surely_linked(Adjective) ),
    \+ has_a_sure_subject(Adjective),
    \+ ( last_auxiliary(Adjective, Auxiliary), lemma(Auxiliary, [ter, haver]) ),
    (   next(Adjective, Noun),
        category(Noun, noun)
    ;   once(( word_before(Adjective, Noun), category(Noun, noun) ))
    ;   possible_subject(Adjective, Noun)
    ).
neighbour(Verb, Noun, [number, person]) :-
    kind(Verb, finite),
    has(Verb, 3),
    predicate(Verb, Predicate),
    \+ impersonal(Predicate),
    \+ has_a_sure_subject(Predicate),
    (   possible_subject(Verb, Noun),
        none_between(Noun, Verb, [sconj, cconj])
    ;   \+ subject(Predicate, _),
        dependent(Predicate, obj, Noun),
        Noun > Verb,
        has(Predicate, intransitive)
    ).

has_a_sure_subject(Predicate) :-
    own_subject(Predicate, Subject),
    surely_linked(Subject).

% The nearest noun or pronoun before Word that no preposition introduces.
possible_subject(Word, Noun) :-
    word_before(Word, Noun),
    ( category(Noun, noun) ; kind(Noun, subject) ),
    \+ dependent(Noun, case, _),
    !.

example("Alguns tenistas [é→são] assim, usam sua carga emocional.").
example("O filho dos vizinhos é alto.").
