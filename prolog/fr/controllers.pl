:- module(controllers,
          [ controller/4,               % +Phrase, -Standing, -Named, -Set
            attachment/4                % +Word, -Standing, -Named, -Set
          ]).
:- encoding(utf8).

/** <module> The features that a noun phrase imposes

A phrase often allows more than one agreement. Each comes with a _standing_:
`usage` if good usage allows it in this tree, `rival` if it needs another tree,
and `remote` if that tree is far-fetched.
The first solution is the one that a correction follows.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/features').
:- use_module('../vocabulary').
:- use_module(coordinations).
:- use_module(doubt).
:- use_module(frontier).
:- use_module(phrases).
:- use_module(words).

%!  controller(+Phrase, -Standing, -Named, -Set) is nondet.
%
%   A word that agrees with Phrase may have the features Set. Named is the
%   word to name in a message.

controller(Pronoun, Standing, Named, Set) :-
    kind(Pronoun, relative),
    \+ lemma(Pronoun, lequel),
    !,
    antecedent(Pronoun, Standing, Named, Set).
controller(Phrase, Standing, Named, Set) :-
    conjunct(Phrase, _),
    !,
    coordination(Phrase, Standing, Named, Set).
controller(Phrase, Standing, Named, Set) :-
    (   alone(Phrase, Named, Set),
        Standing = usage
    ;   compared_with_another(Phrase),
        Standing = usage,
        Named = Phrase,
        plural_with_another(Phrase, Set)
    ;   as_a_title(Phrase, Standing, Named, Set)
    ;   given_as_example(Phrase),
        Standing-Named = rival-Phrase,
        feature_set([3], Set)
    ;   hides_coordination(Phrase, Standing),
        Named = Phrase,
        plural_with_another(Phrase, Set)
    ).

plural_with_another(Phrase, Set) :-
    (   only(Phrase, m)
    ->  feature_set([m, pl], Set)
    ;   feature_set([pl], Set)
    ).

% Les Misérables est un roman.
as_a_title(Noun, rival, Noun, Set) :-
    capitalised(Noun),
    category(Noun, noun),
    only(Noun, pl),
    feature_set([3], Set).

% Des fruits tels que la pomme se gardent: the subject stands before the example, or before
% the term of a comparison.
given_as_example(Phrase) :-
    function(Phrase, nsubj),
    span(Phrase, First, _),
    next(Que, First),
    is_que(Que),
    next(Such, Que),
    (   lemma(Such, [tel, autre])
    ->  true
    ;   category(Such, adj),
        preceded_by(Such, [plus, moins, aussi])
    ),
    category(Phrase, [noun, propn, x, adj]).

antecedent(Pronoun, Standing, Named, Set) :-
    (   dependent(Pronoun, antecedent, Parsed),
        labelled_noun(Parsed, Noun)
    ->  (   antecedent_features(Noun, Standing, Named, Set)
        ;   noun_before(Pronoun, Other, Nearness),
            Other \== Noun,
            (   governor(Pronoun, Clause),
                has_an_unlikely_verb(Clause)
            ->  Standing = Nearness
            ;   within_one_phrase(Noun, Other, Nearness, Standing)
            ),
            antecedent_features(Other, _, Named, Set)
        ;   governor(Pronoun, Clause),
            \+ likely_linked(Clause),
            Standing-Named = remote-Pronoun,
            feature_set([3], Set)
        ;   % Deux femmes sont là qui attendent.
            between(1, Noun, Subject),
            function(Subject, nsubj),
            category(Subject, noun),
            \+ function(Noun, obj),
            antecedent_features(Subject, _, Named, Set),
            Standing = remote
        )
    ;   noun_before(Pronoun, Noun, _),
        \+ ( next(Preposition, Pronoun), category(Preposition, adp) )
    *-> (   antecedent_features(Noun, Standing, Named, Set)
        ;   % Outside c'est moi qui, the pronoun may be asking a question.
            \+ ( next(Focus, Pronoun), category(Focus, pron), \+ has(Focus, enclitic) ),
            Standing-Named = remote-Pronoun,
            feature_set([], Set)
        )
    ;   Standing = usage,
        Named = Pronoun,
        feature_set([3], Set)
    ).

has_an_unlikely_verb(Clause) :-
    ( Word = Clause ; dependent(Clause, [aux, cop], Word) ),
    very_unlikely(Word),
    !.

% Les versions de PHP qui...: an acronym shows no features, and the noun it labels does.
labelled_noun(Word, Noun) :-
    (   in_capitals(Word),
        \+ dependent(Word, [det, conj], _),
        \+ ( dependent(Word, case, Article), kind(Article, contracted) ),
        function(Word, [nmod, appos]),
        governor(Word, Governor),
        category(Governor, noun),
        \+ in_capitals(Governor)
    ->  Noun = Governor
    ;   Noun = Word
    ).

antecedent_features(Noun, Standing, Named, Set) :-
    (   form(Noun, [ce, '-ce'])
    ->  Standing-Named = usage-Noun,
        feature_set([3, m, sg], Set)
    ;   kind(Noun, relative)
    ->  Standing-Named = usage-Noun,
        feature_set([], Set)
    ;   modified(Noun, inf, Standing, Named, Set)
    ;   as_a_title(Noun, Standing, Named, Set)
    ;   % Vous êtes le seul qui ayez compris.
        dependent(Noun, nsubj, Subject),
        member(Person, [1, 2]),
        only(Subject, Person),
        Standing-Named = usage-Subject,
        feature_set([Person], Set)
    ).

% What a modifier agrees with: Noun, or its whole coordination. No word from Limit on counts.
modified(Noun, Limit, usage, Named, Set) :-
    (   alone(Noun, Limit, Named, Set)
    ;   findall(Member,
                ( dependent(Noun, [conj, appos], Member), Member < Limit, nominal(Member) ),
                Members),
        Members \== [],
        Named = Noun,
        resolved([Noun|Members], Set)
    ;   % The parser may have missed the first member.
        span(Noun, First, _),
        ( form(First, et) ; preceded_by(First, et) ),
        \+ function(Noun, conj),
        Named = Noun,
        feature_set([3, pl], Set)
    ;   % Un des livres qui ont paru.
        has(Noun, picks_one),
        dependent(Noun, nmod, Named),
        Named < Limit,
        own_features(Named, Set)
    ).

%!  attachment(+Word, -Standing, -Named, -Set) is nondet.
%
%   Like controller/4, for a Word that modifies a noun from its right: any
%   noun whose phrase ends just before it is a rival.

attachment(Word, Standing, Named, Set) :-
    (   function(Word, conj)
    ->  governor(Word, Modifier)
    ;   Modifier = Word
    ),
    governor(Modifier, Parsed),
    labelled_noun(Parsed, Noun),
    (   modified(Noun, Word, Standing, Named, Set)
    ;   ( Start = Modifier ; Modifier \== Word, Start = Word ),
        noun_before(Start, Other, Nearness),
        Other \== Noun,
        modified(Other, Word, _, Named, Set),
        (   function(Noun, conj),              % Une chemise et un pantalon blancs.
            governor(Noun, Other),
            \+ restricted_to(Set, [sg])
        ->  ( all_but_ruled_out(Word) -> Standing = rival ; Standing = usage )
        ;   Other < Noun,
            (   function(Noun, conj)
            ->  governor(Noun, Other),
                restricted_to(Set, [sg])
            ;   clings_to(Noun, Word)
            )
        ->  Standing = remote
        ;   go_together(Other, Word),
            \+ go_together(Noun, Word)
        ->  Standing = usage
        ;   % Une mission de service public: prose ties the word to the nearer noun.
            ( very_unlikely(Word) ; go_together(Noun, Word), \+ go_together(Other, Word) )
        ->  Standing = Nearness
        ;   within_one_phrase(Noun, Other, Nearness, Standing)
        )
    ).

% Le père des enfants qui travaille: only the sense chooses between a noun and its complement.
within_one_phrase(Noun, Other, Nearness, Standing) :-
    (   Nearness == rival,
        ( Head-Complement = Noun-Other ; Head-Complement = Other-Noun ),
        governor(Complement, Head),
        category(Head, noun),
        dependent(Complement, case, Of),
        lemma(Of, [de, du])
    ->  Standing = usage
    ;   Standing = Nearness
    ).

% A modifier right after a noun with its own article seldom reaches past it.
clings_to(Noun, Adjective) :-
    next(Noun, Adjective),
    ( has(Adjective, participle) -> very_unlikely(Adjective) ; true ),
    dependent(Noun, [det, case], Article),
    ( category(Article, det) ; kind(Article, contracted) ),
    \+ lemma(Article, de),
    !.
