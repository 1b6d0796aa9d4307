:- module(tables,
          [ row/3,                      % +Table, ?Key, -Fields
            read_table/1,               % +Table
            table_listing/2,            % +Key, -Table
            is_table/1                  % @Table
          ]).
:- encoding(utf8).

/** <module> The tables that rules read

A table is a file of the language's dictionaries/…/tables folder. Bars part the
fields of a line, and the first field lists its keys. `#` starts a comment line.

    tache taches | tâche | un travail à faire
*/

:- use_module(library(lists), [member/2]).
:- use_module(language).

:- dynamic
    stored/3,                           % Key, Table, Fields
    loaded/1.                           % Table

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
    read_table(Table),
    stored(Key, Table, Fields).

%!  read_table(+Table) is det.

read_table(Table) :-
    (   loaded(Table)
    ->  true
    ;   load(Table)
    ).

%!  table_listing(+Key, -Table) is nondet.
%
%   Table has been read, and has a line for Key.

table_listing(Key, Table) :-
    stored(Key, Table, _).

atoms([], []).
atoms([Text|Texts], [Atom|Atoms]) :-
    atom_string(Atom, Text),
    atoms(Texts, Atoms).

load(Table) :-
    table_file(Table, File),
    setup_call_cleanup(open(File, read, Stream, [encoding(utf8), bom(true)]),
                       read_string(Stream, _, Text),
                       close(Stream)),
    split_string(Text, "\n", " \t\r", Lines),
    retractall(stored(_, Table, _)),
    forall(member(Line, Lines), store(Table, Line)),
    assertz(loaded(Table)).

store(Table, Line) :-
    (   string_code(1, Line, First),
        First \== 0'#
    ->  split_string(Line, "|", " \t", [Keys|Texts]),
        atoms(Texts, Fields),
        atomic_list_concat(Atoms, ' ', Keys),
        forall(( member(Key, Atoms), Key \== '' ), assertz(stored(Key, Table, Fields)))
    ;   true
    ).

table_file(Table, File) :-
    atomic_list_concat(['tables/', Table, '.txt'], Name),
    language_file(dictionaries, Name, File).
