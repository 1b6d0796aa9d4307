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
holds their rows in _packs_, by the hash of the key, and a pack is opened when
one of its keys is first asked for.
*/

:- set_prolog_flag(optimise, true).

:- autoload(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(lists), [member/2]).
:- use_module(language).

:- dynamic
    stored/4,                           % Key, Table, Language, Fields
    loaded/2,                           % Table, Language
    opened/2.                           % Number of a pack, Language
:- multifile
    packed/2,                           % Table, Language
    pack/3.                             % Number, Language, its stored/4 facts in a string

packs(1024).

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
    ->  true
    ;   packed(Table, Code)
    ->  unpack(Key, Code)
    ;   load(Table, Code)
    ),
    stored(Key, Table, Code, Fields).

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
    unpack(Key, Code),
    stored(Key, Table, Code, _).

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

packed_tables(Folder, Clauses) :-
    file_base_name(Folder, Code),
    findall(Table-File, large_table(Folder, Table, File), Tables),
    packs(Count),
    findall(Number-stored(Key, Table, Code, Fields),
            ( member(Table-File, Tables),
              file_row(File, Key, Fields),
              term_hash(Key, 1, Count, Number)
            ),
            Rows),
    keysort(Rows, Sorted),
    group_pairs_by_key(Sorted, Packs),
    findall(tables:Clause,
            (   member(Table-_, Tables),
                Clause = packed(Table, Code)
            ;   member(Number-Facts, Packs),
                fast_term_serialized(Facts, String),
                Clause = pack(Number, Code, String)
            ),
            Clauses).

large_table(Folder, Table, File) :-
    atom_concat(Folder, '/tables', Tables),
    folder_entry(Tables, Name, File),
    file_name_extension(Table, txt, Name),
    size_file(File, Size),
    large_table_bytes(Large),
    Size >= Large.

unpack(Key, Code) :-
    packs(Count),
    term_hash(Key, 1, Count, Number),
    (   var(Number)
    ->  forall(pack(Each, Code, _), open_pack(Each, Code))
    ;   open_pack(Number, Code)
    ).

open_pack(Number, Code) :-
    (   opened(Number, Code)
    ->  true
    ;   (   pack(Number, Code, String)
        ->  fast_term_serialized(Facts, String),
            assert_all(Facts)
        ;   true
        ),
        assertz(opened(Number, Code))
    ).

assert_all([]).
assert_all([Fact|Facts]) :-
    assertz(Fact),
    assert_all(Facts).
