:- module(controllers,
          [ controller/4,               % +Phrase, -Standing, -Named, -Set
            attachment/4,               % +Word, -Standing, -Named, -Set
            conjunct/2,                 % +Noun, -Conjunct
            quantity_complement/2,      % +Quantity, -Complement
            noun_before/3               % +Word, -Noun, -Standing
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
:- use_module('../engine/tree', [features/2]).
:- use_module('../vocabulary').
:- use_module(doubt).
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
        feature_set([pl], Set)
    ;   hides_coordination(Phrase, Standing),
        Named = Phrase,
        (   only(Phrase, m)
        ->  feature_set([m, pl], Set)
        ;   feature_set([pl], Set)
        )
    ).

% Le thé comme le café contiennent de la caféine.
compared_with_another(Phrase) :-
    span(Phrase, _, Last),
    End is Last + 2,
    between(Phrase, End, Word),
    (   form(Word, comme)
    ;   reads(Word, [[ainsi, autant, même], [que, 'qu\'']])
    ),
    function(Phrase, nsubj),
    governor(Phrase, Verb),
    Word < Verb,
    !.

% The parser may have missed a coordination, or hung its second member on a complement.
hides_coordination(Phrase, Standing) :-
    span(Phrase, First, Last),
    (   function(Phrase, nsubj),
        governor(Phrase, Verb),
        Verb > Last
    ->  End = Verb
    ;   End = Last
    ),
    (   between(Phrase, End, And),
        form(And, [et, ni]),
        next(And, Next),
        ( category(Next, [det, propn, pron]) ; is_que(Next) ),
        \+ form(Next, [de, 'd\''])
    ;   ( form(First, [et, ni]), And = First ; next(And, First), form(And, [et, ni]) ),
        last_word_before(And, Other),
        \+ ( between(1, Other, Finite), kind(Finite, finite), governor(Other, Finite) ),
        \+ form(Phrase, [je, 'j\'', tu, il, ils, on, ce, 'c\'']),
        \+ preceded_by(And, ',')
    ),
    !,
    Standing = rival.
hides_coordination(Phrase, remote) :-
    span(Phrase, _, Last),
    between(Phrase, Last, Word),
    (   form(Word, [et, ou, ainsi, comme, avec])
    ;   function(Word, appos),
        dependent(Word, det, _)
    ),
    !.

antecedent(Pronoun, Standing, Named, Set) :-
    (   dependent(Pronoun, antecedent, Noun)
    ->  (   antecedent_features(Noun, Standing, Named, Set)
        ;   noun_before(Pronoun, Other, Standing),
            Other \== Noun,
            antecedent_features(Other, _, Named, Set)
        ;   % Deux femmes sont là qui attendent.
            between(1, Noun, Subject),
            function(Subject, nsubj),
            \+ kind(Subject, [relative, demonstrative]),
            antecedent_features(Subject, _, Named, Set),
            Standing = remote
        )
    ;   noun_before(Pronoun, Noun, _),
        \+ preceded_by(Pronoun, [à, de, pour, avec, sur, par, chez, en])
    *-> antecedent_features(Noun, Standing, Named, Set)
    ;   Standing = usage,
        Named = Pronoun,
        feature_set([3], Set)
    ).

antecedent_features(Noun, Standing, Named, Set) :-
    (   form(Noun, [ce, '-ce'])
    ->  Standing-Named = usage-Noun,
        feature_set([3, m, sg], Set)
    ;   kind(Noun, relative)
    ->  Standing-Named = usage-Noun,
        feature_set([], Set)
    ;   modified(Noun, Standing, Named, Set)
    ;   % Vous êtes le seul qui ayez compris.
        dependent(Noun, nsubj, Subject),
        member(Person, [1, 2]),
        only(Subject, Person),
        Standing-Named = usage-Subject,
        feature_set([Person], Set)
    ).

% What a modifier set after Noun agrees with: Noun, or its whole coordination.
modified(Noun, usage, Named, Set) :-
    (   alone(Noun, Named, Set)
    ;   findall(Member, ( dependent(Noun, [conj, appos], Member), nominal(Member) ), Members),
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
    governor(Modifier, Noun),
    (   modified(Noun, Standing, Named, Set)
    ;   ( Start = Modifier ; Modifier \== Word, Start = Word ),
        noun_before(Start, Other, Nearness),
        Other \== Noun,
        modified(Other, _, Named, Set),
        (   Other < Noun,
            \+ function(Noun, conj),
            clings_to(Noun, Word)
        ->  Standing = remote
        ;   Standing = Nearness
        )
    ).

% A bare adjective right after a noun with its own article seldom reaches past it.
clings_to(Noun, Adjective) :-
    next(Noun, Adjective),
    \+ has(Adjective, participle),
    dependent(Noun, [det, case], Article),
    ( category(Article, det) ; kind(Article, contracted) ),
    \+ lemma(Article, de),
    !.

%!  noun_before(+Word, -Noun, -Standing) is nondet.
%
%   Noun could govern Word's phrase without crossing a link; nearest first.

noun_before(Word, Noun, Standing) :-
    span(Word, First, _),
    last_word_before(First, Previous),
    (   ( form(First, [',', '(', et, ou]) ; preceded_by(First, [',', '(', et, ou]) )
    ->  Reach = unlimited
    ;   Reach = rival
    ),
    noun_from(Previous, First, Reach, Noun, Standing).

noun_from(Word, _, Reach, Word, Standing) :-
    nominal(Word),
    (   ( Reach == remote ; \+ category(Word, [noun, pron, adj]), \+ has(Word, first_name) )
    ->  Standing = remote
    ;   has(Word, unknown)
    ->  Standing = remote
    ;   Standing = rival
    ).
noun_from(Word, Limit, Reach0, Noun, Standing) :-
    governor(Word, Governor),
    Governor < Limit,
    (   Reach0 == rival,
        function(Word, [obj, obl, obl:arg, xcomp, ccomp]),
        \+ kind(Governor, participle)
    ->  Reach = remote
    ;   Reach = Reach0
    ),
    noun_from(Governor, Limit, Reach, Noun, Standing).
noun_from(Word, _, Reach, Noun, Standing) :-
    % A complement hung on the verb may belong to the noun before it.
    dependent(Word, case, _),
    governor(Word, Verb),
    \+ nominal(Verb),
    span(Word, First, _),
    last_word_before(First, Previous),
    (   Reach == rival,
        surely_linked(Word)
    ->  noun_from(Previous, First, remote, Noun, Standing)
    ;   noun_from(Previous, First, Reach, Noun, Standing)
    ).

last_word_before(Word, Previous) :-
    next(Before, Word),
    (   category(Before, [punct, cconj])
    ->  last_word_before(Before, Previous)
    ;   Previous = Before
    ).

%!  conjunct(+Noun, -Conjunct) is nondet.
%
%   Conjunct is coordinated with Noun itself, not with its complement.

conjunct(Noun, Conjunct) :-
    dependent(Noun, conj, Conjunct),
    \+ own_clause(Conjunct),
    (   dependent(Conjunct, case, Preposition)
    ->  kind(Preposition, contracted)
    ;   true
    ).

own_clause(Word) :-
    ( dependent(Word, [nsubj, cop], _) ; kind(Word, finite) ),
    !.

coordination(First, Standing, Named, Set) :-
    findall(Member, conjunct(First, Member), Others),
    Members = [First|Others],
    (   Standing-Named = usage-First,
        resolved(Members, Set)
    ;   one_member_suffices(First, Others, Standing),
        member(Member, Members),
        alone(Member, Named, Set)
    ).

% Only a sum, made with et, forbids agreement with one member.
one_member_suffices(First, Others, Standing) :-
    (   \+ ( member(Member, Others), dependent(Member, cc, And), form(And, et) )
    ->  Standing = usage
    ;   member(Member, Others),
        (   has(Member, resumptive)
        ;   dependent(First, det, _),
            category(Member, [noun, adj]),
            \+ dependent(Member, [det, nummod], _)
        ;   dependent(First, det, Each),
            lemma(Each, [chaque, tout, aucun, nul]),
            only(First, sg)
        ;   lemma(First, un),
            lemma(Member, autre)
        ;   dependent(Member, advmod, Adverb),
            form(Adverb, [non, pas, même, surtout, donc, 'peut-être'])
        ;   dependent(Member, cc, And),
            preceded_by(And, [',', '(', '—', '–', '-'])
        ;   \+ nominal(Member)
        )
    ->  Standing = usage
    ;   governor(First, Verb),
        Verb < First
    ->  Standing = usage
    ;   member(Member, Others),
        (   dependent(Member, case, _)
        ;   \+ next_to_first(First, Member),
            \+ surely_linked(Member)
        )
    ->  Standing = rival
    ).

% With no complement between them, the second member cannot hang anywhere else.
next_to_first(First, Member) :-
    \+ ( between(First, Member, Word), category(Word, [adp, verb, aux, punct]) ).

% Plural, of the lowest person, and feminine only if every member can be.
resolved(Members, Set) :-
    (   member(Person, [1, 2]),
        member(Member, Members),
        category(Member, pron),
        only(Member, Person)
    ->  true
    ;   Person = 3
    ),
    (   member(Member1, Members),
        only(Member1, m)
    ->  Values = [m]
    ;   forall(member(Member2, Members), (only(Member2, f), \+ category(Member2, propn)))
    ->  Values = [f]
    ;   Values = []
    ),
    feature_set([Person, pl|Values], Set).

% The features of one phrase, coordination aside.
alone(Quantity, Named, Set) :-
    has(Quantity, quantifier),
    \+ ( form(Quantity, bien), \+ category(Quantity, adv) ),
    !,
    (   quantity_complement(Quantity, Complement)
    ->  (   Named = Complement,
            own_features(Complement, Own),
            (   category(Complement, pron)
            ->  opened(Own, [person], Set)
            ;   Set = Own
            )
        ;   % Le peu de forces qui lui reste.
            dependent(Quantity, det, Determiner),
            form(Determiner, [le, ce]),
            Named = Quantity,
            feature_set([3, m, sg], Set)
        )
    ;   Named = Quantity,
        (   feature_set([3, pl], Set)
        ;   \+ form(Quantity, plupart),
            feature_set([3, sg], Set)
        )
    ).
alone(Noun, Named, Set) :-
    (   Named = Noun,
        own_features(Noun, Set)
    ;   ( has(Noun, collective) ; category(Noun, [num, sym]) ),
        \+ names_the_figure(Noun),
        quantity_complement(Noun, Named),
        own_features(Named, Set)
    ;   Named = Noun,
        other_usage(Noun, Values),
        feature_set([3|Values], Set)
    ).

% Le nombre de candidats augmente: it is the figure that grows, not the candidates.
names_the_figure(Noun) :-
    form(Noun, [nombre, quantité, pourcentage, proportion]),
    preceded_by(Noun, [le, la]).

other_usage(Noun, []) :-
    ( mentioned(Noun) ; capitalised(Noun), category(Noun, noun), only(Noun, pl) ).
other_usage(Noun, []) :-                        % An acronym, or a name that looks like a noun.
    \+ dependent(Noun, det, _),
    \+ has(Noun, title),
    ( in_capitals(Noun) ; capitalised(Noun) ),
    category(Noun, noun).
other_usage(Noun, [Number]) :-
    in_capitals(Noun),
    member(Number, [sg, pl]),
    has(Noun, Number).
other_usage(Noun, [sg]) :-                      % A word named, as in manuals: options vaut 3.
    category(Noun, noun),
    function(Noun, nsubj),
    \+ dependent(Noun, [det, nummod, case, amod], _).
other_usage(Noun, [m, sg]) :-
    form(Noun, chose),
    preceded_by(Noun, [quelque, autre, grand, de]).
other_usage(Noun, [pl]) :-
    has(Noun, stands_for_several),
    \+ quantity_complement(Noun, _).
other_usage(Noun, []) :-
    has(Noun, uncounted).
other_usage(Noun, [m]) :-
    has(Noun, title).

own_features(Word, Set) :-
    (   category(Word, pron)
    ->  features(Word, Own),
        (   has(Word, 3)
        ->  third_person(Own, Set)
        ;   Set = Own
        )
    ;   category(Word, [verb, aux])
    ->  feature_set([3, m, sg], Set)
    ;   category(Word, propn),
        \+ dependent(Word, det, _)
    ->  name_features(Word, Set)
    ;   category(Word, [noun, adj, propn])
    ->  features(Word, Own),
        third_person(Own, Set)
    ;   feature_set([3], Set)
    ).

third_person(Own, Set) :-
    feature_set([3], Third),
    (   unify_features(Own, Third, Unified)
    ->  Set = Unified
    ;   Set = Third
    ).

% A bare name is singular unless it looks plural. Only a first name tells its gender.
name_features(Name, Set) :-
    (   ends_with(Name, [s, x]),
        \+ has(Name, first_name)
    ->  Values = []
    ;   has(Name, first_name),
        \+ could_be(Name, surname),
        \+ has(Name, unknown),
        member(Gender, [m, f]),
        only(Name, Gender)
    ->  Values = [Gender, sg]
    ;   Values = [sg]
    ),
    feature_set([3|Values], Set).

%!  quantity_complement(+Quantity, -Complement) is semidet.
%
%   Complement is what Quantity counts: _beaucoup de *gens*_.

quantity_complement(Quantity, Complement) :-
    dependent(Quantity, [nmod, obl:arg, obl], Complement),
    Complement > Quantity,
    dependent(Complement, [case, det], Of),
    form(Of, [de, 'd\'', des, du]),
    !.
