:- module(inversions,
          [ inverted_subject/2,         % +Verb, +Pronoun
            has_subject_pronoun/1,      % +Verb
            belongs_to_next_verb/1      % +Pronoun
          ]).
:- encoding(utf8).

/** <module> Tells an inverted subject from a pronoun that merely follows a verb
*/

:- use_module(library(lists), [member/2]).
:- use_module('../vocabulary').
:- use_module(hyphens).
:- use_module(words).

%!  inverted_subject(+Verb, +Pronoun) is semidet.
%
%   True when Pronoun, just after Verb, is its subject.

inverted_subject(Verb, Pronoun) :-
    form(Pronoun, Form),
    person(Form, Person),
    could_be(Verb, [verb|Person]),
    conjugated(Verb),
    ( verb_after_all(Verb, Pronoun) -> true ; \+ is_another_word(Verb) ),
    \+ capitalised(Pronoun),
    inverted(Form, Verb, Pronoun),
    !.

person(je,    [1, sg]).
person(tu,    [2, sg]).
person(il,    [3, sg]).
person(elle,  [3, sg]).
person(on,    [3, sg]).
person(ce,    [3]).
person(nous,  [1, pl]).
person(vous,  [2, pl]).
person(ils,   [3, pl]).
person(elles, [3, pl]).

% Puis-je entrer ? Si petit soit-il.
verb_after_all(Verb, Pronoun) :-
    (   form(Verb, puis)
    ->  belongs_to_next_verb(Pronoun)
    ;   form(Verb, [soit, fût]),
        ends_phrase(Pronoun)
    ).

% La porte il l'a fermée; soit il part; entre elles.
is_another_word(Verb) :-
    (   member(Category, [adp, cconj, adv, det, pron]),
        could_be(Verb, Category)
    ;   ( could_be(Verb, noun) ; could_be(Verb, adj) ; could_be(Verb, participle) ),
        \+ category(Verb, [verb, aux]),
        \+ opens_clause(Verb),
        \+ form(Verb, [a, est])
    ;   could_be(Verb, participle),
        kind(Verb, participle),
        \+ opens_clause(Verb)
    ;   capitalised(Verb)
    ),
    !.

inverted(ce, Verb, Pronoun) :-
    !,
    form(Verb, [est, était, sera, serait, fut]),
    \+ has_subject_pronoun(Verb),
    inverted_ce(Verb, Pronoun).
inverted(Form, Verb, Pronoun) :-
    memberchk(Form, [nous, vous]),
    !,
    \+ subject_of_next_verb(Verb, Pronoun),
    \+ stressed(Verb, Pronoun),
    (   belongs_to_next_verb(Pronoun)
    ->  \+ said_earlier(Verb, Form),
        asks_before_infinitive(Verb, Pronoun)
    ;   has_subject_pronoun(Verb)
    ->  % Vous souvenez-vous de lui ?
        in_question(Pronoun)
    ;   \+ ( preceded_by(Verb, qui), \+ opens_clause(Verb), \+ in_question(Pronoun) )
    ).
inverted(Form, Verb, Pronoun) :-
    \+ has_subject_pronoun(Verb),
    \+ subject_of_next_verb(Verb, Pronoun),
    \+ one_of_two(Pronoun),
    (   memberchk(Form, [elle, elles])
    ->  % The stressed pronoun is spelt the same: sa sœur est elle aussi partie.
        \+ ( next(Pronoun, Next),
             could_be(Next, stresses_pronoun),
             \+ ( opens_clause(Verb), in_question(Pronoun) )
           ),
        (   in_question(Pronoun)
        ;   opens_clause(Verb)
        ;   form(Verb, [soit, soient, fût])
        ;   could_be(1, calls_for_inversion),
            \+ ends_phrase(Pronoun)
        )
    ;   \+ ( could_be(Verb, noun), \+ category(Verb, [verb, aux]), \+ in_question(Pronoun) )
    ).

% Est-ce vrai ? But: quel est ce bruit ? Le problème est ce que tu dis.
inverted_ce(Verb, Ce) :-
    before_clitics(Verb, Previous),
    (   Previous == 0
    ;   reads(Verb, [serait, ce, [que, 'qu\'']]),
        preceded_by(Verb, ne)
    ;   reads(Verb, [est, ce, pas]),
        preceded_by(Verb, 'n\'')
    ;   could_be(Previous, question_word),
        (   followed_by(Ce, [que, 'qu\'', qui, donc])
        ->  \+ ( form(Previous, qui), next(_, Previous), \+ in_question(Ce) )
        ;   ends_phrase(Ce)
        )
    ;   opens_clause(Verb),
        (   in_question(Ce)
        ;   in_set(Previous, opens_a_clause)
        ;   could_be(Previous, calls_for_inversion), \+ followed_by(Ce, [que, 'qu\'', qui, dont])
        ),
        \+ ( form(Previous, [',', et, ou]), next(Ce, Noun), category(Noun, noun) )
    ;   followed_by(Ce, [que, 'qu\'']),
        in_question(Ce),
        \+ could_be(Previous, det),
        \+ function(Previous, nsubj)
    ),
    !.

