:- module(tables,
          [ row/3,                      % +Table, ?Key, -Fields
            read_table/1,               % +Table
            table_listing/2,            % +Key, -Table
            is_table/1,                 % @Table
            packed_tables/2             % +Folder, -Clauses
          ]).
:- encoding(utf8).

/** <module> The tables that rules read

A table is a file of the language's dictionaries/…/tables folder. Bars part the
fields of a line, and the first field lists its keys. `#` starts a comment line.

    key other_key | first field | second field

Reading the large tables would be a seventh of a short run. So a compiled file
holds their rows in _packs_, by the hash of the key, and only the pack of a key
that is asked for is read. The packs stand end to end in one atom; another has
two characters for the start of each.
*/

:- set_prolog_flag(optimise, true).

:- use_module(library(lists), [member/2]).
:- use_module(language).

:- dynamic
    stored/4,                           % Key, Table, Language, Fields
    loaded/2.                           % Table, Language
:- multifile
    packed/2,                           % Table, Language
    packs/4.                            % Language, how many, their starts, the packs

large_table_bytes(32_000).

%!  is_table(@Table) is semidet.

is_table(Table) :-
    atom(Table),
    table_file(Table, File),
    exists_file(File).

%!  row(+Table, ?Key, -Fields) is nondet.
%
%   Table has a line for Key, whose other fields are the atoms Fields. A
%   table is read when it is first asked for.

row(Table, Key, Fields) :-
    language_in_force(Code),
    (   loaded(Table, Code)
    ->  stored(Key, Table, Code, Fields)
    ;   nonvar(Key),
        packed(Table, Code)
    ->  packed_row(Code, Key, Table, Fields)
    ;   load(Table, Code),
        stored(Key, Table, Code, Fields)
    ).

%!  read_table(+Table) is det.

read_table(Table) :-
    language_in_force(Code),
    (   ( loaded(Table, Code) ; packed(Table, Code) )
    ->  true
    ;   load(Table, Code)
    ).

%!  table_listing(+Key, -Table) is nondet.
%
%   Table has a line for Key. Only after read_table/1 is it sure to be found.

table_listing(Key, Table) :-
    language_in_force(Code),
    ( stored(Key, Table, Code, _) ; packed_row(Code, Key, Table, _) ).

load(Table, Code) :-
    table_file(Table, File),
    retractall(stored(_, Table, Code, _)),
    forall(file_row(File, Key, Fields), assertz(stored(Key, Table, Code, Fields))),
    assertz(loaded(Table, Code)).

file_row(File, Key, Fields) :-
    setup_call_cleanup(open(File, read, Stream, [encoding(utf8), bom(true)]),
                       read_string(Stream, _, Text),
                       close(Stream)),
    split_string(Text, "\n", " \t\r", Lines),
    member(Line, Lines),
    string_code(1, Line, First),
    First \== 0'#,
    split_string(Line, "|", " \t", [Keys|Texts]),
    atoms(Texts, Fields),
    atomic_list_concat(Atoms, ' ', Keys),
    member(Key, Atoms),
    Key \== ''.

atoms([], []).
atoms([Text|Texts], [Atom|Atoms]) :-
    atom_string(Atom, Text),
    atoms(Texts, Atoms).

table_file(Table, File) :-
    atomic_list_concat(['tables/', Table, '.txt'], Name),
    language_file(dictionaries, Name, File).

%!  packed_tables(+Folder, -Clauses) is det.
%
%   Clauses, for a compiled file, pack the large tables of the language whose
%   dictionaries are in Folder.

packed_tables(Folder, [tables:packs(Code, Count, Starts, Packs)|Clauses]) :-
    file_base_name(Folder, Code),
    findall(Table-File, large_table(Folder, Table, File), Tables),
    findall(tables:packed(Table, Code), member(Table-_, Tables), Clauses),
    findall(row(Key, Table, Fields), ( member(Table-File, Tables), file_row(File, Key, Fields) ),
            Rows),
    length(Rows, Length),
    Count is Length // 2 + 1,
    findall(Number-Row, ( member(Row, Rows), arg(1, Row, Key), term_hash(Key, 1, Count, Number) ),
            Numbered),
    keysort(Numbered, Sorted),
    serialized(Sorted, 0, Count, 0, Codes, Strings),
    atom_codes(Starts, Codes),
    atomic_list_concat(Strings, Packs).

large_table(Folder, Table, File) :-
    atom_concat(Folder, '/tables', Tables),
    folder_entry(Tables, Name, File),
    file_name_extension(Table, txt, Name),
    size_file(File, Size),
    large_table_bytes(Large),
    Size >= Large.

serialized(Sorted, Number, Count, Start, [High, Low|Codes], Strings) :-
    High is (Start >> 14) + 0x100,
    Low is (Start /\ 0x3fff) + 0x100,
    (   Number =:= Count
    ->  Codes-Strings = []-[]
    ;   rows_of(Sorted, Number, Rows, Rest),
        fast_term_serialized(Rows, String),
        string_length(String, Length),
        End is Start + Length,
        Next is Number + 1,
        Strings = [String|Others],
        serialized(Rest, Next, Count, End, Codes, Others)
    ).

rows_of(Sorted, Number, Rows, Rest) :-
    (   Sorted = [Number-Row|Later]
    ->  Rows = [Row|Others],
        rows_of(Later, Number, Others, Rest)
    ;   Rows-Rest = []-Sorted
    ).

packed_row(Code, Key, Table, Fields) :-
    packs(Code, Count, Starts, Packs),
    !,
    term_hash(Key, 1, Count, Number),
    At is 2 * Number,
    sub_string(Starts, At, 4, _, Bounds),
    string_codes(Bounds, [High, Low, NextHigh, NextLow]),
    Start is ((High - 0x100) << 14) + Low - 0x100,
    Length is ((NextHigh - High) << 14) + NextLow - Low,
    sub_string(Packs, Start, Length, _, Pack),
    fast_term_serialized(Rows, Pack),
    member(row(Key, Table, Fields), Rows).
