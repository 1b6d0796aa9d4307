:- module(corsynt,
          [ verify/2,                   % +Tree, -Faults
            verify_file/1,              % +File
            use_language/1,             % +Code
            use_rules/1                 % +Files
          ]).

/** <module> Corsynt's verifier

What Python does through engine/bridge.pl, you can do from plain `swipl`:

    $ corsynt parse --format prolog "Les enfants joue." > trees.pl
    $ swipl "$(corsynt rules engine)"
    ?- verify_file('trees.pl').
*/

:- autoload(library(apply), [exclude/3]).
:- use_module(library(lists), [member/2]).
:- use_module(default_language).
:- use_module(engine/bridge, []).
:- use_module(engine/entries, [forget_entries/0]).
:- use_module(engine/language, [enter_language/1, language_in_force/1]).
:- use_module(engine/loader, [is_built_in/1]).
:- use_module(engine/registry, [load_rules/3, phenomenon/4]).
:- use_module(engine/verification).

%!  use_language(+Code) is det.
%
%   From now on, trees and rule files are in the language Code.

use_language(Code) :-
    (   language_in_force(Code)
    ->  true
    ;   enter_language(Code),
        forget_entries,
        put_in_force([], [])
    ).

:- (   language_in_force(_)
   ->  true
   ;   default_language(Code),
       use_language(Code)
   ).

%!  use_rules(+Files) is det.
%
%   Loads our rules, and the rule files Files over them, with every
%   category switched on. Call it again to pick up edits.

use_rules(Files) :-
    findall(Path, (member(File, Files), absolute_file_name(File, Path)), Paths),
    load_rules(Paths, Modules, Warnings),
    put_in_force(Modules, []),
    forall(member(at(File, Line, Text), Warnings),
           print_message(warning, format("~w:~w: ~w", [File, Line, Text]))).

:- multifile prolog:message//1.

prolog:message(rule_error(at(File, Line, Text))) -->
    [ '~w:~w: ~w'-[File, Line, Text] ].

%!  verify(+Tree, -Faults) is det.
%
%   Faults are the fault(Id, Diagnoses) terms of Tree, a list of words,
%   and a problem(Id, Place) for each rule that went wrong. The doubtful
%   faults of our own rules are left out, since only Python can weigh them.

verify(Tree, Faults) :-
    (   phenomenon(_, _, _, _)
    ->  true
    ;   use_rules([])
    ),
    tree_events(Tree, wary, Events),
    exclude(is_our_doubt, Events, Faults).

is_our_doubt(fault(Id, Diagnoses)) :-
    forall(member(diagnosis(_, _, Safety), Diagnoses), Safety == doubtful),
    phenomenon(Id, _, _, Module),
    is_built_in(Module).

%!  verify_file(+File) is det.
%
%   Prints the faults of each tree(Text, Words) term in File, in the
%   language that its language(Code) term names, if it has one.

verify_file(File) :-
    read_file_to_terms(File, Terms, [encoding(utf8)]),
    forall(member(language(Code), Terms), use_language(Code)),
    forall(member(tree(Text, Words), Terms),
           ( verify(Words, Faults),
             format("~w~n", [Text]),
             forall(member(Fault, Faults), format("    ~q~n", [Fault]))
           )).
