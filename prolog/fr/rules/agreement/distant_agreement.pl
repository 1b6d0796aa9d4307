:- module(distant_agreement, []).
:- encoding(utf8).

/** <module> An agreement that the best tree does not show

When the scorer doubts a word and the tree links it to nothing that it clashes
with, the tree may be the wrong one. The word is then tried against each phrase
that another tree could give it. Every such fault is doubtful.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).
:- use_module('../../agreement', [inflections/5]).
:- use_module('../../coordinations').
:- use_module('../../doubt', [all_but_ruled_out/1, usual_epithet/1]).
:- use_module('../../frontier').
:- use_module('../../modifiers').

phenomenon('distant-agreement', agreement,
           "Un adjectif, un participe ou un verbe s'accorde avec le mot auquel il se rapporte, \c
            même quand ce mot est loin ou qu'un autre nom s'interpose.").

word_rule(category([adj, verb, aux]), distant).
word_rule(category([verb, aux]), no_subject).

distant(Word, Outcome) :-
    very_unlikely(Word),
    \+ mentioned(Word),
    \+ capitalised(Word),
    \+ clashes_in_the_tree(Word),
    \+ follows_a_pronoun(Word),
    \+ follows_several(Word),
    (   adjectival(Word)
    ->  \+ never_agrees(Word),
        \+ follows_avoir(Word),
        \+ follows_an_order(Word),
        inflections(Word, described(Word), [gender, number], "Ce mot semble se rapporter à ", Faults)
    ;   kind(Word, finite),
        has(Word, verb),
        \+ usual_epithet(Word),
        inflections(Word, acting(Word), [number, person], "Ce verbe semble avoir pour sujet ", Faults)
    ),
    Faults \== [],
    as_doubtful(either(Faults), Outcome).

% Renvoie la valeur: a verb with no subject gives an order, or is in the third person.
no_subject(Verb, doubtful(fault(inflect(Verb, [3, sg]), Message))) :-
    very_unlikely(Verb),
    kind(Verb, finite),
    has(Verb, verb),
    \+ has(Verb, [3, sg]),
    predicate(Verb, Predicate),
    \+ subject(Predicate, _),
    Message = "Ce verbe n'a pas de sujet : il se met à la troisième personne du singulier.".

% Another rule has then found the fault, or a reason to let it be. A second agreement that usage
% allows is too weak a reason for a word that the scorer rules out.
clashes_in_the_tree(Word) :-
    (   function(Word, [amod, acl]),
        governor(Word, Noun),
        nominal(Noun)
    ->  is_epithet(Noun, Word),
        features(Noun, Set),
        Controller = attachment(Word)
    ;   predicate(Word, Predicate),
        subject(Predicate, Subject),
        surely_linked(Subject),
        once(controller(Subject, _, _, Set)),
        Controller = controller(Subject)
    ),
    features(Word, Own),
    \+ unify_features(Own, Set, _),
    \+ ( all_but_ruled_out(Word),
         call(Controller, Standing, _, Allowed),
         Standing == usage,
         unify_features(Own, Allowed, _)
       ).

% No other tree gives a word another subject than the pronoun before it.
follows_a_pronoun(Word) :-
    predicate(Word, Predicate),
    own_subject(Predicate, Subject),
    ( Subject < Word ; has(Subject, enclitic) ),
    (   kind(Subject, subject)
    ;   kind(Subject, relative)                 % Its antecedents have their own rule.
    ),
    surely_linked(Subject),
    !.

% La cuisine et la littérature françaises; la bière comme le vin contiennent.
follows_several(Word) :-
    only(Word, pl),
    (   governor(Word, Noun),
        category(Noun, noun),
        Noun < Word,
        ( function(Noun, conj) ; dependent(Noun, conj, _) ),
        \+ all_but_ruled_out(Word)
    ;   predicate(Word, Predicate),
        own_subject(Predicate, Subject),
        ( conjunct(Subject, _) ; compared_with_another(Subject) )
    ),
    !.

predicate(Word, Predicate) :-
    (   function(Word, [aux, cop])
    ->  governor(Word, Predicate)
    ;   Predicate = Word
    ).

follows_avoir(Participle) :-
    last_auxiliary(Participle, Auxiliary),
    lemma(Auxiliary, avoir).

% Restez calme: an order may speak to one person or to several.
follows_an_order(Adjective) :-
    governor(Adjective, Verb),
    kind(Verb, imperative),
    \+ dependent(Verb, obj, _).

% An adjective speaks of a noun before it, of a subject or an object, or of the noun that it opens.
described(Word, Standing, Named, Set) :-
    (   subject(Word, Phrase)
    ;   next(Word, Phrase),
        category(Phrase, noun)
    ;   \+ own_auxiliary(Word, _),
        noun_before(Word, Phrase, _)
    ;   ( word_before(Word, Phrase) ; word(Phrase), Phrase > Word, function(Phrase, nsubj) ),
        function(Phrase, [nsubj, obj, expl:subj])
    ),
    subject_controller(Phrase, Standing, Named, Open),
    in_one_sense(Named, Open, Set).

% Aide, somme and mémoire have a gender for each sense, and so may an acronym.
in_one_sense(_, Set, Set).
in_one_sense(Noun, Open, Set) :-
    category(Noun, noun),
    ( in_capitals(Noun) -> true ; has(Noun, m), has(Noun, f), \+ has(Noun, unknown) ),
    member(Gender, [m, f]),
    has(Noun, Gender),
    feature_set([Gender], Sense),
    unify_features(Open, Sense, Set).
% Accès, fois and temps show no number, and here no determiner does.
in_one_sense(Noun, Open, Set) :-
    category(Noun, noun),
    \+ ( dependent(Noun, det, Determiner), \+ form(Determiner, [de, 'd\'']) ),
    \+ has(Noun, unknown),
    has(Noun, sg),
    has(Noun, pl),
    member(Number, [sg, pl]),
    feature_set([Number], Sense),
    unify_features(Open, Sense, Set).

% A subject has no preposition, but the antecedent of qui may.
acting(Verb, Standing, Named, Set) :-
    ( word_before(Verb, Phrase) ; word(Phrase), Phrase > Verb, function(Phrase, [nsubj, obj]) ),
    nominal(Phrase),
    \+ has(Phrase, clitic),
    (   dependent(Phrase, case, _)
    ->  once(( between(Phrase, Verb, Relative), form(Relative, qui) ))
    ;   true
    ),
    controller(Phrase, Standing, Named, Set).

example("Pour une fonction [continues→continue], le résultat est connu.").
example("Chaque aide est [versé→versée] pour la première année.").
example("Il est venu de [nombreuse→nombreuses] fois.").
example("Se [dis→dit] d'une plante qui fleurit en hiver.").
example("Les associés ne peuvent pas décider seuls de la vente.").
