:- module(pt_inverted_subject, []).
:- encoding(utf8).

/** <module> A verb and the subject after it
*/

:- use_module('../../clauses').
:- use_module('../../portuguese').
:- use_module('../../subjects').

phenomenon('inverted-subject', agreement,
           "O verbo concorda com o sujeito mesmo quando vem antes dele, como é comum com \c
            “existir”, “faltar” e “acontecer”.").

meta_rule(_, nsubj, _, subject_and_verb, clause).
meta_rule(verb, obj, [noun, pron], seeming_object, _).

subject_and_verb(Predicate, Subject, Outcome) :-
    subject_kind(Predicate, Subject, inverted),
    verb_agreement(Predicate, Subject, "O verbo deve concordar com o sujeito ", Outcome).
% Devem existir outras soluções: the tree may give the subject to the infinitive.
subject_and_verb(Infinitive, Subject, Outcome) :-
    Subject > Infinitive,
    function(Infinitive, xcomp),
    \+ finite_verb(Infinitive, _),
    \+ impersonal(Infinitive),
    governor(Infinitive, Auxiliary),
    has(Auxiliary, raising_verb),
    \+ subject(Auxiliary, _),
    verb_agreement(Auxiliary, Subject, "O verbo deve concordar com o sujeito ", Outcome).

% These verbs take no object: the noun after them is their subject, or their auxiliary's.
seeming_object(Verb, Noun, Outcome) :-
    has(Verb, presents_its_subject),
    Noun > Verb,
    \+ dependent(Noun, case, _),
    \+ subject(Verb, _),
    (   function(Verb, xcomp)
    ->  governor(Verb, Predicate),
        has(Predicate, raising_verb)
    ;   Predicate = Verb
    ),
    finite_verb(Predicate, Finite),
    has(Finite, 3),
    verb_agreement(Predicate, Noun, "O verbo deve concordar com o sujeito ", Outcome).

example("[Existe→Existem] muitos problemas na cidade.").
example("[Faltou→Faltaram] dois alunos.").
example("[Falta→Faltam] recursos para a obra.").
example("[Foi feito→Foram feitas] várias mudanças.").
example("[Deve→Devem] existir outras soluções.").
example("Não há perigo, [afirmaram→afirmou] o ministro.").
example("Chegaram as encomendas.").
