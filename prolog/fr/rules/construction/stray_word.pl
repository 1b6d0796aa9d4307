:- module(stray_word, []).
:- encoding(utf8).

/** <module> Two words in a place that has room for one

A sentence that was reworded often keeps a word of its first wording. Grammar
says that one of the two must go, and usage which.
*/

:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../insertions').
:- use_module('../../valency', [sets_the_scene/1]).

phenomenon('stray-word', grammar,
           "Deux déterminants, deux prépositions, deux sujets ou deux auxiliaires se suivent là \c
            où un seul a sa place.").

word_rule(category([det, adp, pron]), two_determiners).
word_rule(category(adp), two_prepositions).
word_rule(form([de, à, pour]), two_marks).
word_rule(form([je, tu, il, ils, on]), two_subjects).
word_rule(lemma([être, avoir, pouvoir, devoir]), two_verbs).
word_rule(form([le, la, les]), two_objects).

two_determiners(First, Outcome) :-
    next(First, Second),
    could_be(Second, det),
    plays(First, first_determiner),
    plays(Second, determiner),
    \+ not_two_determiners(First, Second),
    next(Second, Noun),
    category(Noun, [noun, adj]),
    \+ could_be(Noun, infinitive),
    \+ has(Noun, time_noun),
    \+ has(Noun, calendar),
    (   could_be(First, contracted),
        \+ form(Second, [le, les, des])
    ->  plain_preposition(First, Preposition),
        Kept = [[First], [Preposition, Second]]
    ;   could_be(First, contracted)
    ->  Kept = [[First]]
    ;   Kept = [[Second], [First]]
    ),
    keep_one(First, Second, Kept, "Un nom ne prend qu'un seul de ces déterminants.", Outcome).

not_two_determiners(First, Second) :-
    (   % L'un, la une, un des deux.
        form(First, ['l\'', la, les]), form(Second, [un, une]),
        ( form(First, 'l\'') ; form(Second, une) ; \+ category(Second, det) )
    ;   form(First, [un, une]),
        (   form(Second, des)
        ;   preceded_by(First, ['l\'', la, à, par, et])
        ;   earlier(First, En), form(En, en), category(En, pron)
        ;   next(Noun, First), category(Noun, noun)
        )
    ;   % Slips for là, dû, nôtre and vôtre.
        form(First, [la, du, notre, votre]),
        \+ category(First, [det, adp])
    ;   % A pronoun that has lost its hyphen: prenez le un jour.
        next(Verb, First),
        could_be(First, clitic),
        kind(Verb, imperative)
    ).

two_prepositions(First, Outcome) :-
    next(First, Second),
    could_be(Second, adp),
    plays(First, first_preposition),
    ( plays(Second, second_preposition) ; reads(First, [de, [du, des]]) ),
    \+ ( form(First, [à, sur]), \+ function(First, [case, mark]) ),
    \+ ( form(First, à), form(Second, [pour, sur, dans, par, avec]) ),
    \+ ( lemma(First, de), form(Second, [par, sur, dans, avec]) ),
    \+ ( form(First, sur), before_adverbs(First, Before), form(Before, [bien, est]) ),
    \+ preceded_by(First, [bien, de]),
    % D'à côté, d'au delà: the elision shows that both were meant.
    \+ ( form(First, 'd\''), \+ ( next(Second, Start), infinitive_at(Start, _) ) ),
    \+ ( later(Second, Word), Word =< Second + 2, plays(Word, aside) ),
    next(Second, Next),
    \+ category(Next, [punct, num, cconj]),
    keep_one(First, Second, [[Second], [First]],
             "Une seule de ces prépositions a sa place ici.", Outcome).

% De ne pas à avoir, de toujours de dire.
two_marks(First, fault(replace(Second, ""), ["L'infinitif est déjà introduit par ", First, "."])) :-
    next(First, Next),
    (   form(Next, ne)
    ->  Start = Next
    ;   form(Next, [toujours, jamais, vraiment]),
        Start = First
    ),
    past_adverbs(Start, Second),
    plain_preposition(Second, Preposition),
    memberchk(Preposition, [de, à]),
    next(Second, After),
    infinitive_at(After, _).

two_subjects(First, Outcome) :-
    next(First, Second),
    plays(Second, sure_subject),
    category(First, pron),
    \+ ( next(Verb, First), could_be(Verb, verb) ),
    \+ ( next(Hyphen, First), form(Hyphen, [t, -, /]) ),
    keep_one(First, Second, [[Second], [First]],
             "Le verbe ne prend qu'un seul de ces sujets.", Outcome).

two_verbs(First, Outcome) :-
    next(First, Second),
    conjugated_auxiliary(Second),
    conjugated_auxiliary(First),
    % The first could close a clause: ce qu'il a est rare.
    \+ ( earlier(First, Word),
         ( plays(Word, relative) ; plays(Word, opens_subjunctive) ; category(Word, sconj) )
       ),
    \+ ( next(Before, First), ( category(Before, [det, adp]) ; has(Before, names_words) ) ),
    \+ ( form(First, [a, est]), \+ ( next(Subject, First), nominal(Subject) ) ),
    past_adverbs(Second, Next),
    ( could_be(Next, participle) ; \+ form(Second, [a, est]) ),
    \+ form(First, [a, peut]),
    keep_one(First, Second, [[Second], [First]],
             "Un seul de ces verbes conjugués a sa place ici.", Outcome).

% Il est possible de le modifier le fichier: with no comma, a verb has one direct object.
two_objects(Pronoun, doubtful(fault(replace(Pronoun, ""), Message))) :-
    kind(Pronoun, clitic),
    next(Pronoun, Verb),
    kind(Verb, infinitive),
    \+ could_be(Verb, noun),
    next(Verb, Article),
    form(Article, Form),
    form(Pronoun, Form),
    noun_phrase_at(Article, Noun),
    function(Noun, obj),
    \+ could_be(Noun, adj),
    \+ sets_the_scene(Noun),
    \+ has(Verb, object_attribute_verb),
    Message = [Verb, " a déjà un complément : ", Pronoun, " est de trop."].

conjugated_auxiliary(Word) :-
    lemma(Word, [être, avoir, pouvoir, devoir]),
    has(Word, [verb, 3]),
    kind(Word, finite),
    \+ has(Word, subjunctive),
    \+ could_be(Word, participle),
    !.

% Offers each list of words in Kept, likeliest first, if edited prose clearly prefers one.
keep_one(First, Second, Kept, Message, either(Faults)) :-
    form(First, Form),
    \+ form(Second, Form),
    \+ capitalised(First),
    \+ capitalised(Second),
    findall(Odds-doubtful(fault(replace(First-Second, Pieces), Message)),
            ( member(Words, Kept),
              usage_odds(First-Second, Words, Odds),
              spaced(Words, Pieces)
            ),
            Scored),
    sort(1, @>=, Scored, [Best-Fault|Others]),
    Best > 2,
    pairs_values([Best-Fault|Others], Faults).

spaced([Word], [Word]).
spaced([Preposition, Word], [Preposition, " ", Word]).

example("Elle a repeint [le la→la] cuisine.").
example("Il revient [du la→de la] gare.").
example("Il commence [de à→à] comprendre.").
example("Le but est de ne plus [à →]perdre de temps.").
example("Demain, [il on→il|on] viendra plus tôt.").
example("Le colis [est a→a] été livré.").
example("Il faut penser à [le →]fermer le robinet.").
example("Elle en achète un le lundi.").
example("Il parle de l'un des candidats.").
example("Ce qu'il a est rare.").
example("Le trajet est d'à peu près une heure.").
