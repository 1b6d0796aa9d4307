:- module(pronoun, []).
:- encoding(utf8).

/** <module> A pronoun and the noun it stands for
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).
:- use_module('../../agreement', [clashes/6, inflections/5]).
:- use_module('../../phrases').

phenomenon(pronoun, agreement,
           "« Lequel », « l'un », « chacun », « aucun » et « certains » prennent le genre du nom \c
            qu'ils représentent, et « lequel » en prend aussi le nombre.").

meta_rule(pron, antecedent, _, lequel, _).
meta_rule(pron, nmod, noun, one_of_them, _).
meta_rule(_, expl:subj, pron, repeated_subject, _).
word_rule(form([tel, telle, tels, telles]), such_as).
word_rule(lemma(quel), as_it_is).

% Any noun before it may be the antecedent: lequel serves to reach a far one.
lequel(Pronoun, Noun, Outcome) :-
    lemma(Pronoun, [lequel, auquel, duquel]),
    \+ preceded_by(Pronoun, [parmi, entre]),
    category(Noun, noun),
    agree(Noun, Pronoun, [gender, number], ["Le pronom doit s'accorder avec ", Noun, "."], Found),
    Found = [_|_],
    uncontracted(Pronoun, Found, Fault),
    (   \+ dependent(Noun, conj, _),
        \+ function(Noun, conj),
        governor(Pronoun, Clause),
        surely_linked(Clause),
        \+ fits_an_earlier_noun(Pronoun)
    ->  Outcome = Fault
    ;   suspect(Pronoun),
        as_doubtful(Fault, Outcome)
    ).

fits_an_earlier_noun(Pronoun) :-
    features(Pronoun, Own),
    word_before(Pronoun, Other),
    nominal(Other),
    \+ has(Other, clitic),
    \+ kind(Other, [subject, demonstrative]),
    controller(Other, _, _, Set),
    unify_features(Own, Set, _),
    !.

uncontracted(Pronoun, [fault(inflect(_, Values), Message)|_],
             fault(replace(Pronoun, Text), Message)) :-
    memberchk(f, Values),
    memberchk(sg, Values),
    member(Lemma-Text, [auquel-"à laquelle", duquel-"de laquelle"]),
    lemma(Pronoun, Lemma),
    !.
uncontracted(_, Outcome, Outcome).

% Ta sœur est-il là ?
repeated_subject(Predicate, Pronoun, [Outcome, unified(Pronoun, Values)]) :-
    has(Pronoun, enclitic),
    lemma(Pronoun, il),
    dependent(Predicate, nsubj, Subject),
    Subject < Pronoun,
    category(Subject, [noun, propn]),
    surely_linked(Subject),
    \+ ( between(Subject, Pronoun, Mark), category(Mark, punct) ),
    clashes(Pronoun, controller(Subject), [gender, number], [Subject, Pronoun],
            "Le pronom doit s'accorder avec ", [fault(inflect(_, Values), Message)|_]),
    once(( member(Bare-Has, [il-[m, sg], elle-[f, sg], ils-[m, pl], elles-[f, pl]]),
           feature_set(Values, Set),
           allows(Set, Has)
         )),
    form(Pronoun, Form),
    (   sub_atom(Form, 0, _, _, '-t-')
    ->  Joint = '-t-'
    ;   Joint = (-)
    ),
    Outcome = fault(replace(Pronoun, [Joint, Bare]), Message).

one_of_them(Pronoun, Noun, Outcome) :-
    (   has(Pronoun, picks_one),
        only(Pronoun, sg)
    ->  true
    ;   lemma(Pronoun, [certain, 'quelqu\'un']),
        only(Pronoun, pl),
        \+ own_auxiliary(Pronoun, _)            % Nous sommes certains des résultats.
    ),
    only(Noun, pl),
    surely_linked(Noun),
    quantity_complement(Pronoun, Noun),
    span(Noun, First, _),
    next(Pronoun, First),
    \+ dependent(Noun, conj, _),
    \+ has(Noun, names_either_sex),
    agree(Noun, Pronoun, [gender], ["Le pronom doit prendre le genre de ", Noun, "."], Found),
    (   ( only(Noun, f) ; only(Pronoun, pl) )
    ->  Outcome = Found
    ;   suspect(Pronoun),                       % Une des professeurs.
        as_doubtful(Found, Outcome)
    ).

% Des fruits tels que la pomme: tel follows the noun before it, not the example.
such_as(Tel, Outcome) :-
    next(Tel, Que),
    is_que(Que),
    \+ ( next(Mark, Tel), could_be(Mark, opening_quote_mark) ),
    Message = "« Tel » doit s'accorder avec ",
    (   function(Tel, amod),
        governor(Tel, Noun),
        Noun < Tel,
        \+ preceded_by(Tel, [',', '('])
    ->  agreement(Tel, attachment(Tel), [gender, number], [Tel], Message, Outcome)
    ;   unlikely(Tel),
        inflections(Tel, earlier_noun(Tel), [gender, number], Message, [Fault|Faults]),
        as_doubtful(either([Fault|Faults]), Outcome)
    ).

% Laissez la page telle quelle.
as_it_is(Quel, Outcome) :-
    next(Tel, Quel),
    lemma(Tel, tel),
    \+ ( next(Quel, Next), category(Next, [noun, det, pron]) ),
    agree(Tel, Quel, [gender, number], ["Ce mot doit s'accorder avec ", Tel, "."], Outcome).

earlier_noun(Word, Standing, Named, Set) :-
    word_before(Word, Noun),
    nominal(Noun),
    controller(Noun, Standing, Named, Set).

example("Voici la raison pour [lequel→laquelle] il part.").
example("[Chacun→Chacune] des salles a son tableau.").
example("La livraison a[-t-il→-t-elle] pris du retard ?").
example("Des outils [telles→tels] que le marteau suffisent.").
example("[Certains→Certaines] de ces méthodes sont lentes.").
example("La page est laissée telle [quel→quelle].").
example("Nous sommes certains des conclusions de l'enquête.").
example("Voici la clé du coffre dans lequel il range ses papiers.").
example("L'un des garçons est malade.").
