:- module(finite_form, []).
:- encoding(utf8).

/** <module> An infinitive or a participle where a conjugated verb belongs
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../../engine/features').
:- use_module('../../../engine/tree', [features/2]).
:- use_module('../../clauses', [perceived/1]).

phenomenon('finite-form', grammar,
           "Un verbe qui a un sujet et n'a pas d'auxiliaire doit être conjugué.").

word_rule(has(misplaced), finite_expected).
meta_rule(verb, [nsubj, obj, advmod], _, lacks_conjugation, clause).
meta_rule(verb, conj, verb, after_an_order, _).

% The place calls for a conjugated verb, and the word is another form of one.
finite_expected(Word, Outcome) :-
    kind(Word, [finite, imperative]),
    could_be(Word, verb),
    \+ negative_instruction(Word),
    \+ ( form(Word, Form), row(imperatives, Form, _) ),   % These have their own rule.
    conjugated(Word, Fault),
    (   could_be(Word, present_participle)      % It may have a subject too: le vent aidant.
    ->  unlikely(Word),
        as_doubtful(Fault, Outcome)
    ;   own_subject(Word, Subject),
        kind(Subject, subject)
    ->  weighed(Word, [Subject], Fault, Outcome)
    ;   by_place(Word, Fault, Outcome)
    ).

% Ne garder aucune trace; ne servir qu'une fois: an infinitive gives an order too.
negative_instruction(Word) :-
    could_be(Word, infinitive),
    preceded_by(Word, [ne, 'n\'']),
    \+ subject(Word, _),
    \+ followed_by(Word, [pas, plus, jamais, rien]).

% Whatever its place, a verb with no auxiliary has a dependent that only a finite verb can have.
lacks_conjugation(Word, Dependent, Outcome) :-
    kind(Word, [participle, infinitive]),
    \+ has(Word, misplaced),
    questionable(Word),
    \+ last_auxiliary(Word, _),
    calls_for_finite(Word, Dependent, Certainty),
    \+ already_conjugated(Word),
    conjugated(Word, Fault),
    (   Certainty == sure,
        surely_linked(Dependent)
    ->  Outcome = Fault
    ;   doubted(Word),
        as_doubtful(Fault, Outcome)
    ).

% Je pris; il dit: the same form is a finite one, and agrees.
already_conjugated(Word) :-
    \+ unlikely(Word),
    subject(Word, Subject),
    once(controller(Subject, _, _, Set)),
    opened(Set, [gender], Wanted),
    set_values(Wanted, Values),
    member(Tense, [present, past]),
    could_be(Word, [Tense|Values]),
    !.

% Elles développé; vous trouver: but nous, vous and a noun may also go with an infinitive.
calls_for_finite(Word, Subject, Certainty) :-
    Subject < Word,
    (   function(Subject, nsubj),
        kind(Subject, subject),
        \+ could_be(Subject, clitic)
    ->  Certainty = sure
    ;   ( function(Subject, nsubj) ; form(Subject, vous), \+ dependent(Word, mark, _) ),
        \+ function(Word, xcomp),
        \+ perceived(Word),
        Certainty = doubtful
    ).
% Nous testons le code et corrigé les erreurs: a lone participle has no object.
calls_for_finite(Word, Object, doubtful) :-
    kind(Word, participle),
    \+ has(Word, invariable_before),
    following_object(Word, Object).
% N'hésiter pas: both halves of a negation come before an infinitive.
calls_for_finite(Word, Not, sure) :-
    next(Word, Not),
    form(Not, pas),
    negated(Word),
    \+ lemma(Word, [être, avoir]),
    \+ dependent(Word, mark, _),
    \+ function(Word, xcomp).

% Ouvrez le capot et vérifier le niveau: a second order is conjugated like the first.
after_an_order(First, Word, Outcome) :-
    has(First, [imperative, 2, pl]),
    \+ subject(First, _),
    kind(Word, infinitive),
    \+ dependent(Word, [mark, case], _),
    \+ ( next(Pronoun, Word), has(Pronoun, clitic) ),           % It would have to move.
    Fault = fault(inflect(Word, [imperative, 2, pl]),
                  ["Coordonné à ", First, ", ce verbe doit être à l'impératif."]),
    (   \+ ( between(First, Word, Other), Other < Word, kind(Other, infinitive) ),
        surely_linked(Word)
    ->  Outcome = Fault
    ;   doubted(Word),
        Outcome = doubtful(Fault)
    ).

% The form that sounds the same comes first, then the one that only has the right features.
conjugated(Word, either(Faults)) :-
    \+ followed_by(Word, '-je'),                % Parlé-je.
    (   subject_of(Word, Subject)
    ->  once(controller(Subject, _, _, Set)),
        set_values(Set, Values),
        narrative_tense(Word, Tense),
        Message = ["Ce verbe doit être conjugué : son sujet est ", Subject, "."],
        Wanted = [Tense|Values]
    ;   Message = "Ce verbe doit être conjugué.",
        without_subject(Word, Wanted),
        Wanted = [_|Values]
    ),
    Faults = [ fault(homophone(Word, [verb|Wanted]), Message),
               fault(inflect(Word, Wanted), Message),
               doubtful(fault(homophone(Word, [verb, present, 3]), Message)),
               doubtful(fault(homophone(Word, [verb, imperative, 2, sg]), Message)),
               doubtful(fault(homophone(Word, [verb, past|Values]), Message)),
               doubtful(fault(homophone(Word, [verb, imperfect|Values]), Message))
             ].

subject_of(Word, Subject) :-
    (   function(Word, [aux, cop])
    ->  governor(Word, Predicate),
        subject(Predicate, Subject)
    ;   subject(Word, Subject)
    ->  true
    ;   dependent(Word, [obj, iobj], Subject),
        Subject < Word,
        form(Subject, vous)
    ).

% An order ends in -ez; manuals describe in the third person: Convertit la valeur en texte.
without_subject(Word, Wanted) :-
    (   function(Word, conj),
        governor(Word, First),
        has(First, imperative)
    ->  features(First, Set),
        set_values(Set, Values),
        Wanted = [imperative|Values]
    ;   ( kind(Word, imperative) ; ends_with(Word, [er]) )
    ->  Wanted = [imperative, 2, pl]
    ;   Wanted = [present, 3, sg]
    ).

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
example("Nous ouvrons le colis et [vérifié→vérifions] son contenu.").
example("Saisissez votre nom puis [cliquer→cliquez] sur le bouton.").
example("Cochez la case puis [valider→validez].").
example("Elles s'[appliquant→appliquent] à toutes les entreprises.").
example("Veuillez remplir ce formulaire et le signer.").
example("Je pris mon sac, car j'attendais le signal.").
example("Vous voir ici me surprend.").
example("N'[oublier→oubliez] pas vos clés.").
example("Est-ce que vous [utiliser→utilisez] la carte ?").
example("Été 2024 !").
example("Ne garder aucune trace de la commande.").
example("Prière de ne pas fumer.").
