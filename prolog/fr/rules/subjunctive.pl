:- module(subjunctive, []).
:- encoding(utf8).

/** <module> The subjunctive where it is required
*/

:- use_module(library(lists), [append/3]).
:- use_module('../../engine/features').
:- use_module('../../engine/tree', [features/2]).
:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../controllers').
:- use_module('../doubt').
:- use_module('../words').

phenomenon(subjunctive, grammar,
           "Le subjonctif est obligatoire après « il faut que », « vouloir que », et après « \c
            bien que », « pour que », « afin que », « avant que » ou « à moins que ».").

meta_rule(_, mark, _, que_and_verb, _).

% The que of a conjunction hangs from the verb, or from the conjunction's first word.
que_and_verb(Predicate, Mark, Outcome) :-
    (   form(Mark, [que, 'qu\'', quoique, 'quoiqu\''])
    ->  Que = Mark
    ;   dependent(Mark, fixed, Que),
        is_que(Que)
    ),
    finite_verb(Predicate, Verb),
    \+ ( next(Que, Next), kind(Next, present_participle) ),
    \+ has(Verb, subjunctive),
    \+ has(Verb, past_subjunctive),
    ( has(Verb, present) ; has(Verb, future), \+ preceded_by(Que, condition) ),
    trigger(Predicate, Que, Trigger),
    ( surely_linked(Mark) ; \+ ( between(Que, Verb, Other), Other < Verb, kind(Other, finite) ) ),
    subject_values(Predicate, Verb, Values),
    append(["Après "|Trigger], [", le verbe se met au subjonctif."], Message),
    Outcome = fault(inflect(Verb, [subjunctive|Values]), Message).

trigger(_, Que, ["« quoique »"]) :-
    lemma(Que, quoique),
    !.
trigger(_, Que, [Text]) :-
    next(Word, Que),
    conjunction(Word, Conjunction),
    !,
    format(string(Text), "« ~w que »", [Conjunction]).
trigger(Predicate, Que, [Governor]) :-
    function(Predicate, [ccomp, csubj]),
    governor(Predicate, Governor),
    Governor < Que,
    surely_linked(Predicate),
    \+ dependent(Governor, [obj, xcomp], _),
    Start is max(1, Governor - 2),
    \+ ( between(Start, Que, Degree), form(Degree, [si, tant, tellement, tel, telle, ',']) ),
    (   has(Governor, wants_subjunctive)
    ->  \+ reflexive(Governor, _),
        \+ ( lemma(Governor, empêcher), negated(Governor) )
    ;   has(Governor, attribute_wants_subjunctive),
        subject(Governor, Subject),
        lemma(Subject, [il, ce]),
        \+ ( dependent(Governor, advmod, Degree), form(Degree, [si, tellement, plus, aussi]) )
    ).

conjunction(Word, Conjunction) :-
    (   could_be(Word, conjunction_wants_subjunctive)
    ->  form(Word, Conjunction),
        \+ preceded_by(Word, [en, 'd\'', le, 'l\'', plus, si])
    ;   form(Word, bien)
    ->  (   \+ next(_, Word)
        ;   next(Previous, Word),
            category(Previous, [punct, cconj, noun, adj]),
            \+ form(Previous, [ou, eh]),
            function(Word, mark)
        ),
        Conjunction = bien
    ;   form(Word, [moins, condition])
    ->  preceded_by(Word, à),
        form(Word, Form),
        atom_concat('à ', Form, Conjunction)
    ;   form(Word, ce),
        next(To, Word),
        form(To, à),
        preceded_by(To, 'jusqu\''),
        Conjunction = 'jusqu\'à ce'
    ).

subject_values(Predicate, Verb, Values) :-
    features(Verb, Own),
    (   subject(Predicate, Subject),
        controller(Subject, _, _, Set),
        unify_features(Own, Set, Both)
    ->  set_values(Both, Values)
    ;   Values = []
    ).

example("Il faut que tu [viens→viennes] demain.").
example("Bien qu'elle [a→ait] peur, elle avance.").
example("Parle plus fort pour qu'il [comprend→comprenne].").
example("Je vois bien que tu es fatigué.").
example("Je crois qu'il vient demain.").
