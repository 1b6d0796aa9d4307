:- module(homophone_ou, []).
:- encoding(utf8).

/** <module> _Ou_ and _où_
*/

:- use_module('../../french').
:- use_module('../../homophony').

phenomenon('homophone-ou', grammar,
           "« Ou » signifie « ou bien ». « Où » indique le lieu ou le temps.").

word_rule(form(ou), place_expected).
word_rule(form(où), choice_expected).
word_rule(listed(grammatical_homophones, ou), rivals).

place_expected(Word, Outcome) :-
    Message = "Pour le lieu ou le temps, on écrit « où ».",
    (   opens_clause_of_place(Word)
    ->  Outcome = fault(replace(Word, "où"), Message)
    ;   mistaken_for(Word, [pron, adv], "où", Message, Outcome)
    ).

% Ou que tu ailles.
opens_clause_of_place(Ou) :-
    next(Ou, Que),
    is_que(Que),
    \+ ( word_before(Ou, Earlier), is_que(Earlier) ),
    governor(Que, Clause),
    ( has(Clause, locates) ; lemma(Clause, trouver) ),
    has(Clause, subjunctive),
    \+ dependent(Clause, [obl, obl:arg, obj, xcomp], _),
    !.
opens_clause_of_place(Ou) :-
    next(Ou, Next),
    (   \+ next(_, Ou)
    ->  % Ou est la gare ?
        kind(Next, finite),
        \+ reads(Next, [_, '-ce']),
        (   has(Next, locates)
        ;   followed_by(Next, ['-tu', '-vous']),
            questionable(Ou)
        ),
        sentence_has(?)
    ;   next(Previous, Ou),
        (   form(Previous, ['d\'', importe, 'n\'importe'])
        ;   could_be(Previous, circumstance),
            next(Article, Previous),
            form(Article, [au, la, du, 'l\'']),
            clause_follows(Ou)
        ;   kind(Next, subject),
            questionable(Ou),
            (   has(Previous, time_noun)
            ;   category(Previous, noun),
                governor(Ou, Clause),
                function(Clause, acl:relcl),
                governor(Clause, Previous),
                \+ ( dependent(Clause, _, Relative), kind(Relative, relative), Relative \== Ou )
            ;   has(Previous, asks),
                \+ form(Previous, [dit, vu])
            ;   form(Previous, [pas, plus]),
                next(Verb, Previous),
                lemma(Verb, savoir)
            ),
            \+ ( between(1, Previous, Either), form(Either, [ou, si, 's\'', soit]) )
        )
    ),
    !.

clause_follows(Ou) :-
    next(Ou, Next),
    (   kind(Next, [subject, demonstrative])
    ;   category(Next, det),
        governor(Next, Noun),
        function(Noun, nsubj),
        governor(Noun, Verb),
        Verb > Noun
    ).

choice_expected(Word, Outcome) :-
    mistaken_for(Word, cconj, "ou", "Au sens de « ou bien », on écrit « ou ».", Outcome).

example("Voici la ville [ou→où] je suis né.").
example("Veux-tu du thé [où→ou] du café ?").
example("Dis-moi où tu vas ou reste ici.").
example("[Ou→Où] que nous allions, il pleut.").
