:- module(verification,
          [ tree_events/3,              % +Words, +Care, -Events
            tree_trace/2                % +Words, -Events
          ]).

/** <module> Runs the fold so that no rule can stop it

A rule that throws, loops or returns nonsense becomes an event
problem(Id, Text), and the other rules still run.
*/

:- use_module(library(lists), [append/3, member/2]).
:- use_module(features).
:- use_module(fold).
:- use_module(loader).
:- use_module(outcomes).
:- use_module(tree).

inferences_per_rule(200_000).
inferences_per_tree(5_000_000).

%!  tree_events(+Words, +Care, -Events) is det.
%
%   Events are the faults of a tree and the problems of its rules. With
%   Care `trusting`, rules are watched one by one only if the tree as a
%   whole goes wrong, which is faster than `wary`.

tree_events(Words, trusting, Events) :-
    inferences_per_tree(Limit),
    catch(call_with_inference_limit(fold_tree(Words, direct, Events0), Limit, Result),
          error(_, _), fail),
    Result \== inference_limit_exceeded,
    forall(member(fault(_, Diagnoses), Events0), well_formed(Diagnoses)),
    !,
    Events = Events0.
tree_events(Words, _, Events) :-
    once(fold_tree(Words, verification:watched, Events)).

well_formed(Diagnoses) :-
    findall(fault(Fix, Message), member(diagnosis(Fix, Message, _), Diagnoses), Faults),
    is_outcome(either(Faults)).

watched(apply(Rule, Arguments), Outcome) -->
    { Rule = rule(_, Module, Name),
      rule_goal(Name, Arguments, Returned, Goal)
    },
    guarded(Module:Goal, Rule, Returned, Outcome).

rule_goal(Name, Arguments, Outcome, Goal) :-
    append(Arguments, [Outcome], All),
    Goal =.. [Name|All].

guarded(Goal, rule(Id, _, Name), Returned, Outcome) -->
    { inferences_per_rule(Limit),
      catch(call_with_inference_limit(Goal, Limit, Result), Error, Result = threw(Error))
    },
    !,
    (   { trouble(Result, Returned, Trouble) }
    ->  { format(string(Text), "~w ~w", [Name, Trouble]),
          Outcome = ok
        },
        [problem(Id, Text)]
    ;   { Outcome = Returned }
    ).

trouble(inference_limit_exceeded, _, "was stopped: it does not seem to end") :-
    !.
trouble(threw(Error), _, Text) :-
    !,
    message_text(Error, Message),
    format(string(Text), "threw an error: ~w", [Message]).
trouble(_, Returned, Text) :-
    \+ is_outcome(Returned),
    format(string(Text), "returned ~W, which is not an outcome",
           [Returned, [quoted(true), max_depth(10)]]).

%!  tree_trace(+Words, -Events) is det.
%
%   Like tree_events/3, with an event for each step of the fold:
%
%     - step(Id, Name, Words, MetaLine, File:Line, Before, After, Outcome)
%       when the clause at File:Line applied to a word or a pair. Before
%       and After list the features of each word.
%     - uncovered(Governor, Dependent) for a pair that no rule covered.

tree_trace(Words, Events) :-
    once(fold_tree(Words, verification:traced, Events)).

traced(uncovered(Governor, Dependent), ok) -->
    [uncovered(Governor, Dependent)].
traced(apply(Rule, Words), Outcome) -->
    { Rule = rule(Id, Module, Name),
      rule_goal(Name, Words, Returned, Goal)
    },
    guarded(applying_clause(Module:Goal, Clause), Rule, Returned, Outcome),
    (   { nonvar(Clause) }
    ->  { clause_property(Clause, file(File)),
          clause_property(Clause, line_count(Line)),
          meta_line(Module, Name, Words, MetaLine),
          findall(Values, (member(Word, Words), values_after(Word, ok, Values)), Before),
          findall(Values, (member(Word, Words), values_after(Word, Outcome, Values)), After)
        },
        [step(Id, Name, Words, MetaLine, File:Line, Before, After, Outcome)]
    ;   []
    ).

% The rule itself decides whether it applies, so that its cuts keep their meaning.
applying_clause(Module:Goal, Clause) :-
    copy_term(Goal, Head),
    once(Module:Goal),
    once(( clause(Module:Head, Body, Clause), Module:Body )).

meta_line(Module, Name, Words, Line) :-
    (   Words = [Governor, Dependent]
    ->  Fact = meta_rule(_, Functions, _, Name, _),
        Applies = ( dependent(Governor, Functions, Dependent) ; function(Dependent, Functions) )
    ;   Fact = word_rule(_, Name),
        Applies = true
    ),
    (   clause(Module:Fact, _, Clause),
        call(Applies),
        clause_property(Clause, line_count(Found))
    ->  Line = Found
    ;   Line = 0
    ).

values_after(Word, Outcome, Values) :-
    (   sub_term(unified(Word, Features), Outcome)
    ->  true
    ;   features(Word, Features)
    ->  true
    ;   Features = []
    ),
    (   is_list(Features)
    ->  Values = Features
    ;   set_values(Features, Values)
    ).
