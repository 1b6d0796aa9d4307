:- module(moods,
          [ clause_verb/3,              % +Opener, -Predicate, -Verb
            calls_for/4,                % +Que, +Predicate, ?Mood, -Trigger
            subjunctive_may_follow/1,   % +Verb
            avoir_is_meant/2,           % +Verb, +Predicate
            subject_values/3            % +Predicate, +Verb, -Values
          ]).
:- encoding(utf8).

/** <module> What calls for the subjunctive, and what for the indicative

The conjunctions are in dictionaries/fr/tables/conjunctions.txt, and the verbs,
adjectives and nouns in the classes of dictionaries/fr/classes.
*/

:- use_module('../engine/features').
:- use_module('../engine/tree', [features/2]).
:- use_module('../vocabulary').
:- use_module(chains).
:- use_module(clauses).
:- use_module(controllers).
:- use_module(doubt).
:- use_module(words).

%!  clause_verb(+Opener, -Predicate, -Verb) is semidet.
%
%   Verb is the conjugated verb of the clause that the conjunction Opener
%   opens, and Predicate the head of that clause.

clause_verb(Opener, Predicate, Verb) :-
    next(Opener, Subject),
    (   ( plays(Subject, sure_subject) ; plays(Subject, personal_subject), kind(Subject, subject) ),
        next(Subject, Next),
        past_clitics(Next, Verb),
        ( plays(Subject, sure_subject) ; kind(Verb, finite) )
    ->  predicate_of(Verb, Predicate)
    ;   \+ kind(Subject, present_participle),
        \+ category(Subject, sconj),
        \+ ( category(Subject, punct), \+ ( is_que(Opener), form(Subject, ',') ) ),
        (   function(Opener, fixed)
        ->  governor(Opener, Mark)
        ;   Mark = Opener
        ),
        governor(Mark, Predicate),
        finite_verb(Predicate, Verb),
        Verb > Opener,
        own_subject(Predicate, Own),
        Own > Opener,
        \+ interrupted(Opener, Own, Verb),
        (   surely_linked(Mark)
        ->  true
        ;   \+ ( between(Opener, Verb, Other), Other < Verb, kind(Other, finite) )
        )
    ).

% The verb may be that of an aside, or follow a clause with none: quoique malade, il sort.
interrupted(Opener, Subject, Verb) :-
    between(Opener, Verb, Mark),
    (   form(Mark, [-, '–', '—', '(', :])
    ;   form(Mark, ','),
        Mark < Subject,
        ( lemma(Opener, quoique) ; preceded_by(Opener, bien) )
    ).

%!  calls_for(+Que, +Predicate, ?Mood, -Trigger) is semidet.
%
%   The clause that Que opens must be in Mood, `subjunctive` or `indicative`.
%   Trigger names the reason in a message.

calls_for(Que, Predicate, Mood, Trigger) :-
    (   conjunction(Que, Own, Name)
    ->  format(string(Trigger), "« ~w »", [Name])
    ;   is_que(Que),
        governing_word(Que, Predicate, Trigger),
        \+ consequence(Trigger, Que),
        once(mood_after(Trigger, Own))
    ),
    !,
    Mood = Own.

conjunction(Word, subjunctive, quoique) :-
    lemma(Word, quoique).
conjunction(Word, indicative, Name) :-
    lemma(Word, Name),
    memberchk(Name, [quand, lorsque, puisque]).
conjunction(Que, Mood, Name) :-
    is_que(Que),
    next(Word, Que),
    form(Word, Form),
    row(conjunctions, Form, [Before, Mood, Name]),
    ( Before == (-) -> \+ has_its_own_sense(Word) ; preceded_by(Word, Before) ).
conjunction(Que, subjunctive, Name) :-
    is_que(Que),
    Start is Que - 3,
    Start > 0,
    reads(Start, [_, à, ce]),
    (   form(Start, 'jusqu\'')
    ->  Name = 'jusqu\'à ce que'
    ;   next(Start, To),
        before_adverbs(To, Governor),
        has(Governor, aims_at),
        % Cela tient à ce que gives a cause.
        \+ ( lemma(Governor, tenir), \+ pronoun_subject(Governor, _) ),
        category(Que, sconj),
        Name = 'à ce que'
    ).

