:- module(loader,
          [ built_in_modules/2,         % -Modules, -Warnings
            adopt_loaded_rules/0,
            came_compiled/1,            % ?Module
            is_built_in/1,              % +Module
            user_module/3,              % +File, -Module, -Warnings
            helper_module/2,            % ?Module, ?Helper
            module_file/2               % ?Module, ?File
          ]).

/** <module> Loads rule files

Every load goes into a new module, whatever the file's header says. So a file
that fails to load leaves the version in force untouched, a copy of one of our
files can stand beside the original, and each checker of a process keeps the
version that it read.
*/

:- use_module(library(lists), [append/2, member/2]).
:- use_module(guards).
:- use_module(language).
:- use_module(messages).

:- dynamic
    module_file/2,
    helper_module/2,
    came_compiled/1,
    built_in/4.                         % File, its time and size, Module, its language
:- thread_local
    loading/1,                          % A user's File, innermost first
    last_directive/2,                   % File, Line
    deferred/3,                         % File, Line, an initialization Goal
    complaint/2.                        % Kind, at(File, Line, Text)

%!  module_file(?Module, ?File) is nondet.
%
%   Module holds a version of File.

%!  helper_module(?Module, ?Helper) is nondet.
%
%   The user's file of Module loaded the file of Helper, which is a module
%   only if that file has a header.

%!  came_compiled(?Module) is nondet.
%
%   Module was adopted from a compiled file. Its declarations were checked
%   when that was made.

%!  built_in_modules(-Modules, -Warnings) is det.
%
%   Modules hold the rule files of the language in force, each read again
%   only if it has changed. Warnings are at(File, Line, Text).
%
%   @throws rule_error(at(File, Line, Text)) if a file cannot be loaded.

built_in_modules(Modules, Warnings) :-
    built_in_files(Files),
    findall(Module-Noted, (member(File, Files), built_in_module(File, Module, Noted)), Loaded),
    findall(Module, member(Module-_, Loaded), Modules),
    findall(Noted, member(_-Noted, Loaded), Nested),
    append(Nested, Warnings).

%!  adopt_loaded_rules is det.
%
%   The built-in rule files that came compiled stand for their sources as
%   these are now.

adopt_loaded_rules :-
    built_in_files(Files),
    forall(( member(File, Files), source_file_property(File, module(Module)) ),
           ( stamp(File, Stamp),
             assertz(module_file(Module, File)),
             assertz(came_compiled(Module)),
             note_built_in(File, Stamp, Module)
           )).

note_built_in(File, Stamp, Module) :-
    language_in_force(Code),
    assertz(built_in(File, Stamp, Module, Code)).

stamp(File, Time-Size) :-
    time_file(File, Time),
    size_file(File, Size).

%!  is_built_in(+Module) is semidet.
%
%   Module holds one of our rule files, of the language in force.

is_built_in(Module) :-
    language_in_force(Code),
    once(built_in(_, _, Module, Code)).

% Rules apply in the order of their files' names, whatever their family.
built_in_files(Files) :-
    findall(Name-File, (family_folder(Folder), prolog_file(Folder, Name, File)), Unsorted),
    sort(Unsorted, Sorted),
    findall(File, member(_-File, Sorted), Files).

% A file may also be dropped beside the families.
family_folder(Folder) :-
    language_file(prolog, rules, Top),
    (   Folder = Top
    ;   folder_entry(Top, _, Folder),
        exists_directory(Folder)
    ).

built_in_module(File, Module, Warnings) :-
    stamp(File, Stamp),
    (   built_in(File, Stamp, Known, _)
    ->  Module = Known,
        Warnings = []
    ;   new_module(File, Module),
        noting_complaints(File, load_version(File, Module, Module, []), Warnings),
        note_built_in(File, Stamp, Module)
    ).

%!  user_module(+File, -Module, -Warnings) is det.
%
%   Module holds File as it is now. It needs no header: the vocabulary is
%   imported for it.
%
%   @throws rule_error(at(File, Line, Text)) if File cannot be loaded.

user_module(File, Module, Warnings) :-
    allow_any_file_name,
    (   exists_file(File)
    ->  true
    ;   throw(rule_error(at(File, 0, "no such file")))
    ),
    new_module(File, Module),
    use_module(Module:corsynt(vocabulary)),
    forall(published_module(Published), add_import_module(Module, Published, start)),
    discontiguous([Module:meta_rule/5, Module:word_rule/2, Module:example/1]),
    size_file(File, Size),
    setup_call_cleanup(
        asserta((user:term_expansion((:- Goal), []) :- loader:directive(Goal)), Hook),
        noting_complaints(File, in_bounds(Size, load_users(File, Module, Module, [])), Warnings),
        ( erase(Hook), retractall(last_directive(_, _)), retractall(deferred(_, _, _)) )).

% A directive that throws or loops ends the load, and Prolog then forgets where it was.
directive(Goal) :-
    source_location(File, Line),
    loading(File),
    asserta(last_directive(File, Line)),
    nonvar(Goal),
    defer(Goal, File, Line).

