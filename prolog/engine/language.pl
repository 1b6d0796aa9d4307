:- module(language,
          [ fitting_readings/4,         % +Category, +Kind, +Readings, -Fitting
            derived_link/5,             % +Function, +Word, -Governor, -Derived, -Dependent
            is_safe_fix/1,              % +Fix
            joining_rule/1              % ?Id
          ]).

/** <module> What the engine asks of a language

The engine knows no French. A language's modules add clauses to these hooks.
*/

:- multifile fitting_readings/4, derived_link/5, is_safe_fix/1, joining_rule/1.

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
