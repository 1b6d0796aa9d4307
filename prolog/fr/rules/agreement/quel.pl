:- module(quel, []).
:- encoding(utf8).

/** <module> _Quel_, _quel que_ and _quelque_
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../../engine/features').
:- use_module('../../coordinations').

phenomenon(quel, agreement,
           "« Quel » s'accorde avec le nom dont il parle. Devant « être » au subjonctif, on \c
            écrit « quel que » en deux mots, et « quel » s'accorde avec le sujet.").

word_rule(form([quel, quelle, quels, quelles]), quel).
word_rule(form([quelque, quelques]), quelque).

quel(Quel, Outcome) :-
    next(Quel, Que),
    is_que(Que),
    subject_of_être_after(Que, Subject),
    !,
    \+ ( controller(Subject, _, _, Set), fits(Quel, Set) ),
    \+ conjunct(Subject, _),
    \+ ( followed_by(Que, [soient, fussent]), only(Subject, sg) ),
    controller_values(Subject, Values),
    Outcome = fault(inflect(Quel, [det|Values]), ["« Quel » doit s'accorder avec ", Subject, "."]).
% Quelle est la question ? As an attribute, it follows the subject after the verb.
quel(Quel, Outcome) :-
    subject_after_copula(Quel, Subject),
    !,
    agreement(Quel, controller(Subject), [gender, number], [],
              "« Quel » doit s'accorder avec ", Outcome).
quel(Quel, Outcome) :-
    function(Quel, [det, amod]),
    governor(Quel, Noun),
    Noun > Quel,
    category(Noun, noun),
    agreement(Quel, determined(Noun), [gender, number], [Quel],
              "« Quel » doit s'accorder avec ", OfQuel),
    (   member(Number, [sg, pl]),
        only(Quel, Number),
        \+ has(Noun, Number)
    ->  Message = ["Le nom doit s'accorder en nombre avec ", Quel, "."],
        Outcome = [doubtful(fault(inflect(Noun, [Number]), Message)), OfQuel]
    ;   Outcome = OfQuel
    ).

% Quel genre de bête: a determiner never follows the complement, as a verb may.
determined(Noun, Standing, Named, Set) :-
    controller(Noun, Standing, Named, Set),
    Named == Noun.

quelque(Quelque, fault(replace(Quelque, [Quel, " que"]), Message)) :-
    followed_by(Quelque, [soit, soient, fût, fussent]),
    subject_of_être_after(Quelque, Subject),
    controller_values(Subject, Values),
    once(( member(Quel-Has, ["quel"-[m, sg], "quelle"-[f, sg], "quels"-[m, pl], "quelles"-[f, pl]]),
           feature_set(Values, Set),
           allows(Set, Has)
         )),
    Message = "Devant le verbe « être », on écrit « quel que » en deux mots.".

subject_after_copula(Quel, Subject) :-
    next(Quel, Verb),
    could_be(Verb, follows_quel),
    category(Verb, [verb, aux]),
    between(Verb, inf, Determiner),
    \+ category(Determiner, [verb, aux, adv]),
    !,
    once(( between(Verb, Determiner, Copula), lemma(Copula, être) )),
    function(Determiner, det),
    governor(Determiner, Subject),
    category(Subject, noun),
    \+ conjunct(Subject, _).

% Quel que soit le temps; quelle qu'elle soit.
subject_of_être_after(Word, Subject) :-
    next(Word, Next),
    (   form(Next, [il, elle, ils, elles])
    ->  followed_by(Next, [soit, soient, fût, fussent]),
        Subject = Next
    ;   form(Next, [soit, soient, fût, fussent]),
        next(Next, Determiner),
        function(Determiner, det),
        governor(Determiner, Subject),
        category(Subject, noun)
    ).

fits(Quel, Set) :-
    set_values(Set, Values),
    could_be(Quel, [det|Values]).

controller_values(Subject, Values) :-
    once(controller(Subject, _, _, Set)),
    set_values(Set, Values).

example("[Quel→Quelle] heure est-il ?").
example("[Quel→Quelles] que soient les circonstances, restez calme.").
example("[Quelque→Quelle que] soit la date, je viendrai.").
example("Je veux savoir quelles [opération→opérations] sont permises.").
example("[Quelle→Quel] genre de musique aimes-tu ?").
example("Quel que soit le prix, je l'achète.").
example("[Quel→Quelle] est votre adresse ?").
example("[Quels→Quelles] ont été les réactions du public ?").
example("Nous cherchons quels doivent être les critères.").
