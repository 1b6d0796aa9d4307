:- module(pt_homophone_mal, []).
:- encoding(utf8).

/** <module> _Mal_ and _mau_
*/

:- use_module('../../homophony').
:- use_module('../../portuguese').

phenomenon('homophone-mal', grammar, "“Mal” é o contrário de “bem”; “mau”, o de “bom”.").

word_rule(form(mal), adjective_expected).
word_rule(form(mau), adverb_expected).

adjective_expected(Word, Outcome) :-
    Message = "O contrário de “bom” é “mau”.",
    (   next(Word, Noun),
        category(Noun, noun),
        only(Noun, [m, sg]),
        \+ could_be(Noun, participle),
        \+ could_be(Noun, adj),
        \+ form(Noun, estar),
        \+ ( next(Verb, Word), category(Verb, verb), \+ lemma(Verb, ter) )
    ->  Outcome = fault(replace(Word, "mau"), Message)
    ;   function(Word, amod),
        mistaken_for(Word, adj, "mau", Message, Outcome)
    ).

adverb_expected(Word, Outcome) :-
    Message = "O contrário de “bem” é “mal”.",
    (   modifies_a_verb(Word)
    ->  Outcome = fault(replace(Word, "mal"), Message)
    ;   mistaken_for(Word, adv, "mal", Message, Outcome)
    ).

% Mau escrito; dormiu mau.
modifies_a_verb(Word) :-
    next(Word, Participle),
    could_be(Participle, participle),
    \+ could_be(Participle, noun).
modifies_a_verb(Word) :-
    next(Previous, Word),
    ( form(Previous, [muito, tão]) -> next(Verb, Previous) ; Verb = Previous ),
    has(Verb, done_well_or_badly),
    category(Verb, verb),
    \+ ( next(Word, Noun), could_be(Noun, [noun, m, sg]), \+ category(Noun, [adp, det, adv]) ).

example("Ele acordou de [mal→mau] humor.").
example("Dormi [mau→mal] esta noite.").
example("O texto foi [mau→mal] escrito.").
example("O mau tempo fez mal à colheita.").
