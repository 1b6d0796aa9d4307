:- module(language,
          [ enter_language/1,           % +Code
            language_in_force/1,        % ?Code
            language_folder/2,          % +Top, -Folder
            language_file/3,            % +Top, +Name, -File
            prolog_file/3,              % +Folder, -Name, -File
            folder_entry/3,             % +Folder, -Name, -Path
            fitting_readings/4,         % +Category, +Kind, +Readings, -Fitting
            derived_link/5,             % +Function, +Word, -Governor, -Derived, -Dependent
            may_be_derived/1,           % +Function
            is_safe_fix/1,              % +Fix
            joining_rule/1,             % ?Id
            last_resort/1,              % ?Id
            waits_for_doubt/3,          % ?Id, ?Name, -Doubt
            trust_in_scout/3,           % -Words, -Doubt, -Odds
            needs_words/3,              % ?Id, ?Name, -Condition
            published_module/1          % ?Module
          ]).

/** <module> Loads a language, and asks it what the engine cannot know

The files directly in prolog/Code answer the questions below, with clauses such
as `language:joining_rule(contraction)`. Each language's clauses are kept in the
module named by its code, and only the language in force is asked.
*/

:- use_module(library(lists), [member/2]).

:- dynamic
    language_in_force/1,
    loaded/1.                           % Code

:- multifile user:file_search_path/2, user:term_expansion/2.
:- dynamic user:file_search_path/2, user:term_expansion/2.

hook(fitting_readings/4).
hook(derived_link/5).
hook(is_safe_fix/1).
hook(joining_rule/1).
hook(last_resort/1).
hook(waits_for_doubt/3).
hook(trust_in_scout/3).
hook(needs_words/3).
hook(published_module/1).

%!  language_in_force(?Code) is semidet.
%
%   Whatever the engine keeps from one tree to the next, and that depends
%   on the language, is keyed by Code or forgotten when it changes.

%!  enter_language(+Code) is det.
%
%   Loads the modules of the language Code, once, and puts it in force.

enter_language(Code) :-
    (   loaded(Code)
    ->  true
    ;   forall(hook(Hook), multifile(Code:Hook)),
        data_folder(prolog, Code, Folder),
        findall(File, prolog_file(Folder, _, File), Unsorted),
        sort(Unsorted, Files),
        forall(( member(File, Files), \+ source_file_property(File, module(_)) ),
               use_module(File, [])),
        assertz(loaded(Code))
    ),
    retractall(language_in_force(_)),
    assertz(language_in_force(Code)).

%!  language_folder(+Top, -Folder) is det.
%!  language_file(+Top, +Name, -File) is det.
%
%   The folder of the language in force under Top, or a file in it. Top is
%   `grammar`, `dictionaries` or `prolog`.

language_folder(Top, Folder) :-
    language_in_force(Code),
    data_folder(Top, Code, Folder).

language_file(Top, Name, File) :-
    language_folder(Top, Folder),
    atomic_list_concat([Folder, Name], /, File).

data_folder(Top, Code, Folder) :-
    prolog_folder(Prolog),
    file_directory_name(Prolog, Data),
    atomic_list_concat([Data, Top, Code], /, Folder).

prolog_folder(Prolog) :-
    module_property(language, file(Here)),
    file_directory_name(Here, Engine),
    file_directory_name(Engine, Prolog).

user:file_search_path(corsynt, Folder) :-
    prolog_folder(Folder).

%!  prolog_file(+Folder, -Name, -File) is nondet.
%!  folder_entry(+Folder, -Name, -Path) is nondet.
%
%   What Folder holds, hidden files aside. A missing folder holds nothing.

prolog_file(Folder, Name, File) :-
    folder_entry(Folder, Name, File),
    file_name_extension(_, pl, Name).

