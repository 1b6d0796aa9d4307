:- module(sentence_capital, []).
:- encoding(utf8).

/** <module> A capital opens a sentence
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon('sentence-capital', typography, "Une phrase commence par une majuscule.").

word_rule(form('.'), after_full_stop).
meta_rule(sentence, _, _, first_word, _).

% After ! ? and …, the same sentence may go on.
after_full_stop(Stop, Outcome) :-
    next(Stop, Word),
    \+ gap(Word, none),
    glued(Previous, Stop),
    ends_a_sentence(Previous),
    capital_wanted(Word, Fault),
    sure_if(( \+ category(Word, [noun, adj, num]), is_common(Previous) ), Fault, Outcome).

% A title, a cell or the item of a list may go without: it is seldom a whole sentence.
% A noun with no determiner is the name of a parameter or a command.
first_word(_, Main, doubtful(Fault)) :-
    function(Main, root),
    opens_paragraph(1),
    \+ category(1, [noun, adj]),
    capital_wanted(1, Fault),
    once(( word(Verb), kind(Verb, [finite, imperative]) )),
    once(( word(Stop), form(Stop, ['.', !, ?]) )).

ends_a_sentence(Word) :-
    (   form(Word, ['»', ')'])
    ->  true
    ;   starts_with(Word, digit)
    ->  \+ gap(Word, line),
        next(Previous, Word),
        category(Previous, [adp, noun])
    ;   typed(Word, Typed),
        atom_length(Typed, Length),
        Length > 1,
        \+ has(Word, unknown),
        \+ has(Word, opaque),
        form(Word, Form),
        \+ row('shortened-words', Form, _),
        \+ row(units, Typed, _),
        \+ ( glued(Bracket, Word), form(Bracket, '(') )
    ).

is_common(Word) :-
    usage([Word], Count),
    Count > 100.

capital_wanted(Word, fault(Fix, "Une phrase commence par une majuscule.")) :-
    starts_with(Word, small),
    \+ has(Word, unknown),
    \+ has(Word, opaque),
    \+ category(Word, [propn, x, sym]),
    written(Word, Form),
    form(Word, Form),
    \+ ( glued(Word, Next), form(Next, [')', '.', '(', °]) ),
    \+ amid_code(Word),
    typed(Word, Typed),
    atom_codes(Typed, [Small|Codes]),
    ( Small == 0'œ -> Capital = 0'Œ ; Capital is Small - 0x20 ),
    atom_codes(Capitalised, [Capital|Codes]),
    retyped(Word, [Capitalised], Fix).

example("Il pleut. [je→Je] reste ici.").
example("[écoute→Écoute] ce que je te dis.").
example("Viens\u00a0! dit-il en riant.").
example("Il vend des pommes, des poires, etc. et il en vit.").
example("liste des courses").
