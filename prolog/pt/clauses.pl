:- module(pt_clauses,
          [ subject/2,                  % +Predicate, -Subject
            own_subject/2,              % +Predicate, -Subject
            finite_verb/2,              % +Predicate, -Verb
            outer_copula/2,             % +Predicate, -Copula
            own_auxiliary/2,            % +Predicate, -Auxiliary
            last_auxiliary/2,           % +Predicate, -Auxiliary
            has_se/1,                   % +Verb
            impersonal/1                % +Predicate
          ]).
:- encoding(utf8).

/** <module> The parts of a clause

A _predicate_ is the word that heads a clause: _aprovada_ in _a lei foi aprovada_.
*/

:- use_module('../engine/neighbours').
:- use_module('../vocabulary').
:- use_module(words).

%!  subject(+Predicate, -Subject) is semidet.
%!  own_subject(+Predicate, -Subject) is semidet.
%
%   Predicate has this subject, shared with another clause or not; or as its own.

subject(Predicate, Subject) :-
    (   own_subject(Predicate, Own)
    ->  Subject = Own
    ;   once(dependent(Predicate, shared(nsubj), Shared)),
        Subject = Shared
    ).

% Of two, the first is a topic, unless they are coordinated: Os livros, ninguém leu.
own_subject(Predicate, Subject) :-
    dependent(Predicate, nsubj, Found),
    in_its_own_clause(Predicate, Found),
    \+ ( dependent(Predicate, nsubj, Later),
         Later > Found,
         Later < Predicate,
         \+ follows_and(Later)
       ),
    !,
    Subject = Found.

%!  finite_verb(+Predicate, -Verb) is semidet.
%
%   Verb is the conjugated word of the clause.

finite_verb(Predicate, Verb) :-
    ( Found = Predicate ; own_auxiliary(Predicate, Found) ),
    kind(Found, finite),
    !,
    Verb = Found.

%!  outer_copula(+Predicate, -Copula) is semidet.
%
%   The whole clause of Predicate is an attribute: _a verdade é que mentiram_, _a
%   meta é ser aprovado_. Copula, and the subject before it, are not that clause's.

outer_copula(Predicate, Copula) :-
    dependent(Predicate, [aux, cop], Found),
    lemma(Found, ser),
    \+ ( function(Found, aux), lemma(Found, ir) ),
    ( Later = Predicate ; dependent(Predicate, [aux, cop, mark], Later) ),
    Later > Found,
    ( kind(Later, [finite, infinitive]) ; form(Later, que) ),
    !,
    Copula = Found.

in_its_own_clause(Predicate, Word) :-
    \+ ( outer_copula(Predicate, Copula), Word =< Copula ).

%!  own_auxiliary(+Predicate, -Auxiliary) is nondet.
%!  last_auxiliary(+Predicate, -Auxiliary) is semidet.
%
%   Each auxiliary or copula; or the one that decides agreement, as _sido_ in _tem sido vista_.

own_auxiliary(Predicate, Auxiliary) :-
    dependent(Predicate, [aux, cop], Auxiliary),
    in_its_own_clause(Predicate, Auxiliary).

last_auxiliary(Predicate, Auxiliary) :-
    own_auxiliary(Predicate, Found),
    \+ ( own_auxiliary(Predicate, Later), Later > Found ),
    !,
    Auxiliary = Found.

%!  has_se(+Verb) is semidet.
%
%   True when the pronoun _se_ stands just before or after Verb.

has_se(Verb) :-
    ( next(Verb, Pronoun) ; next(Pronoun, Verb) ),
    category(Pronoun, pron),
    lemma(Pronoun, se),
    !.

%!  impersonal(+Predicate) is semidet.
%
%   True when the clause has no subject, whatever the tree says: _há vagas_,
%   _faz dois anos que_, _trata-se de_, and their auxiliaries, as in _deve haver_.

impersonal(Predicate) :-
    category(Predicate, verb),
    (   lemma(Predicate, haver)
    ->  says_what_exists(Predicate)
    ;   lemma(Predicate, fazer)
    ->  says_how_long(Predicate)
    ;   lemma(Predicate, tratar)
    ->  has_se(Predicate),
        \+ own_subject(Predicate, _),
        once(( between(1, 2, Step), After is Predicate + Step, has(After, form_of_de) ))
    ;   has(Predicate, raising_verb),
        dependent(Predicate, xcomp, Infinitive),
        kind(Infinitive, [infinitive, present_participle]),
        impersonal(Infinitive)
    ->  true
    ).

% Not haviam saído, hão de vencer, houveram por bem, houveram-se com ele.
says_what_exists(Haver) :-
    \+ has_se(Haver),
    \+ followed_by(Haver, de),
    \+ reads(Haver, [_, por, bem]),
    \+ ( next(Haver, Next), could_be(Next, [participle, m, sg]) ),
    \+ ( dependent(Haver, xcomp, Verb), category(Verb, [verb, aux]) ).

% Not os gêmeos fazem dez anos.
says_how_long(Fazer) :-
    dependent(Fazer, [obj, nsubj, obl], Time),
    Time > Fazer,
    has(Time, span_of_time),
    \+ ( own_subject(Fazer, Subject), Subject \== Time ),
    (   followed_by(Time, [que, desde])
    ;   function(Fazer, advcl),
        \+ dependent(Fazer, mark, _),
        finite_verb(Fazer, _)
    ),
    !.