folder_entry(Folder, Name, Path) :-
    exists_directory(Folder),
    directory_files(Folder, Names),
    member(Name, Names),
    \+ sub_atom(Name, 0, _, _, '.'),
    atomic_list_concat([Folder, Name], /, Path).

%!  fitting_readings(+Category, +Kind, +Readings, -Fitting) is det.
%
%   Fitting are those of a word's Readings that can fill its place. A
%   reading is the list of its category, features and word classes. For a
%   language that does not say, all fit.

fitting_readings(Category, Kind, Readings, Fitting) :-
    language_in_force(Code),
    (   Code:fitting_readings(Category, Kind, Readings, Chosen)
    ->  Fitting = Chosen
    ;   Fitting = Readings
    ).

%!  derived_link(+Function, +Word, -Governor, -Derived, -Dependent) is nondet.
%
%   Word, whose function is Function, implies a link that the tree lacks.

derived_link(Function, Word, Governor, Derived, Dependent) :-
    language_in_force(Code),
    Code:derived_link(Function, Word, Governor, Derived, Dependent).

%!  may_be_derived(+Function) is semidet.
%
%   The head of a derived_link/5 clause names Function, as it must if trees
%   have that function too.

may_be_derived(Function) :-
    language_in_force(Code),
    clause(Code:derived_link(_, _, _, Derived, _), _),
    Derived == Function,
    !.

%!  is_safe_fix(+Fix) is semidet.
%
%   True when the evidence for Fix is strong enough to apply it unread.

is_safe_fix(Fix) :-
    language_in_force(Code),
    Code:is_safe_fix(Fix).

%!  joining_rule(?Id) is nondet.
%
%   The fixes of the rule Id are folded into any correction that calls for them.

joining_rule(Id) :-
    language_in_force(Code),
    Code:joining_rule(Id).

%!  last_resort(?Id) is nondet.
%
%   The rule Id leaves the message to any other that makes the same correction.

last_resort(Id) :-
    language_in_force(Code),
    Code:last_resort(Id).

%!  waits_for_doubt(?Id, ?Name, -Doubt) is nondet.
%
%   On a sketch, the rule Name of Id is tried only where the scout has this
%   much Doubt, from 0 to 1, of its word or of one of its pair.

waits_for_doubt(Id, Name, Doubt) :-
    language_in_force(Code),
    Code:waits_for_doubt(Id, Name, Doubt).

%!  trust_in_scout(-Words, -Doubt, -Odds) is det.
%
%   A sentence is parsed in full, whatever the rules say of its sketch, if the
%   scout's doubt exceeds Doubt, or the cube of its length over Words. On a
%   sketch, the odds of each reading are multiplied by Odds. A language that
%   does not say gets cautious values.

trust_in_scout(Words, Doubt, Odds) :-
    language_in_force(Code),
    (   Code:trust_in_scout(Words, Doubt, Odds)
    ->  true
    ;   Words-Doubt-Odds = 40-0.4-0.1
    ).

%!  needs_words(?Id, ?Name, -Condition) is nondet.
%
%   The rule Name of Id applies only where Condition holds, which cannot be
%   read in its clauses. See conditions.pl.

needs_words(Id, Name, Condition) :-
    language_in_force(Code),
    Code:needs_words(Id, Name, Condition).

%!  published_module(?Module) is nondet.
%
%   A user's rule file may call the predicates of Module, unless it has its own.

published_module(Module) :-
    language_in_force(Code),
    Code:published_module(Module).

kept_for_its_language(Head, Body, [(:- multifile(Code:Name/Arity)), (Code:Head :- Body)]) :-
    functor(Head, Name, Arity),
    hook(Name/Arity),
    prolog_load_context(directory, Folder),
    file_base_name(Folder, Code).

user:term_expansion((language:Head :- Body), Clauses) :-
    kept_for_its_language(Head, Body, Clauses).
user:term_expansion(language:Head, Clauses) :-
    kept_for_its_language(Head, true, Clauses).
