:- module(chains,
          [ plays/2,                    % +Word, ?Role
            earlier/2,                  % +Word, -Earlier
            later/2,                    % +Word, -Later
            role_before/2,              % +Word, +Role
            past_adverbs/2,             % +Word, -Next
            before_adverbs/2,           % +Word, -Previous
            past_clitics/2,             % +Word, -Verb
            first_clitic/2,             % +Verb, -First
            clitic_of/2,                % +Verb, -Clitic
            pronoun_subject/2,          % +Verb, -Pronoun
            infinitive_at/2,            % +Start, -Infinitive
            noun_phrase_at/2,           % +Start, -Noun
            opens_clause/1,             % +Word
            ends_clause/1,              % +Word
            predicate_of/2,             % +Verb, -Predicate
            leading_verb/2              % +Predicate, -Verb
          ]).
:- encoding(utf8).

/** <module> The words around a verb, read from left to right

A word that is missing or too many upsets the tree. The order of subject,
clitics, verb and adverbs is fixed, so it can be read whatever the tree.
*/

:- use_module('../vocabulary').
:- use_module(clauses).
:- use_module(words).

%!  plays(+Word, ?Role) is semidet.
%
%   True when the table `small-words` gives Role to the form of Word.

plays(Word, Role) :-
    form(Word, Form),
    row('small-words', Form, [Role]),
    !.

%!  earlier(+Word, -Earlier) is nondet.
%!  later(+Word, -Later) is nondet.
%
%   The other words of the sentence on one side, nearest first.

earlier(Word, Earlier) :-
    next(Previous, Word),
    ( Earlier = Previous ; earlier(Previous, Earlier) ).

later(Word, Later) :-
    next(Word, Next),
    ( Later = Next ; later(Next, Later) ).

%!  role_before(+Word, +Role) is semidet.

role_before(Word, Role) :-
    earlier(Word, Earlier),
    plays(Earlier, Role),
    !.

%!  past_adverbs(+Word, -Next) is semidet.
%!  before_adverbs(+Word, -Previous) is semidet.
%
%   The neighbour of Word beyond light adverbs and an inverted subject.

past_adverbs(Word, Next) :-
    next(Word, Neighbour),
    (   slips_in(Neighbour)
    ->  past_adverbs(Neighbour, Next)
    ;   Next = Neighbour
    ).

before_adverbs(Word, Previous) :-
    next(Neighbour, Word),
    (   slips_in(Neighbour)
    ->  before_adverbs(Neighbour, Previous)
    ;   Previous = Neighbour
    ).

slips_in(Word) :-
    (   could_be(Word, adv)
    ->  ( plays(Word, light_adverb) -> true ; ends_with(Word, [ment]), \+ form(Word, comment) )
    ;   plays(Word, inverted_subject)
    ).

%!  past_clitics(+Word, -Verb) is semidet.
%
%   Verb is the first word from Word on that cannot be a clitic.

past_clitics(Word, Verb) :-
    (   could_be(Word, clitic)
    ->  next(Word, Next),
        past_clitics(Next, Verb)
    ;   Verb = Word
    ).

%!  first_clitic(+Verb, -First) is det.
%
%   First opens the run of clitics before Verb, or is Verb.

first_clitic(Word, First) :-
    (   next(Previous, Word),
        could_be(Previous, clitic),
        \+ could_be(Previous, enclitic),
        \+ ( form(Previous, [nous, vous]), function(Previous, nsubj) )
    ->  first_clitic(Previous, First)
    ;   First = Word
    ).

%!  clitic_of(+Verb, -Clitic) is nondet.

clitic_of(Verb, Clitic) :-
    first_clitic(Verb, First),
    Last is Verb - 1,
    between(First, Last, Clitic).

%!  pronoun_subject(+Verb, -Pronoun) is semidet.
%
%   Only clitics part Verb from the personal Pronoun that is its subject.

pronoun_subject(Verb, Pronoun) :-
    first_clitic(Verb, First),
    next(Pronoun, First),
    plays(Pronoun, personal_subject).

%!  infinitive_at(+Start, -Infinitive) is semidet.
%
%   Infinitive, with its negation and its clitics, begins at Start.

infinitive_at(Start, Infinitive) :-
    (   form(Start, ne),
        next(Start, Not),
        form(Not, [pas, plus, jamais, rien])
    ->  next(Not, First)
    ;   First = Start
    ),
    past_clitics(First, Infinitive),
    could_be(Infinitive, infinitive),
    \+ capitalised(Infinitive),
    (   ( could_be(Infinitive, noun) ; could_be(Infinitive, adj) ; could_be(Infinitive, adp) )
    ->  kind(Infinitive, infinitive)
    ;   true
    ).

%!  noun_phrase_at(+Start, -Noun) is semidet.
%
%   Start is the determiner of Noun.

noun_phrase_at(Start, Noun) :-
    ( plays(Start, determiner) -> true ; plays(Start, other_determiner) ),
    category(Start, [det, adp]),
    governor(Start, Noun),
    Noun > Start,
    category(Noun, [noun, propn]).

%!  opens_clause(+Word) is semidet.
%!  ends_clause(+Word) is semidet.
%
%   True when a mark, or nothing, stands on that side of Word.

opens_clause(Word) :-
    \+ ( next(Previous, Word), \+ category(Previous, punct) ).

ends_clause(Word) :-
    \+ ( next(Word, Next), \+ form(Next, ['.', ',', ;, !, ?]) ).

%!  predicate_of(+Verb, -Predicate) is det.
%
%   Predicate heads the clause of Verb, which may be an auxiliary.

predicate_of(Verb, Predicate) :-
    (   function(Verb, [aux, cop]),
        governor(Verb, Governor)
    ->  Predicate = Governor
    ;   Predicate = Verb
    ).

%!  leading_verb(+Predicate, -Verb) is det.
%
%   Verb bears the clitics of Predicate: its first auxiliary, or itself.

leading_verb(Predicate, Verb) :-
    (   own_auxiliary(Predicate, Auxiliary),
        Auxiliary < Predicate
    ->  Verb = Auxiliary
    ;   Verb = Predicate
    ).
