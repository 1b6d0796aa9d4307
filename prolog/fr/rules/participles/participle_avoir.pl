:- module(participle_avoir, []).
:- encoding(utf8).

/** <module> The past participle with _avoir_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../clauses', [impersonal/1]).
:- use_module('../../frontier').
:- use_module('../../participles').

phenomenon('participle-avoir', agreement,
           "Le participe passé employé avec « avoir » ne s'accorde qu'avec un complément \c
            d'objet direct placé avant lui. Il reste invariable dans les autres cas.").

meta_rule(verb, aux, _, avoir_and_participle, _).
meta_rule(verb, conj, verb, coordinated_participle, _).

avoir_and_participle(Participle, Auxiliary, Outcome) :-
    lemma(Auxiliary, avoir),
    adjectival(Participle),
    last_auxiliary(Participle, Auxiliary),
    (   has(Participle, [m, sg]),
        \+ preceding_object(Participle, _),
        unlikely(Participle),
        word_before(Auxiliary, Que),
        is_que(Que),
        noun_before(Que, Antecedent, _)
    ->  % The parser took the relative que for a conjunction.
        agreement_with_object(Participle, Antecedent, [], Found),
        as_doubtful(Found, Outcome)
    ;   ( \+ has(Participle, [m, sg]) ; preceding_object(Participle, _) )
    ->  \+ before_its_infinitive(Participle),
        \+ reflexive(Participle, _),
        \+ has(Participle, always_être),
        with_avoir(Participle, Participle, [Auxiliary], Outcome)
    ;   Outcome = ok
    ).

coordinated_participle(First, Participle, Outcome) :-
    adjectival(Participle),
    questionable(Participle),
    \+ own_auxiliary(Participle, _),
    last_auxiliary(Participle, Auxiliary),
    lemma(Auxiliary, avoir),
    \+ following_infinitive(Participle, _),
    \+ dependent(Participle, obl:agent, _),
    ( preceding_object(First, _) ; following_object(Participle, _) ),
    with_avoir(First, Participle, [Participle], Outcome).

% A bare infinitive has its own rule.
before_its_infinitive(Participle) :-
    following_infinitive(Participle, Infinitive),
    \+ dependent(Infinitive, mark, _).

with_avoir(Clause, Participle, Links, Outcome) :-
    impersonal(Clause),
    !,
    invariable(Participle, Links, "Le participe d'un verbe impersonnel est invariable.", Outcome).
with_avoir(Clause, Participle, Links, Outcome) :-
    preceding_object(Clause, Que),
    is_que(Que),
    \+ dependent(Que, antecedent, _),
    \+ followed_by(Que, [de, 'd\'']),          % Que de fautes a-t-il commises !
    own_subject(Clause, Subject),
    has(Subject, enclitic),
    !,
    invariable(Participle, Links, "Après « que » interrogatif, le participe est invariable.", Outcome).
with_avoir(Clause, Participle, Links, Outcome) :-
    has(Participle, dative_reflexive),
    \+ lemma(Participle, demander),             % Le directeur nous a demandés.
    \+ ( followed_by(Participle, [à, au, aux]), lemma(Participle, promettre) ),
    once(preceding_object(Clause, Pronoun)),
    has(Pronoun, dative),
    \+ fronted_object(Clause, Participle),
    !,
    invariable(Participle, Links,
               "Le participe reste invariable : le pronom est un complément indirect.", Outcome).
with_avoir(Clause, Participle, Links, Outcome) :-
    preceding_object(Clause, Object),
    \+ ( following_object(Participle, _), \+ has(Object, accusative) ),
    \+ ( has(Object, dative),
         ( sure_following_object(Participle) ; fronted_object(Clause, Participle) )
       ),
    !,
    agreement_with_object(Participle, Object, Links, Outcome).
with_avoir(Clause, Participle, _, ok) :-
    % Les données ont collectées par la mairie: what is missing is été.
    dependent(Participle, obl:agent, _),
    followed_by(Participle, par),
    own_subject(Clause, Subject),
    category(Subject, noun),
    agree(Subject, Participle, [gender, number], "", unified(_, _)),
    !.
with_avoir(Clause, Participle, Links, Outcome) :-
    invariable(Participle, Links,
               "Avec « avoir », le participe reste invariable si aucun complément d'objet \c
                direct ne le précède.", Found),
    (   \+ hidden_object(Clause, Participle)
    ->  Outcome = Found
    ;   unlikely(Participle),
        \+ sole_possible_object(Clause, Participle)
    ->  as_doubtful(Found, Outcome)
    ;   Outcome = ok
    ).

% A word that the parser read otherwise may yet be the object that the participle follows.
hidden_object(Clause, Participle) :-
    (   fronted_object(Clause, Participle)
    ;   before_verb(Clause, Word),
        (   form(Word, [en, combien])
        ;   could_be(Word, accusative),
            \+ own_subject(Clause, Word),
            \+ sure_following_object(Participle)
        ;   dependent(Word, det, Which),
            lemma(Which, quel),
            \+ dependent(Word, case, _)
        )
    ),
    !.

% Tu m'as déçue: a verb that takes no indirect object has no other use for the pronoun.
sole_possible_object(Clause, Participle) :-
    before_verb(Clause, Pronoun),
    has(Pronoun, [accusative, dative]),
    member(Number, [sg, pl]),
    has(Pronoun, Number),
    has(Participle, [transitive, Number]),
    \+ has(Participle, indirect),
    \+ has(Participle, either_reflexive),
    \+ dependent(Participle, [obj, ccomp, xcomp], _),
    !.

before_verb(Clause, Word) :-
    (   dependent(Clause, _, Word)
    ;   function(Clause, conj),
        governor(Clause, First),
        dependent(First, _, Word)
    ),
    Word < Clause.

sure_following_object(Participle) :-
    following_object(Participle, Object),
    likely_linked(Object),
    \+ dependent(Object, case, _).

example("Elles ont [chantées→chanté] toute la nuit.").
example("Les lettres que tu as [écrit→écrites] sont arrivées.").
example("Ces pommes, je les ai [cueilli→cueillies|cueillis] hier.").
example("Nous avons [prises→pris] nos précautions.").
example("Les lettres que j'ai écrites et [envoyé→envoyées] sont arrivées.").
example("Elle l'a [aidés→aidé|aidée] à finir.").
example("Qu'ont-elles [répondues→répondu] ?").
example("Que de fautes a-t-il commises !").
example("Que de peines avons-nous eues !").
example("Voici la lettre que j'ai essayé de traduire.").
example("Des erreurs, j'en ai fait beaucoup.").
example("Elle nous a [parlés→parlé].").
example("Elle nous a parlé hier.").
example("Il nous a raconté.").
example("Tu m'as un peu désappointée.").
example("Les efforts qu'il a fallu sont oubliés.").
example("Ils ont [décidés→décidé] de rester.").
