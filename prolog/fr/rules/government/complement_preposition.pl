:- module(complement_preposition, []).
:- encoding(utf8).

/** <module> The preposition of a noun complement

The usual mistakes are in dictionaries/fr/tables/complements.txt.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../clauses', [perceived/1]).
:- use_module('../../insertions').
:- use_module('../../valency').

phenomenon('complement-preposition', grammar,
           "Chaque verbe ou adjectif construit son complément à sa façon : « pallier un \c
            manque », « dépendre de », « accéder à ».").

word_rule(listed(complements), complement).
word_rule(has(visited), at_a_trade).
word_rule(has(relation), owner).

complement(Governor, doubtful(fault(Fix, ["Le complément de ", Governor, Ending]))) :-
    past_adverbs(Governor, Next),
    complement_at(Next, Written, Noun),
    \+ sets_the_scene(Noun),
    governs(Governor, complements, Rows),
    member([Written, Wanted], Rows),
    \+ already_complete(Governor, Noun, Wanted),
    \+ excepted(Governor, Written, Noun),
    (   Written == (-)
    ->  preposition_before(Next, Wanted, Fix)
    ;   preposition_for(Next, Wanted, Fix)
    ),
    (   Wanted == (-)
    ->  Ending = " se construit sans préposition."
    ;   format(string(Ending), " est introduit par « ~w ».", [Wanted])
    ).

complement_at(Word, Written, Noun) :-
    (   form(Word, [au, aux, du, des])
    ->  plain_preposition(Word, Written),
        governor(Word, Noun),
        Noun > Word,
        category(Noun, noun)
    ;   noun_phrase_at(Word, Noun)
    ->  Written = (-)
    ;   next(Word, Start),
        (   form(Start, [cela, ça, ceci, celui, celle])
        ->  Noun = Start
        ;   noun_phrase_at(Start, Noun)
        ),
        ( is_que(Word) -> Written = que ; plain_preposition(Word, Written) )
    ).

already_complete(Governor, Noun, -) :-
    !,
    (   dependent(Governor, [obj, ccomp], Object),
        Object \== Noun,
        \+ reflexive(Governor, Object),
        \+ ( Object < Governor, use_of(Governor, pronominal) )
    ;   leading_verb(Governor, Verb),
        clitic_of(Verb, Pronoun),
        ( form(Pronoun, [le, la, les, 'l\'']) ; use_of(Governor, active), could_be(Pronoun, pron) )
    ;   function(Governor, acl:relcl),
        role_before(Governor, opens_subjunctive)
    ).
already_complete(Governor, Noun, Wanted) :-
    (   dependent(Governor, _, Other),
        Other \== Noun,
        dependent(Other, [case, mark], Preposition),
        plain_preposition(Preposition, Wanted)
    ;   leading_verb(Governor, Verb),
        clitic_of(Verb, Pronoun),
        \+ form(Pronoun, [ne, 'n\'']),
        ( form(Pronoun, [y, en]) ; use_of(Governor, active) )
    ;   earlier(Governor, Relative),
        plays(Relative, relative),
        \+ form(Relative, qui)
    ).

% The noun may be a subject that follows its verb.
excepted(Governor, -, Noun) :-
    (   function(Noun, nsubj)
    ;   kind(Governor, finite),
        \+ ( own_subject(Governor, Subject), Subject < Governor, \+ function(Subject, expl:subj) ),
        \+ lemma(Governor, agir)
    ;   kind(Governor, [infinitive, present_participle]),
        ( perceived(Governor) ; earlier(Governor, Verb), lemma(Verb, faire) )
    ;   kind(Governor, infinitive),
        role_before(Governor, relative)
    ).
% Se rappeler des vacances: des may be the article.
excepted(_, de, Noun) :-
    dependent(Noun, _, Des),
    form(Des, des).
% Aider à la manœuvre is to take part in it.
excepted(Governor, à, Noun) :-
    lemma(Governor, aider),
    \+ has(Noun, relation).
% Si différent que, d'autant plus responsable que; responsable pour sa part.
excepted(Governor, que, Noun) :-
    (   \+ own_auxiliary(Governor, _)
    ;   function(Noun, nsubj)
    ;   role_before(Governor, degree)
    ;   role_before(Governor, compares)
    ;   negated(Governor)
    ).
excepted(Governor, _, _) :-
    category(Governor, adj),
    \+ own_auxiliary(Governor, _).

at_a_trade(Noun, doubtful(fault(Fix, Message))) :-
    (   preceded_by(Noun, au)
    ->  next(To, Noun)
    ;   To is Noun - 2,
        To > 0,
        reads(To, [à, [la, 'l\'']])
    ),
    before_adverbs(To, Verb),
    lemma(Verb, aller),
    \+ ( subject(Verb, Subject), \+ plays(Subject, personal_subject) ),
    preposition_for(To, chez, Fix),
    Message = "On va « chez » une personne, et « à » un endroit.".

% After most verbs, à could give the receiver: il prête la voiture à son frère.
owner(Owner, doubtful(fault(Fix, "Le possesseur est introduit par « de »."))) :-
    Thing is Owner - 3,
    Thing > 1,
    reads(Thing, [_, à]),
    next(Possessive, Owner),
    plays(Possessive, possessive),
    ( has(Thing, belonging) ; has(Thing, relation) ),
    preceded_by(Thing, [le, la, les, 'l\'']),
    ( function(Thing, nsubj), governor(Thing, Verb), Verb > Thing ; dependent(Thing, cop, _) ),
    next(Thing, To),
    put_for(To, de, Fix).

example("Rien ne peut pallier [à cette→cette] absence.").
example("Nous pallions [au→le] défaut de la machine.").
example("Elle se rappelle [de son→son] enfance.").
example("Le prix dépend [sur le→du] modèle choisi.").
example("Vous pouvez accéder [le→au] service en ligne.").
example("Il va [au→chez le] dentiste demain.").
example("Le chien [à→de] ma tante aboie.").
example("Rappelle-toi de fermer la porte.").
example("Il rappelle de vieux souvenirs.").
example("Voici le club auquel appartient mon frère.").
example("Il prête la voiture à son frère.").
example("Ce prix va au boulanger du village.").
