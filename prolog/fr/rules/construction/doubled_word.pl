:- module(doubled_word, []).
:- encoding(utf8).

/** <module> A word, or a few words, typed twice
*/

:- use_module('../../french').
:- use_module('../../../engine/tree', [recurs/1, repeated/1]).
:- use_module('../../chains').
:- use_module('../../words', [in_listed_phrase/2]).

phenomenon('doubled-word', grammar,
           "Le même mot figure deux fois de suite, sans doute par inadvertance.").

word_rule(any, recurring).
word_rule(form([de, que, ne, se, je]), doubled_and_elided).

recurring(Word, Outcome) :-
    recurs(Word),
    doubled(Word, Outcome).

doubled(Word, Outcome) :-
    repeated(Word),
    !,
    next(Word, Next),
    plain_word(Next),
    \+ has(Word, enclitic),
    \+ in_capitals(Word),
    \+ chanted(Word, Next),
    \+ rightly_doubled(Word, Next),
    Fault = fault(replace(Word-Next, [Word]), ["Le mot ", Word, " est répété."]),
    (   may_be_meant(Word)
    ->  Outcome = doubtful(Fault)
    ;   Outcome = Fault
    ).
% Il est également est utile; ce n'est pas toujours pas vrai.
doubled(First, either(Faults)) :-
    ( form(First, pas) -> category(First, adv) ; kind(First, finite) ),
    past_adverbs(First, Beyond),
    form(First, Form),
    between(First, Beyond, Again),
    Again > First + 1,
    form(Again, Form),
    \+ ( between(First, Again, Word), has(Word, enclitic) ),
    \+ reads(Again, [pas, [à, mal]]),
    \+ ( Form \== pas, role_before(First, relative) ),
    \+ ( Form \== pas, role_before(First, opens_subjunctive) ),
    !,
    Message = ["Le mot ", First, " est répété."],
    Faults = [ doubtful(fault(replace(Again, ""), Message)),
               doubtful(fault(replace(First, ""), Message))
             ].
doubled(First, fault(replace(Again-End, ""), "Ces mots sont répétés.")) :-
    form(First, Form),
    ( Again is First + 2 ; Again is First + 3 ),
    form(Again, Form),
    Last is Again - 1,
    Length is Again - First,
    End is Last + Length,
    forall(between(First, Last, Word), echoed(Word, Length)),
    \+ nested_phrase(First, Last),
    \+ reads(First, [peut, être]),
    \+ ( between(First, Last, Word), category(Word, [cconj, intj]) ),
    \+ repeated(First),
    \+ ( next(Verb, First), lemma(Verb, appeler) ),      % Appeler un chat un chat.
    \+ ends_clause(End),
    !.

echoed(Word, Distance) :-
    Echo is Word + Distance,
    form(Word, Form),
    form(Echo, Form),
    plain_word(Echo).

% Une liste de listes de listes, peu à peu à l'aise.
nested_phrase(First, Last) :-
    between(First, Last, Preposition),
    could_be(Preposition, adp),
    between(First, Last, Word),
    Word \== Preposition,
    ( category(Word, [noun, adv, adj, pron]), \+ could_be(Word, clitic) ; form(Word, [un, une]) ).

doubled_and_elided(Word, fault(replace(Word-Next, [Next]), ["Le mot ", Word, " est répété."])) :-
    next(Word, Next),
    form(Word, Form),
    atom_concat(Stem, e, Form),
    atom_concat(Stem, '\'', Elided),
    form(Next, Elided),
    next(Next, After),
    \+ capitalised(After),
    \+ form(After, [abord, ores, ailleurs, emblée, autant]),      % Il convient de d'abord lire.
    \+ capitalised(Next).

% A French word in lower case: no name, figure, sign or code.
plain_word(Word) :-
    form(Word, Form),
    written(Word, Form),
    sub_atom(Form, 0, 1, _, Initial),
    char_type(Initial, alpha),
    \+ could_be(Word, opaque),
    \+ has(Word, unknown).

chanted(Word, Next) :-
    form(Word, Form),
    ( preceded_by(Word, Form) ; followed_by(Next, Form) ).

rightly_doubled(Word, Next) :-
    two_functions(Word, Next).
rightly_doubled(Word, _) :-
    (   could_be(Word, may_repeat)
    ;   could_be(Word, repeats_in_speech),
        word(Sign),
        plays(Sign, speech)
    ),
    \+ ( could_be(Word, present), pronoun_subject(Word, _) ).
rightly_doubled(Word, Next) :-
    % Tout tout petit, si si grand.
    form(Word, [tout, si, bien]),
    \+ ( next(Next, After), \+ category(After, [adj, adv, punct]) ).
