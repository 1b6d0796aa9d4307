:- module(messages,
          [ message_text/2              % +Term, -Text
          ]).

/** <module> Prolog's messages, as one line for a rule's author
*/

%!  message_text(+Term, -Text) is det.
%
%   Text is what Prolog would print for the message Term, on one line and
%   without the engine's own predicates and modules.

message_text(Term, Text) :-
    plain_message(Term, Plain),
    (   catch(printed_message(Plain, Printed), _, fail)
    ->  normalize_space(string(Text), Printed)
    ;   format(string(Text), "~W", [Term, [quoted(true), max_depth(10)]])
    ).

plain_message(error(existence_error(procedure, Qualified), _), Plain) :-
    !,
    strip_module(Qualified, _, Indicator),
    Plain = format("~q is not defined", [Indicator]).
plain_message(error(resource_error(_), _), format("out of memory", [])) :-
    !.
plain_message(error(syntax_error(What), _), error(syntax_error(What), _)) :-
    !.
plain_message(unhandled_exception(Term), Plain) :-
    !,
    plain_message(Term, Plain).
plain_message(inference_limit_exceeded, format("stopped: it does not seem to end", [])) :-
    !.
plain_message(overdue, format("stopped: it waits too long", [])) :-
    !.
plain_message(error(would_end(Name), _), format("called ~w, which would end Corsynt", [Name])) :-
    !.
plain_message(Term, Term).

printed_message(Term, Printed) :-
    phrase(prolog:translate_message(Term), Lines),
    Lines \= ['Unknown message: ~p'-_|_],
    with_output_to(string(Printed), print_message_lines(current_output, '', Lines)).
