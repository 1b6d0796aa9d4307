:- module(pt_controllers,
          [ controller/4,               % +Phrase, -Standing, -Named, -Set
            attachment/4,               % +Modifier, -Standing, -Named, -Set
            conjunct/2,                 % +Phrase, -Conjunct
            collective/1                % +Phrase
          ]).
:- encoding(utf8).

/** <module> What a word may agree with

A controller gives each Set of features that a word may take, the word Named that
a message cites, and a Standing: `usage` if grammars allow that agreement, or
`rival` if it needs another tree or a freer usage.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/features').
:- use_module('../engine/neighbours').
:- use_module('../engine/tree', [features/2]).
:- use_module('../vocabulary').
:- use_module(clauses).
:- use_module(doubt).
:- use_module(words).

%!  controller(+Phrase, -Standing, -Named, -Set) is nondet.
%
%   The agreements that Phrase allows as a subject, the usual one first.

controller(Pronoun, Standing, Named, Set) :-
    form(Pronoun, que),
    !,
    dependent(Pronoun, antecedent, Noun),
    (   antecedent_controller(Noun, Pronoun, Standing, Named, Set)
    ;   \+ kind(Noun, demonstrative),
        other_noun(Noun, Pronoun, Standing, Named),
        antecedent_controller(Named, Pronoun, usage, _, Set)
    ).
controller(Phrase, Standing, Phrase, Set) :-
    conjunct(Phrase, _),
    !,
    (   Standing = usage,
        together(Phrase, Set)
    ;   ( Member = Phrase ; conjunct(Phrase, Member) ),
        (   one_may_control(Phrase)
        ->  Standing = usage
        ;   \+ plainly_several(Phrase),
            Standing = rival
        ),
        single(Member, _, _, Set)
    ).
controller(Phrase, Standing, Named, Set) :-
    single(Phrase, Standing, Named, Set).
% A falta de água e a seca castigam: the tree may hang the second subject on a complement.
controller(Phrase, rival, Phrase, Set) :-
    once(( span(Phrase, _, Last), between(Phrase, Last, Word), form(Word, e) )),
    feature_set([pl, 3], Set).

% Um dos que saíram; o pai e a mãe, que saíram.
antecedent_controller(Noun, Pronoun, Standing, Named, Set) :-
    (   single(Noun, Standing, Named, Set)
    ;   Standing-Named = usage-Noun,
        ends_a_coordination(Noun, Pronoun, First),
        together(First, Set)
    ).

%   single(+Phrase, -Standing, -Named, -Set): as controller/4, its conjuncts aside.
single(Phrase, Standing, Phrase, Set) :-
    own_features(Phrase, Standing, Set).
% A maioria dos alunos saiu, saíram; 1% dos eleitores votou, votaram.
single(Phrase, usage, Complement, Set) :-
    collective(Phrase),
    dependent(Phrase, nmod, Complement),
    Complement > Phrase,
    own_features(Complement, usage, Set).
% A maioria são jovens.
single(Phrase, rival, Phrase, Set) :-
    has(Phrase, part_of_a_whole),
    feature_set([pl, 3], Set).
% Todos sabemos; os brasileiros somos: the speaker is among them.
single(Phrase, Standing, Phrase, Set) :-
    has(Phrase, pl),
    \+ kind(Phrase, subject),
    \+ is_name(Phrase),
    ( category(Phrase, noun) -> Standing = rival ; Standing = usage ),
    features(Phrase, Own),
    opened(Own, [person], Any),
    narrowed(Any, [pl, 1], Set).

own_features(Word, Standing, Set) :-
    (   is_name(Word)
    ->  name_values(Word, Standing, Values),
        feature_set([3|Values], Set)
    ;   ( reads(Word, [_, por, cento]) ; form(Word, cento) )
    ->  Standing = usage,
        feature_set([3], Set)
    ;   category(Word, [num, sym])
    ->  quantity_values(Word, Standing, Values),
        feature_set([3|Values], Set)
    ;   speaks_of_either_sex(Word)
    ->  Standing = usage,
        feature_set([sg, 3], Set)
    ;   Standing = usage,
        features(Word, Own),
        ( narrowed(Own, [3], Third) -> Set = Third ; Set = Own )
    ).

% A gente está cansado; Vossa Excelência está enganado; quem ficou sozinha.
speaks_of_either_sex(Word) :-
    (   form(Word, gente),
        preceded_by(Word, a)
    ;   has(Word, form_of_address)
    ;   form(Word, quem)
    ),
    !.

% A name has the features of its article: os Estados Unidos, o Palmeiras.
name_values(Name, Standing, Values) :-
    (   determiner(Name, Determiner),
        features(Determiner, Set),
        set_values(Set, Shown),
        Shown \== []
    ->  (   Standing-Values = usage-Shown
        ;   ends_with(Name, [s]),
            Standing-Values = rival-[]
        )
    ;   member(Gender, [m, f]),
        has(Name, first_name),
        only(Name, Gender)
    ->  ( Standing-Values = usage-[Gender, sg] ; Standing-Values = rival-[sg] )
    ;   Standing-Values = usage-[sg]
    ;   once(( ends_with(Name, [s]) ; in_capitals(Name) ; \+ category(Name, propn) )),
        Standing-Values = rival-[pl]
    ).

% A figure may be a year, a sum or a count.
quantity_values(Number, Standing, Values) :-
    (   determiner(Number, _)
    ->  name_values(Number, Standing, Values)
    ;   category(Number, num),
        \+ figure(Number, _),
        features(Number, Set)
    ->  ( set_values(Set, Values), Standing = usage ; Standing-Values = rival-[] )
    ;   Standing = rival,
        member(Values, [[pl], [sg]])
    ).

narrowed(Set0, Values, Set) :-
    feature_set(Values, Wanted),
    unify_features(Set0, Wanted, Set).

%!  collective(+Phrase) is semidet.
%
%   True when Phrase counts or gathers what its complement names.

collective(Phrase) :-
    ( has(Phrase, collective) ; has(Phrase, part_of_a_whole) ; category(Phrase, sym) ),
    !.

%!  conjunct(+Phrase, -Conjunct) is nondet.
%
%   Conjunct is a noun phrase coordinated with Phrase.

conjunct(Phrase, Conjunct) :-
    dependent(Phrase, conj, Conjunct),
    \+ category(Conjunct, [verb, adv]),
    \+ own_auxiliary(Conjunct, _).
conjunct(Subject, Conjunct) :-
    function(Subject, nsubj),
    governor(Subject, Predicate),
    dependent(Predicate, nsubj, Conjunct),
    Conjunct > Subject,
    follows_and(Conjunct).

% The plural, feminine only if all are, and in the first person if one is.
together(First, Set) :-
    findall(Member, ( Member = First ; conjunct(First, Member) ), Members),
    (   member(Member, Members), \+ is_name(Member), only(Member, m)
    ->  Gender = [m]
    ;   forall(member(Member, Members), ( \+ is_name(Member), only(Member, f) ))
    ->  Gender = [f]
    ;   Gender = []
    ),
    (   member(Speaker, Members), kind(Speaker, subject), only(Speaker, 1)
    ->  Person = 1
    ;   Person = 3
    ),
    feature_set([pl, Person|Gender], Set).

% Chegou o pai e a mãe; um ou outro sabe; casa, carro, tudo se perdeu.
one_may_control(First) :-
    (   governor(First, Predicate),
        ( finite_verb(Predicate, Verb) -> Verb < First ; Predicate < First )
    ;   \+ ( conjunct(First, Conjunct), follows_and(Conjunct) )
    ;   ( Member = First ; conjunct(First, Member) ),
        ( has(Member, sums_up) ; determiner(Member, Determiner), has(Determiner, sums_up) )
    ),
    !.

% O pai e a mãe; not o cantor e compositor, who is one man, nor a falta de pão e de leite.
plainly_several(First) :-
    conjunct(First, Second),
    \+ dependent(First, [nmod, appos, acl, acl:relcl], _),
    ( determiner(Second, _) ; kind(Second, subject) ; category(First, propn), is_name(Second) ),
    surely_linked(Second),
    !.

% Word follows a coordination that Noun opens or belongs to.
ends_a_coordination(Noun, Word, First) :-
    ( First = Noun ; function(Noun, conj), governor(Noun, First) ),
    once(( conjunct(First, Conjunct), Conjunct < Word )).

%!  attachment(+Modifier, -Standing, -Named, -Set) is nondet.
%
%   The agreements open to an adjective or a participle that qualifies a noun.

attachment(Modifier, Standing, Named, Set) :-
    governor(Modifier, Above),
    ( function(Modifier, conj) -> governor(Above, Noun) ; Noun = Above ),
    (   Modifier < Noun
    ->  Named = Noun,
        own_features(Noun, Standing, Set)
    ;   antecedent_controller(Noun, Modifier, Standing, Named, Set)
    ;   other_noun(Noun, Modifier, Standing, Named),
        antecedent_controller(Named, Modifier, usage, _, Set)
    ).

% O ponto de vista religioso: Word may go with any noun whose phrase ends just before it.
other_noun(Noun, Word, Standing, Other) :-
    nearby_noun(Noun, Word, Other),
    (   category(Other, noun),
        \+ is_name(Other),
        span(Word, First, _),
        once(( word_before(First, Last), \+ category(Last, punct) )),
        in_phrase_of(Last, Other)
    ->  Standing = usage
    ;   Standing = rival
    ).

in_phrase_of(Noun, Noun).
in_phrase_of(Word, Noun) :-
    function(Word, [nmod, amod, appos, flat, nummod]),
    governor(Word, Governor),
    in_phrase_of(Governor, Noun).

% The nouns that stand between Noun and Word, those above Noun, and the subjects there.
nearby_noun(Noun, Word, Other) :-
    (   word_before(Word, Other),
        Other > Noun,
        category(Other, [noun, propn])
    ;   above(Noun, Ancestor),
        ( Other = Ancestor ; own_subject(Ancestor, Other), \+ form(Other, que) ),
        Other < Noun,
        nominal(Other)
    ).

above(Word, Ancestor) :-
    governor(Word, Governor),
    (   Ancestor = Governor
    ;   \+ finite_verb(Governor, _),
        above(Governor, Ancestor)
    ).
