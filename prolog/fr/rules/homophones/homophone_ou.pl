:- module(homophone_ou, []).
:- encoding(utf8).

/** <module> _Ou_ and _où_
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../contexts', [cued/2]).
:- use_module('../../frontier', [last_word_before/2]).
:- use_module('../../homophony').

phenomenon('homophone-ou', grammar,
           "« Ou » signifie « ou bien ». « Où » indique le lieu ou le temps.").

word_rule(form(ou), place_expected).
word_rule(form(où), choice_expected).
word_rule(form(où), rivals).

place_expected(Word, Outcome) :-
    Message = "Pour le lieu ou le temps, on écrit « où ».",
    Fault = fault(replace(Word, "où"), Message),
    \+ offers_a_choice(Word),
    (   tells_where(Word)
    ->  Outcome = Fault
    ;   mistaken_for(Word, [pron, adv], "où", Message, Outcome)
    ->  true
    ;   doubted(Word),
        may_open_a_relative(Word)
    ->  Outcome = doubtful(Fault)
    ;   rivals(Word, Outcome)
    ).

% Two clauses are a choice in a question, after an order or soit, and when they are built alike:
% on vend la maison ou on la loue. Either word may be meant there, so neither is a fault.
offers_a_choice(Ou) :-
    next(Previous, Ou),
    next(Ou, Next),
    (   kind(Next, subject)
    ->  Subject = Next
    ;   next(Next, Subject),
        plays(Subject, inverted_subject)
    ),
    \+ asks_where(Previous),
    \+ could_be(Previous, circumstance),
    verb_before(Ou),
    (   sentence_has(?)
    ;   word_before(Ou, Soit), form(Soit, soit), category(Soit, cconj)
    ;   word_before(Ou, Order), kind(Order, imperative), form(Subject, [je, 'j\'', nous])
    ;   built_alike(Ou, Subject)
    ),
    !.

% The sentence opens with a personal subject, and both verbs are in the present.
built_alike(Ou, Subject) :-
    kind(1, subject),
    \+ function(1, expl:subj),
    ( lemma(1, Person), lemma(Subject, Person) ; lemma(1, [tu, vous]), lemma(Subject, [je, nous]) ),
    forall(( word(Verb), kind(Verb, finite) ), has(Verb, present)),
    \+ preceded_by(Ou, ',').

% Ou que tu ailles.
tells_where(Ou) :-
    next(Ou, Que),
    is_que(Que),
    \+ ( word_before(Ou, Earlier), is_que(Earlier) ),
    governor(Que, Clause),
    ( has(Clause, locates) ; lemma(Clause, trouver) ),
    has(Clause, subjunctive),
    \+ dependent(Clause, [obl, obl:arg, obj, xcomp], _).
% Ou est la gare ?
tells_where(Ou) :-
    \+ next(_, Ou),
    next(Ou, Verb),
    kind(Verb, finite),
    \+ reads(Verb, [_, '-ce']),
    ( has(Verb, locates) ; followed_by(Verb, ['-tu', '-vous']), questionable(Ou) ),
    \+ ( function(Verb, cop), governor(Verb, Attribute), adjectival(Attribute), Attribute > Verb ),
    sentence_has(?).
tells_where(Ou) :-
    cued(Ou, place),
    ( preceded_by(Ou, [là, partout]) -> clause_follows(Ou) ; true ),
    \+ ( preceded_by(Ou, là), second_choice(Ou) ).
% Dans le cas ou il pleut; le jour ou tu viendras; je me demande ou il va.
tells_where(Ou) :-
    next(Previous, Ou),
    clause_follows(Ou),
    (   could_be(Previous, circumstance),
        preceded_by(Previous, [au, le, la, du, 'l\''])
    ->  true
    ;   questionable(Ou),
        \+ second_choice(Ou),
        \+ threatens(Ou),
        (   has(Ou, misplaced),
            unlikely(Ou)
        ;   category(Previous, noun),
            dependent(Previous, det, _),
            ( has(Previous, time_noun) ; takes_où(Previous) ; \+ verb_before(Ou) )
        ;   asks_where(Previous)
        )
    ).
% On pose y = ax, ou a est une constante.
tells_where(Ou) :-
    preceded_by(Ou, ','),
    next(Ou, Symbol),
    ( has(Symbol, opaque) ; form(Symbol, Letter), atom_length(Letter, 1) ),
    next(Symbol, Verb),
    has(Verb, defines_a_symbol),
    kind(Verb, finite),
    past_adverbs(Verb, Article),
    category(Article, det).
% Indiquez ou enregistrer le fichier: no earlier infinitive is there for this one to go on from.
tells_where(Ou) :-
    next(Ou, Start),
    infinitive_at(Start, Infinitive),
    \+ could_be(Infinitive, noun),
    next(Previous, Ou),
    ( asks_where(Previous) ; category(Previous, noun), takes_où(Previous) ),
    \+ ( word_before(Ou, Earlier), could_be(Earlier, infinitive), \+ lemma(Earlier, savoir) ).

% A clause seldom goes on from a noun by ou, unless it is the threat that ends an order.
may_open_a_relative(Ou) :-
    last_word_before(Ou, Previous),
    category(Previous, [noun, propn, adj, x, sym]),
    Previous > 1,
    clause_follows(Ou),
    \+ second_choice(Ou),
    \+ threatens(Ou).

% Gardons la frontière ou tout sera perdu !
threatens(Ou) :-
    sentence_has(!),
    later(Ou, Verb),
    has(Verb, future),
    !.

takes_où(Noun) :-
    usage([Noun, où], Relative),
    usage([Noun, ou], Choice),
    Relative >= 10,
    Relative > Choice.

asks_where(Word) :-
    (   form(Word, [pas, plus, jamais])
    ->  before_adverbs(Word, Verb),
        lemma(Verb, [savoir, deviner])
    ;   category(Word, verb),
        has(Word, asks),
        \+ form(Word, [dit, vu])
    ).

verb_before(Word) :-
    word_before(Word, Verb),
    kind(Verb, [finite, imperative]),
    !.

second_choice(Ou) :-
    word_before(Ou, Either),
    form(Either, [ou, soit]),
    !.

% A subject and its verb, or a pronominal verb and its subject: ou se trouve la gare.
clause_follows(Ou) :-
    next(Ou, Next),
    (   ( kind(Next, subject) ; category(Next, pron), function(Next, nsubj) )
    ->  \+ followed_by(Next, [',', '.', ')']),
        \+ preceded_by(Ou, [il, ils, elle, elles])
    ;   kind(Next, reflexive)
    ->  governor(Next, Verb),
        dependent(Verb, [nsubj, obj], Noun),
        Noun > Verb,
        kind(Verb, finite),
        ( function(Noun, nsubj) ; lemma(Verb, [trouver, situer]) )
    ;   category(Next, det),
        governor(Next, Noun),
        function(Noun, nsubj),
        governor(Noun, Verb),
        Verb > Noun
    ),
    !.

choice_expected(Word, Outcome) :-
    mistaken_for(Word, cconj, "ou", "Au sens de « ou bien », on écrit « ou ».", Outcome).

example("Voici la ville [ou→où] je suis né.").
example("Veux-tu du thé [où→ou] du café ?").
example("Dis-moi où tu vas ou reste ici.").
example("[Ou→Où] que nous allions, il pleut.").
example("[Ou→Où] est la gare ?").
example("Partout [ou→où] c'est possible, marchez.").
example("Choisissez l'endroit [ou→où] planter cet arbre.").
example("Rendez-moi la clé ou j'appelle le gardien.").
example("Vous pouvez louer la maison ou acheter le terrain.").
example("On vend la maison ou on la loue.").
example("Tu restes là ou tu viens ?").
