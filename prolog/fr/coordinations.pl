:- module(coordinations,
          [ conjunct/2,                 % +Noun, -Conjunct
            coordination/4,             % +First, -Standing, -Named, -Set
            resolved/2,                 % +Members, -Set
            compared_with_another/1,    % +Phrase
            hides_coordination/2        % +Phrase, -Standing
          ]).
:- encoding(utf8).

/** <module> The features of coordinated nouns

@see controller/4 for standings.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/features').
:- use_module('../vocabulary').
:- use_module(doubt).
:- use_module(frontier).
:- use_module(phrases).
:- use_module(words).

%!  conjunct(+Noun, -Conjunct) is nondet.
%
%   Conjunct is coordinated with Noun itself, not with its complement.

conjunct(Noun, Conjunct) :-
    (   dependent(Noun, conj, Member),
        ( Conjunct = Member ; \+ dependent(Member, case, _), dependent(Member, conj, Conjunct) )
    ;   % Ma cousine et moi: the parser gave the verb both as subjects.
        function(Noun, nsubj),
        governor(Noun, Verb),
        dependent(Verb, nsubj, Conjunct),
        Conjunct > Noun,
        dependent(Conjunct, cc, And),
        And > Noun
    ;   % Le pain, le vin et le sel: an apposition that no comma closes is a list.
        dependent(Noun, appos, Second),
        dependent(Second, det, _),
        dependent(Second, conj, Third),
        span(Second, _, Last),
        \+ ( category(Last, punct) ; next(Last, Next), category(Next, punct) ),
        member(Conjunct, [Second, Third])
    ),
    \+ own_clause(Conjunct),
    (   dependent(Conjunct, case, Preposition)
    ->  kind(Preposition, contracted)
    ;   true
    ).

own_clause(Word) :-
    ( dependent(Word, [nsubj, cop], _) ; kind(Word, finite) ),
    !.

%!  coordination(+First, -Standing, -Named, -Set) is nondet.
%
%   Set is an agreement that the coordination headed by First allows.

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
            has(First, sg),
            category(Member, [noun, adj]),
            \+ dependent(Member, [det, nummod], _)
        ;   dependent(First, det, Each),
            ( has(Each, distributes) ; lemma(Each, tout) ),
            only(First, sg)
        ;   lemma(First, un),
            lemma(Member, autre)
        ;   dependent(Member, advmod, Adverb),
            has(Adverb, sets_a_member_aside)
        ;   dependent(Member, cc, And),
            preceded_by(And, [',', '(', '—', '–', '-'])
        ;   \+ nominal(Member)
        ;   second_complement(First, Member)
        )
    ->  Standing = usage
    ;   is_a_title(First, Others)
    ->  Standing = usage
    ;   governor(First, Verb),
        Verb < First,
        \+ function(First, conj)
    ->  Standing = usage
    ;   member(Member, Others),
        (   dependent(Member, case, _)
        ;   \+ next_to_first(First, Member),
            \+ surely_linked(Member)
        )
    ->  Standing = rival
    ).

% La qualité de vie et des soins: des may be de les, after a first complement in de.
second_complement(First, Member) :-
    dependent(Member, [det, case], Article),
    form(Article, [des, du]),
    dependent(First, det, Determiner),
    \+ form(Determiner, [des, du]),
    dependent(First, nmod, Complement),
    Complement < Member,
    dependent(Complement, case, Of),
    lemma(Of, [de, du]).

% Crime et Châtiment est un roman: the attribute shows that the whole names one thing.
is_a_title(First, Others) :-
    member(Member, Others),
    (   capitalised(Member),
        could_be(Member, noun),
        \+ could_be(Member, propn)
    ;   governor(First, Attribute),
        category(Attribute, noun),
        only(Attribute, sg),
        \+ dependent(First, det, _)
    ),
    !.

% With no complement between them, the second member cannot hang anywhere else.
next_to_first(First, Member) :-
    \+ ( between(First, Member, Word), category(Word, [adp, verb, aux]) ).

%!  resolved(+Members, -Set) is det.
%
%   Plural, of the lowest person, and feminine only if every member is.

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

%!  compared_with_another(+Phrase) is semidet.
%
%   True of _thé_ in _le thé comme le café contiennent de la caféine_.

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
    \+ ( form(Word, comme), preceded_by(Word, ',') ),
    !.

%!  hides_coordination(+Phrase, -Standing) is semidet.
%
%   True when the parser may have missed a coordination, or hung its
%   second member on a complement.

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
        \+ ( governor(Other, Earlier), Earlier < Other, category(Earlier, verb) ),
        \+ ( kind(Phrase, [subject, demonstrative]), \+ could_be(Phrase, stressed) ),
        \+ ( form(And, et), preceded_by(And, ',') )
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
