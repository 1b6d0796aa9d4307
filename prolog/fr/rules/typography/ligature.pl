:- module(ligature, []).
:- encoding(utf8).

/** <module> Œ and æ
*/

:- use_module(library(lists), [last/2]).
:- use_module('../../french').
:- use_module('../../typography').

phenomenon(ligature, typography,
           "Dans « cœur », « œuvre » ou « ex æquo », les deux voyelles forment une seule lettre.").

word_rule(any, letters_apart).

letters_apart(Word, Outcome) :-
    form(Word, Form),
    once(( sub_atom(Form, _, 2, _, oe) ; sub_atom(Form, _, 2, _, ae) )),
    typed(Word, Typed),
    \+ has(Word, opaque),
    ligature(Apart, Small, Joined),
    sub_atom(Typed, Start, 2, Rest, Apart),
    has_ligature(Word, Form, Small),
    sub_atom(Typed, 0, Start, _, Head),
    sub_atom(Typed, _, Rest, 0, Tail),
    retyped(Word, [Head, Joined, Tail], Fix),
    format(string(Message), "Dans ce mot, les deux voyelles sont liées : « ~w ».", [Small]),
    sure_if(( starts_with(Word, small) ; \+ category(Word, propn) ), fault(Fix, Message), Outcome).

ligature(oe, œ, œ).
ligature('Oe', œ, 'Œ').
ligature('OE', œ, 'Œ').
ligature(ae, æ, æ).

% The lexicon reads « coeur » as a form of « cœur », and « coexister » as itself.
has_ligature(Word, _, œ) :-
    lemma(Word, Lemma),
    sub_atom(Lemma, _, 1, _, œ),
    !.
has_ligature(_, Form, Small) :-
    atomic_list_concat(Parts, ' ', Form),
    last(Parts, Last),
    row(ligatures, Last, [Small]).

example("Ma [soeur→sœur] a bon [coeur→cœur].").
example("[Oeuvre→Œuvre] de jeunesse, ce roman plaît encore.").
example("Ils sont arrivés ex [aequo→æquo].").
example("Les deux espèces coexistent sur un sol moelleux.").
