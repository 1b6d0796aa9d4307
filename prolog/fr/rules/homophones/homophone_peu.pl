:- module(homophone_peu, []).
:- encoding(utf8).

/** <module> _Peu_, _peut_ and _peut-être_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../doubt', [out_of_place/1]).
:- use_module('../../homophony').
:- use_module('../../hyphens').
:- use_module('../../inversions').

phenomenon('homophone-peu', grammar,
           "« Peut » et « peux » sont le verbe « pouvoir ». « Peu » est le contraire de « \c
            beaucoup ».").

word_rule(form(peu), verb_expected).
word_rule(form([peut, peux]), adverb_expected).
word_rule(form([peut, peux, peu]), one_adverb_expected).
word_rule(form('peut-être'), two_verbs_expected).
word_rule(listed(grammatical_homophones, peu), rivals).

verb_expected(Word, fault(homophone(Word, [verb]), "Il faut ici le verbe « pouvoir ».")) :-
    category(Word, verb),
    out_of_place(Word),
    \+ ( next(Word, Next), adjectival(Next) ),
    has_subject(Word).

adverb_expected(Word, Outcome) :-
    \+ mentioned(Word),
    \+ followed_by(Word, être),
    \+ ( next(Word, Next), kind(Next, infinitive) ),
    ( preceded_by(Word, [très, trop]) ; category(Word, [adv, noun, pron]), out_of_place(Word) ),
    Outcome = fault(replace(Word, "peu"), "Le contraire de « beaucoup » s'écrit « peu ».").

one_adverb_expected(Word, Outcome) :-
    spaced(Word, Être),
    form(Être, être),
    \+ has_subject_pronoun(Word),
    \+ preceded_by(Word, [ne, un, le, très, trop]),
    adverb(Word, Être, Certainty),
    Message = "L'adverbe « peut-être », qui signifie « sans doute », prend un trait d'union.",
    graded(Certainty, replace(Word-Être, "peut-être"), Message, Outcome),
    !.

% Il viendra peut être: the clause already has its verb.
adverb(Word, Être, sure) :-
    verb_before(Word, Verb),
    \+ ( closes_a_subject(Verb), may_follow_être(Être), \+ awaits_complement(Verb) ).
% Peut être viendra-t-il; peut être qu'il dort; oui, peut être.
adverb(Word, Être, sure) :-
    \+ ( next(Previous, Word), \+ category(Previous, [punct, cconj, sconj, intj]) ),
    (   ends_phrase(Être),
        \+ followed_by(Être, [:, ','])
    ;   next(Être, Next),
        (   form(Next, [que, 'qu\'', pas])
        ;   could_be(Next, subject), \+ form(Next, ce)
        ;   after_clitics(Être, Verb),
            conjugated(Verb),
            ( next(Verb, Pronoun), has(Pronoun, enclitic) ; \+ may_follow_être_as(Verb) )
        ;   form(Next, parce)
        )
    ).
adverb(Word, Être, doubtful) :-
    \+ ( next(Previous, Word), category(Previous, [noun, propn, pron, x, adj]) ),
    % A notice may leave out the subject: peut être vide.
    \+ ( after_adverbs(Être, Next), ( could_be(Next, participle) ; category(Next, [adj, x]) ) ),
    usage_odds(Word-Être, ['peut-être'], Odds),
    Odds > 1.5.

% Verb is conjugated, and only its pronouns or a few adverbs part it from Word.
verb_before(Word, Verb) :-
    next(Previous, Word),
    (   has(Previous, enclitic),
        \+ form(Previous, ['-ci', '-là'])
    ->  verb_before(Previous, Verb)
    ;   form(Previous, [donc, alors, pas, aussi, même])
    ->  verb_before(Previous, Verb)
    ;   conjugated(Previous),
        (   has_subject_pronoun(Previous)
        ;   kind(Previous, finite),
            \+ after_determiner(Previous)
        ),
        Verb = Previous
    ).

% Ce que tu dis peut être vrai: the verb ends a clause inside the subject.
closes_a_subject(Verb) :-
    between(1, Verb, Word),
    ( kind(Word, relative) ; is_que(Word) ; form(Word, [dont, où, comment]) ),
    !.

awaits_complement(Verb) :-
    form(Verb, Form),
    ( lemma(Verb, [être, avoir]) ; memberchk(Form, [faut, faudrait]) ),
    \+ ( before_clitics(Verb, Subject), next(Que, Subject), is_que(Que), preceded_by(Que, ce) ).

may_follow_être(Être) :-
    \+ ends_phrase(Être),
    \+ ( after_clitics(Être, Next), could_be(Next, infinitive), \+ could_be(Next, noun) ),
    \+ followed_by(Être, [pas, été]).

may_follow_être_as(Word) :-
    member(Category, [participle, adj, noun, adv, adp]),
    could_be(Word, Category),
    !.

% Cela peut-être utile: without it, the clause has no verb.
two_verbs_expected(Word, Outcome) :-
    \+ ends_phrase(Word),
    \+ followed_by(Word, [pas, été]),
    \+ verb_before(Word, _),
    \+ verb_follows(Word),
    next(Previous, Word),
    two_verbs(Previous, Word, Certainty),
    Message = "Il faut ici le verbe « pouvoir » suivi de « être », sans trait d'union.",
    graded(Certainty, replace(Word, "peut être"), Message, Outcome),
    !.

two_verbs(Previous, _, sure) :-
    form(Previous, [il, on, ne]).
two_verbs(Previous, Word, Certainty) :-
    (   form(Previous, [elle, cela, ceci, ça, qui])
    ;   category(Previous, [noun, propn, x, adj, pron])
    ),
    \+ has(Previous, enclitic),
    \+ ( form(Previous, qui),
         later_verb(Word),
         \+ ( next(Word, Participle), could_be(Participle, participle) )
       ),
    after_adverbs(Word, Next),
    ( adjectival(Next) ; could_be(Next, participle) ; category(Next, det) ),
    (   \+ ( word(Verb), kind(Verb, [finite, imperative]), Verb \== Word ),
        \+ category(Next, det),
        \+ sentence_has([?, '…', '...'])
    ->  ( form(Previous, [cela, ceci, ça]) -> Certainty = sure ; Certainty = doubtful )
    ;   usage_odds(Word, [peut, être], Odds),
        (   Odds > 1.5,
            could_be(Next, participle)
        ;   Odds > 0,
            \+ earlier_verb(Word),
            \+ later_verb(Word)
        ),
        Certainty = doubtful
    ).
two_verbs(Previous, Word, doubtful) :-
    form(Previous, [et, mais, ou, ',', ')']),
    next(Word, Next),
    could_be(Next, participle),
    usage_odds(Word, [peut, être], Odds),
    Odds > 2.

verb_follows(Word) :-
    after_clitics(Word, Verb),
    conjugated(Verb),
    \+ may_follow_être_as(Verb),
    !.

% A conjugated verb between Word and the start, or the end, of its clause.
earlier_verb(Word) :-
    next(Previous, Word),
    \+ bounds_clause(Previous),
    ( kind(Previous, [finite, imperative]) -> true ; earlier_verb(Previous) ).

later_verb(Word) :-
    next(Word, Next),
    \+ bounds_clause(Next),
    ( kind(Next, finite) -> true ; later_verb(Next) ).

bounds_clause(Word) :-
    ( category(Word, sconj) ; kind(Word, relative) ; form(Word, [;, :, mais, car]) ),
    !.

example("Elle ne [peu→peut] plus marcher.").
example("Ajoutez un [peut→peu] de lait.").
example("Elle partira [peut être→peut-être] ce soir.").
example("Cela [peut-être→peut être] utile.").
example("[Peut être→Peut-être] viendra-t-elle.").
example("Il a [peu être→peut-être] raison.").
example("Je crois que ce fichier [peut-être→peut être] supprimé.").
example("Ce que tu dis peut être vrai.").
example("Il a un rhume, peut-être une grippe.").
example("Il peut dormir un peu.").