rightly_doubled(Word, Next) :-
    could_be(Word, num),
    \+ form(Word, [un, une]),
    ( preceded_by(Word, virgule) ; \+ ( next(Next, Noun), category(Noun, noun) ) ).
rightly_doubled(Word, _) :-
    (   could_be(Word, intj),
        category(Word, intj)
    ;   form(Word, la),
        preceded_by(Word, [oh, ah, ouh, ho, tra])
    ).
rightly_doubled(Word, Next) :-
    noun_then_its_twin(Word, Next).
rightly_doubled(Word, Next) :-
    % Les discours de de Gaulle.
    form(Word, de),
    next(Next, Name),
    capitalised(Name),
    \+ in_capitals(Name).
rightly_doubled(Word, Next) :-
    % Il n'avance pas pas à pas.
    form(Word, Form),
    reads(Next, [_, [à, par], Form]).
rightly_doubled(Word, Next) :-
    letter(Word),
    \+ ( form(Word, a), past_adverbs(Next, Participle), could_be(Participle, participle) ),
    \+ ( next(Previous, Word), could_be(Previous, pron) ).
rightly_doubled(Word, Next) :-
    % Le peu qu'il a a disparu.
    function(Word, acl:relcl),
    governor(Word, Antecedent),
    predicate_of(Next, Main),
    dependent(Main, nsubj, Antecedent).
rightly_doubled(Word, Next) :-
    % La côte est est sèche; ce qui est est.
    form(Word, est),
    ( in_listed_phrase(Word, right_as_written) ; preceded_by(Word, qui), ends_clause(Next) ).
rightly_doubled(Word, _) :-
    capitalised(Word),
    \+ category(Word, [det, adp, pron]).

% En en parlant, nous nous levons, faire faire, il n'est plus plus grand, le leur leur plaît.
two_functions(Word, Next) :-
    form(Word, en),
    later(Next, Verb),
    Verb =< Next + 2,
    could_be(Verb, present_participle).
two_functions(Word, Next) :-
    form(Word, [nous, vous]),
    \+ ( infinitive_at(Next, _), next(Verb, Word), has(Verb, modal), pronoun_subject(Verb, _) ).
two_functions(Word, _) :-
    form(Word, [faire, leur]),
    \+ ( form(Word, leur), category(Word, det) ).
two_functions(Word, _) :-
    form(Word, plus),
    earlier(Word, Ne),
    form(Ne, [ne, 'n\'']).

letter(Word) :-
    form(Word, Form),
    atom_length(Form, 1),
    Form \== à.

% La mesure mesure, son son, l'un un peu, il entre entre deux.
noun_then_its_twin(Word, Next) :-
    form(Word, [son, ton]),
    \+ ( next(Next, Noun), category(Noun, noun) ).
noun_then_its_twin(Word, _) :-
    form(Word, entre),
    kind(Word, finite).
noun_then_its_twin(Word, _) :-
    next(Determiner, Word),
    (   form(Word, [un, une])
    ->  form(Determiner, ['l\'', la, en])
    ;   category(Determiner, [det, adp]),
        could_be(Determiner, det),
        could_be(Word, noun),
        ( could_be(Word, [present, 3]) ; could_be(Word, adp) ),
        \+ ( word(Verb), Verb \== Word, Verb =\= Word + 1, kind(Verb, finite) )
    ).

% Manuals name a thing after its kind, and speech repeats an adjective.
may_be_meant(Word) :-
    (   category(Word, [noun, propn, adj, num, x])
    ;   could_be(Word, repeats_in_speech)
    ;   could_be(Word, verb),
        earlier(Word, Que),
        is_que(Que)
    ),
    !.

example("Il ouvre [la la→la] fenêtre.").
example("Elle vient [de de→de] partir.").
example("Ce ne sont [pas pas→pas] mes affaires.").
example("Le facteur [a a→a] sonné deux fois.").
example("Ce tiroir contient un [carnet carnet→carnet] de notes.").
example("Nous habitons [en en→en] ville.").
example("Elle sort [de la de la→de la] gare.").
example("Je crois [qu'il est il est→qu'il est] déjà tard.").
example("Il vient [de d'→d']arriver.").
example("Ce trajet est [plus plus→plus] court.").
example("Il faut aussi [faut →]penser aux enfants.").
example("Nous nous promenons.").
example("Il faut faire faire un double.").
example("Il s'est blessé en en coupant une tranche.").
example("Il compte des milliers de milliers de soldats.").
example("Ce n'est pas joli joli.").
example("Le juge juge en conscience.").
