:- module(similar_word, []).
:- encoding(utf8).

/** <module> A real word typed for one that sounds or looks like it

The open class, which no curated set covers. Two tables give each word its
rivals: `rare_words`, for a word far rarer than its rival, and `similar_words`.
Every such fault is doubtful, and the less the scorer doubts a word, the more
usage must prefer its rival.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../doubt', [faintly_doubted/1, usage_prefers/3]).
:- use_module('../../words', [lone_word/1]).

phenomenon('similar-word', grammar,
           "Ce mot existe, mais il ne convient pas ici : c'est sans doute une faute de frappe ou \c
            d'oreille pour un mot voisin.").

word_rule(listed(rare_words), rare_word).
word_rule(any, unfitting_word).

% A rare word is wrong where the words around it are used to its common twin.
rare_word(Word, Outcome) :-
    (   unlikely(Word)
    ->  Least = 1.0
    ;   suspect(Word)
    ->  Least = 2.5
    ;   Least = 4.0
    ),
    rivals(Word, rare_words, Least, Outcome).

% Any word is wrong where it fits neither its place nor its neighbours, and its twin does.
unfitting_word(Word, Outcome) :-
    faintly_doubted(Word),
    \+ in_a_place_of_its_own(Word),
    (   unlikely(Word)
    ->  ( has(Word, misplaced) -> Least = 1.0 ; Least = 1.5 )
    ;   \+ category(Word, [det, adp, pron, adv, punct]),
        form(Word, Form),
        once(row(similar_words, Form, _)),
        is_unusual_here(Word),
        ( suspect(Word) -> Least = 3.0 ; Least = 5.0 )
    ),
    rivals(Word, similar_words, Least, Outcome).

% Le peu de données: the table of small words knows of uses that the lexicon lacks.
in_a_place_of_its_own(Word) :-
    has(Word, misplaced),
    form(Word, Form),
    row(grammatical_homophones, Form, [_, Field|_]),
    atomic_list_concat(Places, ' ', Field),
    category(Word, Places).

rivals(Word, Table, Least, either([Fault|Faults])) :-
    \+ capitalised(Word),
    \+ mentioned(Word),
    \+ lone_word(Word),
    form(Word, Form),
    row(Table, Form, [Field]),
    atomic_list_concat(Rivals, ' ', Field),
    findall(doubtful(fault(replace(Word, Rival), Message)),
            ( member(Rival, Rivals),
              is_seen_here(Word, Rival),
              usage_prefers(Word, Rival, Least),
              format(string(Message), "« ~w » existe, mais c'est « ~w » qui s'emploie ici.",
                     [Form, Rival])
            ),
            [Fault|Faults]).

is_unusual_here(Word) :-
    Before is Word - 1,
    After is Word + 1,
    member(Pair, [[Before, Word], [Word, After]]),
    usage(Pair, Count),
    Count < 8,
    !.

is_seen_here(Word, Rival) :-
    Before is Word - 1,
    After is Word + 1,
    usage([Before, Rival], Left),
    Left > 0,
    usage([Rival, After], Right),
    ( Right > 0 ; Left >= 20 ),
    !.

example("Il habite [dan→dans] une petite ville.").
example("Nous [parons→parlons] de la pluie et du beau temps.").
example("Le peu de temps dont disposent les juges ne suffit pas.").
example("Mon cousin habite dans une petite ville.").
