:- module(pt_mesoclisis, []).
:- encoding(utf8).

/** <module> A pronoun after a future or a conditional
*/

:- use_module('../../portuguese').

phenomenon(mesoclisis, grammar,
           "O pronome não vem depois do futuro do presente nem do futuro do pretérito: fica no \c
            meio do verbo, como em “dar-lhe-ei”, ou antes dele.").

word_rule(has(future), pronoun_after).
word_rule(has(conditional), pronoun_after).

pronoun_after(Verb, either([fault(replace(Verb-Pronoun, Inside), Message)|Others])) :-
    \+ has(Verb, imperfect),                    % Queria-o.
    next(Verb, Pronoun),
    form(Pronoun, Form),
    row(enclitics, Form, [Bare]),
    \+ has(Pronoun, [accusative, 3]),           % These change the stem: dá-lo-ei.
    \+ ( next(Word, Verb), could_be(Word, attracts_the_pronoun) ),
    form(Verb, Whole),
    stem_and_ending(Whole, Stem, Ending),
    atomic_list_concat([Stem, Bare, Ending], -, Inside),
    Message = "O pronome não pode vir depois de um verbo no futuro.",
    (   next(Previous, Verb),
        \+ category(Previous, punct)
    ->  Others = [fault(replace(Verb-Pronoun, [Bare, " ", Whole]), Message)]
    ;   Others = []
    ).

% The ending follows the last r.
stem_and_ending(Verb, Stem, Ending) :-
    sub_atom(Verb, Length, _, 0, Ending),
    sub_atom(Verb, 0, Length, _, Stem),
    sub_atom(Stem, _, 1, 0, r),
    \+ sub_atom(Ending, _, _, _, r),
    !.

example("[Darei-lhe→Dar-lhe-ei] uma resposta amanhã.").
example("Dar-lhe-ei uma resposta amanhã.").
