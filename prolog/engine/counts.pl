:- module(counts,
          [ count/2,                    % +Words, -Count
            remembered/3,               % +Question, -Answer, :Goal
            words_counted/1             % -Size
          ]).

/** <module> Reads the language's usage.bin

The twin of pysrc/corsynt/usage/table.py, which describes the format. Rules
read the file themselves, so that they also run under plain `swipl`.
*/

:- set_prolog_flag(optimise, true).

:- use_module(language).

:- meta_predicate remembered(+, -, 0).

:- dynamic
    source/3,                           % Language, Stream, how many buckets it holds
    size/2,                             % Language, how many words its prose has
    recent/2.                           % Language, a trie of the last hashes and answers
:- volatile source/3, recent/2.

%!  count(+Words, -Count) is det.
%
%   Count is what the table holds for the list of atoms Words, or 0.

count(Words, Count) :-
    language_in_force(Code),
    ( recent(Code, Recent) -> true ; forget_counts(Code, Recent) ),
    (   trie_lookup(Recent, Words, Own)
    ->  true
    ;   key(Words, Recent, 0, Key),
        stored(Key, Code, Own),
        trie_insert(Recent, Words, Own),
        (   Key /\ 0xff =:= 0,                  % Only now and then, to save time.
            trie_property(Recent, node_count(Nodes)),
            Nodes > 40_000
        ->  forget_counts(Code, _)
        ;   true
        )
    ),
    Count = Own.

%!  remembered(+Question, -Answer, :Goal) is det.
%
%   Goal works out Answer from the counts, unless it has lately.

remembered(Question, Answer, Goal) :-
    language_in_force(Code),
    (   recent(Code, Recent),
        trie_lookup(Recent, Question, Known)
    ->  Answer = Known
    ;   once(Goal),
        once(recent(Code, Now)),
        trie_insert(Now, Question, Answer)
    ).

forget_counts(Code, Recent) :-
    forall(retract(recent(Code, Old)), trie_destroy(Old)),
    trie_new(Recent),
    assertz(recent(Code, Recent)).

stored(Sum, Code, Count) :-
    Key is Sum * 1000003 mod 1099511627689 * 1000003 mod 1099511627689,
    ( source(Code, Stream, Buckets) -> true ; open_source(Code, Stream, Buckets) ),
    Offset is (Key >> 16) mod Buckets * 96,
    seek(Stream, Offset, bof, _),
    peek_string(Stream, 96, Bucket),
    Low is Key /\ 0xff,
    High is (Key >> 8) /\ 0xff,
    string_codes(Print, [Low, High]),
    (   sub_string(Bucket, At, 2, _, Print),
        At mod 3 =:= 0
    ->  Index is At + 3,
        string_code(Index, Bucket, Level),
        (   Level =:= 0
        ->  Count = 0
        ;   Count is round(2 ** ((Level - 1) / 8.0))
        )
    ;   Count = 0
    ).

%!  words_counted(-Size) is det.
%
%   The prose has Size words: a hundred million, unless the table says.

words_counted(Size) :-
    language_in_force(Code),
    (   size(Code, Known)
    ->  true
    ;   count([*, *, *, *], Said),
        ( Said > 0 -> Known = Said ; Known = 100_000_000 ),
        assertz(size(Code, Known))
    ),
    Size = Known.

key([], _, Key, Key).
key([Word|Words], Recent, Key0, Key) :-
    (   trie_lookup(Recent, Word, Hash)
    ->  true
    ;   hash(Word, Hash),
        trie_insert(Recent, Word, Hash)
    ),
    Key1 is (Key0 * 1000003 + Hash) mod 1099511627689,
    key(Words, Recent, Key1, Key).

hash(Word, Hash) :-
    atom_codes(Word, Codes),
    (   Codes = [First|_],
        First >= 0'0,
        First =< 0'9
    ->  codes_hash(`0`, 1, Hash)
    ;   codes_hash(Codes, 1, Hash)
    ).

codes_hash([], Hash, Hash).
codes_hash([Code|Codes], Hash0, Hash) :-
    Hash1 is (Hash0 + Code) * 2654435 mod 1099511627689,
    codes_hash(Codes, Hash1, Hash).

open_source(Code, Stream, Buckets) :-
    language_file(grammar, 'usage.bin', File),
    size_file(File, Size),
    Buckets is Size // 96,
    open(File, read, Stream, [type(binary)]),
    set_stream(Stream, buffer_size(128)),
    set_stream(Stream, record_position(false)),
    assertz(source(Code, Stream, Buckets)).
