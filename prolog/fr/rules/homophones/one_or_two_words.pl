:- module(one_or_two_words, []).
:- encoding(utf8).

/** <module> One word that sounds like two: _plutôt_ and _plus tôt_

The pairs, and the contexts that tell them apart, are in the table
`split_words`. Two of them need the tree as well. Elsewhere, usage must be
far more used to the one word than to the two.
*/

:- use_module(library(lists), [nth0/3]).
:- use_module('../../french').
:- use_module('../../words', [quoted_alone/2]).
:- use_module('../../confusables').
:- use_module('../../contexts').

phenomenon('one-or-two-words', grammar,
           "Certains mots se prononcent comme une suite de deux mots, qui a un autre sens : \c
            « plutôt » et « plus tôt », « davantage » et « d'avantage ».").

word_rule(listed(split_words), one_or_two_words).

one_or_two_words(Word, Outcome) :-
    form(Word, Form),
    row(split_words, Form, [Written, Meant, Sense, MeantSense, Wrong, Right]),
    field_words(Written, Forms),
    once(nth0(Offset, Forms, Form)),
    First is Word - Offset,
    First > 0,
    reads(First, Forms),
    length(Forms, Length),
    Last is First + Length - 1,
    \+ quoted_alone(First, Last),
    \+ in_some_context(First-Last, Right),
    (   in_some_context(First-Last, Wrong)
    ->  true
    ;   tree_calls_for(Meant, First, Last)
    ->  true
    ;   First < Last,
        usual_instead(First-Last, Meant, 4)
    ),
    \+ not_plain_text(Last),
    atomic_list_concat(Parts, '\' ', Written),
    atomic_list_concat(Parts, '\'', Shown),
    format(string(Message), "Il faut ici « ~w » (~w), et non « ~w » (~w).",
           [Meant, MeantSense, Shown, Sense]),
    Fault = fault(replace(First-Last, Meant), Message),
    (   usual_instead(First-Last, Meant, 3)
    ->  Outcome = Fault
    ;   Outcome = doubtful(Fault)
    ).

usual_instead(Words, Meant, Least) :-
    field_words(Meant, Forms),
    usage_odds(Words, Forms, Odds),
    Odds > Least.

% Travailler d'avantage: the adverb follows a verb, where the noun would follow a quantity.
tree_calls_for(davantage, First, Last) :-
    form(Last, avantage),
    \+ ( next(Last, Adjective), adjectival(Adjective), governor(Adjective, Last) ),
    \+ ( verb_before(First, Verb), lemma(Verb, [parler, agir, qualifier, bénéficier, servir]) ),
    (   function(First, goeswith)
    ->  very_unlikely(Last)
    ;   verb_before(First, Verb),
        \+ negated(Verb)
    ).
% Quoique tu dises: the verb lacks the object that quoi would be.
tree_calls_for(Meant, Word, Word) :-
    memberchk(Meant, ['quoi que', 'quoi qu\'']),
    governor(Word, Predicate),
    Predicate > Word,
    has(Predicate, follows_quoi_que),
    subject(Predicate, _),
    \+ negated(Predicate),
    \+ ( dependent(Predicate, aux, Auxiliary), lemma(Auxiliary, être) ),
    lacks_an_object(Predicate).
% Quoi que fatigué, il continue: no clause follows.
tree_calls_for(Meant, _, Que) :-
    memberchk(Meant, [quoique, 'quoiqu\'']),
    next(Que, Next),
    (   adjectival(Next),
        \+ could_be(Next, noun),
        \+ could_be(Next, det),
        \+ could_be(Next, present),
        \+ could_be(Next, subjunctive)
    ;   in_some_context(Que, '_ VERY ADJ')
    ).

verb_before(Word, Verb) :-
    next(Previous, Word),
    (   category(Previous, [verb, aux])
    ->  Verb = Previous
    ;   ( category(Previous, adv) ; kind(Previous, subject) ),
        verb_before(Previous, Verb)
    ).

lacks_an_object(Verb) :-
    \+ dependent(Verb, [obj, ccomp, obl, obl:arg, advmod], _),
    forall(dependent(Verb, xcomp, Infinitive),
           ( kind(Infinitive, infinitive), lacks_an_object(Infinitive) )).

example("Le colis est arrivé deux jours [plutôt→plus tôt].").
example("Ce film est [plus tôt→plutôt] drôle.").
example("Il faudrait dormir [d'avantage→davantage].").
example("[Quoique→Quoi que] vous décidiez, prévenez-moi.").
example("[Quoi que→Quoique] très malade, il est venu.").
example("Cela n'a rien [avoir→à voir] avec toi.").
example("Je l'ai vu [entrain→en train] de lire.").
example("Je prendrais plutôt le train.").
example("Cette solution n'offre pas d'avantage.").
example("Quoiqu'il dise la vérité, personne ne le croit.").
example("Il travaille avec entrain.").