% Prolog runs no initialization goal of a file that it read from a stream.
defer(initialization(Goal), File, Line) :-
    prolog_load_context(module, Module),
    assertz(deferred(File, Line, Module:Goal)).
defer(initialization(Goal, When), File, Line) :-
    (   When == after_load
    ->  defer(initialization(Goal), File, Line)
    ;   When \== now,
        format(string(Text), "initialization(_, ~w) is for a program, and is not run", [When]),
        assertz(complaint(warning, at(File, Line, Text)))
    ).

% As in plain Prolog, a goal that fails or throws an error only draws a warning.
initialize(File) :-
    forall(retract(deferred(File, Line, Goal)),
           ( asserta(last_directive(File, Line)),
             (   catch(Goal, error(Error, Context), message_text(error(Error, Context), Text))
             ->  true
             ;   Text = "the initialization goal failed"
             ),
             (   var(Text)
             ->  true
             ;   assertz(complaint(warning, at(File, Line, Text)))
             )
           )).

% In the C locale Prolog cannot name a file that has an accent.
allow_any_file_name :-
    (   setlocale(ctype, Locale, Locale),
        memberchk(Locale, ['C', 'POSIX'])
    ->  catch(setlocale(ctype, _, 'C.UTF-8'), error(_, _), true)
    ;   true
    ).

in_bounds(Size, Goal) :-
    Inferences is 10_000_000 + 100 * Size,
    Seconds is 10 + Size // 10_000,
    bounded(Goal, Inferences, Seconds, Result),
    (   Result == true
    ->  true
    ;   throw(Result)
    ).

load_users(File, Into, Module, Options) :-
    setup_call_cleanup(asserta(loading(File), Mark),
                       ( load_version(File, Into, Module, Options), initialize(File) ),
                       erase(Mark)).

new_module(File, Module) :-
    file_base_name(File, Name),
    file_name_extension(Stem, _, Name),
    between(1, inf, Version),
    atomic_list_concat([Stem, Version], '_v', Module),
    \+ module_file(Module, _),
    \+ current_module(Module),
    !,
    assertz(module_file(Module, File)).

% Read from a stream, a file may be loaded any number of times, each under its own name.
load_version(File, Into, Module, Options) :-
    atomic_list_concat([File, Module], '#', Source),
    setup_call_cleanup(
        open(File, read, Stream, [encoding(utf8), bom(true)]),
        load_files(Into:Source, [stream(Stream), module(Module), if(true)|Options]),
        close(Stream)).

noting_complaints(File, Goal, Warnings) :-
    setup_call_cleanup(
        asserta((user:thread_message_hook(Term, Kind, _) :- loader:note(File, Term, Kind)), Hook),
        catch(Goal, Error, note(File, Error, error)),
        erase(Hook)),
    findall(Warning, retract(complaint(warning, Warning)), Warnings),
    findall(Complaint, retract(complaint(error, Complaint)), Errors),
    (   Errors = [First|_]
    ->  throw(rule_error(First))
    ;   true
    ).

note(Loaded, Term, Kind) :-
    memberchk(Kind, [error, warning]),
    (   source_location(File, Start)
    ->  true
    ;   last_directive(File, Start)
    ->  true
    ;   File-Start = Loaded-0
    ),
    (   Term = error(syntax_error(_), Where),
        compound(Where),
        arg(2, Where, Exact),
        integer(Exact)
    ->  Line = Exact
    ;   Line = Start
    ),
    message_text(Term, Text),
    assertz(complaint(Kind, at(File, Line, Text))).

:- multifile user:prolog_load_file/2.

user:prolog_load_file(Into:Spec, Options) :-
    loading(_),
    is_relative(Spec),
    source_location(Importer, _),
    loading(Importer),
    !,
    import_for_user(Spec, Into, Options).

is_relative(Spec) :-
    (   atomic(Spec)
    ->  true
    ;   Spec = _/_
    ).

% A user's helper file is read anew with each file that imports it. A copy of one of our rule
% files keeps its relative imports, wherever it is put.
import_for_user(Spec, Into, Options) :-
    Search = [file_type(prolog), access(read), file_errors(fail)],
    (   absolute_file_name(Spec, File, Search)
    ->  \+ is_ours(File),
        (   loading(File)
        ->  throw(error(permission_error(import, 'in a circle', File), _))
        ;   new_module(File, Module),
            load_users(File, Into, Module, Options),
            assertz(helper_module(Into, Module))
        )
    ;   once(( family_folder(Folder),
               absolute_file_name(Spec, File, [relative_to(Folder)|Search])
             )),
        load_files(Into:File, Options)
    ).

is_ours(File) :-
    absolute_file_name(corsynt('.'), Folder, [file_type(directory)]),
    atom_concat(Folder, /, Prefix),
    sub_atom(File, 0, _, _, Prefix).
