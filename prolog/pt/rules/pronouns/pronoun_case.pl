:- module(pt_pronoun_case, []).
:- encoding(utf8).

/** <module> _Eu_ and _mim_ after a preposition
*/

:- use_module('../../portuguese').

phenomenon('pronoun-case', grammar,
           "O sujeito de um infinitivo é “eu”: “para eu fazer”. Nos outros casos, depois de \c
            preposição, usa-se “mim”: “entre mim e você”.").

word_rule(form(mim), subject_expected).
word_rule(form(eu), complement_expected).

subject_expected(Pronoun, fault(replace(Pronoun, "eu"), Message)) :-
    next(Preposition, Pronoun),
    form(Preposition, [para, pra]),
    next(Pronoun, Verb),
    kind(Verb, infinitive),
    \+ gives_an_opinion(Preposition),
    Message = ["O sujeito de ", Verb, " deve ser “eu”."].

% É difícil para mim aceitar isso; para mim viajar é um prazer.
gives_an_opinion(Preposition) :-
    \+ ( word_before(Preposition, Verb), category(Verb, [verb, aux]) ).
gives_an_opinion(Preposition) :-
    word_before(Preposition, Word),
    (   has(Word, takes_a_clause_as_subject)
    ;   dependent(Word, cop, _),
        ( category(Word, adj) ; has(Word, passes_judgement) )
    ).

complement_expected(Pronoun, fault(replace(Pronoun, "mim"), Message)) :-
    preceded_by(Pronoun, entre),
    followed_by(Pronoun, e),
    Message = "Depois de “entre”, usa-se “mim”.".

example("Ele trouxe um livro para [mim→eu] ler.").
example("Não há segredos entre [eu→mim] e você.").
example("É difícil para mim aceitar isso.").
