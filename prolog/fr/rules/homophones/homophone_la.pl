:- module(homophone_la, []).
:- encoding(utf8).

/** <module> _La_, _là_ and _l'a_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../homophony').

phenomenon('homophone-la', grammar,
           "« La » est un article ou un pronom. « Là » indique le lieu. « L'a » contient le \c
            verbe « avoir » : on peut le remplacer par « l'avait ».").

word_rule(form([la, '-la']), la).
word_rule(form(là), article_expected).
word_rule(listed(grammatical_homophones, la), rivals).

la(Word, Outcome) :-
    form(Word, la),
    mistaken_for(Word, aux, "l'a", "Il faut ici le pronom suivi du verbe « avoir ».", Outcome).
la(Word, fault(replace(Word, "l'a"), "Il faut ici le pronom suivi du verbe « avoir ».")) :-
    % Il la examiné: the pronoun alone would be elided, and the verb conjugated.
    form(Word, la),
    category(Word, pron),
    next(Word, Participle),
    could_be(Participle, participle),
    \+ ( member(Tense, [present, past]), could_be(Participle, [Tense, 3]) ),
    \+ own_auxiliary(Participle, _),
    own_subject(Participle, Subject),
    only(Subject, sg),
    has(Subject, 3).
la(Word, fault(replace(Word, "là"), "Pour le lieu, on écrit « là ».")) :-
    % An article or a pronoun cannot end a sentence.
    form(Word, la),
    followed_by(Word, ['.', !, ?, :]),
    next(Previous, Word),
    ( has(Previous, takes_là) ; could_be(Previous, comes_before_là) ).
la(Word, Outcome) :-
    % Nor can it come before a subject pronoun, or before que.
    form(Word, la),
    next(Word, Next),
    Fault = fault(replace(Word, "là"), "Pour le lieu, on écrit « là »."),
    (   kind(Next, subject),
        suspect(Word)
    ->  Outcome = Fault
    ;   ( could_be(Next, subject) ; is_que(Next) ; form(Next, [où, ',']) )
    ->  Outcome = doubtful(Fault)
    ).
la(Word, Outcome) :-
    form(Word, la),
    mistaken_for(Word, adv, "là", "Pour le lieu, on écrit « là ».", Outcome).
la(Word, fault(replace(Word, "là"), "Pour montrer, on écrit « là ».")) :-
    form(Word, '-la'),
    next(Noun, Word),
    category(Noun, [noun, pron]),
    \+ could_be(Noun, imperative),
    \+ has(Noun, enclitic).

article_expected(Word, Outcome) :-
    mistaken_for(Word, [det, pron], "la", "L'article et le pronom s'écrivent « la ».", Outcome).

example("Son frère [la→l'a] appelé hier.").
example("Ferme [là→la] porte.").
example("Ce jour-[la→là], il pleuvait.").
example("Il la voit souvent là.").
