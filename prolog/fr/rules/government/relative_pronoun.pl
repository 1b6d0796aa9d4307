:- module(relative_pronoun, []).
:- encoding(utf8).

/** <module> _Que_, _dont_ or _auquel_

The words that need a preposition are in dictionaries/fr/tables/relatives.txt.
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../insertions').
:- use_module('../../valency').

phenomenon('relative-pronoun', grammar,
           "« Que » reprend un complément direct, « dont » un complément en « de », et « \c
            auquel » un complément en « à ».").

word_rule(listed(relatives), needs_preposition).
word_rule(form(dont), needless_dont).

needs_preposition(Governor, doubtful(fault(replace(Que, [Pronoun]), Message))) :-
    clause_of(Governor, Clause),
    dependent(Clause, _, Que),
    is_que(Que),
    Que < Clause,
    ( function(Clause, acl:relcl) ; category(Que, pron) ),
    own_subject(Clause, _),
    \+ role_before(Que, degree),
    antecedent(Clause, Que, Antecedent),
    governs(Governor, relatives, [[Preposition]|_]),
    \+ completed(Governor, Preposition),
    \+ cleft(Antecedent),
    \+ spoken(Governor, Antecedent),
    \+ ( lemma(Governor, servir), \+ ( subject(Clause, Subject), kind(Subject, subject) ) ),
    relative(Preposition, Antecedent, Pronoun),
    format(string(Ending), " se construit avec « ~w » : le relatif est « ~w ».",
           [Preposition, Pronoun]),
    Message = ["Ici, ", Governor, Ending].

% The clause whose relative may complete Word: que j'ai besoin, que tu veux parler.
clause_of(Word, Clause) :-
    (   function(Word, [acl:relcl, acl, advcl])
    ->  Clause = Word
    ;   (   function(Word, xcomp)
        ->  governor(Word, Verb),
            has(Verb, subject_control),
            \+ ( dependent(Verb, obj, Object), \+ is_que(Object) )
        ;   category(Word, noun),
            function(Word, obj),
            governor(Word, Verb)
        ),
        clause_of(Verb, Clause)
    ).

antecedent(Clause, Que, Antecedent) :-
    governor(Clause, Antecedent),
    ( category(Antecedent, noun) ; lemma(Antecedent, [ce, celui]) ),
    ( next(Antecedent, Que) ; Que - Antecedent =:= 2, next(Epithet, Que), adjectival(Epithet) ),
    \+ ( lemma(Antecedent, ce), opens_clause(Antecedent), sentence_has(!) ),
    \+ has(Antecedent, takes_que_clause),
    \+ has(Antecedent, time_noun),
    \+ ( lemma(Antecedent, ce), preceded_by(Antecedent, [à, de, en, par]) ),
    \+ ( preceded_by(Antecedent, est), sentence_has(?) ),
    \+ form(Antecedent, '-ce'),
    \+ ( finite_verb(Clause, Verb), has(Verb, subjunctive), \+ has(Verb, present) ),
    !.

completed(Governor, Preposition) :-
    (   past_adverbs(Governor, Next),
        (   plain_preposition(Next, Preposition)
        ;   is_que(Next)
        ;   lemma(Next, si)
        )
    ;   dependent(Governor, [obl, obl:arg, nmod, xcomp], Complement),
        dependent(Complement, [case, mark], Marker),
        plain_preposition(Marker, Preposition)
    ;   dependent(Governor, [obj, ccomp], Object),
        Object > Governor
    ;   earlier(Governor, Pronoun),
        Pronoun >= Governor - 4,
        form(Pronoun, [en, y])
    ),
    !.

% C'est de ce livre que je parle; c'est à Paul que je parle.
cleft(Antecedent) :-
    earlier(Antecedent, Ce),
    form(Ce, ['c\'', ce, '-ce']),
    category(Ce, pron),
    between(Ce, Antecedent, Preposition),
    could_be(Preposition, adp),
    !.

spoken(Governor, Antecedent) :-
    lemma(Governor, parler),
    ( could_be(Antecedent, tongue) ; could_be(Antecedent, adj) ),
    \+ ( leading_verb(Governor, Verb), clitic_of(Verb, Pronoun), could_be(Pronoun, dative) ).

relative(de, _, dont).
relative(à, Antecedent, Pronoun) :-
    (   lemma(Antecedent, ce)
    ->  Pronoun = 'à quoi'
    ;   only(Antecedent, pl)
    ->  ( only(Antecedent, f) -> Pronoun = auxquelles ; Pronoun = auxquels )
    ;   ( only(Antecedent, f) -> Pronoun = 'à laquelle' ; Pronoun = auquel )
    ).

% C'est de lui dont je parle: the preposition is already there.
needless_dont(Dont, doubtful(fault(Fix, Message))) :-
    earlier(Dont, Verb),
    Verb >= Dont - 7,
    lemma(Verb, être),
    first_clitic(Verb, First),
    preceded_by(First, ['c\'', ce]),
    past_adverbs(Verb, De),
    plain_preposition(De, de),
    next(De, Start),
    \+ ( between(Start, Dont, Word), category(Word, [punct, verb]) ),
    \+ form(Start, [ceux, celles]),
    \+ ( category(Start, adj), only(Start, pl) ),        % Ce sont de vieux amis dont je parle.
    (   ( form(De, [du, des]) ; form(Start, [la, 'l\'']) )
    ->  % C'est du bois dont on fait les flûtes: du may be an article.
        later(Dont, Governor),
        lemma(Governor, [parler, agir, question])
    ;   true
    ),
    put_for(Dont, que, Fix),
    Message = "« De » est déjà exprimé : « dont », qui le contient, devient « que ».".
needless_dont(Dont, doubtful(fault(Fix, Message))) :-
    next(Dont, Subject),
    plays(Subject, personal_subject),
    governor(Subject, Verb),
    has(Verb, plain_transitive),
    \+ ( lemma(Verb, vouloir), negated(Verb) ),          % Ne pas vouloir de.
    use_of(Verb, active),
    \+ has_direct_object(Verb),
    \+ dependent(Verb, xcomp, _),
    ( ends_clause(Verb) ; next(Verb, Next), kind(Next, finite) ),
    \+ followed_by(Verb, ','),
    \+ ( earlier(Dont, Noun), lemma(Noun, [façon, manière]) ),
    put_for(Dont, que, Fix),
    Message = [Verb, " a un complément direct : le relatif est « que »."].

example("Prends les outils [que→dont] tu as besoin.").
example("Le film [que→dont] je t'ai parlé sort demain.").
example("Voilà ce [qu'il→dont il] se souvient.").
example("La réunion [que→à laquelle] nous avons participé était longue.").
example("C'est de ton avenir [dont il→qu'il] s'agit.").
example("Voici la robe [dont→que] je préfère.").
example("C'est de ce livre que j'ai besoin.").
example("La langue que je parle est rare.").
example("Il dit à sa mère qu'il a besoin de repos.").
example("Voici la robe dont je préfère la couleur.").
