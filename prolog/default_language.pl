:- module(default_language,
          [ default_language/1          % -Code
          ]).

/** <module> The language that plain `swipl` starts with
*/

%!  default_language(-Code) is det.

default_language(fr).
