:- module(entries,
          [ word_entry/2,               % +Description, -Id
            entry/7,                    % ?Id, ?Form, ?Category, ?Kind, ?Set, ?Labels, ?Lemmas
            entry_written/2,            % +Id, -Written
            entry_reading/5,            % +Id, ?Fits, -Lemma, -Set, -Labels
            forget_entries/0
          ]).

/** <module> Words in their places

An entry is a word as written and in lower case, its readings, and the place
that the parser gave it:

    entry(Written, Form, Category, Kind, [reading(Lemma, Values), ...])

Values lists the reading's category, features and word classes. Working out
which readings fit the place is done once for each entry; a tree then names an
entry by number.
*/

:- use_module(features).
:- use_module(language).

:- dynamic entry/7, entry_written/2, entry_reading/5.

%!  entry(?Id, ?Form, ?Category, ?Kind, ?Set, ?Labels, ?Lemmas) is nondet.
%
%   Form is in lower case. Set, Labels and Lemmas gather the readings that
%   fit the place; with none, Set is open and Labels holds `misplaced`.

%!  entry_written(+Id, -Written) is semidet.
%
%   Written is the form with its capitals.

%!  entry_reading(+Id, ?Fits, -Lemma, -Set, -Labels) is nondet.
%
%   A reading of the entry. Fits is `true` if it fits the place.

%!  word_entry(+Description, -Id) is det.
%
%   Id numbers the entry that Description gives: a number already known,
%   `Id = Entry` to make one known, or an entry alone.

word_entry(Id, Id) :-
    integer(Id),
    !.
word_entry(Id = Entry, Id) :-
    !,
    add_entry(Id, Entry).
word_entry(Entry, Id) :-
    variant_sha1(Entry, Id),
    add_entry(Id, Entry).

add_entry(Id, _) :-
    entry_written(Id, _),
    !.
add_entry(Id, entry(Written, Form, Category, Kind, Readings)) :-
    fitting_readings(Category, Kind, Readings, Fitting),
    add_readings(Readings, Id, Fitting),
    (   Fitting == []
    ->  feature_set([], Set),
        Labels = [misplaced],
        Lemmas = []
    ;   gather(Fitting, 0, Set, AllLabels, AllLemmas),
        sort(AllLabels, Labels),
        sort(AllLemmas, Lemmas)
    ),
    assertz(entry_written(Id, Written)),
    assertz(entry(Id, Form, Category, Kind, Set, Labels, Lemmas)).

add_readings([], _, _).
add_readings([Reading|Readings], Id, Fitting) :-
    Reading = reading(Lemma, Values),
    (   memberchk(Reading, Fitting)
    ->  Fits = true
    ;   Fits = false
    ),
    feature_set(Values, Set),
    assertz(entry_reading(Id, Fits, Lemma, Set, Values)),
    add_readings(Readings, Id, Fitting).

gather([], Set, Set, [], []).
gather([reading(Lemma, Values)|Readings], Set0, Set, Labels, [Lemma|Lemmas]) :-
    feature_set(Values, Own),
    Set1 is Set0 \/ Own,
    labels(Values, Labels, Rest),
    gather(Readings, Set1, Set, Rest, Lemmas).

labels([], Labels, Labels).
labels([Value|Values], Labels, Rest) :-
    (   agreement_value(Value)
    ->  Labels = Others
    ;   Labels = [Value|Others]
    ),
    labels(Values, Others, Rest).

%!  forget_entries is det.
%
%   Frees every entry, which keeps memory flat over a long corpus.

forget_entries :-
    retractall(entry(_, _, _, _, _, _, _)),
    retractall(entry_written(_, _)),
    retractall(entry_reading(_, _, _, _, _)).
