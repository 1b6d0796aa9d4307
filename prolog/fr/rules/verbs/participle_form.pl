:- module(participle_form, []).
:- encoding(utf8).

/** <module> Another form of the verb where a past participle belongs
*/

:- use_module('../../french').
:- use_module('../../clauses', [perceived/1]).
:- use_module('../../homophony').
:- use_module('../../words', [none_between/3]).

phenomenon('participle-form', grammar,
           "Après un auxiliaire, ou pour qualifier un nom, on emploie le participe passé et \c
            non l'infinitif ou une forme conjuguée. Pour choisir, remplacez le verbe par « \c
            prendre » ou « pris ».").

word_rule(has(misplaced), participle_expected).
word_rule(category([verb, adj, noun]), after_auxiliary).

% The place calls for a participle or an adjective, and the word is another form of a verb.
participle_expected(Word, Outcome) :-
    ( kind(Word, participle) ; category(Word, adj) ),
    \+ capitalised(Word),
    \+ ends_a_question(Word),
    \+ follows_a_date(Word),
    (   reason(Word, Message)
    ->  verb_forms(Word, participle, Message, Fault),
        by_place(Word, Fault, Outcome)
    ;   unlikely(Word),
        verb_forms(Word, participle, "Il faut ici un participe passé.", Fault),
        as_doubtful(Fault, Outcome)
    ).

% Whatever its place, the verb that follows an auxiliary is a participle.
after_auxiliary(Word, Outcome) :-
    ( doubted(Word) -> true ; kind(Word, infinitive), dependent(Word, aux, _), ends_with(Word, [er]) ),
    could_be(Word, verb),
    \+ could_be(Word, participle),
    \+ ( has(Word, misplaced), ( kind(Word, participle) ; category(Word, adj) ) ),
    auxiliary_before(Word, Auxiliary),
    \+ may_follow(Auxiliary, Word),
    verb_forms(Word, participle, ["Après ", Auxiliary, ", il faut un participe passé."], Fault),
    (   category(Word, verb),
        governor(Auxiliary, Word)
    ->  ( weighed(Word, [Auxiliary], Fault, Outcome) -> true ; as_doubtful(Fault, Outcome) )
    ;   suspect(Word),
        as_doubtful(Fault, Outcome)
    ).

% Savoir quels fichiers installer.
ends_a_question(Infinitive) :-
    could_be(Infinitive, infinitive),
    \+ own_auxiliary(Infinitive, _),
    word_before(Infinitive, Which),
    lemma(Which, [quel, lequel, combien]),
    none_between(Which, Infinitive, [verb, aux]),
    !.

% Il y a longtemps vivait un roi: il y a is then a preposition.
follows_a_date(Verb) :-
    preceded_by(Verb, longtemps),
    word_before(Verb, Y),
    reads(Y, [y, a]),
    !.

auxiliary_before(Word, Auxiliary) :-
    word_before(Word, Auxiliary),
    \+ category(Auxiliary, adv),
    \+ has(Auxiliary, enclitic),
    !,
    lemma(Auxiliary, [avoir, être]),
    category(Auxiliary, [aux, verb]).

% Il s'en fut chercher du bois; partir, c'est mourir un peu.
may_follow(Être, Word) :-
    lemma(Être, être),
    could_be(Word, infinitive),
    (   has(Être, past)
    ;   subject(Word, Subject),
        ( lemma(Subject, ce), \+ reflexive(Word, _) ; category(Subject, [verb, aux]) ),
        \+ function(Être, aux),
        \+ suspect(Word)
    ),
    !.

reason(Word, ["Après ", Auxiliary, ", il faut un participe passé."]) :-
    (   function(Word, [aux, cop])
    ->  governor(Word, Predicate)
    ;   Predicate = Word
    ),
    own_auxiliary(Predicate, Auxiliary),
    Auxiliary < Word,
    lemma(Auxiliary, [avoir, être]),
    \+ may_follow(Auxiliary, Word),
    !.
reason(Word, ["Pour qualifier ", Noun, ", il faut un participe passé."]) :-
    function(Word, [acl, amod]),
    governor(Word, Noun),
    Noun < Word,
    \+ dependent(Word, [aux, cop, mark, case, nsubj], _),
    \+ ( could_be(Word, infinitive), perceived(Word) ),
    !.
reason(Word, ["Coordonné à ", First, ", ce verbe doit être au participe passé."]) :-
    function(Word, conj),
    governor(Word, First),
    adjectival(First),
    \+ dependent(Word, [aux, cop, mark, case, nsubj], _).

example("Nous avons [chanter→chanté] toute la soirée.").
example("La porte est [fermer→fermée] à clé.").
example("Il a [réussit→réussi] son examen.").
example("Si vous avez [terminez→terminé], vous pouvez sortir.").
example("Il a à terminer son travail.").
example("Il est ensuite [vérifier→vérifié] que ce choix convient.").
example("Le programme du stage est [fixe→fixé] par arrêté du ministre.").
example("Il y a très longtemps vivait un roi.").
example("Vouloir, c'est pouvoir.").
example("Nous avons lu et [signer→signé] le bail.").
example("Une fois [terminer→terminé], le dossier part au siège.").
example("Dites-moi quelles pages imprimer.").