% Je vois bien que; c'est en avant que.
has_its_own_sense(Word) :-
    form(Word, bien),
    !,
    next(Previous, Word),
    \+ ( category(Previous, [punct, cconj, noun, adj]),
         \+ form(Previous, [ou, eh]),
         function(Word, mark)
       ).
has_its_own_sense(Word) :-
    % C'est quoi que tu veux ?
    form(Word, [quoi, où]),
    !,
    \+ ( opens_clause(Word), sentence_has(','), \+ sentence_has(?) ).
has_its_own_sense(Word) :-
    preceded_by(Word, [en, 'd\'', le, 'l\'', plus]).

% The word stands just before que, or is its governor in a sure tree.
governing_word(Que, Predicate, Governor) :-
    \+ function(Predicate, acl:relcl),
    before_adverbs(Que, Governor),
    category(Governor, [verb, adj, noun, adv]),
    \+ restricts(Governor, Que).
governing_word(Que, Predicate, Governor) :-
    function(Predicate, [ccomp, csubj]),
    governor(Predicate, Governor),
    Governor < Que,
    surely_linked(Predicate),
    \+ dependent(Governor, [obj, xcomp], _),
    \+ ( between(Governor, Que, Word), Word > Governor, ( form(Word, ',') ; kind(Word, finite) ) ).

% Il ne l'aime que s'il…: this que means "only".
restricts(Verb, Que) :-
    negated(Verb),
    next(Verb, Que),
    \+ own_auxiliary(Verb, _),
    \+ lemma(Verb, [pouvoir, falloir]).

% Il est si rare qu'on le garde sous clé.
consequence(Governor, Que) :-
    Start is max(1, Governor - 3),
    between(Start, Que, Word),
    ( plays(Word, degree) ; form(Word, [plus, moins, autant]), \+ negated(Governor) ),
    \+ ( lemma(Word, si), category(Word, sconj), \+ followed_by(Word, bien) ),
    \+ ( form(Word, aussi), category(Governor, verb) ).

mood_after(Verb, Mood) :-
    category(Verb, verb),
    \+ has_object_pronoun(Verb),
    (   reflexive(Verb, _)
    ->  has(Verb, pronominal_wants_subjunctive),
        Mood = subjunctive
    ;   has(Verb, wants_subjunctive)
    ->  \+ ( lemma(Verb, [empêcher, douter]), denied(Verb) ),
        \+ ( lemma(Verb, attendre), kind(Verb, participle), \+ own_auxiliary(Verb, _) ),
        \+ ( has(Verb, may_report), \+ ( own_subject(Verb, Subject), lemma(Subject, je) ) ),
        Mood = subjunctive
    ;   has(Verb, impersonal_wants_subjunctive)
    ->  own_subject(Verb, Subject),
        form(Subject, il),
        \+ ( lemma(Verb, [arriver, convenir]), \+ has(Verb, present) ),
        \+ kind(Verb, participle),
        Mood = subjunctive
    ;   has(Verb, wants_indicative),
        asserted(Verb),
        Mood = indicative
    ).
mood_after(Attribute, subjunctive) :-
    has(Attribute, attribute_wants_subjunctive),
    \+ dependent(Attribute, [det, case], _),
    (   subject(Attribute, Subject)
    ->  lemma(Subject, [il, ce]),
        has(Attribute, [m, sg]),
        \+ form(Subject, elle),
        \+ ( lemma(Subject, ce), form(Attribute, [juste, bon, temps]) ),
        \+ ( lemma(Attribute, douteux), negated(Attribute) )
    ;   form(Attribute, dommage)
    ).
mood_after(Better, subjunctive) :-
    form(Better, mieux),
    before_adverbs(Better, Verb),
    lemma(Verb, valoir),
    own_subject(Verb, Subject),
    form(Subject, il).
