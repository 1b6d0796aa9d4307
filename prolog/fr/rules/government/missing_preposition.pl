:- module(missing_preposition, []).
:- encoding(utf8).

/** <module> The _de_ or _à_ that ties a noun to the word before it
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../gaps').
:- use_module('../../insertions').
:- use_module('../../valency', [sets_the_scene/1]).

phenomenon('missing-preposition', grammar,
           "Une locution comme « afin de » ou « grâce à » garde son dernier mot, et le \c
            complément d'un nom ou d'un mot de quantité est introduit par « de ».").

word_rule(listed('compound-prepositions'), last_word).
word_rule(has(quantity_adverb), quantity).
word_rule(category(det), second_phrase).
word_rule(has(infinitive), dependent_infinitive).
word_rule(form(pas), denied_object).
meta_rule(noun, [nmod, appos, flat, dep, amod], noun, noun_complement, _).

last_word(Word, Outcome) :-
    form(Word, Form),
    row('compound-prepositions', Form, [Before, Last]),
    ( Before == (-) -> true ; preceded_by(Word, Before) ),
    next(Word, Next),
    completed(Last, Word, Next, Fix),
    \+ stands_alone(Word),
    format(string(Message), "Il manque « ~w » après ce mot.", [Last]),
    Outcome = doubtful(fault(Fix, Message)).

completed(que, _, Next, Fix) :-
    !,
    ( plays(Next, sure_subject) ; form(Next, 'c\'') ; noun_phrase_at(Next, _) ),
    put_before(Next, que, Fix).
completed(Preposition, Word, Next, Fix) :-
    (   ( infinitive_at(Next, _) ; form(Next, [bien, mieux]), next(Next, Verb), infinitive_at(Verb, _) )
    ->  form(Word, [afin, avant, lieu, train]),
        \+ ( form(Word, avant), could_be(Next, noun) ),         % Avant dîner.
        put_before(Next, Preposition, Fix)
    ;   noun_phrase_at(Next, Noun),
        \+ form(Word, [afin, avant, train]),
        \+ form(Next, des),
        \+ function(Noun, nsubj),
        \+ has(Noun, time_noun),
        \+ has(Noun, calendar),
        preposition_before(Next, Preposition, Fix)
    ).

% The word is here a noun, a verb or an adverb that needs nothing after it.
stands_alone(Word) :-
    form(Word, besoin),
    (   \+ ( before_adverbs(Word, Verb), lemma(Verb, avoir), \+ clitic_of(Verb, _) )
    ;   earlier(Word, Dont),
        form(Dont, [dont, en, de])
    ).
stands_alone(Word) :-
    form(Word, grâce),
    next(Before, Word),
    ( category(Before, [det, adp, adj]) ; lemma(Before, [faire, rendre, demander, trouver]) ).
stands_alone(Word) :-
    form(Word, avant),
    next(Before, Word),
    ( form(Before, [en, 'l\'', 'd\'', plus]) ; category(Before, [verb, aux]), has(Before, modal) ).
stands_alone(Word) :-
    form(Word, lors),
    preceded_by(Word, [dès, depuis, pour, des]).
stands_alone(Word) :-
    form(Word, partir),
    function(Word, [xcomp, acl, advcl]),
    before_adverbs(Word, To),
    earlier(To, Governor),
    Governor >= To - 3,
    ( could_be(Governor, verb) ; could_be(Governor, adj) ).
stands_alone(Word) :-
    form(Word, [propos, dehors, 'vis-à-vis', fonction]),
    \+ ( next(Word, Next), governor(Next, Noun), function(Noun, [nmod, obl]) ).

quantity(Adverb, doubtful(fault(Fix, ["Après ", Adverb, ", le nom est introduit par « de »."]))) :-
    category(Adverb, adv),
    next(Adverb, Noun),
    common_noun(Noun),
    \+ could_be(Noun, adj),
    \+ could_be(Noun, verb),
    \+ ( before_adverbs(Adverb, Verb), lemma(Verb, [être, faire]) ),
    % Avoir trop faim, faire assez confiance: these nouns need no article.
    usage([Adverb, Noun], 0),
    \+ ( before_adverbs(Adverb, Verb), usage([Verb, Noun], Bare), Bare > 0 ),
    tied_by_de(Adverb, Noun, 3),
    put_before(Noun, de, Fix).

% A noun may stand beside another (une pause café), but not where usage always ties them.
noun_complement(Head, Noun, Outcome) :-
    next(Head, Noun),
    common_noun(Head),
    common_noun(Noun),
    \+ could_be(Noun, adj),
    \+ has(Noun, modifier_noun),
    completes(Head, Noun, [de, du], 4.3, Outcome).

% La qualité l'image: a phrase that comes straight after a noun or an adjective completes it.
second_phrase(Determiner, Outcome) :-
    next(Head, Determiner),
    category(Head, [noun, adj]),
    noun_phrase_at(Determiner, Noun),
    \+ function(Noun, nsubj),
    \+ object_is_due(Head),
    \+ form(Determiner, des),
    \+ sets_the_scene(Noun),
    \+ lemma(Head, tout),
    (   function(Noun, [nmod, obl:arg])
    ->  Least = 2.5
    ;   Least = 4.0
    ),
    completes(Head, Determiner, [de, à], Least, Outcome).

% Il appelle à l'aide ses frères: the object may come after another complement.
object_is_due(Word) :-
    once(( earlier(Word, Verb), category(Verb, verb) )),
    has(Verb, transitive),
    \+ ( dependent(Verb, obj, Object), Object =< Word ).

% Nous sommes en mesure répondre; elle est la seule vouloir partir.
dependent_infinitive(Infinitive, Outcome) :-
    kind(Infinitive, infinitive),
    \+ dependent(Infinitive, mark, _),
    first_clitic(Infinitive, First),
    next(Head, First),
    category(Head, [noun, adj]),
    \+ could_be(Infinitive, noun),
    \+ form(Infinitive, voir),
    \+ ( earlier(Head, Verb), takes_a_bare_infinitive(Verb) ),
    completes(Head, First, [de, à], 2.5, Outcome).

completes(Head, First, Prepositions, Least, Outcome) :-
    filled(First, Prepositions, Least, ["Il manque une préposition après ", Head, "."], Outcome).

takes_a_bare_infinitive(Verb) :-
    ( has(Verb, modal) ; has(Verb, perception_verb) ; lemma(Verb, [faire, laisser, venir]) ),
    !.

% Il n'y a pas problème. But some nouns never take an article: il n'a pas peur.
denied_object(Not, doubtful(fault(Fix, "Après « pas », ce nom est introduit par « de »."))) :-
    next(Not, Noun),
    common_noun(Noun),
    \+ could_be(Noun, adj),
    before_adverbs(Not, Verb),
    lemma(Verb, [avoir, exister]),
    usage([Not, Noun], Bare),
    \+ ( usage([y, a, Noun], Count), Count > 20 ),     % Il y a accord, il y a urgence.
    tied_by_de(Not, Noun, 15 * (Bare + 1)),
    put_before(Noun, de, Fix).

tied_by_de(Word, Noun, Least) :-
    as_before(de, Noun, De),
    usage([Word, De, Noun], Count),
    Count >= Least.

common_noun(Word) :-
    category(Word, noun),
    has(Word, noun),
    \+ capitalised(Word),
    \+ could_be(Word, adv).

example("Il court [afin→afin de] prendre le train.").
example("Nous avons réussi [grâce→grâce à] votre aide.").
example("Dès lors le doute est permis.").
example("Elle a [beaucoup→beaucoup de] problèmes.").
example("Le [nombre→nombre de] personnes augmente.").
example("Nous devons améliorer la [qualité→qualité de] l'eau.").
example("Nous sommes en [mesure→mesure de] répondre.").
example("Il n'y a [pas→pas de] problème.").
example("Il n'a pas peur.").
example("Il appelle à l'aide ses frères.").
example("Elle donne à son frère la clé.").
example("Nous prenons une pause café.").
example("J'ai trop faim.").
