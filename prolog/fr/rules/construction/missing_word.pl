:- module(missing_word, []).
:- encoding(utf8).

/** <module> A small word without which the sentence cannot be built
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../insertions').

phenomenon('missing-word', grammar,
           "Il manque un petit mot sans lequel la phrase ne se construit pas : un auxiliaire, \c
            un pronom ou « que ».").

word_rule(form(y), il_y_a).
word_rule(has(passive_modal), passive_infinitive).
word_rule(form([il, elle, ils, elles]), copula).
word_rule(form(ne), denied_copula).
word_rule(form([a, ont]), compound_passive).
word_rule(form(été), auxiliary).
word_rule(has(only_pronominal), reflexive_pronoun).
word_rule(lemma(agir), reflexive_pronoun).
word_rule(has(needs_que), conjunction).

il_y_a(Y, fault(Fix, "Il manque le verbe de « il y a ».")) :-
    first_clitic(Y, First),
    preceded_by(First, il),
    (   followed_by(Y, en)
    ->  next(Y, Last)
    ;   Last = Y
    ),
    next(Last, Next),
    \+ form(Next, [à, ne, 'n\'']),
    \+ could_be(Next, [present, 3]),
    ( could_be(Next, det) ; category(Next, [num, adv]) ; form(Next, [eu, rien]) ),
    \+ ( past_adverbs(Last, Verb), kind(Verb, finite), has(Verb, verb) ),
    put_before(Next, a, Fix).

% Ces outils peuvent utilisés: with an object, the participle would be a slip for the infinitive.
passive_infinitive(Modal, doubtful(fault(Fix, "Il manque « être » devant ce participe."))) :-
    category(Modal, [verb, aux]),
    \+ ( kind(Modal, infinitive), \+ function(Modal, xcomp) ),
    past_adverbs(Modal, Participle),
    passive_only(Participle),
    \+ ( clitic_of(Modal, Clitic), \+ form(Clitic, [ne, 'n\'']) ),
    \+ ( subject(Modal, Subject), lemma(Subject, [je, tu, nous, vous, on]) ),
    \+ ( dependent(Modal, obj, Object), Object < Modal ),
    (   could_be(Participle, [participle, m, sg]),
        ends_with(Participle, [é])
    ->  ( followed_by(Participle, par) ; \+ could_be(Participle, intransitive) )
    ;   usage([être, Participle], Count),
        Count > 0
    ),
    Fix = replace(Participle, ["être ", Participle]).

passive_only(Participle) :-
    could_be(Participle, [participle, transitive]),
    \+ could_be(Participle, with_être),
    \+ could_be(Participle, adv),
    \+ form(Participle, [été, eu]),
    (   ends_clause(Participle)
    ->  true
    ;   past_adverbs(Participle, Next),
        ( category(Next, [adp, punct]) ; form(Next, [comme, lorsque, si, parce]) ),
        \+ plain_preposition(Next, de)
    ),
    \+ dependent(Participle, [obj, ccomp], _).

copula(Subject, doubtful(fault(Fix, "Il manque le verbe « être »."))) :-
    past_adverbs(Subject, Attribute),
    \+ could_be(Attribute, [present, 3]),
    \+ could_be(Attribute, [past, 3]),
    next(Attribute, Next),
    (   form(Subject, il),
        could_be(Attribute, impersonal_attribute)
    ->  ( form(Next, [de, 'd\'']) ; is_que(Next) )
    ;   form(Next, par),
        passive_only(Attribute),
        \+ ( form(Subject, il), could_be(Attribute, intransitive) )
    ),
    \+ ( next(Before, Subject), \+ category(Before, [sconj, cconj, punct]) ),
    \+ ( form(Subject, [elle, elles]), \+ ( next(Before, Subject), category(Before, sconj) ) ),
    \+ preceded_by(Subject, [comme, -]),
    (   form(Subject, [il, elle])
    ->  Verb = est
    ;   Verb = sont
    ),
    next(Subject, After),
    Fix = replace(After, [Verb, " ", After]).

denied_copula(Ne, doubtful(fault(replace(Ne, [Verb]), "Il manque le verbe « être »."))) :-
    followed_by(Ne, [pas, plus, jamais]),
    next(Subject, Ne),
    form(Subject, [il, ce, cela, ils]),
    \+ preceded_by(Subject, [et, pour, sur]),
    past_adverbs(Ne, Attribute),
    ( could_be(Attribute, adj) ; could_be(Attribute, participle) ; noun_phrase_at(Attribute, _) ),
    \+ infinitive_at(Attribute, _),
    ( form(Subject, ils) -> Verb = 'ne sont' ; Verb = 'n\'est' ).

reflexive_pronoun(Verb, doubtful(fault(Fix, "Ce verbe est ici pronominal : il manque « se »."))) :-
    kind(Verb, finite),
    has(Verb, [verb, 3]),
    pronoun_subject(Verb, Subject),
    \+ ( clitic_of(Verb, Clitic), \+ form(Clitic, [ne, 'n\'']) ),
    (   lemma(Verb, agir)
    ->  form(Subject, il),
        past_adverbs(Verb, De),
        form(De, [de, 'd\'']),
        next(De, Next),
        ( infinitive_at(Next, _) ; form(Next, [un, une]) ),
        \+ ( later(Next, Noun), form(Noun, [façon, manière]) )
    ;   \+ has(Verb, transitive),
        \+ has(Verb, intransitive),
        \+ lemma(Subject, [nous, vous])
    ),
    (   preceded_by(Verb, 'n\'')
    ->  next(Ne, Verb),
        Fix = replace(Ne, "ne s'")
    ;   put_before(Verb, se, Fix)
    ).

% Ce pont a construit par les Romains.
compound_passive(Auxiliary, doubtful(fault(Fix, "Il manque « été » pour former le passif."))) :-
    past_adverbs(Auxiliary, Participle),
    followed_by(Participle, par),
    passive_only(Participle),
    own_subject(Participle, Subject),
    category(Subject, noun),
    \+ ( clitic_of(Auxiliary, Clitic), \+ form(Clitic, 'n\'') ),
    \+ role_before(Auxiliary, opens_subjunctive),
    \+ dependent(Participle, xcomp, _),
    (   has(Participle, [m, sg])
    ->  Agent is Participle + 2,
        ( noun_phrase_at(Agent, _) ; capitalised(Agent) ),
        usage([Auxiliary, Participle, par], Active),
        usage([été, Participle, par], Passive),
        Passive > 20 * (Active + 1)
    ;   agree(Subject, Participle, [gender, number], "", unified(_, _))
    ),
    Fix = replace(Participle, ["été ", Participle]).

auxiliary(Been, doubtful(fault(Fix, "Il manque l'auxiliaire « avoir » devant « été »."))) :-
    kind(Been, finite),
    next(Subject, Been),
    function(Subject, nsubj),
    past_adverbs(Been, Participle),
    kind(Participle, participle),
    ( only(Subject, pl) -> Auxiliary = "ont " ; Auxiliary = "a " ),
    has(Subject, 3),
    Fix = replace(Been, [Auxiliary, Been]).

conjunction(Verb, doubtful(fault(Fix, "Il manque « que » devant cette proposition."))) :-
    kind(Verb, [finite, imperative, infinitive]),
    past_adverbs(Verb, Subject),
    plays(Subject, sure_subject),
    \+ ( kind(Verb, finite), \+ ( own_subject(Verb, Own), Own < Verb ) ),
    \+ ( clitic_of(Verb, Clitic), \+ form(Clitic, [ne, 'n\'']) ),
    \+ ( earlier(Verb, Word),
         ( category(Word, sconj) ; plays(Word, relative) ; is_que(Word) ; form(Word, pour) )
       ),
    \+ capitalised(Subject),
    next(Subject, Next),
    past_clitics(Next, Second),
    kind(Second, finite),
    put_before(Subject, que, Fix).

example("Il [y→y a] deux solutions à ce problème.").
example("Ces outils peuvent [utilisés→être utilisés] sans licence.").
example("Il [possible→est possible] de payer par carte.").
example("Ce [ne→n'est] pas possible.").
example("Il [agit→s'agit] de comprendre la cause.").
example("[Elle→Elle se] souvient de tout.").
example("Cette loi a [adoptée→été adoptée] par le Sénat.").
example("Cela [signifie on→signifie qu'on] doit attendre.").
example("Les données ont [collectées→été collectées] par la mairie.").
example("Le rapport [été→a été|était] publié en mars.").
example("Il y en a trois.").
example("Elle a commencé par le dessert.").
example("Ils peuvent utiliser ces outils.").
