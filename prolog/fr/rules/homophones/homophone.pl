:- module(homophone, []).
:- encoding(utf8).

/** <module> The small words that have no rule of their own

dictionaries/fr/tables/grammatical_homophones.txt lists them, with the places
that each fills and the words that it may stand for.
*/

:- use_module('../../french').
:- use_module('../../chains').
:- use_module('../../clauses', [after_auxiliary_form/1]).
:- use_module('../../contexts', [cued/2]).
:- use_module('../../frontier', [last_word_before/2]).
:- use_module('../../homophony').
:- use_module('../../insertions', [plain_preposition/2]).
:- use_module('../../words', [in_listed_phrase/2, lone_word/1, quoted_alone/2]).

phenomenon(homophone, grammar,
           "Ce mot se prononce comme un autre, ou presque, et sa place dans la phrase montre \c
            que c'est l'autre qu'il faut.").

word_rule(listed(grammatical_homophones, other), rivals).
word_rule(form([sur, surs, sure, sures]), not_a_preposition).
word_rule(form(des), from_then_on).
word_rule(form(voir), and_even).
word_rule(form(soit), oneself).
word_rule(form([faîte, faîtes]), not_a_summit).
meta_rule(_, goeswith, _, split_word, _).

% One word written as two: c'est for ses, l'a for la.
split_word(Second, First, either([Fault|Faults])) :-
    next(First, Second),
    unlikely(Second),
    \+ quoted_alone(First, Second),
    form(First, Elided),
    form(Second, Rest),
    atom_concat(Elided, Rest, Form),
    findall(Found, rival(First, Second, Form, Found), [Fault|Faults]).

% No article comes before another, and an hour of the day takes none.
from_then_on(Word, Outcome) :-
    next(Word, Next),
    Fault = fault(replace(Word, "dès"), "Au sens de « à partir de », on écrit « dès »."),
    (   ( has(Next, [det, definite]) ; has(Next, [det, possessive]) ; form(Next, [midi, minuit]) )
    ->  \+ form(Next, leurs),
        % After a noun, it may as well be a slip for de.
        ( next(Noun, Word), category(Noun, noun) -> Outcome = doubtful(Fault) ; Outcome = Fault )
    ;   category(Next, num),
        followed_by(Next, [heures, h]),
        governor(Next, Hours),
        \+ function(Hours, [nmod, conj]),
        \+ dependent(Hours, [nmod, amod, acl], _),
        Outcome = doubtful(Fault)
    ).

% Voire adds a stronger word of the same kind as the last: réduit voir supprimé.
and_even(Word, fault(replace(Word, "voire"), "Au sens de « et même », on écrit « voire ».")) :-
    next(Word, Next),
    last_word_before(Word, Previous),
    \+ preceded_by(Word, [et, ou, '.', :]),
    (   category(Word, cconj)
    ->  very_unlikely(Word)
    ;   adjectival(Next),
        \+ could_be(Next, noun),
        \+ could_be(Next, det),
        adjectival(Previous),
        \+ has(Previous, modal)
    ->  \+ ( next(Next, Noun), category(Noun, noun) )
    ;   preceded_by(Word, [',', '(']),
        repeats_a_pattern(Word, Next)
    ).

% Le réduire, voir le supprimer; dans un dossier, voir dans un disque.
repeats_a_pattern(Voir, Next) :-
    word_before(Voir, Earlier),
    Voir - Earlier < 7,
    (   infinitive_at(Next, _)
    ->  kind(Earlier, infinitive),
        \+ ( later(Next, Subject), function(Subject, nsubj) ),
        questionable(Voir)
    ;   category(Next, adp),
        doubted(Voir),
        plain_preposition(Next, Preposition),
        plain_preposition(Earlier, Preposition)
    ),
    !.

% No verb or conjunction completes a preposition. En is also a pronoun: qu'il en soit ainsi.
oneself(Word, fault(replace(Word, "soi"), "Après une préposition, il faut le pronom « soi ».")) :-
    next(Preposition, Word),
    (   form(Preposition, en)
    ->  before_adverbs(Preposition, Verb),
        lemma(Verb, [être, constituer])
    ;   form(Preposition, [chez, pour, sur, avec, de]),
        ( ends_clause(Word) ; form(Preposition, chez) ),
        \+ ( later(Word, Again), form(Again, soit) )
    ).

% The noun faîte needs an article; without one it is a form of faire.
not_a_summit(Word, either([fault(replace(Word, First), Message), fault(replace(Word, Second), Message)])) :-
    \+ ( next(Article, Word),
         ( could_be(Article, det) ; could_be(Article, contracted) ),
         \+ ( form(Word, faîtes), form(Article, le) ),
         \+ category(Article, pron)
       ),
    (   ( form(Word, faîtes) ; \+ next(_, Word) ; preceded_by(Word, [',', vous, ne]) )
    ->  First-Second = "faites"-"faite"
    ;   First-Second = "faite"-"faites"
    ),
    Message = "Les formes du verbe « faire » s'écrivent sans accent ; le « faîte » est un sommet.".

% A preposition needs a complement, and takes neither que nor de and an infinitive.
not_a_preposition(Word, Outcome) :-
    \+ lone_word(Word),
    \+ in_listed_phrase(Word, right_as_written),
    form(Word, Form),
    atom_concat(sur, Ending, Form),
    atom_concat(sûr, Ending, Certain),
    Fault = fault(replace(Word, Certain), "Au sens de « certain », « sûr » prend un accent."),
    (   (   after_auxiliary_form(Word)
        ;   preceded_by(Word, bien)
        ;   followed_by(Word, [que, 'qu\''])
        ),
        ( Ending \== '' ; lacks_a_complement(Word) )
    ->  Outcome = Fault
    ;   (   cued(Word, certain)
        ;   category(Word, [adj, adv]),
            very_unlikely(Word)
        )
    ->  Outcome = Fault
    ;   (   category(Word, [adj, adv])
        ;   doubted(Word),
            ( lacks_a_complement(Word) ; preceded_by(Word, bien) ; after_auxiliary_form(Word) )
        ),
        Outcome = doubtful(Fault)
    ).

lacks_a_complement(Word) :-
    (   next(Word, Next)
    ->  (   category(Next, sconj)
        ;   is_que(Next)
        ;   form(Next, ['.', ',', ?, !, ')'])
        ;   form(Next, [de, 'd\'']),
            next(Next, After),
            ( kind(After, infinitive) ; category(After, [pron, det]) )
        )
    ;   true
    ),
    !.

example("Il est [sur→sûr] de gagner.").
example("Je ne sais [par→pas] nager.").
example("Comment [sa→ça] va ?").
example("[Faîtes→Faites] attention à la marche.").
example("Elle a rangé [c'est→ses] affaires.").
example("Le chat dort sur le lit.").
example("Voilà ce que ne fait aucun traitement de texte.").
example("Il [ni→n'y] a personne.").
example("Je serai prêt [des→dès] midi.").
example("Je suis [sur→sûr] que tu viendras.").
example("Nous partirons [des→dès] six heures.").
example("Il sourit [des→dès] son arrivée.").
example("Gardez la clé dans un endroit [sur→sûr].").
example("Il habite dans un village, [voir→voire] dans un hameau.").
example("Chacun reste chez [soit→soi].").
example("Le délai est court (voir page 12).").
example("Quoi qu'il en soit, nous partons.").
