:- module(omitted_ne, []).
:- encoding(utf8).

/** <module> A _ne_ left out of formal writing

Speech drops _ne_, and so may a text that imitates it; `missing-ne` reports
those. This rule keeps to sentences with no sign of speech.
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../negations').

phenomenon('omitted-ne', grammar,
           "Hors des dialogues, la négation comporte « ne ». On l'oublie surtout après « on », \c
            où la liaison fait entendre le même son.").

meta_rule(_, advmod, adv, negation, _).
meta_rule(_, [nsubj, obj], [noun, pron], negation, _).
word_rule(form([de, pour]), infinitive).
word_rule(form([que, 'qu\'']), restriction).

negation(Governor, Negator, doubtful(fault(Fix, Message))) :-
    % On a plus besoin: the tree may hang the adverb from the noun.
    ( form(Governor, besoin) -> governor(Governor, Predicate) ; Predicate = Governor ),
    lacks_ne(Predicate, Negator, Subject, Fix),
    (   hidden_by_liaison(Subject)
    ->  \+ dialogue,
        long_sentence(7),
        Message = "La liaison masque le « n' » de la négation, qui doit s'écrire."
    ;   formal_subject(Subject),
        formal_sentence,
        Message = "À l'écrit, la négation demande « ne » devant le verbe."
    ).

infinitive(Preposition, doubtful(fault(replace(Not, ["ne ", Not]), Message))) :-
    next(Preposition, Not),
    form(Not, pas),
    next(Not, Start),
    infinitive_at(Start, _),
    formal_sentence,
    Message = "Devant un infinitif, la négation s'écrit « ne pas ».".

% On utilise que deux couleurs: que stands before the object, where no clause can begin.
restriction(Que, doubtful(fault(Fix, "Au sens de « seulement », on écrit « ne… que »."))) :-
    category(Que, adv),
    before_adverbs(Que, Verb),
    kind(Verb, finite),
    \+ ( earlier(Verb, Ne), form(Ne, [ne, 'n\'']) ),
    predicate_of(Verb, Predicate),
    own_subject(Predicate, Subject),
    Subject < Verb,
    \+ lemma(Subject, ce),
    next(Que, Next),
    category(Next, [det, num, adp]),
    \+ ( between(Verb, Que, Word), plays(Word, compares) ),
    surely_placed(Que),
    formal_sentence,
    ne_before(Verb, Subject, Fix).

% Tales told in a spoken voice drop ne after these pronouns, and keep it after a noun.
formal_subject(Subject) :-
    (   form(Subject, [il, ils, elle, elles, on])
    ->  ( function(Subject, expl:subj) ; sentence_has([ne, 'n\'']) ),
        long_sentence(6)
    ;   \+ lemma(Subject, ce),
        ( category(Subject, pron) ; dependent(Subject, det, _) ; long_sentence(9) )
    ).

formal_sentence :-
    long_sentence(5),
    \+ ( word(Word), plays(Word, speech) ).

hidden_by_liaison(Subject) :-
    form(Subject, [on, 'l\'on']),
    next(Subject, Next),
    onset(Next, vowel).

dialogue :-
    word(Word),
    plays(Word, speech),
    \+ form(Word, [ça, je, 'j\'', bon]),
    !.

% Short sentences are those of conversation.
long_sentence(Words) :-
    Beyond is Words + 1,
    word(Beyond).

example("Dans ce cas, on [a→n'a] pas besoin de recalculer la somme.").
example("Les demandes déposées après cette date [seront→ne seront] pas examinées par le jury.").
example("Aucun document [sera→ne sera] accepté après la date limite de dépôt.").
example("Il est conseillé de [pas→ne pas] modifier ce fichier à la main.").
example("Cette machine [accepte→n'accepte] que les pièces de deux euros.").
example("— On a pas le temps, dépêche-toi !").
example("Je sais pas.").
example("Le nouveau programme demande pas mal de mémoire pour traiter ces fichiers.").