% Pouvez-vous venir ? But: veuillez vous asseoir; allez vous coucher.
asks_before_infinitive(Verb, Pronoun) :-
    (   in_question(Pronoun),
        \+ form(Verb, veuillez),
        \+ ( between(1, Verb, Word), form(Word, [moi, toi]) )
    ;   followed_by_one_of(Pronoun, before_a_verb)
    ;   opens_clause(Verb),
        ( \+ could_be(Verb, imperative) ; form(Verb, [voulez, souhaitez, désirez]) ),
        \+ preceded_by(Verb, [et, ou, mais, ',', qui])
    ),
    !.

% The same pronoun is already the subject of this verb, or of one that it is coordinated with.
said_earlier(Verb, Form) :-
    between(1, Verb, Word),
    form(Word, Form),
    before_clitics(Verb, Previous),
    (   Word == Previous
    ;   form(Previous, [et, ou, mais, puis, qui]),
        Word < Previous
    ;   form(Previous, ','),
        \+ in_question(Verb)
    ),
    !.

% Vous avez vous aussi un rôle.
stressed(Verb, Pronoun) :-
    next(Pronoun, Next),
    could_be(Next, stresses_pronoun),
    \+ ( in_question(Pronoun), \+ has_subject_pronoun(Verb), \+ could_be(Verb, imperative) ),
    \+ ( form(Next, [aussi, deux, trois]), \+ has_subject_pronoun(Verb), \+ ends_phrase(Next),
         ( in_question(Pronoun) ; could_be(Verb, pronominal) )
       ).

% Il ou elle, il/elle.
one_of_two(Pronoun) :-
    next(Pronoun, Link),
    form(Link, [ou, et, /, '(']),
    followed_by(Link, [il, elle, ils, elles, ou]).

% Quand la pluie cesse il sort. In a-t-il dit, the next verb is a participle.
subject_of_next_verb(Verb, Pronoun) :-
    after_clitics(Pronoun, Next),
    conjugated(Next),
    \+ ( could_be(Next, adp) ; could_be(Next, adv) ; form(Next, [tu, cela]) ),
    (   form(Pronoun, Form),
        person(Form, Person),
        could_be(Next, [verb|Person])
    ->  true
    ;   kind(Next, finite)
    ),
    \+ ( next(Pronoun, Next),
         lemma(Verb, [avoir, être]),
         ( could_be(Next, participle) ; could_be(Next, adj) ; could_be(Next, noun) ),
         \+ form(Next, [a, est])
       ),
    !.

%!  belongs_to_next_verb(+Pronoun) is semidet.
%
%   True when Pronoun can be the object of an infinitive that follows it.

belongs_to_next_verb(Pronoun) :-
    after_clitics(Pronoun, Next),
    (   could_be(Next, infinitive)
    ;   form(Next, [bien, mieux, mal, tout, rien]),
        next(Next, Infinitive),
        could_be(Infinitive, infinitive)
    ;   % A misspelt infinitive: veuillez vous connectez.
        kind(Next, infinitive)
    ),
    !.

%!  has_subject_pronoun(+Verb) is semidet.
%
%   True when a subject pronoun stands before Verb.

has_subject_pronoun(Verb) :-
    before_clitics(Verb, Previous),
    Previous > 0,
    could_be(Previous, subject),
    \+ has(Previous, enclitic),
    (   form(Previous, [nous, vous])
    ->  (   form(Previous, Form),
            person(Form, Person),
            could_be(Verb, [verb|Person])
        ->  true
        ;   has_subject_pronoun(Previous)
        )
    ;   form(Previous, ce)
    ->  once(lemma(Verb, [être, pouvoir, devoir]))
    ;   true
    ).

% Nothing before the verb can be its subject.
opens_clause(Verb) :-
    before_clitics(Verb, Previous),
    (   Previous == 0
    ;   category(Previous, punct)
    ;   form(Previous, [nous, vous]),
        opens_clause(Previous)
    ;   member(Class, [leads_to_verb, calls_for_inversion, question_word]),
        could_be(Previous, Class),
        \+ is_relative(Previous)
    ),
    !.

is_relative(Word) :-
    form(Word, [qui, que, 'qu\'']),
    next(Antecedent, Word),
    \+ category(Antecedent, [punct, cconj, adp]).
