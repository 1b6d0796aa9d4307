:- module(clitic_order, []).
:- encoding(utf8).

/** <module> The order of pronouns before the verb
*/

:- use_module('../../french').

phenomenon('clitic-order', grammar,
           "Devant le verbe, les pronoms se suivent dans cet ordre : « me, te, se, nous, vous \c
            », puis « le, la, les », puis « lui, leur », puis « y », puis « en ».").

word_rule(form(['-moi', '-lui', '-leur']), after_imperative).
word_rule(listed(clitics), two_clitics).

after_imperative(First, fault(replace(First-Second, [Second, First]), Message)) :-
    next(First, Second),
    form(Second, ['-le', '-la', '-les']),
    Message = ["Après l'impératif, le pronom ", Second, " se place avant ", First, "."].

two_clitics(First, fault(replace(First-Second, [Second, First]), Message)) :-
    next(First, Second),
    next(Second, Verb),
    category(Verb, [verb, aux]),
    \+ form(First, 'l\''),
    rank(First, Later),
    rank(Second, Earlier),
    Earlier < Later,
    could_be(Verb, verb),
    \+ stands_apart(First, Second, Verb),
    Message = ["Le pronom ", Second, " se place avant ", First, "."].

rank(Word, Rank) :-
    form(Word, Form),
    row(clitics, Form, [Field]),
    atom_number(Field, Rank).

% The first word is a preposition, a stressed pronoun, the y of speech for il, or part of a
% noun phrase.
stands_apart(First, Second, Verb) :-
    (   form(First, en),
        ( \+ form(Second, y) ; could_be(Verb, present_participle) )
    ;   form(First, [lui, leur, y]),
        \+ ( next(Before, First), opens_clitics(Before, Verb) )
    ;   \+ category(Second, pron),
        \+ ( next(Before, First), kind(Before, subject) )
    ;   % A slip for là before a subject: et la vous verrez.
        form(Second, [nous, vous]),
        kind(Verb, finite),
        next(Before, First),
        category(Before, [adp, cconj, punct])
    ;   capitalised(First)
    ;   capitalised(Second)
    ;   % Laissez les se battre: the first has lost its hyphen.
        next(Order, First),
        kind(Order, imperative),
        lemma(Order, [laisser, faire, regarder, écouter])
    ;   form(First, lui),
        has(Second, reflexive)
    ;   \+ next(_, First)
    ),
    !.

opens_clitics(Word, Verb) :-
    (   kind(Word, subject)
    ;   form(Word, [ne, qui])
    ;   could_be(Verb, infinitive),
        ( category(Word, verb) ; form(Word, [pas, de, pour]) )
    ),
    !.

example("Tu [le me→me le] rendras demain.").
example("Elle [leur la→la leur] rendra.").
example("Rends[-moi-les→-les-moi] vite.").
example("Elle la leur rendra.").
example("Lui le savait déjà.").
