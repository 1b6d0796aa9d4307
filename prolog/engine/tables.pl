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
    stored/4,                           % Key, Table, Language, Fields
    loaded/2.                           % Table, Language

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
    read_table(Table, Code),
    stored(Key, Table, Code, Fields).

%!  read_table(+Table) is det.

read_table(Table) :-
    language_in_force(Code),
    read_table(Table, Code).

read_table(Table, Code) :-
    (   loaded(Table, Code)
    ->  true
    ;   load(Table, Code)
    ).

%!  table_listing(+Key, -Table) is nondet.
%
%   Table has been read, and has a line for Key.

table_listing(Key, Table) :-
    language_in_force(Code),
    stored(Key, Table, Code, _).

atoms([], []).
atoms([Text|Texts], [Atom|Atoms]) :-
    atom_string(Atom, Text),
    atoms(Texts, Atoms).

load(Table, Code) :-
    table_file(Table, File),
    setup_call_cleanup(open(File, read, Stream, [encoding(utf8), bom(true)]),
                       read_string(Stream, _, Text),
                       close(Stream)),
    split_string(Text, "\n", " \t\r", Lines),
    retractall(stored(_, Table, Code, _)),
    forall(member(Line, Lines), store(Table, Code, Line)),
    assertz(loaded(Table, Code)).

store(Table, Code, Line) :-
    (   string_code(1, Line, First),
        First \== 0'#
    ->  split_string(Line, "|", " \t", [Keys|Texts]),
        atoms(Texts, Fields),
        atomic_list_concat(Atoms, ' ', Keys),
        forall(( member(Key, Atoms), Key \== '' ), assertz(stored(Key, Table, Code, Fields)))
    ;   true
    ).

table_file(Table, File) :-
    atomic_list_concat(['tables/', Table, '.txt'], Name),
    language_file(dictionaries, Name, File).
