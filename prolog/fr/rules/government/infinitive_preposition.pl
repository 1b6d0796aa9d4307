:- module(infinitive_preposition, []).
:- encoding(utf8).

/** <module> _À_, _de_ or nothing before an infinitive

What each word takes is in dictionaries/fr/tables/infinitives.txt.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../clauses', [perceived/1]).
:- use_module('../../insertions').
:- use_module('../../valency').

phenomenon('infinitive-preposition', grammar,
           "Chaque verbe, adjectif ou nom introduit l'infinitif à sa façon : « permettre de \c
            faire », « réussir à faire », « pouvoir faire ».").

word_rule(listed(infinitives), before_infinitive).
word_rule(has(object_then_infinitive), across_an_object).
word_rule(has(noun_of_infinitive), after_a_noun).

before_infinitive(Governor, Outcome) :-
    past_adverbs(Governor, Word),
    introduced(Word, Written, Infinitive),
    (   next(Bien, Word),
        reads(Bien, [bien, vouloir])
    ->  Next = Bien
    ;   Next = Word
    ),
    wanted_instead(Governor, Written, Wanted),
    \+ belongs_elsewhere(Governor, Written, Infinitive),
    mended(Governor, Next, Written, Wanted, Outcome).

% Cela permet aux élèves progresser.
across_an_object(Governor, Outcome) :-
    dependent(Governor, [obj, obl:arg, obl], Noun),
    Noun > Governor,
    category(Noun, noun),
    next(Noun, Start),
    bare_infinitive(Start),
    wanted_instead(Governor, -, Wanted),
    mended(Governor, Start, -, Wanted, Outcome).

after_a_noun(Noun, Outcome) :-
    category(Noun, noun),
    dependent(Noun, det, _),
    next(Noun, Start),
    bare_infinitive(Start),
    \+ ( earlier(Noun, Verb), ( has(Verb, modal) ; lemma(Verb, faire) ) ),
    \+ ( earlier(Noun, Quel), lemma(Quel, quel) ),
    mended(Noun, Start, -, de, Outcome).

bare_infinitive(Start) :-
    infinitive_at(Start, Infinitive),
    kind(Infinitive, infinitive),
    \+ could_be(Infinitive, noun),
    \+ form(Infinitive, voir),
    \+ perceived(Infinitive).

introduced(Word, Written, Infinitive) :-
    (   form(Word, [à, de, 'd\''])
    ->  plain_preposition(Word, Written),
        next(Word, Start)
    ;   Written = (-),
        Start = Word
    ),
    infinitive_at(Start, Infinitive).

wanted_instead(Governor, Written, Wanted) :-
    governs(Governor, infinitives, Rows),
    findall(Preposition,
            ( member([Field], Rows),
              atomic_list_concat(Prepositions, ' ', Field),
              member(Preposition, Prepositions)
            ),
            [Wanted|Others]),
    \+ memberchk(Written, [Wanted|Others]).

belongs_elsewhere(_, à, Infinitive) :-
    has(Infinitive, adverbial_infinitive).
belongs_elsewhere(Governor, _, _) :-
    % Il conseille à ceux qui hésitent de partir; les personnes autorisées peuvent entrer.
    embedded(Governor),
    earlier(Governor, Other),
    awaits_infinitive(Other).
belongs_elsewhere(Governor, de, _) :-
    % Il lui doit d'être en vie; il m'en veut de partir.
    lemma(Governor, [devoir, vouloir, pouvoir, falloir]),
    leading_verb(Governor, Verb),
    clitic_of(Verb, Pronoun),
    \+ form(Pronoun, [ne, 'n\'']).
belongs_elsewhere(Governor, de, _) :-
    % Literary prose still has espérer de and désirer de.
    lemma(Governor, [espérer, désirer, préférer]),
    \+ has(Governor, present),
    \+ has(Governor, conditional).
belongs_elsewhere(Governor, à, _) :-
    % Il faut à manger; il risque gros à parler; il est heureux à en pleurer.
    (   lemma(Governor, [falloir, vouloir, préférer, risquer, proposer])
    ;   use_of(Governor, passive), \+ lemma(Governor, [capable, incapable, susceptible])
    ;   has_direct_object(Governor), \+ use_of(Governor, pronominal)
    ;   earlier(Governor, Word), ( is_que(Word) ; form(Word, [rien, quoi]) )
    ).
belongs_elsewhere(Governor, -, Infinitive) :-
    (   use_of(Governor, passive), \+ own_auxiliary(Governor, _)
    ;   function(Infinitive, [csubj, nsubj, root]),
        \+ ( own_subject(Governor, Subject), form(Subject, [il, '-il']) )
    ;   has(Governor, reports_a_fact), lemma(Infinitive, [avoir, être, pouvoir, devoir])
    ;   % A slip for par: il finit pas céder.
        followed_by(Governor, pas), \+ negated(Governor)
    ).
belongs_elsewhere(Governor, de, _) :-
    % The infinitive is the real subject: il est autorisé de fumer, il me peine de partir.
    own_subject(Governor, Subject),
    form(Subject, [il, '-il', ce, 'c\'']),
    (   use_of(Governor, passive)
    ;   clitic_of(Governor, Pronoun), plays(Pronoun, speaker_object)
    ).
belongs_elsewhere(Governor, de, _) :-
    % Il a pour devoir de répondre.
    could_be(Governor, noun),
    kind(Governor, infinitive).

embedded(Governor) :-
    (   category(Governor, noun)
    ->  governor(Governor, Head)
    ;   Head = Governor
    ),
    (   function(Head, [acl, acl:relcl, amod])
    ->  true
    ;   function(Head, [xcomp, conj]),
        governor(Head, Above),
        embedded(Above)
    ).

awaits_infinitive(Word) :-
    (   lemma(Word, Lemma),
        row(infinitives, Lemma, _)
    ;   function(Word, expl:subj)
    ;   has(Word, perception_verb)
    ;   has(Word, indirect_before_clause)
    ),
    !.

mended(Governor, Word, Written, Wanted, doubtful(fault(Fix, Message))) :-
    (   Wanted == (-)
    ->  Fix = replace(Word, ""),
        Message = ["Après ", Governor, ", l'infinitif se construit sans préposition."]
    ;   (   Written == (-)
        ->  put_before(Word, Wanted, Fix)
        ;   put_for(Word, Wanted, Fix)
        ),
        format(string(Ending), ", l'infinitif est introduit par « ~w ».", [Wanted]),
        Message = ["Après ", Governor, Ending]
    ).

example("Ce bouton [permet→permet de] fermer la fenêtre.").
example("Elle a [envie apprendre→envie d'apprendre] le russe.").
example("Il a réussi [de→à] ouvrir la porte.").
example("Nous essayons [à→de] comprendre.").
example("Vous êtes autorisés [de→à] sortir.").
example("Vous pouvez [de →]fermer la porte.").
example("Cette aide permet aux [familles→familles de] payer leur loyer.").
example("Vous avez la [possibilité→possibilité de] payer en ligne.").
example("Elle s'est décidée à partir.").
example("Il a décidé de partir.").
example("Je conseille à ceux qui hésitent de venir.").
example("Le tarif est accepté à partir de lundi.").
example("Il se doit de répondre.").
example("Il est [important→important de] respecter les consignes.").
