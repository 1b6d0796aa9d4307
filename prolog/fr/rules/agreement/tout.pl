:- module(tout, []).
:- encoding(utf8).

/** <module> _Tout_ before a determiner, and as an adverb
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).
:- use_module('../../clauses', [after_auxiliary_form/1]).

phenomenon(tout, agreement,
           "« Tout » s'accorde avec le nom qu'il détermine. Adverbe, il ne varie que devant un \c
            adjectif féminin qui commence par une consonne.").

word_rule(form([tout, toute, tous, toutes]), tout).

% Before a noun or its determiner, it agrees.
tout(Tout, Outcome) :-
    determines(Tout, Noun, Links),
    \+ is_a_noun(Tout),
    agreement(Tout, determined(Tout, Noun), [gender, number], Links,
              "« Tout » doit s'accorder avec ", Found),
    Found \== ok,
    as_determiner(Found, OfTout),
    or_the_noun(Tout, Noun, OfTout, Fault),
    (   may_stand_alone(Tout, Noun)
    ->  unlikely(Tout),
        as_doubtful(Fault, Outcome)
    ;   Outcome = Fault
    ).
% Elles sont toutes venues: as a pronoun, it has the subject's gender.
tout(Tous, fault(replace(Tous, "toutes"), ["« Tous » doit s'accorder avec ", Subject, "."])) :-
    form(Tous, tous),
    after_auxiliary_form(Tous),
    governor(Tous, Above),
    ( category(Above, adv) -> governor(Above, Predicate) ; Predicate = Above ),
    own_subject(Predicate, Subject),
    only(Subject, [f, pl]),
    (   next(Tous, Predicate),
        only(Predicate, f)
    ->  true
    ;   kind(Subject, subject),
        \+ dependent(Predicate, obj, _),
        \+ ( next(Tous, Next), category(Next, [det, num, noun]) )
    ).
% Je les ai tous lus: the pronoun repeats les.
tout(Tout, doubtful(fault(replace(Tout, Right), Message))) :-
    form(Tout, [tout, toute]),
    next(Tout, Participle),
    own_auxiliary_of_avoir(Participle),
    dependent(Participle, obj, Les),
    form(Les, les),
    doubted(Tout),                              % It may be the adverb: je les ai tout mouillés.
    Message = "Ce pronom reprend « les » : il se met au pluriel.",
    ( only(Participle, f) -> Right = "toutes" ; Right = "tous" ).
% As an adverb it is invariable, but for a feminine adjective that starts with a consonant.
tout(Tout, Outcome) :-
    next(Tout, Adjective),
    governor(Tout, Adjective),
    function(Tout, advmod),
    surely_linked(Tout),
    adjectival(Adjective),
    \+ own_auxiliary_of_avoir(Adjective),
    (   only(Adjective, f)
    ->  Model = Adjective
    ;   function(Adjective, amod),              % Une idée toute simple.
        governor(Adjective, Model),
        next(Model, Tout),
        only(Model, f)
    ),
    onset(Adjective, Onset),
    (   Onset == consonant,
        form(Tout, tout)
    ->  once(( member(Number, [sg, pl]), only(Model, Number) )),
        Outcome = fault(inflect(Tout, [det, f, Number]),
                        "Devant un adjectif féminin qui commence par une consonne, \c
                         l'adverbe « tout » s'accorde.")
    ;   Onset == vowel,
        form(Tout, toute),
        \+ lemma(Adjective, [autre, entier])
    ->  Outcome = fault(replace(Tout, "tout"),
                        "Devant une voyelle, l'adverbe « tout » est invariable.")
    ).
tout(Tout, doubtful(fault(replace(Tout, "tout"), Message))) :-
    \+ form(Tout, tout),
    suspect(Tout),
    next(Tout, Next),
    (   category(Tout, adv)
    ;   category(Next, adv)
    ;   category(Next, adj),
        has(Next, m)
    ),
    Message = "Au sens de « entièrement », « tout » est un adverbe invariable.".
% Tout se passe bien; tout ce qui brille: for things in general, the pronoun is singular.
tout(Tout, Outcome) :-
    \+ form(Tout, tout),
    Message = "Pour parler de toute chose, le pronom « tout » est au singulier.",
    Fault = fault(replace(Tout, "tout"), Message),
    (   next(Tout, Next),
        kind(Next, demonstrative),
        has(Next, [m, sg]),
        \+ function(Next, nsubj)
    ->  (   form(Tout, [tous, toutes]),         % Ils savent tous ce qu'il faut.
            word_before(Tout, Verb),
            kind(Verb, finite),
            only(Verb, pl)
        ->  weighed(Tout, [Tout], Fault, Outcome)
        ;   Outcome = Fault
        )
    ;   function(Tout, nsubj),
        governor(Tout, Predicate),
        finite_verb(Predicate, Verb),
        \+ has(Verb, pl)
    ->  Outcome = doubtful(Fault)
    ;   function(Tout, obj),
        unlikely(Tout),
        Outcome = doubtful(Fault)
    ).
% Merci à tous; ils sont tous là: for people, it is plural.
tout(Tout, doubtful(fault(replace(Tout, "tous"), Message))) :-
    form(Tout, tout),
    very_unlikely(Tout),
    \+ category(Tout, adv),
    Message = "Pour parler de plusieurs, on écrit « tous ».".

% Toute fonctions: with no other determiner, the noun may be the word to change.
or_the_noun(Tout, Noun, OfTout, Outcome) :-
    (   next(Tout, Noun),
        member(Number, [sg, pl]),
        only(Tout, Number),
        \+ has(Noun, Number)
    ->  Message = ["Le nom doit s'accorder en nombre avec ", Tout, "."],
        Outcome = [doubtful(fault(inflect(Noun, [Number]), Message)), OfTout]
    ;   Outcome = OfTout
    ).

determines(Tout, Noun, Links) :-
    next(Tout, Next),
    (   category(Next, det),
        governor(Next, Noun),
        nominal(Noun),
        ( governor(Tout, Noun) ; \+ likely_linked(Tout) ; unlikely(Tout) )
    ->  Links = [Next]
    ;   function(Tout, [amod, det]),
        governor(Tout, Noun),
        Noun > Tout,
        nominal(Noun),
        Links = [Tout]
    ).

% Le tout; avant tout.
is_a_noun(Tout) :-
    next(Previous, Tout),
    ( category(Previous, det) ; form(Tout, tout), could_be(Previous, ends_on_tout) ),
    !.

% Nous partageons tous cet avis; donner à tous la parole; tout Paris.
may_stand_alone(Tous, Noun) :-
    (   capitalised(Noun)
    ;   form(Tous, [tous, toutes]),
        (   followed_by(Tous, [des, de, 'd\''])
        ;   next(Previous, Tous),
            \+ next(Tous, Noun),
            has(Noun, sg),
            category(Previous, [adp, verb, aux])
        ;   next(Verb, Tous),
            kind(Verb, finite),
            only(Verb, pl)
        )
    ),
    !.

determined(Tout, Noun, usage, Noun, Set) :-
    (   features(Noun, Own),
        (   dependent(Noun, det, Determiner),
            Determiner > Tout
        ->  features(Determiner, Given),
            unify_features(Own, Given, Set)
        ;   Set = Own
        )
    ;   ( category(Noun, propn) ; lemma(Noun, ce) ),
        feature_set([m, sg], Set)
    ).

% The place may call for an adjective, and only the determiner has all four forms.
as_determiner(Found, Outcome) :-
    mapsubterms(with_category, Found, Outcome).

with_category(inflect(Tout, Values), inflect(Tout, [det|Values])).

own_auxiliary_of_avoir(Participle) :-
    last_auxiliary(Participle, Auxiliary),
    lemma(Auxiliary, avoir).

example("Elle court [tout→tous] les matins.").
example("Il a plu [tout→toute] la journée.").
example("Elle est [tout→toute] petite.").
example("C'est une idée [tout→toute] simple.").
example("Elles sont [tous→toutes] là.").
example("Je les ai [tout→tous] lus.").
example("Elle est tout heureuse.").
example("Ils ont tout compris.").
example("C'est [tous→tout] simplement faux.").
example("Dites-moi [tous→tout] ce que vous savez.").
