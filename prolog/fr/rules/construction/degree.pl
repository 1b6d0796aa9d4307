:- module(degree, []).
:- encoding(utf8).

/** <module> Irregular comparatives, and _très_ with a verb
*/

:- use_module('../../french').
:- use_module('../../chains').

phenomenon(degree, grammar,
           "« Bon » et « bien » ont pour comparatifs « meilleur » et « mieux », qui, comme « \c
            pire », se passent de « plus ». Un verbe se renforce par « beaucoup », non par « \c
            très ».").

word_rule(form(plus), comparative).
word_rule(form(très), with_a_verb).

comparative(Plus, doubtful(fault(replace(Plus-Next, [Right]), Message))) :-
    next(Plus, Next),
    form(Next, Form),
    irregular(Form, Right),
    \+ means_something_else(Plus),
    (   Form == Right
    ->  Message = [Next, " est déjà un comparatif : il se passe de « plus »."]
    ;   compares(Plus, Next),
        format(string(Ending), " est « ~w ».", [Right]),
        Message = ["Le comparatif de ", Next, Ending]
    ).

irregular(Form, Right) :-
    row(comparatives, Form, [Right]).

% Il n'est plus bon; de plus, meilleur…; plus bon est le vin, plus…
means_something_else(Plus) :-
    (   earlier(Plus, Ne), form(Ne, [ne, 'n\''])
    ;   preceded_by(Plus, [de, en, non, sans, au])
    ;   opens_clause(Plus)
    ),
    !.

% Two qualities may be weighed: il est plus bon que sage.
compares(Plus, Word) :-
    (   next(Word, Que),
        is_que(Que)
    ->  \+ ( next(Que, Other), ( category(Other, adj) ; form(Other, [à, pour, mal]) ) )
    ;   preceded_by(Plus, [le, la, les]),
        \+ form(Word, bien),
        \+ followed_by(Word, [marché, vivant, enfant])
    ).

with_a_verb(Très, doubtful(fault(replace(Très, "beaucoup"), Message))) :-
    next(Verb, Très),
    category(Verb, verb),
    \+ has(Verb, state_verb),
    \+ lemma(Verb, [avoir, faire]),
    (   ends_clause(Très),
        \+ followed_by(Très, ',')
    ;   next(Très, Next),
        plays(Next, determiner)
    ),
    Message = "« Très » renforce un adjectif ou un adverbe ; avec un verbe, on dit « beaucoup ».".

example("Ton café est [plus bon→meilleur] que le mien.").
example("C'est la [plus bonne→meilleure] solution.").
example("La situation est [plus pire→pire] qu'hier.").
example("Elle aime [très→beaucoup] la musique.").
example("Ce lait n'est plus bon.").
example("Elle travaille très bien.").
