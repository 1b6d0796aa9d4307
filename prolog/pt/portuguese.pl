:- module(pt_portuguese, []).

/** <module> All that a rule of Portuguese may count on

The vocabulary, and the helpers that docs/portuguese.md publishes. A user's rule
file sees them with no import.
*/

:- use_module('../engine/language', []).
:- reexport('../vocabulary').
:- reexport('../engine/neighbours',
            [ preceded_by/2, followed_by/2, reads/2, word_before/2, sentence_has/1, ends_with/2,
              capitalised/1, in_capitals/1, mentioned/1
            ]).
:- reexport('../engine/doubtful').
:- reexport(words, [nominal/1, adjectival/1]).
:- reexport(clauses, [subject/2, own_subject/2, finite_verb/2, own_auxiliary/2, last_auxiliary/2]).
:- reexport(controllers, [controller/4, attachment/4]).
:- reexport(agreement, [agreement/6]).
:- reexport(doubt).

language:published_module(pt_portuguese).
