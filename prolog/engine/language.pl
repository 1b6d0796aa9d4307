:- module(language,
          [ fitting_readings/4,         % +Category, +Kind, +Readings, -Fitting
            derived_link/5,             % +Function, +Word, -Governor, -Derived, -Dependent
            is_safe_fix/1,              % +Fix
            joining_rule/1,             % ?Id
            last_resort/1,              % ?Id
            published_module/1,         % ?Module
            language_file/3             % +Folder, +Name, -File
          ]).

/** <module> What the engine asks of a language

The engine knows no French. A language's modules add clauses to these hooks.
*/

:- multifile fitting_readings/4, derived_link/5, is_safe_fix/1, joining_rule/1,
             last_resort/1, published_module/1, language_code/1.

%!  fitting_readings(+Category, +Kind, +Readings, -Fitting) is det.
%
%   Fitting are those of a word's Readings that can fill its place. A
%   reading is the list of its category, features and word classes.

%!  derived_link(+Function, +Word, -Governor, -Derived, -Dependent) is nondet.
%
%   Word, whose function is Function, implies a link that the tree lacks.

%!  is_safe_fix(+Fix) is semidet.
%
%   True when the evidence for Fix is strong enough to apply it unread.

%!  joining_rule(?Id) is nondet.
%
%   The fixes of the rule Id are folded into any correction that calls for them.

%!  last_resort(?Id) is nondet.
%
%   The rule Id leaves the message to any other that makes the same correction.

%!  published_module(?Module) is nondet.
%
%   A user's rule file may call the predicates of Module, unless it has its own.

%!  language_file(+Folder, +Name, -File) is det.
%
%   File is the language's file Name in Folder: `grammar` or `dictionaries`.
%   The hook language_code/1 names the language's folders.

language_file(Folder, Name, File) :-
    once(language_code(Code)),
    module_property(language, file(Here)),
    file_directory_name(Here, Engine),
    atomic_list_concat([Engine, '..', '..', Folder, Code, Name], /, File).
