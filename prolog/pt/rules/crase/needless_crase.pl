:- module(pt_needless_crase, []).
:- encoding(utf8).

/** <module> A grave accent where the preposition or the article is alone
*/

:- use_module('../../../engine/neighbours').
:- use_module('../../portuguese').
:- use_module('../../words').

phenomenon('needless-crase', grammar,
           "Só há crase quando se juntam a preposição “a” e o artigo feminino. Não há crase \c
            diante de verbo, de palavra masculina ou de pronome que recusa o artigo.").

word_rule(form([à, às]), needless).

needless(Word, Outcome) :-
    form(Word, Form),
    row(crases, Plain, [Form]),
    \+ mentioned(Word),
    no_crase(Word, Standing, Message),
    Fault = fault(replace(Word, Plain), Message),
    ( Standing == sure -> Outcome = Fault ; Outcome = doubtful(Fault) ).

no_crase(Word, Standing, Message) :-
    form(Word, à),
    next(Word, Next),
    \+ hour(Word, _),
    no_article(Word, Next, Standing, Reason),
    Message = ["Não há crase diante de ", Next, Reason].
no_crase(Word, sure, ["Não há crase depois da preposição ", Previous, "."]) :-
    next(Previous, Word),
    has(Previous, excludes_a),
    category(Previous, adp),
    % Marcado para às 10h is wrong too, but de às vezes opens a phrase.
    \+ in_listed_phrase(Word, crase_phrases).
no_crase(Word, doubtful, "Aqui há só o artigo, sem a preposição: não há crase.") :-
    suspect(Word),
    \+ in_listed_phrase(Word, crase_phrases),
    governor(Word, Noun),
    governor(Noun, Verb),
    \+ ( dependent(Verb, _, Pronoun), lemma(Pronoun, lhe) ),
    (   function(Noun, nsubj)
    ->  Noun < Verb,
        \+ ( next(Previous, Word), category(Previous, [verb, aux]) )
    ;   function(Noun, obj),
        \+ ( dependent(Verb, obj, Other), Other \== Noun ),
        \+ may_take_a(Verb)
    ).
no_crase(Word, doubtful, "Aqui há só a preposição, sem o artigo: não há crase.") :-
    form(Word, à),
    category(Word, adp),
    kind(Word, plain),
    introduced(Word, Noun),
    \+ has(Noun, [noun, f, sg]),
    suspect(Word).

may_take_a(Verb) :-
    ( has(Verb, verb_takes_a) ; has(Verb, reflexive_takes_a) ; has(Verb, has_a_recipient) ),
    !.

no_article(_, Next, sure, ", que é um verbo.") :-
    could_be(Next, infinitive),
    ( kind(Next, infinitive) ; \+ could_be(Next, [noun, f]), \+ could_be(Next, adj) ),
    \+ capitalised(Next).
% But à uma hora, à uma da tarde.
no_article(_, Next, sure, ", que não admite o artigo “a”.") :-
    could_be(Next, refuses_the_article),
    \+ capitalised(Next),
    \+ reads(Next, [uma, [hora, da, e, em]]).
no_article(_, Next, sure, ", que é palavra masculina.") :-
    could_be(Next, masculine_after_a).
no_article(Word, Next, sure, ", quando a palavra se repete.") :-
    next(Previous, Word),
    form(Previous, Form),
    form(Next, Form),
    could_be(Next, repeats_around_a).
% Às pessoas or a pessoas: the determiner's rule offers the first.
no_article(_, Next, doubtful, ", se o “a” está no singular.") :-
    category(Next, [noun, adj, det]),
    only(Next, pl).
no_article(_, Next, doubtful, ", que é um numeral.") :-
    category(Next, num),
    \+ figure(Next, 1),
    only(Next, pl).

example("Ela começou [à→a] chorar.").
example("A loja abre [à→a] partir de amanhã.").
example("Fomos [à→a] pé.").
example("Entreguei o livro [à→a] ela.").
example("Ficaram cara [à→a] cara.").
example("Espero desde [às→as] oito horas.").
example("[À→A] empresa anunciou novos investimentos.").
example("Chegou à uma hora.").
example("Fomos à feira.").
