:- module(pt_coordinated_verbs, []).
:- encoding(utf8).

/** <module> Verbs that share a subject
*/

:- use_module('../../clauses').
:- use_module('../../portuguese').
:- use_module('../../subjects').

phenomenon('coordinated-verbs', agreement,
           "Verbos coordenados que têm o mesmo sujeito concordam todos com ele.").

meta_rule(_, shared(nsubj), _, later_verb, _).

% The later verb may have another subject, left unsaid, so the fault is never sure.
later_verb(Predicate, Subject, Outcome) :-
    function(Predicate, conj),
    finite_verb(Predicate, Verb),
    has(Verb, 3),
    doubted(Verb),
    \+ impersonal(Predicate),
    verb_agreement(Predicate, Subject, "Este verbo também deve concordar com ", Found),
    as_doubtful(Found, Outcome).

example("Os alunos leram o texto e [respondeu→responderam] às perguntas.").
example("Ela abriu a porta e entramos.").
