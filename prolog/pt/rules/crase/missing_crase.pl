:- module(pt_missing_crase, []).
:- encoding(utf8).

/** <module> The preposition _a_ and the article _a_, written as one of them alone
*/

:- use_module('../../../engine/neighbours').
:- use_module('../../clauses').
:- use_module('../../portuguese').
:- use_module('../../words').

phenomenon('missing-crase', grammar,
           "A preposição “a” funde-se com o artigo “a” e com “aquele”, e o acento grave marca \c
            essa crase. Ela ocorre onde, diante de um masculino, se diria “ao”.").

word_rule(listed(crases), missing).

missing(Word, Outcome) :-
    form(Word, Form),
    row(crases, Form, [Accented]),
    \+ ( next(Previous, Word), category(Previous, adp), \+ has(Previous, always_takes_a) ),
    \+ article_alone(Word),
    crase(Word, Standing, Message),
    Fault = fault(replace(Word, Accented), Message),
    ( Standing == sure -> Outcome = Fault ; Outcome = doubtful(Fault) ).

% Chegou a hora; passei a tarde lendo; as vezes que errei; tão alto quanto a irmã.
article_alone(Word) :-
    next(Word, Noun),
    (   could_be(Noun, moment),
        next(Verb, Word),
        could_be(Verb, said_of_a_moment),
        \+ ( lemma(Verb, chegar), ( subject(Verb, Subject), Subject < Verb ; only(Verb, 1) ) )
    ;   reads(Word, [a, [noite, tarde], [toda, inteira]])
    ;   reads(Word, [as, vezes, [que, em]])
    ;   preceded_by(Word, quanto),
        word_before(Word, As),
        form(As, [tanto, tão])
    ),
    !.

% Às vezes, à toa.
crase(Word, Standing, "Esta locução feminina leva o acento da crase.") :-
    in_listed_phrase(Word, crase_phrases),
    next(Word, Noun),
    \+ dependent(Noun, [acl:relcl, amod], _),
    \+ preceded_by(Word, todas),
    (   ( could_be(Noun, only_in_a_phrase) ; function(Noun, [obl, fixed]), surely_linked(Noun) )
    ->  Standing = sure
    ;   ( doubted(Word) ; function(Noun, [obl, nmod, fixed]) ; \+ surely_linked(Noun) ),
        Standing = doubtful
    ).
crase(Word, Standing, "A indicação das horas leva o acento da crase.") :-
    form(Word, as),
    hour(Word, Hour),
    \+ ( word_before(Word, Between), form(Between, entre) ),
    ( function(Hour, [nsubj, obj]) -> Standing = doubtful ; Standing = sure ).
crase(Word, Standing, Message) :-
    takes_the_accent(Word, Noun),
    governed(Word, Noun, Governor, Found),
    (   surely_definite(Word, Noun)
    ->  Standing = Found
    ;   \+ has(Noun, bare_after_a),
        Standing = doubtful
    ),
    Message = [Governor, " pede a preposição “a”, que aqui se funde com a palavra seguinte."].
crase(Word, doubtful, "Aqui há preposição e artigo: falta o acento da crase.") :-
    category(Word, adp),
    suspect(Word),
    takes_the_accent(Word, Noun),
    ( surely_definite(Word, Noun) -> true ; \+ has(Noun, bare_after_a) ).

% Before a possessive in the singular, or a name, the article is optional.
takes_the_accent(Word, Noun) :-
    (   form(Word, a)
    ->  introduced(Word, Noun),
        has(Noun, [noun, f, sg]),
        \+ has(Noun, first_name),
        next(Word, Next),
        \+ has(Next, possessive),
        \+ category(Next, num),
        \+ has(Next, refuses_the_article)
    ;   form(Word, as)
    ->  introduced(Word, Noun),
        has(Noun, [f, pl])
    ;   introduced(Word, Found)
    ->  Noun = Found
    ;   Noun = Word
    ).

% Sujeito a multa: a singular noun may have no article, unless something defines it.
surely_definite(Word, Noun) :-
    (   \+ form(Word, a)
    ;   next(Noun, Of), has(Of, form_of_de)
    ;   has(Noun, place_with_article)
    ),
    !.

% Devido à chuva; em relação às vendas; acesso à água; fomos à praia.
governed(Word, Noun, Governor, Standing) :-
    next(Previous, Word),
    ( kind(Previous, [clitic, reflexive]) -> next(Governor, Previous) ; Governor = Previous ),
    (   could_be(Governor, always_takes_a)
    ->  Standing = sure
    ;   in_listed_phrase(Governor, prepositions_in_a)
    ->  Standing = sure
    ;   category(Governor, [noun, adj, adv, verb]),
        has(Governor, often_takes_a),
        \+ ( category(Governor, verb), \+ kind(Governor, participle) )
    ->  \+ ( function(Noun, [nsubj, obj]), surely_linked(Noun), \+ doubted(Word) ),
        Standing = doubtful
    ;   form(Governor, quanto)
    ->  \+ ( next(Before, Governor), \+ category(Before, [punct, cconj]) ),
        Standing = doubtful
    ;   category(Governor, [verb, aux]),
        ( has(Governor, verb_takes_a) ; has(Governor, reflexive_takes_a), has_se(Governor) )
    ->  not_its_subject(Noun, Governor, Word, Standing)
    ).
% Entreguei o livro à diretora: the verb has its object already.
governed(Word, Noun, Verb, doubtful) :-
    next(Last, Word),
    category(Last, noun),
    function(Last, obj),
    governor(Last, Verb),
    has(Verb, has_a_recipient),
    \+ function(Noun, nsubj).

% Chegou a carta: the noun after the verb may be its subject.
not_its_subject(Noun, Verb, Word, Standing) :-
    (   \+ lemma(Verb, ser),
        ( subject(Verb, Subject), Subject < Verb ; kind(Verb, finite), only(Verb, 1) )
    ->  Standing = sure
    ;   ( has(Noun, place_with_article) ; \+ function(Noun, nsubj), doubted(Word) )
    ->  Standing = doubtful
    ).

example("Ontem nós fomos [a→à] praia.").
example("O jogo foi adiado devido [a→à] falta de luz.").
example("Nada mudou em relação [as→às] vendas.").
example("Ele se referiu [aquele→àquele] caso.").
example("A loja abre [as→às] 10h.").
example("[As→Às] vezes ele chega tarde.").
example("Ficou a tarde toda [a→à] toa.").
example("Entreguei o documento [a→à] diretora da escola.").
example("Chegou a hora de partir.").
example("O infrator está sujeito a multa.").
example("Lembro todas as vezes em que errei.").
example("A loja fica aberta até as 10h.").
