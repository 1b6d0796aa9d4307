:- module(imperative, []).
:- encoding(utf8).

/** <module> The _s_ of the imperative
*/

:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../words').

phenomenon(imperative, grammar,
           "À l'impératif singulier, les verbes en -er ne prennent pas de s, sauf devant « en \c
            » et « y ».").

word_rule(category(verb), imperative).

imperative(Verb, Outcome) :-
    next(Verb, Next),
    form(Next, ['-en', '-y']),
    !,
    could_be(Verb, [imperative, sg]),
    ends_with(Verb, [e, a]),
    Outcome = fault(replace(Verb, [Verb, "s"]), "Devant « en » et « y », l'impératif prend un s.").
imperative(Verb, fault(inflect(Verb, [imperative, 2, sg]), Message)) :-
    ends_with(Verb, [es, as]),
    could_be(Verb, [present, 2, sg]),
    \+ could_be(Verb, [verb, 1]),
    \+ could_be(Verb, imperative),
    \+ subject(Verb, _),
    \+ ( between(1, Verb, Word), form(Word, tu) ),
    \+ followed_by(Verb, [tu, '-tu']),
    (   next(Verb, Clitic),
        form(Clitic, ['-le', '-la', '-les', '-moi', '-toi', '-lui', '-leur', '-nous'])
    ->  true
    ;   kind(Verb, [finite, imperative]),
        \+ function(Verb, [conj, acl:relcl]),
        span(Verb, First, _),
        First == 1,
        ( First == Verb ; form(First, [ne, 'n\'']) ),
        ( \+ could_be(Verb, noun) ; negated(Verb) ),
        \+ sentence_has(?)
    ),
    Message = "À l'impératif, ce verbe ne prend pas de s.".

example("Ne [touches→touche] pas à ce bouton.").
example("[Donnes→Donne]-moi la main.").
example("[Mange→Manges]-en un peu plus.").
example("Tu ne touches pas à ce bouton.").
example("Penses-y demain.").
