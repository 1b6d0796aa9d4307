:- module(participle_form, []).
:- encoding(utf8).

/** <module> Another form of the verb where a past participle belongs
*/

:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../doubt').
:- use_module('../homophony').
:- use_module('../words').

phenomenon('participle-form', grammar,
           "Après un auxiliaire, ou pour qualifier un nom, on emploie le participe passé et \c
            non l'infinitif ou une forme conjuguée. Pour choisir, remplacez le verbe par « \c
            prendre » ou « pris ».").

word_rule(has(misplaced), participle_expected).
meta_rule(verb, [aux, cop], aux, after_auxiliary, _).

participle_expected(Word, fault(Fix, Message)) :-
    ( kind(Word, participle) ; category(Word, adj) ),
    unlikely(Word),
    \+ mentioned(Word),
    \+ capitalised(Word),
    reason(Word, Message),
    slip_for(Word, participle, Fix).

% Whatever the word looks like, only a participle can follow an auxiliary.
after_auxiliary(Word, Auxiliary, fault(Fix, Message)) :-
    \+ could_be(Word, participle),
    could_be(Word, verb),
    \+ could_be(Word, adj),
    Auxiliary < Word,
    last_auxiliary(Word, Auxiliary),
    surely_linked(Auxiliary),
    \+ ( between(Auxiliary, Word, Between),
         Between > Auxiliary,
         Between < Word,
         \+ category(Between, adv),
         \+ has(Between, enclitic)
       ),
    (   lemma(Auxiliary, avoir)
    ->  \+ ( form(Auxiliary, a), \+ own_subject(Word, _) ),
        ( \+ could_be(Word, noun) ; unlikely(Word) ; could_be(Word, infinitive) )
    ;   lemma(Auxiliary, être),
        ( function(Auxiliary, aux), questionable(Word), \+ form(Auxiliary, été) ; unlikely(Word) )
    ),
    \+ may_follow(Auxiliary, Word),
    \+ capitalised(Auxiliary),
    slip_for(Word, participle, Fix),
    Message = ["Après ", Auxiliary, ", il faut un participe passé."].

reason(Word, ["Après ", Auxiliary, ", il faut un participe passé."]) :-
    (   function(Word, [aux, cop])
    ->  governor(Word, Predicate),
        own_auxiliary(Predicate, Auxiliary),
        Auxiliary < Word
    ;   own_auxiliary(Word, Auxiliary),
        \+ lemma(Auxiliary, faire)
    ),
    has(Auxiliary, verb),
    surely_linked(Auxiliary),
    \+ may_follow(Auxiliary, Word),
    !.
reason(Word, ["Pour qualifier ", Governor, ", il faut un participe passé."]) :-
    \+ own_auxiliary(Word, _),
    \+ dependent(Word, [mark, case, nsubj], _),
    function(Word, [acl, amod]),
    governor(Word, Governor),
    Governor < Word,
    ( every_clause_has_a_verb(Word) ; could_be(Word, infinitive) ; dependent(Word, obl:agent, _) ),
    \+ ( dependent(Governor, _, Which), lemma(Which, [quel, lequel]) ; lemma(Governor, lequel) ),
    \+ ( could_be(Word, infinitive), perceived(Word) ),
    ( out_of_place(Word), clash_is_credible(Word, [Word]) ; dependent(Word, obl:agent, _) ),
    !.
reason(Word, ["Coordonné à ", First, ", ce verbe doit être au participe passé."]) :-
    function(Word, conj),
    \+ dependent(Word, [mark, case, nsubj], _),
    governor(Word, First),
    adjectival(First),
    out_of_place(Word),
    clash_is_plain(Word, [Word]).

% L'homme que vous êtes doit parler: the auxiliary ends a relative clause.
may_follow(Auxiliary, Word) :-
    could_be(Word, [verb, 3]),
    \+ could_be(Word, infinitive),
    \+ could_be(Word, present_participle),
    next(Subject, Auxiliary),
    preceded_by(Subject, [que, 'qu\'']),
    \+ ( word(Other), Other \== Auxiliary, Other \== Word, kind(Other, finite) ),
    !.
may_follow(Être, Word) :-
    lemma(Être, être),
    (   % Mon être réclame: the noun.
        next(Determiner, Être),
        could_be(Determiner, det),
        form(Être, être),
        \+ form(Determiner, [de, 'd\'', 'l\''])
    ;   could_be(Word, infinitive),
        (   % Il s'en fut chercher du bois.
            has(Être, past)
        ;   % Partir, c'est mourir un peu.
            subject(Word, Subject),
            ( lemma(Subject, ce), \+ reflexive(Word, _) ; category(Subject, [verb, aux]) )
        )
    ),
    !.

example("Nous avons [chanter→chanté] toute la soirée.").
example("La porte est [fermer→fermée] à clé.").
example("Il a [réussit→réussi] son examen.").
example("Si vous avez [terminez→terminé], vous pouvez sortir.").
example("Il a à terminer son travail.").
example("Vouloir, c'est pouvoir.").
