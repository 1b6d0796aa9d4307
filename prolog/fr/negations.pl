:- module(negations,
          [ lacks_ne/4,                 % +Predicate, +Negator, -Subject, -Fix
            ne_before/3                 % +Verb, +Subject, -Fix
          ]).
:- encoding(utf8).

/** <module> A negation that has lost its _ne_
*/

:- use_module('../vocabulary').
:- use_module(chains).
:- use_module(clauses).
:- use_module(words).

%!  lacks_ne(+Predicate, +Negator, -Subject, -Fix) is semidet.
%
%   Negator denies the conjugated verb of Predicate, and Fix adds the _ne_
%   that should follow Subject.

lacks_ne(Predicate, Negator, Subject, Fix) :-
    ( has(Negator, negative) ; form(Negator, [pas, jamais, plus]) ; with_aucun(Negator, _) ),
    finite_verb(Predicate, Verb),
    denies(Negator, Verb),
    own_subject(Predicate, Subject),
    Subject < Verb,
    \+ ( earlier(Verb, Ne), Ne >= Subject - 1, form(Ne, [ne, 'n\'']) ),
    \+ affirms(Negator, Verb),
    ne_before(Verb, Subject, Fix),
    !.

denies(Negator, Verb) :-
    (   function(Negator, nsubj)
    ->  Negator < Verb,
        ( form(Negator, [rien, personne]), category(Negator, pron) ; with_aucun(Negator, _) ),
        \+ ( earlier(Verb, Ne), Ne > Negator, form(Ne, [ne, 'n\'']) )
    ;   form(Negator, [pas, jamais, rien])
    ->  follows_closely(Verb, Negator)
    ;   form(Negator, plus)
    ->  ( followed_by(Negator, [besoin, aucun, aucune, rien]) ; reads(Negator, [plus, du, tout]) ),
        follows_closely(Verb, Negator)
    ;   with_aucun(Negator, Aucun),
        Aucun > Verb,
        follows_closely(Verb, Aucun)
    ).

with_aucun(Noun, Aucun) :-
    next(Aucun, Noun),
    lemma(Aucun, aucun),
    \+ preceded_by(Aucun, ['d\'', sans]).

follows_closely(Verb, Negator) :-
    next(Previous, Negator),
    (   Previous == Verb
    ->  true
    ;   category(Previous, adv),
        \+ form(Previous, [ne, 'n\'', non, pourquoi, mais]),
        follows_closely(Verb, Previous)
    ).

% Pas mal and pas à pas deny nothing, nor do jamais and rien when they mean "ever", "anything".
affirms(Negator, _) :-
    (   followed_by(Negator, [mal, moins, loin, que, 'qu\''])
    ;   reads(Negator, [pas, à, pas])
    ).
affirms(Negator, Verb) :-
    \+ form(Negator, [pas, plus]),
    (   sentence_has(?)
    ;   earlier(Verb, Word),
        ( lemma(Word, [que, si, sans]) ; plays(Word, relative) )
    ).

%!  ne_before(+Verb, +Subject, -Fix) is semidet.
%
%   Fix puts _ne_ before the pronouns of Verb.

ne_before(Verb, Subject, Fix) :-
    first_clitic(Verb, Clitic),
    First is max(Clitic, Subject + 1),
    with_ne(First, Fix).

with_ne(First, Fix) :-
    next(Subject, First),
    (   form(Subject, 'c\'')
    ->  Fix = replace(Subject-First, ["ce n'", First])
    ;   form(Subject, 'j\'')
    ->  Fix = replace(Subject-First, ["je n'", First])
    ;   \+ ends_with(Subject, ['\'']),
        (   onset(First, vowel)
        ->  Fix = replace(First, ["n'", First])
        ;   Fix = replace(First, ["ne ", First])
        )
    ).
