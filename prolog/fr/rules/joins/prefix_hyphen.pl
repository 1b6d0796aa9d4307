:- module(prefix_hyphen, []).
:- encoding(utf8).

/** <module> A prefix written apart from its word
*/

:- use_module('../../french').
:- use_module('../../hyphens').

phenomenon('prefix-hyphen', grammar,
           "Un préfixe se soude à son mot ou s'y attache par un trait d'union. « Non » et « quasi \c
            » en prennent un devant un nom, mais pas devant un adjectif.").

word_rule(listed(prefixes), written_apart).

written_apart(Prefix, Outcome) :-
    form(Prefix, Form),
    row(prefixes, Form, [Kind]),
    spaced(Prefix, Word),
    is_prefix(Kind, Prefix, Word, Certainty),
    \+ capitalised(Prefix),
    \+ in_capitals(Prefix),
    \+ capitalised(Word),
    \+ is_grammatical(Word),
    joined(Kind, Prefix, Word, Pieces),
    Message = ["Ici, ", Prefix, " est un préfixe : il s'attache à ", Word, "."],
    graded(Certainty, replace(Prefix-Word, Pieces), Message, Outcome),
    !.

is_prefix(bound, Prefix, Word, doubtful) :-
    \+ could_be(Word, unknown),
    (   known_together(Prefix, Word)
    ->  true
    ;   ( could_be(Word, noun) ; could_be(Word, adj) ),
        \+ kind(Word, finite),
        \+ preceded_by(Prefix, [et, &, ou])
    ).
is_prefix(ambiguous, Prefix, Word, doubtful) :-
    known_together(Prefix, Word),
    \+ ( could_be(Prefix, adp), \+ after_determiner(Prefix), could_be(Word, noun) ),
    \+ ( is_its_own_noun(Prefix), \+ category(Word, noun) ).
is_prefix(adverb, Prefix, Noun, sure) :-
    only_a_noun(Noun),
    \+ ( form(Noun, Form), sub_atom(Form, _, _, _, -) ),
    (   after_determiner(Prefix)
    ;   preceded_by(Prefix, [de, pour, par, en]),
        \+ form(Noun, merci)
    ).
is_prefix(preposition, Prefix, Noun, Certainty) :-
    could_be(Noun, noun),
    (   could_be(Prefix, noun),
        \+ form(Prefix, [sous, contre])
    ->  only_a_noun(Noun),
        \+ conjugated(Noun)
    ;   % Donne des sous maman.
        \+ ( preceded_by(Prefix, [des, les, mes, tes, ses]), \+ could_be(Noun, pl) )
    ),
    (   after_determiner(Prefix)
    ->  \+ ( category(Noun, [adj, verb]), could_be(Noun, participle) ),
        Certainty = sure
    ;   form(Prefix, sous),
        next(Previous, Prefix),
        (   form(Previous, [de, en, et, ou])
        ;   could_be(Previous, det)
        ;   category(Previous, [num, adj])
        ),
        known_together(Prefix, Noun),
        Certainty = doubtful
    ).
is_prefix(rank, Prefix, Noun, doubtful) :-
    could_be(Noun, noun),
    \+ category(Noun, [verb, aux]),
    \+ could_be(Noun, bound),
    (   known_together(Prefix, Noun)
    ->  true
    ;   form(Prefix, ex),
        after_determiner(Prefix)
    ).
is_prefix(half, Prefix, Noun, sure) :-
    could_be(Noun, noun),
    \+ could_be(Noun, qualifies_a_note),
    \+ preceded_by(Prefix, et),
    (   form(Prefix, mi)
    ->  ( preceded_by(Prefix, [à, la]) ; could_be(Noun, calendar) ; form(Noun, temps) )
    ;   preceded_by(Prefix, à)
    ->  form(Noun, [mot, mots, tarif, voix])
    ;   known_together(Prefix, Noun)
    ;   only_a_noun(Noun),
        after_determiner(Prefix)
    ).

% Le pré requis, but not les pré requis.
is_its_own_noun(Prefix) :-
    could_be(Prefix, noun),
    after_determiner(Prefix),
    \+ ( next(Determiner, Prefix), only(Determiner, pl), \+ could_be(Prefix, pl) ).

only_a_noun(Word) :-
    could_be(Word, noun),
    \+ could_be(Word, adj),
    \+ could_be(Word, unknown),
    \+ ( could_be(Word, participle), \+ category(Word, noun) ).

is_grammatical(Word) :-
    ( could_be(Word, never_after_article) ; could_be(Word, det) ; form(Word, [a, est, pas, plus]) ),
    \+ form(Word, [ensemble, ensembles, ton]),
    !.

% Usage writes them as one word, and far more often than as two.
known_together(Prefix, Word) :-
    counts(Prefix, Word, Solid, Hyphenated),
    usage([Prefix, Word], Apart),
    Solid + Hyphenated >= max(4, 3 * Apart).

counts(Prefix, Word, Solid, Hyphenated) :-
    spelling(Prefix, Start),
    form(Word, End),
    atom_concat(Start, End, AsOne),
    atomic_list_concat([Start, -, End], WithHyphen),
    usage([AsOne], Solid),
    usage([WithHyphen], Hyphenated).

spelling(Prefix, Spelling) :-
    (   form(Prefix, demie)
    ->  Spelling = demi
    ;   form(Prefix, Spelling)
    ).

joined(Kind, Prefix, Word, [Start, Joint, Word]) :-
    spelling(Prefix, Start),
    counts(Prefix, Word, Solid, Hyphenated),
    (   memberchk(Kind, [bound, ambiguous, preposition]),
        Solid >= max(2, Hyphenated)
    ->  Joint = ''
    ;   Joint = (-)
    ).

example("Le [non paiement→non-paiement] du loyer est une faute.").
example("Créez un [sous dossier→sous-dossier] pour les images.").
example("Attendez une [demi heure→demi-heure].").
example("Il revient à la [mi juin→mi-juin].").
example("Elle a revu son [ex mari→ex-mari].").
example("Installez un [anti virus→antivirus].").
example("Prenez le [micro processeur→microprocesseur].").
example("Ce produit est non conforme.").
example("Il a garé son auto neuve.").
example("La porte est à demi ouverte.").
example("Cette valse est en mi bémol.").