mood_after(Attribute, subjunctive) :-
    could_be(Attribute, feeling),
    dependent(Attribute, [cop, aux], Copula),
    lemma(Copula, être).
mood_after(Noun, subjunctive) :-
    has(Noun, noun_wants_subjunctive),
    governor(Noun, Verb),
    lemma(Verb, avoir),
    \+ dependent(Noun, [det, case], _).

% C'est quand je l'attends qu'il vient: the clause is not what the verb governs.
has_object_pronoun(Verb) :-
    leading_verb(Verb, Leader),
    (   clitic_of(Leader, Pronoun),
        form(Pronoun, [le, la, les, 'l\'', en])
    ;   earlier(Verb, Word),
        ( is_que(Word), governor(Word, Verb), category(Word, pron) ; form(Word, dont) )
    ;   earlier(Verb, Parce),
        form(Parce, [parce, quand, lorsque]),
        before_adverbs(Parce, Copula),
        lemma(Copula, être)
    ),
    !.

% N'empêche que, nul doute que, on ne peut douter que: the fact is certain.
denied(Verb) :-
    (   earlier(Verb, Word),
        form(Word, [ne, 'n\'', nul, sans, aucun])
    ;   sentence_has(?)
    ),
    !.

asserted(Verb) :-
    function(Verb, root),
    (   own_subject(Verb, Subject)
    ->  Subject < Verb,
        has(Verb, present)
    ;   lemma(Verb, [noter, remarquer, savoir])
    ),
    \+ negated(Verb),
    \+ sentence_has(?).

%!  subjunctive_may_follow(+Verb) is semidet.
%
%   True when a word before Verb could put it in the subjunctive.

subjunctive_may_follow(Verb) :-
    earlier(Verb, Word),
    (   plays(Word, opens_subjunctive)
    ;   plays(Word, relative),
        \+ states_a_fact(Word)
    ),
    !.

% Ce qui, or a relative whose antecedent is neither singled out nor merely sought.
states_a_fact(Relative) :-
    (   preceded_by(Relative, ce)
    ->  true
    ;   \+ role_before(Relative, singles_out),
        earlier(Relative, Determiner),
        category(Determiner, det),
        !,
        \+ has(Determiner, indefinite),
        \+ has(Determiner, partitive)
    ).

%!  avoir_is_meant(+Verb, +Predicate) is semidet.
%
%   True when Verb, a form of _être_, stands for one of _avoir_ that sounds
%   like it: _qu'il est peur_, _qu'il y est un doute_.

avoir_is_meant(Verb, Predicate) :-
    form(Verb, [est, es]),
    past_adverbs(Verb, Next),
    (   form(Next, [été, eu, pu, dû, fallu])
    ;   could_be(Next, after_avoir),
        \+ reads(Next, [besoin, [de, 'd\'']])
    ;   preceded_by(Verb, y),
        ( could_be(Next, det) ; category(Next, num) )
    ;   kind(Predicate, participle),
        \+ has(Predicate, with_être),
        \+ reflexive(Predicate, _),
        (   has(Predicate, always_avoir)
        ;   following_object(Predicate, _), \+ has(Predicate, passive_with_noun)
        ;   form(Verb, est), pronoun_subject(Verb, Subject), lemma(Subject, [je, tu])
        )
    ),
    !.

%!  subject_values(+Predicate, +Verb, -Values) is det.
%
%   Values are the person and number in which to conjugate Verb.

subject_values(Predicate, Verb, Values) :-
    (   pronoun_subject(Verb, Pronoun),
        plays(Pronoun, sure_subject)
    ->  features(Pronoun, Set),
        set_values(Set, Values)
    ;   subject(Predicate, Subject),
        features(Verb, Own),
        (   controller(Subject, _, _, Set),
            unify_features(Own, Set, Both)
        ;   controller(Subject, _, _, Both)
        )
    ->  set_values(Both, Values)
    ;   Values = []
    ).
