:- module(determiner, []).
:- encoding(utf8).

/** <module> A noun and its determiner

A noun keeps its gender. For number, the word to change is the one that leaves
the fewest others to change. Among equals, a silent mark forgotten is likelier
than one added, and both than an audible change.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).
:- use_module('../../coordinations').
:- use_module('../../modifiers', [opens_a_range/1]).

phenomenon(determiner, agreement,
           "Le déterminant s'accorde en genre et en nombre avec le nom qu'il introduit.").

meta_rule([noun, propn, adj], det, det, determiner, noun_phrase).
meta_rule([pron, verb], det, det, before_another_head, _).
meta_rule([noun, pron], [case, det], adp, contracted_article, noun_phrase).
meta_rule([adj, verb], det, det, superlative_article, _).
word_rule(category([det, adp]), unlinked_determiner).

% Une fois la porte fermée: the article belongs to a set phrase.
determiner(_, Determiner, ok) :-
    dependent(Determiner, fixed, _).
% The features that the two share are the noun's from then on: la belge is feminine.
determiner(Noun, Determiner, [took(determiner), unified(Noun, Set)|Doubts]) :-
    agrees(Noun, Determiner, Set),
    (   suspect(Determiner),
        \+ lemma(Determiner, [tout, quel]),
        other_reading_meant(Noun, Determiner, Values, Message),
        determiner_fix(Determiner, Values, Fix)
    ->  Doubts = [doubtful(fault(Fix, Message))]
    ;   Doubts = []
    ).
determiner(Noun, Determiner, Outcome) :-
    % Un ou deux livres: only the gender must match.
    lemma(Determiner, un),
    followed_by(Determiner, ou),
    category(Noun, noun),
    agreement(Determiner, own_gender(Noun), [gender], [Determiner],
              "Le déterminant doit prendre le genre de ", Outcome).
determiner(Noun, Determiner, [took(determiner)|Outcomes]) :-
    \+ lemma(Determiner, [tout, quel]),         % Each has its own rule.
    (   clash(Noun, Determiner, Faults, Values),
        member(Word, [Noun, Determiner]),
        weighed(Word, [Determiner], either(Faults), Outcome)
    ->  (   Outcome == either(Faults)
        ->  Outcomes = [Outcome, unified(Noun, Values)]
        ;   Outcomes = [Outcome, unified(Noun, [])]
        )
    ;   Outcomes = [unified(Noun, [])]
    ).

% Le cas suivants: the noun shows no number, and another of its words does.
other_reading_meant(Noun, Determiner, [Number], Message) :-
    member(Number, [sg, pl]),
    has(Noun, Number),
    \+ has(Determiner, Number),
    ( witness(Noun, Word) ; dependent(Noun, acl:relcl, Clause), relative_verb(Clause, Word) ),
    only(Word, Number),
    Message = ["Le déterminant doit avoir le nombre de ", Word, "."].
% À ce fin: the noun has another sense in this gender, and usage does not know it here.
other_reading_meant(Noun, Determiner, [Gender], Message) :-
    category(Noun, noun),
    next(Determiner, Noun),
    member(Gender, [m, f]),
    has(Noun, Gender),
    \+ has(Determiner, Gender),
    \+ has(Noun, names_either_sex),
    \+ capitalised(Noun),
    very_unlikely(Determiner),
    usage([Determiner, Noun], Count),
    Count < 10,
    Message = ["Dans ce sens, ", Noun, " est de l'autre genre."].

relative_verb(Clause, Verb) :-
    own_subject(Clause, Pronoun),
    kind(Pronoun, relative),
    finite_verb(Clause, Verb).

% Les autres, les uns; la mieux placée.
before_another_head(Head, Determiner, Outcome) :-
    (   category(Head, pron)
    ->  next(Determiner, Head),
        lemma(Head, [autre, un])
    ;   kind(Head, participle),
        followed_by(Determiner, [plus, moins, mieux])
    ),
    determiner(Head, Determiner, Outcome).

% La solution la plus simple; la règle est la même: the article repeats that of the noun.
superlative_article(Adjective, Article, Outcome) :-
    lemma(Article, le),
    (   function(Adjective, [amod, acl]),
        followed_by(Article, [plus, moins]),
        governor(Adjective, Noun),
        Noun < Article,
        \+ has(Adjective, participle)           % Les villes le plus touchées.
    ->  Controller = attachment(Adjective)
    ;   lemma(Adjective, même),
        own_subject(Adjective, Subject),
        category(Subject, noun),
        Controller = controller(Subject)
    ),
    agreement(Article, Controller, [gender, number], [Adjective],
              "L'article doit s'accorder avec ", Outcome).

contracted_article(Noun, Preposition, Outcome) :-
    ( category(Noun, pron) -> lemma(Noun, [autre, un]) ; true ),
    kind(Preposition, contracted),
    \+ ( dependent(Noun, [det, case], Later), Later > Preposition ),
    determiner(Noun, Preposition, Outcome).

% Grâce aux ponts; un ou plusieurs secteurs: the tree hangs the determiner on another word.
unlinked_determiner(Determiner, Outcome) :-
    \+ function(Determiner, [det, case]),
    ( category(Determiner, det) ; kind(Determiner, contracted) ),
    \+ lemma(Determiner, [tout, quel]),
    next_noun(Determiner, Noun),
    \+ agrees(Noun, Determiner, _),
    clash(Noun, Determiner, Faults, _),
    member(Word, [Noun, Determiner]),
    weighed(Word, [Determiner], either(Faults), Outcome).

next_noun(Word, Noun) :-
    next(Word, Next),
    (   category(Next, noun)
    ->  Noun = Next
    ;   category(Next, [adj, adv, num]),
        next_noun(Next, Noun)
    ).

agrees(Noun, Determiner, Set) :-
    features(Noun, Own),
    features(Determiner, Given),
    unify_features(Own, Given, Set).

own_gender(Noun, usage, Noun, Set) :-
    features(Noun, Set).

% Faults are the ways to mend it, likeliest first, and Values what the first makes of the noun.
clash(Noun, Determiner, Faults, Values) :-
    \+ is_a_name(Noun, Determiner),
    \+ licensed(Noun, Determiner),
    findall(Cost-(Fault-After), mending(Noun, Determiner, Cost, Fault, After), Mendings),
    keysort(Mendings, Ranked),
    Ranked = [_-(_-Values)|_],
    findall(Fault, member(_-(Fault-_), Ranked), Faults).

% Les Dupont; la CAF; le mot « chevaux ».
is_a_name(Noun, Determiner) :-
    (   category(Noun, propn),
        \+ ( next(Determiner, Noun), could_be(Noun, noun), \+ capitalised(Noun) )
    ;   capitalised(Noun),
        only(Noun, sg),
        only(Determiner, pl)
    ;   in_capitals(Noun),
        % Capitals also hide accents: LE MARCHE.
        ( \+ in_capitals(Determiner) ; ends_with(Noun, [e, es]) )
    ;   mentioned(Noun)
    ),
    !.

licensed(Noun, Determiner) :-
    (   has(Noun, misinflected)                 % Compounds have their own rule.
    ;   ends_with(Noun, [')'])
    ;   form(Determiner, des),                  % The homophone of dès.
        form(Noun, [midi, minuit])
    ;   has(Noun, [title_of_either_sex, sg]),
        only(Determiner, [f, sg]),
        \+ ( dependent(Noun, amod, Adjective), only(Adjective, m) )
    ;   adverbial_superlative(Noun, Determiner)
    ;   picks_from_a_plural(Noun, Determiner)
    ;   part_of_a_number(Noun, Determiner)
    ;   shared_by_several(Noun, Determiner)
    ),
    !.

% C'est là qu'elle est le plus heureuse.
adverbial_superlative(Adjective, Determiner) :-
    form(Determiner, le),
    followed_by(Determiner, [plus, moins, mieux]),
    ( could_be(Adjective, adj) ; could_be(Adjective, participle) ).

% La pire des erreurs: the word is an adjective, and has its complement's gender.
picks_from_a_plural(Adjective, Determiner) :-
    followed_by(Adjective, des),
    member(Gender, [m, f]),
    only(Determiner, [Gender, sg]),
    could_be(Adjective, [adj, Gender, sg]).

% Un virgule cinq; vingt et un ans; un deux pièces; le 3 mars; un ou deux livres.
part_of_a_number(Noun, Determiner) :-
    (   has(Noun, uncounted),
        next(Noun, Decimal),
        could_be(Decimal, num)
    ;   lemma(Determiner, un),
        next(And, Determiner),
        form(And, et),
        next(Tens, And),
        could_be(Tens, num)
    ;   dependent(Noun, nummod, Number),
        between(Determiner, Noun, Number),
        only(Determiner, sg),
        \+ has(Determiner, possessive),
        \+ very_unlikely(Determiner)
    ;   ( dependent(Determiner, conj, _) ; followed_by(Determiner, [ou, /]) )
    ).

% Ses père et mère; les lundi et mardi; les 3 et 4 mai.
shared_by_several(Noun, Determiner) :-
    only(Determiner, pl),
    only(Noun, sg),
    (   has(Noun, calendar),
        dependent(Noun, [nmod, nummod, appos], _)
    ;   \+ very_unlikely(Noun),
        (   dependent(Noun, conj, Other)
        ;   followed_by(Noun, et),
            Other is Noun + 2,
            category(Other, noun)
        ),
        has(Other, sg),
        \+ dependent(Other, [det, case], _)
    ;   opens_a_range(Noun)
    ).

mending(Noun, Determiner, Cost, fault(Fix, Message), Values) :-
    features(Noun, Set),
    features(Determiner, Own),
    nearest_values(Own, Set, Values),
    \+ of_one_number(Determiner, Values),
    determiner_fix(Determiner, Values, Fix),
    Message = ["Le déterminant doit s'accorder avec ", Noun, "."],
    (   form(Determiner, quelque)
    ->  Slip = -1.5                             % The singular is now rare.
    ;   lemma(Determiner, [quelque, leur])
    ->  Slip = 0.0                              % The determiner's own mark is silent too.
    ;   Slip = 2.2
    ),
    cost(Noun, Determiner, Values, Slip, Cost).
mending(Noun, Determiner, Cost, fault(inflect(Noun, [Number]), Message), Values) :-
    features(Noun, Own),
    features(Determiner, Given),
    opened(Own, [number], EitherNumber),
    unify_features(EitherNumber, Given, Set),
    set_values(Set, Values),
    member(Number-Slip, [pl-0.0, sg-0.8]),
    memberchk(Number, Values),
    Message = ["Le nom doit s'accorder en nombre avec ", Determiner, "."],
    cost(Noun, Noun, Values, Slip, Cost).
mending(Noun, Determiner, 9.0, doubtful(fault(inflect(Noun, [Source|Values]), Message)), Values) :-
    % Le première; leurs subordonnée: an adjective that serves as a noun has both genders.
    questionable(Noun),
    member(Source, [adj, participle]),
    could_be(Noun, Source),
    features(Determiner, Given),
    member(Gender, [m, f]),
    has(Determiner, Gender),
    \+ has(Noun, Gender),
    set_values(Given, Shown),
    Values = [Gender|Shown],
    Message = ["Ce mot doit s'accorder avec ", Determiner, "."].
mending(Noun, Determiner, Cost, fault(homophone(Noun, [noun|Values]), Message), Values) :-
    % Le contenue: the noun is a homophone of the one meant.
    suspect(Noun),
    features(Determiner, Given),
    set_values(Given, Values),
    Message = ["Après ", Determiner, ", il faut un autre nom, qui se prononce de même."],
    cost(Noun, Noun, Values, 2.2, Cost).

of_one_number(Determiner, Values) :-
    (   has(Determiner, distributes)
    ->  memberchk(pl, Values)
    ;   has(Determiner, plural_only),
        memberchk(sg, Values)
    ).

determiner_fix(Determiner, Values, Fix) :-
    (   form(Determiner, Form),
        uncontracted(Form, Feminine),
        memberchk(f, Values),
        memberchk(sg, Values),
        ( kind(Determiner, contracted) ; Form == du )
    ->  Fix = replace(Determiner, Feminine)
    ;   form(Determiner, du),
        memberchk(pl, Values)
    ->  Fix = replace(Determiner, "des")
    ;   Fix = inflect(Determiner, Values)
    ).

uncontracted(au,  "à la").
uncontracted(aux, "à la").
uncontracted(du,  "de la").
uncontracted(des, "de la").

% Each other word that would have to change weighs more than the kind of slip.
cost(Noun, Changed, Values, Slip, Cost) :-
    findall(Word, ( witness(Noun, Word), \+ has_number_of(Word, Values) ), Dissenters),
    length(Dissenters, Count),
    probability(Changed, reading, Reading),
    Cost is 3 * Count + Slip + 0.5 * log(Reading + 0.002).

witness(Noun, Word) :-
    (   dependent(Noun, [amod, acl], Word),
        adjectival(Word),
        \+ could_be(Word, modifier_noun),
        surely_linked(Word)
    ;   function(Noun, nsubj),
        \+ conjunct(Noun, _),
        governor(Noun, Predicate),
        finite_verb(Predicate, Word)
    ).

has_number_of(Word, Values) :-
    forall(( member(Number, [sg, pl]), memberchk(Number, Values) ), has(Word, Number)).

example("Il a ouvert [le→la] fenêtre.").
example("[Le→Les] grands arbres tombent.").
example("Range les [assiette→assiettes] dans le placard.").
example("[Cette→Cet] outil ne sert plus.").
example("Nous allons [au→à la] piscine.").
example("Chaque [élèves→élève] aura un cahier.").
example("Le livre pèse une livre.").
example("Indiquez vos nom et prénom.").
example("Il a gagné face [au→aux] meilleurs joueurs du pays.").
example("Choisissez un ou plusieurs [fichier→fichiers].").
example("Les premier à troisième alinéas sont abrogés.").
example("Il pense aux [autre→autres] avant tout.").
example("Elle est la mieux [placé→placée].").
example("C'est la solution [le→la] plus simple.").
example("C'est là qu'elle est le plus heureuse.").
example("Les Boulanger sont partis.").
example("Il a vingt et un ans.").
example("Il agit à [ce→cette] fin.").
example("Nous avançons sur [ce→ces] deux dossiers.").
example("Ils louent un deux pièces.").
example("Il a commis la pire des erreurs.").
