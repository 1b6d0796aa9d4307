:- module(determiner, []).
:- encoding(utf8).

/** <module> A noun and its determiner

A noun keeps its gender. For number, the word to change is the one that leaves
the fewest others to change. Among equals, a silent mark forgotten is likelier
than one added, and both than an audible change.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../engine/features').
:- use_module('../../engine/tree', [features/2]).
:- use_module('../../vocabulary').
:- use_module('../agreement').
:- use_module('../clauses').
:- use_module('../coordinations').
:- use_module('../doubt').
:- use_module('../words').

phenomenon(determiner, agreement,
           "Le déterminant s'accorde en genre et en nombre avec le nom qu'il introduit.").

meta_rule([noun, propn, adj], det, det, determiner, noun_phrase).
meta_rule(noun, case, adp, contracted_article, noun_phrase).

contracted_article(Noun, Preposition, Outcome) :-
    kind(Preposition, contracted),
    \+ ( dependent(Noun, [det, case], Later), Later > Preposition ),
    determiner(Noun, Preposition, Outcome).

determiner(Noun, Determiner, [took(determiner), unified(Noun, Set)]) :-
    features(Noun, Own),
    features(Determiner, Given),
    unify_features(Own, Given, Set).
determiner(Noun, Determiner, [took(determiner), either(Faults), unified(Noun, Values)]) :-
    ( category(Noun, noun) ; next(Determiner, Noun), could_be(Noun, noun), \+ capitalised(Noun) ),
    \+ ( in_capitals(Noun), \+ in_capitals(Determiner) ),
    \+ lemma(Determiner, [tout, quel]),
    \+ licensed(Noun, Determiner),
    findall(Cost-(Fault-After), mending(Noun, Determiner, Cost, Fault, After), Mendings),
    keysort(Mendings, Ranked),
    Ranked = [_-(_-Values)|_],
    once(( member(Word, [Noun, Determiner]), clash_is_credible(Word, [Determiner]) )),
    findall(Fault, member(_-(Fault-_), Ranked), Faults).
determiner(Noun, Determiner, Outcome) :-
    % Un ou deux livres: only the gender must match.
    lemma(Determiner, un),
    followed_by(Determiner, ou),
    category(Noun, noun),
    !,
    agreement(Determiner, own_gender(Noun), [gender], [Determiner],
              "Le déterminant doit prendre le genre de ", Outcome).
determiner(Noun, Determiner, [took(determiner), unified(Noun, [])]) :-
    \+ lemma(Determiner, [tout, quel]).

own_gender(Noun, usage, Noun, Set) :-
    features(Noun, Set).

licensed(Noun, Determiner) :-
    (   mentioned(Noun)
    ;   capitalised(Noun),
        only(Noun, sg),
        only(Determiner, pl)
    ;   has(Noun, misinflected)
    ;   has(Noun, uncounted)
    ;   % Il prend le colis, le place ici: a pronoun and a verb.
        could_be(Determiner, clitic),
        next(Determiner, Noun),
        could_be(Noun, [verb, 3]),
        preceded_by(Determiner, [',', et, puis, ou, qui, ne, me, nous, vous, se])
    ;   % Les voyant partir.
        could_be(Determiner, clitic),
        could_be(Noun, present_participle)
    ;   % La pire des idées; le plus pratique: an adjective, whose noun is understood.
        could_be(Noun, adj),
        ( followed_by(Noun, des) ; preceded_by(Noun, [plus, moins]) ),
        once(( member(Number, [sg, pl]), has(Noun, Number), has(Determiner, Number) ))
    ;   ends_with(Noun, [')'])
    ;   % Vingt et un ans.
        lemma(Determiner, un),
        next(And, Determiner),
        form(And, et),
        next(Tens, And),
        could_be(Tens, num)
    ;   % Un ou deux livres.
        ( dependent(Determiner, conj, _) ; followed_by(Determiner, ou) )
    ;   % Capitals hide accents: LE MARCHE.
        in_capitals(Noun),
        ends_with(Noun, [e, es])
    ;   % Ses père et mère; les lundi et mardi.
        only(Determiner, pl),
        only(Noun, sg),
        (   (   dependent(Noun, conj, Other)
            ;   next(Noun, And),
                form(And, [et, ou]),
                next(And, Other),
                category(Other, noun)
            ),
            has(Other, sg),
            \+ dependent(Other, [det, case], _)
        ;   has(Noun, calendar),
            dependent(Noun, [nmod, nummod, appos], _)
        )
    ;   % Un deux pièces; le 3 mars; quelque cent pages.
        dependent(Noun, nummod, Number),
        Number < Noun,
        Number > Determiner,
        lemma(Determiner, [un, le, ce, du, au, quelque]),
        only(Determiner, sg)
    ),
    !.

mending(Noun, Determiner, Cost, fault(Fix, Message), Values) :-
    features(Noun, Set),
    features(Determiner, Own),
    nearest_values(Own, Set, Values),
    \+ of_one_number(Determiner, Values),
    determiner_fix(Determiner, Values, Fix),
    Message = ["Le déterminant doit s'accorder avec ", Noun, "."],
    (   form(Determiner, quelque)
    ->  Slip = -1.5                             % The singular is now rare.
    ;   lemma(Determiner, [quelque, leur])
    ->  Slip = 0.0                              % The determiner's own mark is silent too.
    ;   Slip = 2.2
    ),
    cost(Noun, Determiner, Values, Slip, Cost).
mending(Noun, Determiner, Cost, fault(inflect(Noun, [Number]), Message), Values) :-
    features(Noun, Own),
    features(Determiner, Given),
    opened(Own, [number], EitherNumber),
    unify_features(EitherNumber, Given, Set),
    set_values(Set, Values),
    member(Number-Slip, [pl-0.0, sg-0.8]),
    memberchk(Number, Values),
    Message = ["Le nom doit s'accorder en nombre avec ", Determiner, "."],
    cost(Noun, Noun, Values, Slip, Cost).

mending(Noun, Determiner, Cost, fault(homophone(Noun, [noun|Values]), Message), Values) :-
    % Le contenue: the noun is a homophone of the one meant.
    unlikely(Noun),
    features(Determiner, Given),
    member(Gender, [m, f]),
    only(Determiner, Gender),
    \+ has(Noun, Gender),
    set_values(Given, Values),
    Message = ["Après ", Determiner, ", il faut un autre nom, qui se prononce de même."],
    cost(Noun, Noun, Values, 2.2, Cost).

of_one_number(Determiner, Values) :-
    (   lemma(Determiner, [chaque, aucun, nul])
    ->  memberchk(pl, Values)
    ;   lemma(Determiner, [plusieurs, divers]),
        memberchk(sg, Values)
    ).

determiner_fix(Determiner, Values, Fix) :-
    (   form(Determiner, Form),
        uncontracted(Form, Feminine),
        memberchk(f, Values),
        memberchk(sg, Values),
        ( kind(Determiner, contracted) ; Form == du )
    ->  Fix = replace(Determiner, Feminine)
    ;   form(Determiner, du),
        memberchk(pl, Values)
    ->  Fix = replace(Determiner, "des")
    ;   Fix = inflect(Determiner, Values)
    ).

uncontracted(au,  "à la").
uncontracted(aux, "à la").
uncontracted(du,  "de la").
uncontracted(des, "de la").

% Each other word that would have to change weighs more than the kind of slip.
cost(Noun, Changed, Values, Slip, Cost) :-
    findall(Word, ( witness(Noun, Word), \+ has_number_of(Word, Values) ), Dissenters),
    length(Dissenters, Count),
    probability(Changed, reading, Reading),
    Cost is 3 * Count + Slip + 0.5 * log(Reading + 0.002).

witness(Noun, Word) :-
    (   dependent(Noun, [amod, acl], Word),
        adjectival(Word),
        \+ could_be(Word, modifier_noun),
        surely_linked(Word)
    ;   function(Noun, nsubj),
        \+ conjunct(Noun, _),
        governor(Noun, Predicate),
        finite_verb(Predicate, Word)
    ).

has_number_of(Word, Values) :-
    forall(( member(Number, [sg, pl]), memberchk(Number, Values) ), has(Word, Number)).

example("Il a ouvert [le→la] fenêtre.").
example("[Le→Les] grands arbres tombent.").
example("Range les [assiette→assiettes] dans le placard.").
example("[Cette→Cet] outil ne sert plus.").
example("Nous allons [au→à la] piscine.").
example("Chaque [élèves→élève] aura un cahier.").
example("Le livre pèse une livre.").
example("Indiquez vos nom et prénom.").
