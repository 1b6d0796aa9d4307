:- module(elision, []).
:- encoding(utf8).

/** <module> Elision, and its absence
*/

:- use_module('../../french').
:- use_module('../../enclitics').
:- use_module('../../inversions').
:- use_module('../../words', [in_set/2, spelt_onset/2]).

phenomenon(elision, grammar,
           "Les mots comme « le », « de » ou « que » perdent leur voyelle devant une voyelle \c
            ou un h muet. Ils la gardent devant une consonne ou un h aspiré.").

word_rule(listed(word_sets, elidable), missing).
word_rule(listed(word_sets, elided), needless).
word_rule(form([le, la, de, que]), before_a_name).

missing(Word, fault(replace(Word-Next, [Elided, Next]), Message)) :-
    next(Word, Next),
    spelt_onset(Next, vowel),
    onset(Next, vowel),
    form(Word, Form),
    elides(Form, Word, Next),
    \+ capitalised(Word),
    \+ category(Word, [x, noun, propn]),
    \+ mentioned(Word),
    \+ lacks_its_hyphen(Word),
    elided_form(Word, Elided),
    Message = ["Devant ", Next, ", il faut élider ", Word, "."].

% Whether a name or an acronym is read with a vowel first, only usage knows: l'ONU, de Ouagadougou.
before_a_name(Word, doubtful(fault(replace(Word-Next, [Elided, Next]), Message))) :-
    next(Word, Next),
    spelt_onset(Next, vowel),
    capitalised(Next),
    \+ capitalised(Word),
    form(Next, Name),
    atom_length(Name, Length),
    Length > 2,
    \+ sub_atom(Name, 0, 1, _, h),
    elided_form(Word, Elided),
    usage([Elided, Next], WithElision),
    usage([Word, Next], Without),
    (   in_capitals(Next)
    ->  Least = 8
    ;   \+ could_be(Next, participle),          % La touche Entrée.
        Least = 200                             % Many writers keep a person's name whole.
    ),
    (   WithElision >= Least
    ->  WithElision > 20 * Without
    ;   Without =:= 0,
        upcase_atom(Name, Acronym),
        written(Next, Acronym),
        \+ category(Next, [num, adj]),
        form(Word, [le, la])
    ),
    Message = ["Devant ", Next, ", il faut élider ", Word, "."].

elided_form(Word, Elided) :-
    form(Word, Form),
    sub_atom(Form, 0, _, 1, Stem),
    atom_concat(Stem, '\'', Elided).

% Lisez le attentivement; puis je entrer ?
lacks_its_hyphen(Pronoun) :-
    next(Verb, Pronoun),
    could_be(Verb, verb),
    ( inverted_subject(Verb, Pronoun) ; imperative_pronouns(Verb, _, _) ),
    !.

elides(si, _, Next) :-
    !,
    form(Next, [il, ils]).
elides(ce, Word, Next) :-
    !,
    category(Word, pron),
    form(Next, [est, était, étaient]).
elides(Form, _, Next) :-
    memberchk(Form, [lorsque, puisque]),
    !,
    in_set(Next, elides_a_conjunction).
elides(_, Word, Next) :-
    \+ has(Word, misplaced),
    \+ has(Next, misplaced),
    \+ category(Next, [cconj, intj]),
    \+ ( category(Next, adp), \+ form(Word, [que, jusque, de]) ),
    \+ ( reads(Next, [[un, une], à]), Last is Next + 2, category(Last, num) ),
    \+ ( form(Next, [un, une]),
         \+ ( next(Next, Noun), \+ has(Noun, uncounted), category(Noun, [noun, adj, adv, adp]) )
       ).

needless(Word, fault(replace(Word-Next, [Full, " ", Next]), Message)) :-
    next(Word, Next),
    gap(Next, none),
    (   spelt_onset(Next, consonant)
    ->  % Elsewhere an apostrophe before a consonant imitates speech: j'suis là.
        has(Word, det),
        category(Next, [noun, adj])
    ;   could_be(Next, aspirated)
    ),
    onset(Next, consonant),
    \+ could_be(Next, either_onset),
    full_form(Word, Full),
    Message = ["On ne fait pas l'élision devant ", Next, "."].

full_form(Word, Full) :-
    (   form(Word, 'l\'')
    ->  (   category(Word, det),
            governor(Word, Noun),
            only(Noun, f)
        ->  Full = la
        ;   Full = le
        )
    ;   lemma(Word, Full)
    ->  true
    ).

example("[La école→L'école] est fermée.").
example("Il dit [que elle→qu'elle] dort.").
example("Nous longeons [l'haie→la haie] du jardin.").
example("Viens [si il→s'il] fait beau.").
example("Elle revient [de Espagne→d'Espagne] demain.").
example("Copiez [le URL→l'URL] de la page.").
example("Le héron pêche dans l'étang.").
example("Si elle vient, je pars.").
