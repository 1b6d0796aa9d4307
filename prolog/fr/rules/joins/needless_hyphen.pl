:- module(needless_hyphen, []).
:- encoding(utf8).

/** <module> A hyphen between words that make no compound
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../hyphens').
:- use_module('../../inversions').
:- use_module('../../words', [in_set/2, followed_by_one_of/2]).

phenomenon('needless-hyphen', grammar,
           "Une locution n'est pas un mot composé : « compte tenu », « quand même » et « il y a » \c
            s'écrivent sans trait d'union. Le pronom d'un infinitif ne s'attache pas au verbe \c
            précédent.").

word_rule(listed(unhyphenated, last), listed_phrase).
word_rule(listed(unhyphenated, phrase), listed_phrase).
word_rule(listed(unhyphenated, noun), listed_phrase).
word_rule(has(unknown), common_phrase).
word_rule(has(enclitic), free_pronoun).
word_rule(category([adj, verb]), adverb_and_adjective).

listed_phrase(Word, fault(replace(Word, [Start, " ", End]), Message)) :-
    form(Word, Form),
    row(unhyphenated, Form, [last]),
    atomic_list_concat([Verb, Pronoun, End], -, Form),
    atomic_list_concat([Verb, Pronoun], -, Start),
    Message = "Seul le pronom « ce » s'attache au verbe par un trait d'union.".
listed_phrase(Word, Outcome) :-
    form(Word, Form),
    row(unhyphenated, Form, [Kind]),
    (   Kind == phrase
    ->  \+ ( Form == 'y-a', followed_by_one_of(Word, inverts_y_a) ),
        \+ ( after_determiner(Word), \+ sub_atom(Form, 0, _, _, statu) )
    ;   Kind == noun,
        \+ after_determiner(Word),
        \+ ( next(Previous, Word), category(Previous, [adj, adp, num, det, cconj, punct]) ),
        ( next(_, Word) ; followed_by(Word, [de, du, des, 'd\'']) )
    ),
    \+ mentioned(Word),
    unhyphenated(sure, Word, Outcome),
    !.

% Non and quasi are prefixes before a noun, and adverbs before an adjective.
adverb_and_adjective(Word, Outcome) :-
    form(Word, Form),
    (   atom_concat('non-', Adjective, Form)
    ->  Adverb = non
    ;   atom_concat('quasi-', Adjective, Form),
        Adverb = quasi
    ),
    \+ after_determiner(Word),
    \+ is_name_or_code(Word),
    usage([Adverb, Adjective], Apart),
    usage([Form], Joined),
    Apart >= 8 * (Joined + 1),
    unhyphenated(doubtful, Word, Outcome).

% Usage knows the words well, and never with hyphens.
common_phrase(Word, Outcome) :-
    form(Word, Form),
    sub_atom(Form, _, _, _, -),
    \+ row(unhyphenated, Form, _),
    parts(Form, Parts),
    Parts = [First|_],
    \+ row(unhyphenated, First, [prefix]),
    \+ row(prefixes, First, _),
    \+ ( member(Part, Parts), is_letter_or_number(Part) ),
    \+ is_name_or_code(Word),
    phrase_count(Parts, Apart),
    usage([Form], Joined),
    (   member(Part, Parts),
        row(unhyphenated, Part, [loose])
    ->  % A phrase may be made into a noun: le tout-en-un.
        \+ ( after_determiner(Word), row(unhyphenated, First, [loose]) ),
        Apart >= 20 * (Joined + 1)
    ;   Apart >= 60 * (Joined + 1),
        \+ two_nouns(Parts)
    ),
    unhyphenated(doubtful, Word, Outcome),
    !.

% Any two nouns may be joined: un arrêt-maladie. Usage tells a noun by its articles.
two_nouns([First, Second]) :-
    forall(member(Part, [First, Second]), takes_articles(Part)).

takes_articles(Form) :-
    usage([Form], Count),
    row(word_sets, Article, [article]),
    usage([Article, Form], Introduced),
    Introduced * 20 > Count,
    !.

parts(Form, Parts) :-
    atomic_list_concat(Elided, '\'', Form),
    atomic_list_concat(Elided, '\'-', Cut),
    atomic_list_concat(Parts, -, Cut).

% The count of the rarest run of three parts.
phrase_count(Parts, Count) :-
    (   Parts = [A, B, C, D|Rest]
    ->  usage([A, B, C], Own),
        phrase_count([B, C, D|Rest], Others),
        Count is min(Own, Others)
    ;   usage(Parts, Count)
    ).

is_letter_or_number(Part) :-
    (   atom_length(Part, 1),
        \+ memberchk(Part, [à, a, y])
    ;   sub_atom(Part, 0, 1, _, Initial),
        char_type(Initial, digit)
    ;   memberchk(Part, [cent, cents, mille, millions, million])
    ),
    !.

is_name_or_code(Word) :-
    (   capitalised(Word)
    ;   in_capitals(Word)
    ;   next(Previous, Word),
        gap(Word, none),
        category(Previous, [punct, sym]),
        \+ form(Previous, '(')
    ;   next(Word, Next),
        form(Next, [/, =, >, ']', '}'])
    ),
    !.

unhyphenated(Certainty, Word, Outcome) :-
    written(Word, Written),
    atomic_list_concat(Parts, -, Written),
    atomic_list_concat(Parts, ' ', Apart),
    format(string(Message), "« ~w » s'écrit ici sans trait d'union.", [Apart]),
    graded(Certainty, replace(Word, Apart), Message, Outcome).

free_pronoun(Pronoun, fault(replace(Previous-Pronoun, [Previous, " ", Bare]), Message)) :-
    next(Previous, Pronoun),
    gap(Pronoun, none),
    form(Pronoun, Form),
    atom_concat(-, Bare, Form),
    why_free(Previous, Pronoun, Message),
    !.

why_free(Verb, Pronoun, "Ce pronom complète l'infinitif : il ne s'attache pas au verbe.") :-
    in_set(Pronoun, may_belong_to_an_infinitive),
    could_be(Verb, verb),
    belongs_to_next_verb(Pronoun),
    (   form(Verb, veuillez)
    ;   has_subject_pronoun(Verb),
        \+ in_question(Pronoun),
        \+ lemma(Verb, [faire, laisser, être]),
        could_be(Verb, modal)
    ).
why_free(Verb, Pronoun, "Le verbe a déjà son sujet : « ce » ne s'y attache pas.") :-
    form(Pronoun, '-ce'),
    preceded_by(Verb, 'c\'').
why_free(Word, Particle, "« D'ici là » s'écrit sans trait d'union.") :-
    form(Word, ici),
    form(Particle, '-là').
why_free(Word, Pronoun, "Un pronom ne s'attache pas à une préposition.") :-
    form(Word, [pour, avec, chez, de, à]),
    in_set(Pronoun, stressed_enclitic),
    \+ after_determiner(Word).

example("[Compte-tenu→Compte tenu] du retard, nous partons.").
example("Il est venu [quand-même→quand même].").
example("Le dossier est [en-cours→en cours] de traitement.").
example("Changez votre [mot-de-passe→mot de passe].").
example("[Veuillez-vous→Veuillez vous] asseoir.").
example("[C'est-ce→C'est ce] que je pense.").
example("[Est-ce-que→Est-ce que] tu dors ?").
example("Repose-toi d'[ici-là→ici là].").
example("Ce cadeau est [pour-toi→pour toi].").
example("Les jours [non-travaillés→non travaillés] sont déduits.").
example("Elle a répondu avec beaucoup d'à-propos.").
example("Le lien mère-enfant est fort.").
example("Pouvez-vous venir ?").
