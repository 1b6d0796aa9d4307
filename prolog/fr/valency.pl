:- module(valency,
          [ governs/3,                  % +Word, +Table, -Rows
            use_of/2,                   % +Word, -Use
            has_direct_object/1,        % +Predicate
            sets_the_scene/1            % +Noun
          ]).
:- encoding(utf8).

/** <module> What a verb, an adjective or a noun governs

A word governs differently in each of its _uses_: _décider de_, _se décider à_,
_être décidé à_. The valency tables give the uses in their second field.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../vocabulary').
:- use_module(chains).
:- use_module(clauses).
:- use_module(words).

%!  governs(+Word, +Table, -Rows) is semidet.
%
%   Rows are the last fields of the lines of Table for the uses that Word
%   may have here. Fails if one of those uses has no line.

governs(Word, Table, Rows) :-
    findall(Use, use_of(Word, Use), Uses),
    Uses \== [],
    forall(member(Use, Uses), line(Word, Table, Use, _)),
    findall(Row, ( member(Use, Uses), line(Word, Table, Use, Row) ), Rows).

line(Word, Table, Use, Row) :-
    ( lemma(Word, Lemma) ; form(Word, Lemma) ),
    row(Table, Lemma, [Field|Row]),
    atomic_list_concat(Uses, ' ', Field),
    memberchk(Use, Uses).

%!  use_of(+Word, -Use) is nondet.
%
%   Use is `active`, `pronominal`, `passive` or `noun`.

use_of(Word, Use) :-
    \+ has(Word, misplaced),
    (   category(Word, noun)
    ->  supported(Word),
        Use = noun
    ;   category(Word, adj)
    ->  Use = passive
    ;   category(Word, [verb, aux]),
        verb_use(Word, Use)
    ).

% Avoir besoin, faire partie.
supported(Noun) :-
    before_adverbs(Noun, Verb),
    lemma(Verb, [avoir, faire, tenir, mettre]),
    !.

verb_use(Verb, Use) :-
    leading_verb(Verb, Leader),
    (   clitic_of(Leader, Pronoun),
        form(Pronoun, [se, 's\''])
    ->  Use = pronominal
    ;   reflexive(Verb, _)
    ->  Use = pronominal
    ;   kind(Verb, participle),
        \+ ( last_auxiliary(Verb, Auxiliary), lemma(Auxiliary, avoir) ),
        \+ ( has(Verb, always_être), own_auxiliary(Verb, _) )
    ->  Use = passive
    ;   may_be_reflexive(Verb, Leader)
    ->  member(Use, [active, pronominal])
    ;   Use = active
    ).

% With no subject of its own to compare the pronoun with: vous décider, décidez-vous, faire asseoir.
may_be_reflexive(Verb, Leader) :-
    \+ own_subject(Verb, _),
    (   clitic_of(Leader, Pronoun),
        plays(Pronoun, speaker_object)
    ;   followed_by(Verb, ['-toi', '-nous', '-vous'])
    ),
    !.

%!  has_direct_object(+Predicate) is semidet.
%
%   True when a noun, a clause or a pronoun may be the object of Predicate.

has_direct_object(Predicate) :-
    (   dependent(Predicate, [obj, ccomp], Object),
        \+ form(Object, dont)                   % In the place of que, it is a mistake.
    ;   leading_verb(Predicate, Verb),
        clitic_of(Verb, Pronoun),
        form(Pronoun, [le, la, les, 'l\'', en])
    ),
    !.

%!  sets_the_scene(+Noun) is semidet.
%
%   True when Noun may tell when, where or how.

sets_the_scene(Noun) :-
    ( could_be(Noun, setting_noun) ; has(Noun, time_noun) ; has(Noun, calendar) ),
    !.
