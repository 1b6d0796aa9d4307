:- module(similar_word, []).
:- encoding(utf8).

/** <module> A real word typed for one that sounds or looks like it

The open class, which no curated set covers. Two tables give each word its
rivals: `rare_words`, for a word far rarer than its rival, and `similar_words`.
Every such fault is doubtful, and the less the scorer doubts a word, the more
usage must prefer its rival.
*/

:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../french').
:- use_module('../../confusables', [not_plain_text/1]).
:- use_module('../../contexts', [field_words/2]).
:- use_module('../../doubt', [faintly_doubted/1]).
:- use_module('../../words', [lone_word/1]).

phenomenon('similar-word', grammar,
           "Ce mot existe, mais il ne convient pas ici : c'est sans doute une faute de frappe ou \c
            d'oreille pour un mot voisin.").

word_rule(listed(rare_words), rare_word).
word_rule(any, unfitting_word).
meta_rule(noun, nmod, noun, usual_pair, _).

% A rare word is wrong where the words around it are used to its common twin.
rare_word(Word, Outcome) :-
    (   unlikely(Word)
    ->  ( has(Word, misplaced) -> Least = 0.3 ; Least = 1.0 )
    ;   is_unusual_here(Word),
        ( suspect(Word) -> Least = 2.0 ; doubted(Word) -> Least = 2.5 ; Least = 3.3 )
    ),
    rivals(Word, rare_words, Least, Outcome).

% Any word is wrong where it fits neither its place nor its neighbours, and its twin does.
unfitting_word(Word, Outcome) :-
    faintly_doubted(Word),
    form(Word, Form),
    once(row(similar_words, Form, _)),
    (   atom_length(Form, 1)
    ->  unlikely(Word),
        \+ names_a_symbol(Word),
        Least = 2.5
    ;   unlikely(Word)
    ->  ( has(Word, misplaced) -> Least = 0.5 ; Least = 1.2 )
    ;   is_unusual_here(Word),
        ( suspect(Word) -> Least = 2.5 ; Least = 3.5 )
    ),
    rivals(Word, similar_words, Least, Outcome).

% Mort de passe: prose never joins these two nouns, and often does with the twin of one.
usual_pair(Head, Complement, doubtful(fault(replace(Word, Rival), Message))) :-
    Complement =:= Head + 2,
    Link is Head + 1,
    usage([Head, Link, Complement], 0),
    member(Word-Words, [Head-[Rival, Link, Complement], Complement-[Head, Link, Rival]]),
    form(Word, Form),
    member(Table, [rare_words, similar_words]),
    row(Table, Form, Fields),
    member(Field, Fields),
    field_words(Field, Rivals),
    member(Rival, Rivals),
    usage(Words, Count),
    Count >= 60,
    usage_odds(Word, [Rival], Odds),
    Odds > 2.5,
    \+ not_plain_text(Word),
    message(Form, Rival, Message).

% Soit e la base; la variable n de la boucle.
names_a_symbol(Letter) :-
    (   preceded_by(Letter, [soit, soient, où])
    ;   next(Noun, Letter),
        has(Noun, takes_a_symbol)
    ;   word(Sign),
        form(Sign, [=, <, >, +])
    ),
    !.

% Each rival costs a parse, so only the likeliest are offered.
rivals(Word, Table, Least, either([Fault|Faults])) :-
    \+ not_plain_text(Word),
    form(Word, Form),
    row(Table, Form, Fields),
    findall(Odds-Rival, preferred_rival(Word, Fields, Least, Rival, Odds), Scored),
    sort(1, @>=, Scored, Ranked),
    findall(doubtful(fault(replace(Word, Rival), Message)),
            ( limit(3, member(_-Rival, Ranked)),
              message(Form, Rival, Message)
            ),
            [Fault|Faults]),
    \+ lone_word(Word),
    \+ category(Word, intj).

message(Form, Rival, Message) :-
    format(string(Message), "« ~w » existe, mais c'est « ~w » qui s'emploie ici.", [Form, Rival]).

% The less likely the slip, the more usage must prefer the rival.
preferred_rival(Word, [Likeliest, Likely, Unlikely], Least, Rival, Odds) :-
    ( doubted(Word) -> Penalty = -0.7 ; Penalty = -1.5 ),
    member(Field-Bonus, [Likeliest-0.8, Likely-0.0, Unlikely-Penalty]),
    field_words(Field, Rivals),
    member(Rival, Rivals),
    is_seen_here(Word, Rival),
    usage_odds(Word, [Rival], Usual),
    Odds is Usual + Bonus,
    Odds > Least.

is_unusual_here(Word) :-
    Before is Word - 1,
    After is Word + 1,
    member(Pair, [[Word, After], [Before, Word]]),
    usage(Pair, Count),
    Count < 8,
    !.

% Prose has the rival beside both neighbours; beside one is enough for a word that looks wrong.
is_seen_here(Word, Rival) :-
    Before is Word - 1,
    After is Word + 1,
    usage([Before, Rival], Left),
    (   very_unlikely(Word)
    ->  ( Left > 0 -> true ; usage([Rival, After], Right), Right > 0 )
    ;   Left > 0,
        ( suspect(Word), Left >= 20 -> true ; usage([Rival, After], Right), Right > 0 )
    ).

example("Il habite [dan→dans] une petite ville.").
example("Nous [parons→parlons] de la pluie et du beau temps.").
example("Il a gagné [e→le] respect de tous.").
example("De ce [pont→point] de vue, il a raison.").
example("Le peu de temps dont disposent les juges ne suffit pas.").
example("Mon cousin habite dans une petite ville.").
