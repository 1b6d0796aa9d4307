:- module(missing_word, []).
:- encoding(utf8).

/** <module> A small word without which the sentence cannot be built
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../gaps').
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
word_rule(form([nous, ils]), plural_auxiliary).
word_rule(has(only_pronominal), reflexive_pronoun).
word_rule(lemma(agir), reflexive_pronoun).
word_rule(listed('small-words', personal_subject), unintroduced_clause).
word_rule(form([si, lorsque, quand]), verbless_condition).
word_rule(form([faut, agit]), impersonal_subject).
meta_rule([adj, verb], nsubj, pron, verbless_clause, _).
meta_rule([adj, verb], [ccomp, csubj], _, impersonal_clause, _).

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
% Ce champ doit unique.
passive_infinitive(Modal, Outcome) :-
    kind(Modal, finite),
    past_adverbs(Modal, Attribute),
    category(Attribute, adj),
    \+ could_be(Attribute, verb),
    \+ could_be(Attribute, det),
    \+ ( governor(Attribute, Noun), Noun > Attribute ),
    filled(Attribute, [être], 2.0, "Il manque « être » devant cet adjectif.", Outcome).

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

% Ce pont a construit par les Romains; la demande a enregistrée hier: the verb has no object.
compound_passive(Auxiliary, either(Faults)) :-
    past_adverbs(Auxiliary, Participle),
    kind(Participle, participle),
    passive_only(Participle),
    own_subject(Participle, Subject),
    category(Subject, noun),
    \+ ( clitic_of(Auxiliary, Clitic), \+ form(Clitic, 'n\'') ),
    \+ role_before(Auxiliary, opens_subjunctive),
    \+ dependent(Participle, xcomp, _),
    (   has(Participle, [m, sg])
    ->  only(Subject, [m, sg]),
        Next is Participle + 1,
        usage([Auxiliary, Participle, Next], Active),
        usage([été, Participle, Next], Passive),
        Passive > 20 * (Active + 1),
        \+ has(Participle, intransitive)
    ;   agree(Subject, Participle, [gender, number], "", unified(_, _))
    ),
    Added = doubtful(fault(replace(Participle, ["été ", Participle]),
                           "Il manque « été » pour former le passif.")),
    (   form(Auxiliary, ont)
    ->  Message = "Le passif se forme avec « être ».",
        Faults = [Added, doubtful(fault(replace(Auxiliary, "sont"), Message))]
    ;   Faults = [Added]
    ).

% Si la porte fermée, sonnez: nothing but a noun and its attribute stands before the comma.
verbless_condition(Conjunction, Outcome) :-
    category(Conjunction, sconj),
    next(Conjunction, Determiner),
    noun_phrase_at(Determiner, Noun),
    once(( later(Noun, Comma), ( category(Comma, punct) ; kind(Comma, finite) ) )),
    form(Comma, ','),
    next(Attribute, Comma),
    adjectival(Attribute),
    Attribute - Noun < 4,
    \+ ( later(Comma, Verb), kind(Verb, finite), predicate_of(Verb, Predicate),
         dependent(Predicate, mark, Conjunction)
       ),
    verb_before(Attribute, Noun, Outcome).

% Un fichier qui trop gros; ils survécu: these pronouns need a conjugated verb.
verbless_clause(Predicate, Subject, Outcome) :-
    ( form(Subject, qui) -> true ; plays(Subject, sure_subject) ),
    adjectival(Predicate),
    \+ own_auxiliary(Predicate, _),
    verb_before(Predicate, Subject, Outcome).

verb_before(Predicate, Subject, Outcome) :-
    before_degree(Predicate, First),
    First > Subject,
    (   only(Subject, pl)
    ->  Verbs = [sont, ont]
    ;   has(Subject, 3),
        Verbs = [est, a]
    ),
    filled(First, Verbs, 1.0, "Il manque un verbe conjugué dans cette proposition.", Outcome).

before_degree(Word, First) :-
    (   next(Previous, Word),
        category(Previous, adv),
        \+ form(Previous, [ne, 'n\''])
    ->  before_degree(Previous, First)
    ;   First = Word
    ).

% Dans ce cas, faut relancer le serveur. Speech drops this il.
impersonal_subject(Verb, doubtful(fault(Fix, "Il manque le sujet « il »."))) :-
    kind(Verb, finite),
    \+ subject(Verb, _),
    \+ dependent(Verb, expl:subj, _),
    first_clitic(Verb, First),
    ( form(Verb, faut) -> true ; preceded_by(Verb, 's\'') ),
    preceded_by(First, ','),
    \+ ( earlier(Verb, Word), form(Word, il) ),
    \+ ( word(Word), plays(Word, speech) ),
    put_before(First, il, Fix).

auxiliary(Been, doubtful(fault(Fix, "Il manque l'auxiliaire « avoir » devant « été »."))) :-
    kind(Been, finite),
    next(Subject, Been),
    function(Subject, nsubj),
    past_adverbs(Been, Participle),
    kind(Participle, participle),
    ( only(Subject, pl) -> Auxiliary = "ont " ; Auxiliary = "a " ),
    has(Subject, 3),
    Fix = replace(Been, [Auxiliary, Been]).

% Nous vu; ils survécu: no conjugated form of these persons sounds like the participle.
plural_auxiliary(Subject, Outcome) :-
    kind(Subject, subject),
    next(Subject, Participle),
    kind(Participle, finite),
    has(Participle, misplaced),
    could_be(Participle, [participle, m, sg]),
    \+ ( form(Subject, ils), ends_with(Participle, [é]) ),
    ( form(Subject, nous) -> Auxiliary = avons ; Auxiliary = ont ),
    filled(Participle, [Auxiliary], 1.0, "Il manque l'auxiliaire de ce participe.", Outcome).

% Faites ce vous voulez; je pense il dort: nothing ties the clause to the word before it.
unintroduced_clause(Subject, Outcome) :-
    kind(Subject, subject),
    \+ reads(Subject, [il, [y, est, me], [a, vrai, semble]]),     % These may be asides.
    next(Previous, Subject),
    (   category(Previous, verb)
    ->  ( has(Previous, needs_que) -> Least = 0.5 ; Least = 2.5 )
    ;   ( category(Previous, adj) ; form(Previous, pas) )
    ->  Least = 2.5
    ;   category(Previous, noun)
    ->  \+ ( dependent(Previous, det, Quel), lemma(Quel, quel) ),
        Least = 3.5
    ;   form(Previous, [ce, celui, celle, ceux, celles]),
        Least = 1.5
    ),
    governor(Subject, Clause),
    Clause > Subject,
    \+ function(Clause, root),
    \+ ( dependent(Clause, _, Link),
         Link < Subject,
         ( category(Link, sconj) ; kind(Link, relative) )
       ),
    que_before(Subject, Least, Outcome).

% Il est possible le serveur soit lent.
impersonal_clause(Governor, Clause, Outcome) :-
    \+ dependent(Clause, mark, _),
    own_subject(Clause, Subject),
    dependent(Subject, det, Determiner),
    before_adverbs(Determiner, Governor),
    Subject < Clause,
    que_before(Determiner, 2.0, Outcome).

que_before(Word, Least, Outcome) :-
    filled(Word, [que], Least, "Il manque « que » devant cette proposition.", Outcome).

example("Il [y→y a] deux solutions à ce problème.").
example("Ces outils peuvent [utilisés→être utilisés] sans licence.").
example("Il [possible→est possible] de payer par carte.").
example("Ce [ne→n'est] pas possible.").
example("Il [agit→s'agit] de comprendre la cause.").
example("[Elle→Elle se] souvient de tout.").
example("Cette loi a [adoptée→été adoptée] par le Sénat.").
example("Cela [signifie on→signifie qu'on] doit attendre.").
example("Les données [ont→sont|ont été] collectées par la mairie.").
example("Le rapport [été→a été|était] publié en mars.").
example("Je [pense→pense que] vous avez raison.").
example("Ce nom [doit→doit être] différent du premier.").
example("Si la [condition→condition est] remplie, le prêt est accordé.").
example("Un dossier [qui→qui est] trop long sera refusé.").
example("Il est [probable→probable que] cette loi sera votée.").
example("Dans ce cas[,→, il] faut prévenir le gardien.").
example("[Nous→Nous avons] vu que la porte était ouverte.").
example("Il y en a trois.").
example("Elle a commencé par le dessert.").
example("Ils peuvent utiliser ces outils.").
