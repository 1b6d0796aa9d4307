:- module(tout, []).
:- encoding(utf8).

/** <module> _Tout_ before a determiner, and as an adverb
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../engine/features').
:- use_module('../../engine/tree', [features/2]).
:- use_module('../../vocabulary').
:- use_module('../agreement').
:- use_module('../clauses').
:- use_module('../doubt').
:- use_module('../words').

phenomenon(tout, agreement,
           "« Tout » s'accorde avec le nom qu'il détermine. Adverbe, il ne varie que devant un \c
            adjectif féminin qui commence par une consonne.").

word_rule(form([tout, toute, tous, toutes]), tout).

tout(Tout, Outcome) :-
    determines(Tout, Noun, Links),
    !,
    \+ reads(Tout, [[tous, toutes], [des, de, 'd\'']]),
    \+ preceded_by(Tout, [le, la, les, des, aux]),
    \+ capitalised(Noun),
    \+ followed_by(Tout, [',', neuf, seul]),
    \+ ( form(Tout, tous), next(Verb, Tout), kind(Verb, finite), only(Verb, pl) ),
    \+ ( form(Tout, [tous, toutes]), has(Noun, sg), may_stand_alone(Tout) ),
    \+ ( form(Tout, tout), preceded_by(Tout, [avant, après, malgré, 'par-dessus', du, en]) ),
    agreement(Tout, determined(Tout, Noun), [gender, number], Links,
              "« Tout » doit s'accorder avec ", Outcome0),
    as_determiner(Outcome0, Outcome).
tout(Tous, fault(replace(Tous, "toutes"), ["« Tous » doit s'accorder avec ", Subject, "."])) :-
    form(Tous, tous),
    governor(Tous, Predicate),
    own_subject(Predicate, Subject),
    form(Subject, elles),
    after_auxiliary_form(Tous),
    next(Tous, Predicate),
    only(Predicate, f).
tout(Tout, Outcome) :-
    next(Tout, Adjective),
    governor(Tout, Adjective),
    function(Tout, advmod),
    surely_linked(Tout),
    adjectival(Adjective),
    \+ own_auxiliary_of_avoir(Adjective),
    only(Adjective, f),
    onset(Adjective, Onset),
    (   Onset == consonant,
        form(Tout, tout)
    ->  once(( member(Number, [sg, pl]), only(Adjective, Number) )),
        Outcome = fault(inflect(Tout, [det, f, Number]),
                        "Devant un adjectif féminin qui commence par une consonne, \c
                         l'adverbe « tout » s'accorde.")
    ;   Onset == vowel,
        form(Tout, toute),
        \+ lemma(Adjective, [autre, entier])
    ->  Outcome = fault(replace(Tout, "tout"),
                        "Devant une voyelle, l'adverbe « tout » est invariable.")
    ).

determines(Tout, Noun, Links) :-
    next(Tout, Next),
    (   category(Next, det),
        governor(Next, Noun),
        category(Noun, noun),
        ( governor(Tout, Noun) ; \+ likely_linked(Tout) )
    ->  Links = [Next]
    ;   function(Tout, [amod, det]),
        governor(Tout, Noun),
        Noun > Tout,
        nominal(Noun),
        Links = [Tout]
    ).

% Nous partageons tous cet avis; donner à tous la parole.
may_stand_alone(Tous) :-
    next(Previous, Tous),
    (   category(Previous, adp)
    ->  form(Previous, [à, de, pour]),
        \+ ( next(Tous, Noun), category(Noun, noun) )
    ;   between(1, Previous, Word),
        ( kind(Word, finite) ; category(Word, pron) ),
        only(Word, pl)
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

as_determiner([fault(inflect(Tout, Values), Message)|Rest], Outcome) :-
    !,
    Outcome = [fault(inflect(Tout, [det|Values]), Message)|Rest].
as_determiner(Outcome, Outcome).

own_auxiliary_of_avoir(Participle) :-
    last_auxiliary(Participle, Auxiliary),
    lemma(Auxiliary, avoir).

example("Elle court [tout→tous] les matins.").
example("Il a plu [tout→toute] la journée.").
example("Elle est [tout→toute] petite.").
example("Elle est tout heureuse.").
example("Ils ont tout compris.").
