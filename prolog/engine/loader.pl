:- module(loader,
          [ load_rule_file/3,           % +File, -Module, -Warnings
            built_in_rule_files/1,      % -Files
            message_text/2              % +Term, -Text
          ]).

/** <module> Loads rule files

Each file goes into a module named after its path, so a user's copy of one of
our files can stand beside the original. A file is read through before it is
loaded: one with a syntax error leaves the version in force untouched.
*/

:- use_module(library(lists), [append/3]).

:- dynamic loaded/2.                    % File, what it was when loaded
:- thread_local complaint/2.            % Kind, at(File, Line, Text)

%!  built_in_rule_files(-Files) is det.
%
%   Files are the rule files that come with Corsynt.

built_in_rule_files(Files) :-
    rules_folder(Folder),
    directory_files(Folder, Names),
    findall(File,
            ( append(_, [Name|_], Names),
              file_name_extension(_, pl, Name),
              \+ sub_atom(Name, 0, _, _, '.'),
              atomic_list_concat([Folder, Name], /, File)
            ),
            Unsorted),
    sort(Unsorted, Files).

rules_folder(Folder) :-
    absolute_file_name(corsynt('fr/rules'), Folder, [file_type(directory)]).

%!  load_rule_file(+File, -Module, -Warnings) is det.
%
%   Loads File unless it has not changed. Warnings are at(File, Line, Text).
%
%   @throws rule_error(at(File, Line, Text)) if File cannot be loaded.

load_rule_file(File, File, Warnings) :-
    (   exists_file(File)
    ->  true
    ;   throw(rule_error(at(File, 0, "no such file")))
    ),
    time_file(File, Time),
    size_file(File, Size),
    (   loaded(File, Time-Size)
    ->  Warnings = []
    ;   (   loaded(File, _)
        ->  check_syntax(File)
        ;   true
        ),
        load_noting_complaints(File, Warnings),
        retractall(loaded(File, _)),
        assertz(loaded(File, Time-Size))
    ).

check_syntax(File) :-
    setup_call_cleanup(
        open(File, read, Stream, [encoding(utf8), bom(true)]),
        catch(read_all(Stream, File), error(syntax_error(What), Where),
              syntax_failure(File, What, Where)),
        close(Stream)).

read_all(Stream, Module) :-
    read_term(Stream, Term, [module(Module)]),
    (   Term == end_of_file
    ->  true
    ;   Term = (:- op(Priority, Type, Name))
    ->  op(Priority, Type, Module:Name),
        read_all(Stream, Module)
    ;   read_all(Stream, Module)
    ).

syntax_failure(File, What, Where) :-
    arg(2, Where, Line),
    message_text(error(syntax_error(What), _), Text),
    throw(rule_error(at(File, Line, Text))).

load_noting_complaints(File, Warnings) :-
    setup_call_cleanup(
        asserta((user:thread_message_hook(Term, Kind, _) :- loader:note(File, Term, Kind)), Hook),
        load_files(File:File, [module(File), encoding(utf8), if(true), imports([])]),
        erase(Hook)),
    findall(Warning, retract(complaint(warning, Warning)), Warnings),
    findall(Error, retract(complaint(error, Error)), Errors),
    (   Errors = [First|_]
    ->  throw(rule_error(First))
    ;   true
    ).

note(File, Term, Kind) :-
    memberchk(Kind, [error, warning]),
    (   Term = error(syntax_error(What), Where),
        arg(2, Where, Line)
    ->  Plain = error(syntax_error(What), _)
    ;   Plain = Term,
        (   source_location(_, Line)
        ->  true
        ;   Line = 0
        )
    ),
    message_text(Plain, Text),
    assertz(complaint(Kind, at(File, Line, Text))).

%!  message_text(+Term, -Text) is det.
%
%   Text is what Prolog would print for the message Term, on one line.

message_text(Term, Text) :-
    printed_message(Term, Printed),
    normalize_space(string(Text), Printed).

printed_message(Term, Printed) :-
    phrase(prolog:translate_message(Term), Lines),
    with_output_to(string(Printed), print_message_lines(current_output, '', Lines)).

% A copy of one of our rule files keeps its relative imports, wherever it is put.
:- multifile user:prolog_load_file/2.
user:prolog_load_file(Module:Relative, Options) :-
    atom(Relative),
    sub_atom(Relative, 0, _, _, '../'),
    \+ absolute_file_name(Relative, _, [file_type(prolog), access(read), file_errors(fail)]),
    rules_folder(Folder),
    absolute_file_name(Relative, File,
                       [relative_to(Folder), file_type(prolog), access(read), file_errors(fail)]),
    load_files(Module:File, Options).
