:- module(french, []).

/** <module> All that a rule of French may count on

The vocabulary, and the helpers that docs/rule-reference.md publishes. A user's
rule file sees them with no import, and its own predicates hide those of the same
name.
*/

:- use_module('../engine/language', []).
:- reexport('../vocabulary').
:- reexport(words,
            [ preceded_by/2, followed_by/2, reads/2, word_before/2, sentence_has/1, ends_with/2,
              capitalised/1, in_capitals/1, mentioned/1, nominal/1, adjectival/1,
              is_que/1, onset/2
            ]).
:- reexport(clauses,
            [ subject/2, own_subject/2, finite_verb/2, own_auxiliary/2, last_auxiliary/2,
              reflexive/2, negated/1, following_object/2, preceding_object/2,
              following_infinitive/2
            ]).
:- reexport(controllers, [controller/4, attachment/4]).
:- reexport(agreement, [agreement/6, subject_controller/4, invariable/4]).
:- reexport(doubt,
            [ questionable/1, doubted/1, suspect/1, unlikely/1, very_unlikely/1, likely_linked/1,
              surely_linked/1, surely_placed/1, weighed/4, by_place/3, as_doubtful/2
            ]).

language:published_module(french).
