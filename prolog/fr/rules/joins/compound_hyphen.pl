:- module(compound_hyphen, []).
:- encoding(utf8).

/** <module> A compound written as separate words

dictionaries/fr/tables/compounds.txt gives each compound its use.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../enclitics').
:- use_module('../../hyphens').

phenomenon('compound-hyphen', grammar,
           "Les éléments d'un mot composé sont liés par des traits d'union : « au-delà », « \c
            grand-mère », « un en-tête ».").

word_rule(listed(compounds), written_apart).
word_rule(listed(word_sets, ends_an_accented_compound), unaccented_too).

written_apart(First, Outcome) :-
    form(First, Form),
    longest(First, Form, 4, Last, Compound, Use),
    one_word(Use, First, Last, Compound, Certainty),
    hyphenated(First, Last, Fix),
    (   Use == name
    ->  Message = "Ce nom propre s'écrit avec un trait d'union."
    ;   format(string(Message), "Le mot composé « ~w » s'écrit avec trait d'union.", [Compound])
    ),
    graded(Certainty, Fix, Message, Outcome).

% The compound that starts with Start, which ends at Word, and takes at most Room more words.
longest(Word, Start, Room, Last, Compound, Use) :-
    Room > 0,
    next(Word, Next),
    form(Next, Form),
    (   gap(Next, none)
    ->  ends_with(Word, ['\'']),
        atom_concat(Start, Form, Longer)
    ;   spaced(Word, Next),
        atomic_list_concat([Start, -, Form], Longer)
    ),
    (   row(compounds, Longer, [opens]),
        Less is Room - 1,
        longest(Next, Longer, Less, Last, Compound, Use)
    ;   row(compounds, Longer, [Use]),
        Use \== opens,
        Last-Compound = Next-Longer
    ),
    !.

one_word(name, First, Last, _, doubtful) :-
    !,
    \+ ( member(Word, [First, Last]), written(Word, Written), form(Word, Written) ).
one_word(_, _, Last, _, _) :-
    capitalised(Last),
    \+ in_capitals(Last),
    !,
    fail.
one_word(fixed, First, Last, _, sure) :-
    \+ free_after_all(First, Last).
one_word(usual, First, Last, Compound, Certainty) :-
    \+ capitalised(First),
    \+ has_its_own_role(First, Last),
    usage([Compound], Count),
    usage_odds(First-Last, [Compound], Odds),
    (   Count >= 20,
        ( after_determiner(First) ; Odds > 2 )
    ->  Certainty = sure
    ;   Odds > -0.5,
        Certainty = doubtful
    ).
one_word(determined, First, Last, _, Certainty) :-
    after_determiner(First),
    \+ capitalised(First),
    \+ reads(First, [à, [côté, propos], [de, du, des, 'd\'']]),
    \+ reads(First, [en, cas, [de, 'd\'']]),
    \+ ( could_be(First, noun), \+ could_be(First, adp), kind(Last, finite) ),
    (   could_be(First, adp)
    ->  Certainty = sure
    ;   Certainty = doubtful
    ).
one_word(Use, First, Last, Compound, doubtful) :-
    memberchk(Use, [determined, likely]),
    \+ ( Use == determined, preceded_by(First, [un, une]) ),
    \+ ( followed_by(First, à), form(First, Repeated), form(Last, Repeated) ),
    \+ capitalised(First),
    usage([Compound], Count),
    Count >= 10,
    usage_odds(First-Last, [Compound], Odds),
    Odds > 1.5.

% Jusque là où il va; celui ci après la pluie; vous vous rendez vous aussi; là contre son gré.
free_after_all(First, Last) :-
    (   form(Last, là)
    ->  next(Last, Next),
        ( form(Next, où) ; could_be(Next, joins_là) )
    ;   form(First, ci)
    ->  preceded_by(First, [celui, celle, ceux, celles]),
        could_be(Last, may_join_ci),
        \+ ends_phrase(Last)
    ;   form(First, rendez)
    ->  preceded_by(First, vous)
    ;   form(Last, contre)
    ->  \+ ends_phrase(Last)
    ).

% Elle porte bonheur; la garde meuble la pièce.
has_its_own_role(First, Last) :-
    (   kind(First, [finite, imperative, infinitive]),
        could_be(First, verb),
        \+ after_determiner(First),
        \+ ( next(Previous, First), category(Previous, adp), \+ could_be(First, infinitive) ),
        \+ could_be(Last, infinitive),
        \+ ( conjugated(Last), \+ could_be(Last, noun) )
    ;   kind(Last, finite),
        function(First, nsubj),
        \+ could_be(First, adp)
    ),
    !.

% La bas, vis a vis: the accent went with the hyphen.
unaccented_too(Last, fault(replace(First-Last, Compound), Message)) :-
    next(Previous, Last),
    spaced(Previous, Last),
    (   form(Previous, la)
    ->  could_be(Last, joins_là),
        \+ ( form(Last, bas), followed_by(Last, de) ),
        \+ ( next(Last, Next), category(Next, noun) ),
        \+ ( next(Verb, Previous), imperative_pronouns(Verb, _, _) ),
        First = Previous,
        form(Last, Place),
        atom_concat('là-', Place, Compound)
    ;   member(Words-Compound, [[vis, a, vis]-'vis-à-vis', ['c\'', est, a, dire]-'c\'est-à-dire']),
        length(Words, Length),
        First is Last - Length + 1,
        First > 0,
        reads(First, Words)
    ),
    format(string(Message), "« ~w » s'écrit avec accent et trait d'union.", [Compound]).

example("Le village est [au delà→au-delà] du col.").
example("Elle tricote pour sa [grand mère→grand-mère].").
example("Il vient demain, [c'est à dire→c'est-à-dire] mardi.").
example("Ajoutez un [en tête→en-tête] à la lettre.").
example("Choisissez le [sous ensemble→sous-ensemble] voulu.").
example("J'ai perdu mon [porte monnaie→porte-monnaie].").
example("Ils ont vu deux [arcs en ciel→arcs-en-ciel].").
example("Elle travaille aux [Pays Bas→Pays-Bas].").
example("Il habite [la bas→là-bas].").
example("Notre coureur est en tête.").
example("Ce trèfle porte bonheur.").
example("Il faut savoir faire un nœud.").
example("J'en ai un en tête.").
