:- module(apostrophe, []).
:- encoding(utf8).

/** <module> An apostrophe left out
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../words', [in_set/2]).
:- use_module('../../hyphens').

phenomenon(apostrophe, grammar,
           "Une apostrophe remplace la voyelle élidée. « Quelque » ne s'élide que dans « \c
            quelqu'un », et « presque » que dans « presqu'île ».").

word_rule(listed(word_sets, elided_letter), left_out).
word_rule(form([quelque, presque]), elided_in_one_word).

left_out(Letter, Outcome) :-
    spaced(Letter, Next),
    onset(Next, vowel),
    form(Letter, Form),
    \+ capitalised(Letter),
    \+ is_symbol(Letter),
    elides_before(Form, Letter, Next),
    atom_concat(Form, '\'', Elided),
    usage_odds(Letter, [Elided], Odds),
    Odds > 1,
    (   Form == j
    ->  Certainty = sure
    ;   Certainty = doubtful
    ),
    Message = ["Il manque une apostrophe entre ", Letter, " et ", Next, "."],
    graded(Certainty, replace(Letter-Next, [Elided, Next]), Message, Outcome),
    !.

% 5 m environ; km/s en moyenne; soit n un entier.
is_symbol(Letter) :-
    (   next(Previous, Letter),
        (   category(Previous, [num, sym])
        ;   gap(Letter, none), \+ form(Previous, ['(', '"', '“', '«'])
        ;   form(Previous, [soit, où, lettre, variable, touche])
        ;   form(Previous, [le, un, du, au, ce])
        )
    ;   word(Word),
        (   form(Word, [=, <, >, +])
        ;   in_set(Word, lone_letter),
            \+ ( next(Word, Next), onset(Next, vowel) )
        )
    ),
    !.

elides_before(c, _, Next) :-
    form(Next, [est, était, étaient, en]),
    After is Next + 1,
    usage(['c\'', Next, After], Count),
    Count >= 8.
elides_before(j, _, Next) :-
    ( could_be(Next, [verb, 1, sg]) ; form(Next, [y, en]) ).
elides_before(d, _, Next) :-
    \+ could_be(Next, cconj),
    \+ could_be(Next, adp),
    \+ form(Next, [a, est]).
elides_before(l, Letter, Next) :-
    (   form(Next, [a, est])
    ->  after_subject(Letter)
    ;   \+ could_be(Next, cconj),
        \+ could_be(Next, adp)
    ).
elides_before(n, Letter, Next) :-
    ( conjugated(Next) ; could_be(Next, imperative) ; form(Next, [y, en, importe]) ),
    (   after_subject(Letter)
    ;   form(Next, importe)
    ;   between(1, 3, Distance),
        Word is Next + Distance,
        form(Word, [pas, jamais, rien, aucun, aucune]),
        \+ ( between(Next, Word, Not), form(Not, [ne, 'n\'']) )
    ).
elides_before(Form, Letter, Next) :-
    member(Form, [m, t, s]),
    (   Form == s,
        form(Next, [il, ils])
    ;   could_be(Next, verb),
        ( after_subject(Letter) ; could_be(Next, infinitive) ; Form == s, \+ form(Next, [a, est]) )
    ;   form(Next, [y, en]),
        next(Next, Verb),
        category(Verb, [verb, aux])
    ).

after_subject(Letter) :-
    before_clitics(Letter, Previous),
    Previous > 0,
    ( could_be(Previous, subject) ; form(Previous, [qui, ça, cela]) ).

elided_in_one_word(Word, fault(replace(Word-Next, [Elided, Next]), Message)) :-
    spaced(Word, Next),
    (   form(Word, quelque)
    ->  form(Next, un),
        \+ ( next(Next, Noun), category(Noun, [noun, num]) ),
        Elided = 'quelqu\''
    ;   form(Next, [île, ile, îles, iles]),
        after_determiner(Word),
        Elided = 'presqu\''
    ),
    Message = "Ces deux mots n'en font qu'un, avec une apostrophe.".

example("Hier, [j ai→j'ai] vu un renard.").
example("Il ouvre [l armoire→l'armoire].").
example("Elle [n est→n'est] pas venue.").
example("Il faut prévenir [quelque un→quelqu'un].").
example("Le mur mesure 3 m environ.").
example("Si n est pair, on le divise.").
example("Il est presque onze heures.").
