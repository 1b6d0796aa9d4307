:- module(confused_word, []).
:- encoding(utf8).

/** <module> A word written for another that sounds or looks like it

The sets of words are in the table `confusions`. The word's context or its
place in the tree decides where it can, then the words that it is linked to,
and last of all usage.
*/

:- use_module(library(lists), [member/2, sum_list/2]).
:- use_module('../../french').
:- use_module('../../confusables').
:- use_module('../../contexts').

phenomenon('confused-word', grammar,
           "Deux mots se prononcent ou s'écrivent presque de la même façon, mais n'ont pas le \c
            même sens : « tache » et « tâche », « censé » et « sensé ». Les mots voisins \c
            montrent lequel il faut.").

word_rule(listed(confused_forms), confused_word).

confused_word(Word, [either(Faults), Effect]) :-
    form(Word, Form),
    findall(Rank-Fault, fault_for_a_rival(Word, Form, Rank, Fault), Ranked),
    sort(1, @>=, Ranked, [Best-First|Others]),
    \+ not_plain_text(Word),
    findall(Fault, member(_-Fault, [Best-First|Others]), Faults),
    % Une chêne de vélo: on strong evidence, nothing is made to agree with the wrong word.
    (   Best > 2
    ->  Effect = unified(Word, [])
    ;   Effect = ok
    ).

fault_for_a_rival(Word, Form, Rank, Outcome) :-
    row(confused_forms, Form, [Meant, Own, Rival, Field, Likeness]),
    field_words(Field, Places),
    Pair = pair(Own, Rival, Places, Likeness),
    once(evidence(Word, Pair, Evidence)),
    \+ ( Evidence == usage, far_commoner(Form, Meant) ),
    \+ in_its_context(Word, Own),
    \+ plural_of(Word, Rival),
    \+ phrase_variant(Word, Meant, _),
    usage_odds(Word, [Meant], Odds),
    needs(Evidence, Least, Sure),
    (   Evidence == usage
    ->  Odds > 0,
        attraction(Word, Own, Rival, Attraction),
        Weight is Odds + Attraction
    ;   Weight = Odds
    ),
    Weight > Least,
    Rank is Weight - Least,
    contrast(Own, Rival, Message),
    Fault = fault(replace(Word, Meant), Message),
    (   Weight > Sure
    ->  Outcome = Fault
    ;   Outcome = doubtful(Fault)
    ).

%   needs(?Evidence, ?Least, ?Sure): the odds of usage that make a doubtful, or a sure fault.
needs(context, -1.5, 3).
needs(place,    0.5, inf).
needs(slip,     0.5, inf).
needs(company,  0.5, inf).
needs(gender,   1.5, inf).
needs(accent,   0.8, inf).
needs(usage,    4.0, inf).

% Il est sensé venir.
evidence(Word, pair(_, Rival, Places, _), context) :-
    in_its_context(Word, Rival),
    \+ ( used_as_verb(Word), at_home(Word), \+ unlikely(Word), \+ memberchk(finite, Places) ).
% Il faut palier ce manque.
evidence(Word, pair(_, _, Places, Likeness), place) :-
    Likeness \== remote,
    place(Word, Place),
    memberchk(Place, Places),
    \+ fills(Word, Place),
    \+ category(Word, propn).
% Le modèle précédant est meilleur: a present participle with no complement is an adjective.
evidence(Word, pair(_, _, Places, _), place) :-
    kind(Word, present_participle),
    memberchk(adj, Places),
    \+ at_home(Word).
evidence(Word, pair(Own, Rival, Places, Likeness), Evidence) :-
    Likeness \== remote,
    may_take_the_place(Word, Places),
    \+ in_its_company(Word, Own),
    (   Likeness == slip
    ->  Evidence = slip
    ;   \+ determiner_rules_out(Word, Places),
        (   in_its_company(Word, Rival)
        ->  Evidence = company
        ;   determiner_calls_for(Word, Places)
        ->  Evidence = gender
        ;   mostly_a_slip(Word, Rival),
            \+ ( word(Other), keeps_company(Other, Own) )
        ->  Evidence = accent
        ;   Evidence = usage
        )
    ).

% Tache is far rarer than tâche, and only an accent away.
mostly_a_slip(Word, Rival) :-
    lemma(Word, Lemma),
    row(rare_words, Lemma, [Likeliest|_]),
    field_words(Likeliest, Rivals),
    memberchk(Rival, Rivals),
    usage([Lemma], Count),
    usage([Rival], OfRival),
    OfRival > 5 * Count,
    !.

% Fonds d'écran: with no singular determiner, the word may be its rival's plural.
plural_of(Word, Rival) :-
    category(Word, noun),
    lemma(Word, Rival),
    \+ ( dependent(Word, [det, case], Determiner), only(Determiner, sg) ).

far_commoner(Form, Other) :-
    usage([Form], Count),
    usage([Other], OfOther),
    Count > 3 * OfOther.

in_its_context(Word, Entry) :-
    once(row(confusions, Entry, [_, _, _, Contexts])),
    in_some_context(Word, Contexts).

% Payer une amande; une amende ou une noisette.
in_its_company(Word, Entry) :-
    linked(Word, Other),
    keeps_company(Other, Entry),
    !.

keeps_company(Word, Entry) :-
    once(row(confusions, Entry, [_, _, Field, _])),
    field_words(Field, Company),
    Company \== [],
    ( lemma(Word, Company) ; form(Word, Company) ).

linked(Word, Other) :-
    governor(Word, Other).
linked(Word, Other) :-
    dependent(Word, _, Other),
    category(Other, [noun, propn, adj, verb, adv, sym]).

place(Word, Place) :-
    (   category(Word, [verb, aux])
    ->  kind(Word, Kind),
        (   Kind == imperative
        ->  Place = finite
        ;   Place = Kind
        )
    ;   category(Word, Place)
    ).

fills(Word, Place) :-
    (   Place == finite
    ->  \+ has(Word, misplaced)
    ;   memberchk(Place, [adj, participle])
    ->  ( could_be(Word, adj) ; could_be(Word, participle) )
    ;   could_be(Word, Place)
    ).

% A rival of another category cannot oust a word that has what its own calls for.
may_take_the_place(Word, Places) :-
    (   place(Word, Place),
        memberchk(Place, Places)
    ->  true
    ;   unlikely(Word)
    ->  true
    ;   \+ at_home(Word)
    ).

at_home(Word) :-
    (   category(Word, noun)
    ->  dependent(Word, det, _)
    ;   kind(Word, finite)
    ->  dependent(Word, [nsubj, expl:subj], _)
    ;   kind(Word, present_participle)
    ->  dependent(Word, [obj, obl, obl:arg, iobj, expl, ccomp, xcomp, mark], _)
    ;   kind(Word, [imperative, infinitive, participle])
    ).

% Une statue, un statut: the determiner goes with only one of the two nouns.
determiner_calls_for(Word, Places) :-
    determined_as(Word, Gender),
    memberchk(Gender, Places),
    \+ could_be(Word, [noun, Gender]).

determiner_rules_out(Word, Places) :-
    determined_as(Word, Gender),
    \+ memberchk(Gender, Places).

determined_as(Noun, Gender) :-
    dependent(Noun, [det, case], Determiner),
    form(Determiner, Form),
    member(Name-Gender, ['MASC'-m, 'FEM'-f]),
    row(pattern_words, Name, [Field]),
    field_words(Field, Forms),
    memberchk(Form, Forms).

% How much more the words linked to Word are used to Rival than to Own.
attraction(Word, Own, Rival, Attraction) :-
    findall(Gain,
            ( linked(Word, Other),
              pair_affinity(Word, Other, Own, AsWritten),
              pair_affinity(Word, Other, Rival, Changed),
              Gain is Changed - AsWritten
            ),
            Gains),
    sum_list(Gains, Attraction).

pair_affinity(Word, Other, Lemma, Score) :-
    (   governor(Word, Other)
    ->  affinity(Other, Lemma, Score)
    ;   affinity(Lemma, Other, Score)
    ).

example("Le magasin est [sensé→censé] ouvrir à neuf heures.").
example("Nous devons [palier→pallier] son absence.").
example("Le chauffard a payé une lourde [amande→amende].").
example("On m'a confié une [tache→tâche] délicate.").
example("Ma [vielle→vieille] voiture ne démarre plus.").
example("Ils ont changé son [statue→statut] juridique.").
example("Ce trajet est très [fatiguant→fatigant].").
example("Ce n'est pas [forcement→forcément] grave.").
example("Il a perdu une [chêne→chaîne] de vélo.").
example("Relisez le chapitre [précédant→précédent] car il est court.").
example("Fonds d'écran et icônes sont fournis.").
example("Voilà un homme sensé.").
example("Elle a nettoyé une tache de café.").
example("Il joue de la vielle à roue.").
example("Ce timbre, je le colle sur l'enveloppe.").
example("En fatiguant son adversaire, il a gagné.").
