:- module(set_phrase, []).
:- encoding(utf8).

/** <module> Set phrases that are often miswritten

The phrases are in dictionaries/fr/set-phrases.txt. The table `set_phrases`
lists them under each wrong form, so that a phrase written right costs nothing.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../confusables').
:- use_module('../../contexts').

phenomenon('set-phrase', grammar,
           "Cette expression figée s'écrit d'une seule façon, et l'un de ses mots est ici \c
            confondu avec un autre.").

word_rule(listed(set_phrases), set_phrase).

set_phrase(Word, Outcome) :-
    phrase_variant(Word, Right, Phrase),
    \+ not_plain_text(Word),
    \+ written(Word, 'A'),
    \+ qualified_as_written(Word, Right, Phrase),
    field_words(Right, Forms),
    usage_odds(Word, Forms, Odds),
    message(Word, Right, Phrase, Message),
    Fault = fault(replace(Word, Right), Message),
    (   may_be_literal(Word, Right, Phrase)
    ->  Odds > 2,
        Outcome = doubtful(Fault)
    ;   Odds > 1.5,
        \+ may_be_distributive(Word, Right, Phrase)
    ->  Outcome = Fault
    ;   ( Odds > 0 ; unmistakable(Word, Right, Phrase, Odds) ),
        Outcome = doubtful(Fault)
    ).

% Un coup de mains expertes: an adjective of its own shows that the noun is meant as written.
qualified_as_written(Word, Right, First-Word) :-
    next(Word, Adjective),
    adjectival(Adjective),
    other_number(Word, Right, Number),
    has(Adjective, Number),
    \+ ( category(First, noun), has(First, Number) ).
% En vaines paroles: an adjective agrees with the noun that it opens.
qualified_as_written(Word, _, _-Word) :-
    function(Word, amod),
    governor(Word, Noun),
    Noun > Word.
% Les côtés client et serveur: a noun agrees with its determiner.
qualified_as_written(Word, Right, Word-_) :-
    other_number(Word, Right, Number),
    dependent(Word, det, Determiner),
    only(Determiner, Number).

% Word, which is in this Number, differs from Right by the mark of the plural.
other_number(Word, Right, Number) :-
    form(Word, Form),
    member(Mark, [s, x]),
    (   atom_concat(Right, Mark, Form)
    ->  Number = pl
    ;   atom_concat(Form, Mark, Right),
        Number = sg
    ),
    !.

% Tu en fais trop; en raisons de ce genre.
may_be_literal(Word, _, _) :-
    used_as_verb(Word).
may_be_literal(Word, Right, First-Word) :-
    other_number(Word, Right, _),
    category(First, adp),
    category(Word, noun),
    followed_by(Word, [de, 'd\'', du, des, et]).

% A long phrase, or one with the right noun, is recognised even if the prose never has it.
unmistakable(Word, Right, First-Last, Odds) :-
    ( Last - First > 1 ; Odds > -1.5, other_number(Word, Right, _) ),
    !.

% Des billets d'avions: some writers give each its own.
may_be_distributive(Word, Right, First-_) :-
    other_number(Word, Right, pl),
    First < Word,
    could_be(First, [noun, pl]).

message(Word, Right, Phrase, Message) :-
    form(Word, Form),
    (   row(confused_forms, Form, [Right, Own, Rival|_])
    ->  contrast(Own, Rival, Message)
    ;   Phrase = First-Last,
        findall(Piece, ( between(First, Last, Part), piece(Part, Word, Right, Piece) ), Pieces),
        atomic_list_concat(Pieces, Spaced),
        normalize_space(string(Text), Spaced),
        format(string(Message), "Dans cette expression figée, on écrit « ~w ».", [Text])
    ).

piece(Part, _, _, ' ') :-
    \+ gap(Part, none).
piece(Part, Word, Right, Piece) :-
    (   Part == Word
    ->  Piece = Right
    ;   form(Part, Piece)
    ).

example("Le gain en [terme→termes] de temps est net.").
example("Il attend à l'[intérieure→intérieur] du magasin.").
example("Les travaux sont en [court→cours].").
example("Elle fait [parti→partie] du jury.").
example("Nous n'avons vraiment pas [besoins→besoin] de lui.").
example("Les bases de [donnée→données] relationnelles sont répandues.").
example("Réglons cela une fois pour [toute→toutes].").
example("Il compte une heure, [voir→voire] plus.").
example("Le projet arrive à son terme.").
example("Elle défend le parti du maire.").
example("Ils prennent les devis en comptes séparés.").
example("Il n'a jamais menti, et il a raison de se taire.").
