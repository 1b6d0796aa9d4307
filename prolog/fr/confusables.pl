:- module(confusables,
          [ contrast/3,                 % +Word, +Rival, -Message
            phrase_variant/3,           % +Word, -Right, -Phrase
            used_as_verb/1,             % +Word
            not_plain_text/1            % +Word
          ]).
:- encoding(utf8).

/** <module> What the rules on confused words and set phrases share
*/

:- use_module(library(lists), [member/2]).
:- use_module('../vocabulary').
:- use_module(contexts).
:- use_module(words).

:- dynamic
    indexed/1,                          % Form
    variant/4.                          % Form, the next form or `any`, Context, Right

%!  contrast(+Word, +Rival, -Message) is det.
%
%   Message gives the meanings of two words of the table of confusions.

contrast(Word, Rival, Message) :-
    once(row(confusions, Word, [_, Meaning|_])),
    once(row(confusions, Rival, [_, RivalMeaning|_])),
    format(string(Message), "Il faut ici « ~w » (~w), et non « ~w » (~w).",
           [Rival, RivalMeaning, Word, Meaning]).

%!  phrase_variant(+Word, -Right, -Phrase) is nondet.
%
%   The stretch Phrase would be a set phrase, with Right in place of Word.

phrase_variant(Word, Right, Phrase) :-
    form(Word, Form),
    index(Form),
    (   next(Word, Next),
        form(Next, Following)
    ;   Following = any
    ),
    variant(Form, Following, Context, Right),
    in_context(Word, Context, Phrase).

% A form's phrases are read when it is first met, and filed under the word that must follow it.
index(Form) :-
    indexed(Form),
    !.
index(Form) :-
    forall(( row(set_phrases, Form, [Right, Field]),
             contexts(Field, Contexts),
             member(Context, Contexts),
             (   Context = _-[forms(Forms)|_]
             ->  member(Following, Forms)
             ;   Following = any
             )
           ),
           assertz(variant(Form, Following, Context, Right))),
    assertz(indexed(Form)).

%!  used_as_verb(+Word) is semidet.
%
%   True when Word is a conjugated verb in the place of one: je le colle.

used_as_verb(Word) :-
    kind(Word, [finite, imperative]),
    \+ has(Word, misplaced).

%!  not_plain_text(+Word) is semidet.
%
%   True when Word is a name, a quoted word, or a piece of a path or of an
%   inclusive form.

not_plain_text(Word) :-
    (   capitalised(Word)
    ;   mentioned(Word)
    ;   next(Word, Next),
        gap(Next, none),
        form(Next, ['(', /, '_', ·, =])
    ),
    !.
