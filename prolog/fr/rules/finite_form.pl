:- module(finite_form, []).
:- encoding(utf8).

/** <module> An infinitive or a participle where a conjugated verb belongs
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../engine/features').
:- use_module('../../engine/tree', [features/2]).
:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../controllers').
:- use_module('../doubt').
:- use_module('../words').

phenomenon('finite-form', grammar,
           "Un verbe qui a un sujet et n'a pas d'auxiliaire doit être conjugué.").

word_rule(has(misplaced), finite_expected).
meta_rule(verb, [nsubj, obj], _, lacks_conjugation, clause).
meta_rule(verb, conj, verb, after_simple_past, _).

% Elle se leva et sorti: a masculine participle cannot go on from a simple tense.
after_simple_past(First, Word, Outcome) :-
    has(First, past),
    \+ has(First, present),
    \+ has(First, state_verb),
    could_be(Word, participle),
    \+ could_be(Word, past),
    preceded_by(Word, [et, puis]),
    \+ followed_by(Word, [',', par]),
    surely_linked(Word),
    questionable(Word),
    ends_with(Word, [i, u, is]),
    conjugated(Word, Outcome).

finite_expected(Word, fault(homophone(Word, [verb|Values]), Message)) :-
    form(Word, été),
    kind(Word, finite),
    next(Subject, Word),
    kind(Subject, subject),
    out_of_place(Word),
    features(Subject, Set),
    set_values(Set, Values),
    Message = ["Ce verbe doit être conjugué : son sujet est ", Subject, "."].
finite_expected(Word, Outcome) :-
    category(Word, verb),
    ( kind(Word, [finite, imperative]) ; function(Word, root), could_be(Word, participle) ),
    could_be(Word, verb),
    unlikely(Word),
    \+ could_be(Word, present_participle),
    (   own_subject(Word, Subject)
    ->  ( out_of_place(Word) ; kind(Subject, subject) ; negated(Word) ),
        \+ ( could_be(Word, infinitive), \+ ends_with(Word, [er]), could_be(Subject, clitic) ),
        clash_is_credible(Word, [Subject])
    ;   subject(Word, _)
    ->  out_of_place(Word),
        clash_is_credible(Word, [Word])
    ;   dependent(Word, obj, Object),
        clash_is_credible(Word, [Object]),
        dependent(Object, det, _),
        (   function(Word, root),
            could_be(Word, [participle, sg]),
            \+ could_be(Word, invariable_before),
            \+ ( next(Object, Verb), kind(Verb, finite) )
        ;   after_imperative(Word)
        )
    ),
    conjugated(Word, Outcome).

% With no auxiliary, a participle has no object, and no verb form but a finite one has je or il.
lacks_conjugation(Word, Dependent, Outcome) :-
    kind(Word, [participle, infinitive]),
    \+ has(Word, misplaced),
    \+ last_auxiliary(Word, _),
    surely_linked(Dependent),
    (   function(Dependent, nsubj)
    ->  Dependent < Word,
        (   form(Dependent, [je, 'j\'', tu, il, ils, on])
        ;   kind(Dependent, subject),
            questionable(Word),
            function(Word, root),
            dependent(Word, [obj, xcomp, ccomp], _),
            \+ ( word(Verb), kind(Verb, finite), governor(Verb, Word) ),
            ( kind(Word, participle) ; unlikely(Word) )
        )
    ;   kind(Word, participle),
        \+ has(Word, invariable_before),
        Dependent > Word,
        following_object(Word, Dependent),
        dependent(Dependent, det, _),
        function(Word, conj),
        governor(Word, First),
        kind(First, finite),
        surely_linked(Word),
        \+ ( between(1, Word, Auxiliary), function(Auxiliary, aux), lemma(Auxiliary, avoir) )
    ),
    conjugated(Word, Outcome).

after_imperative(Word) :-
    function(Word, conj),
    governor(Word, First),
    has(First, imperative),
    \+ subject(First, _).

conjugated(Word, either(Faults)) :-
    \+ own_auxiliary(Word, _),
    \+ after_auxiliary_form(Word),
    \+ ( could_be(Word, past), \+ has(Word, misplaced) ),
    \+ ( could_be(Word, infinitive), perceived(Word) ),
    \+ mentioned(Word),
    \+ ( function(Word, conj),
         could_be(Word, participle),
         governor(Word, Compound),
         own_auxiliary(Compound, _)
       ),
    \+ followed_by(Word, '-je'),
    \+ ( own_subject(Word, Noun), \+ category(Noun, pron), sentence_has(!) ),
    \+ ( preceded_by(Word, [la, ma, ta, on]), could_be(Word, participle), ends_with(Word, [é, u]) ),
    (   subject(Word, Subject)
    ->  once(controller(Subject, _, _, Set)),
        Message = ["Ce verbe doit être conjugué : son sujet est ", Subject, "."]
    ;   (   after_imperative(Word)
        ->  governor(Word, First),
            features(First, Set)
        ;   % Manuals leave the subject out: Convertit la valeur en texte.
            feature_set([3, sg], Set)
        ),
        Message = "Ce verbe doit être conjugué."
    ),
    set_values(Set, Values),
    narrative_tense(Word, Tense),
    (   ends_with(Word, [u])
    ->  Sounding = past                         % Reconnu is a slip for reconnut.
    ;   Sounding = Tense
    ),
    Faults = [ fault(homophone(Word, [verb, Tense|Values]), Message),
               fault(homophone(Word, [verb, Sounding|Values]), Message),
               fault(inflect(Word, [Tense|Values]), Message)
             ].

% A coordinated verb keeps the tense of the first.
narrative_tense(Word, Tense) :-
    (   function(Word, conj),
        governor(Word, First),
        \+ has(First, present),
        member(Tense, [past, imperfect, future]),
        has(First, Tense)
    ->  true
    ;   Tense = present
    ).

example("Vous [trouver→trouvez] la clé sous le pot.").
example("Le ciel s'[assombri→assombrit] déjà.").
example("Cette fonction [créé→crée] un fichier.").
example("Elles [développé→développent] un outil.").
example("Elle ferma les yeux et [dormi→dormit] deux heures.").
example("Nous testons le code et [corrigé→corrigeons] les erreurs.").
example("Vous voir ici me surprend.").
