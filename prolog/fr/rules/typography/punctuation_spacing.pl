:- module(punctuation_spacing, []).
:- encoding(utf8).

/** <module> Spaces missing or too many around punctuation
*/

:- use_module('../../french').
:- use_module('../../typography').
:- use_module('../../words', [spelt_onset/2]).

phenomenon('punctuation-spacing', typography,
           "On met une espace après un signe de ponctuation, et devant « : » ; en France, aussi \c
            devant « ; », « ! » et « ? ». On n'en met ni devant la virgule et le point, ni à \c
            l'intérieur des parenthèses, ni après l'apostrophe.").

word_rule(form([;, :, !, ?]), before_high_punctuation).
word_rule(form([',', '.', ')', ']']), no_space_before).
word_rule(form(['(', '[']), after_opening_bracket).
word_rule(form('('), before_opening_bracket).
word_rule(listed(word_sets, takes_a_space_after), space_after).
word_rule(has(elided), after_apostrophe).

before_high_punctuation(Mark, fault(Fix, Message)) :-
    gap(Mark, none),
    takes_a_space(Mark),
    high_punctuation(Mark),
    respaced(before, Mark, "\u00a0", Fix),
    Message = "Ce signe de ponctuation est précédé d'une espace insécable.".
% Canada allows a thin space, and no other.
before_high_punctuation(Mark, fault(Fix, Message)) :-
    \+ takes_a_space(Mark),
    ( breakable(Mark) ; typed_gap(before, Mark, '\u00a0') ),
    high_punctuation(Mark),
    respaced(before, Mark, "", Fix),
    Message = "Au Canada, ce signe de ponctuation n'est pas précédé d'une espace.".

no_space_before(Mark, fault(Fix, Message)) :-
    gap(Mark, [space, spaces, no_break]),
    next(Previous, Mark),
    ends_a_phrase(Previous, Mark),
    \+ ( glued(Mark, Next), starts_with(Next, [small, capital, digit]), \+ form(Mark, ',') ),
    \+ amid_code(Mark),
    respaced(before, Mark, "", Fix),
    Message = "Ce signe de ponctuation n'est pas précédé d'une espace.".

% After code the mark may be code too, as in « cd . ».
ends_a_phrase(Word, Mark) :-
    (   starts_with(Word, [small, capital, digit])
    ;   form(Word, ['»', ')', '%', '€'])
    ;   form(Word, [!, ?, '.', '…']), form(Mark, ')')
    ),
    !.

after_opening_bracket(Bracket, fault(Fix, Message)) :-
    next(Bracket, Next),
    breakable(Next),
    ( starts_with(Next, [small, capital, digit]) ; form(Next, '«') ),
    \+ ( glued(Previous, Bracket), \+ starts_with(Previous, [small, capital]) ),
    \+ form(Next, x),
    \+ amid_code(Bracket),
    respaced(after, Bracket, "", Fix),
    Message = "On ne met pas d'espace après une parenthèse ou un crochet ouvrants.".

% One word in brackets may be an ending or an argument: ami(e), cos(x).
before_opening_bracket(Bracket, doubtful(fault(Fix, Message))) :-
    glued(Previous, Bracket),
    long_word(Previous),
    next(Bracket, First),
    starts_with(First, [small, capital]),
    next(First, Second),
    starts_with(Second, [small, capital, digit]),
    \+ amid_code(Bracket),
    respaced(before, Bracket, " ", Fix),
    Message = "On met une espace devant une parenthèse ouvrante.".

space_after(Mark, Outcome) :-
    glued(Mark, Next),
    starts_with(Next, [small, capital]),
    \+ has(Next, opaque),
    next(Previous, Mark),
    parts_words(Mark, Previous, Next),
    \+ amid_code(Mark),
    respaced(after, Mark, " ", Fix),
    sure_if(( form(Mark, [',', ;, !, ?]), \+ in_a_series(Previous, Next) ),
            fault(Fix, "Ce signe de ponctuation est suivi d'une espace."), Outcome).
% The next word opens another sentence.
space_after(Mark, Outcome) :-
    form(Mark, ['.', !, ?, '…', '...']),
    \+ next(Mark, _),
    typed_gap(after, Mark, ''),
    characters(after, Mark, [First, Second|_]),
    character_class(First, capital),
    ( character_class(Second, [small, space]) ; memberchk(Second, `'’`) ),
    next(Previous, Mark),
    starts_with(Previous, small),
    \+ amid_code(Mark),
    respaced(after, Mark, " ", Fix),
    sure_if(\+ form(Mark, '.'),
            fault(Fix, "On met une espace entre deux phrases."), Outcome).

parts_words(Mark, Previous, Next) :-
    (   form(Mark, ')')
    ->  long_word(Next),
        Opening is Previous - 1,
        \+ form(Opening, '(')
    ;   form(Mark, ',')
    ->  ( long_word(Previous) ; long_word(Next) ; form(Previous, ['»', ')']) )
    ;   long_word(Previous),
        \+ form(Mark, '.'),
        \+ has(Next, unknown)
    ),
    !.

long_word(Word) :-
    starts_with(Word, [small, capital]),
    \+ has(Word, opaque),
    typed(Word, Typed),
    atom_length(Typed, Length),
    Length > 2.

% Values parted by bare commas: rouge,vert,bleu.
in_a_series(Previous, Next) :-
    (   glued(Comma, Previous)
    ;   glued(Next, Comma), glued(Comma, _)
    ),
    form(Comma, ','),
    !.

after_apostrophe(Word, fault(Fix, "On ne met pas d'espace après l'apostrophe.")) :-
    ends_with(Word, ['\'']),
    next(Word, Next),
    breakable(Next),
    starts_with(Next, [small, capital]),
    spelt_onset(Next, vowel),
    \+ glued(_, Word),
    respaced(after, Word, "", Fix).

example("Il [pleut ,→pleut,] donc je reste.").
example("Viens-tu[?→\u00a0?]").
example("Voici la liste[:→\u00a0:] du pain et du lait.").
example("Il pleut[,→, ]donc je reste.").
example("Il pleut[.→. ]Je reste.").
example("Mon frère [( →(]le plus jeune[ )→)] arrive.").
example("Il a vu son frère[(→ (]le plus jeune) hier.").
example("Elle boit de [l' →l']eau.").
example("Il pleut, donc je reste.").
example("Le train de 12:30 pèse 3,5 tonnes.").
example("Quoi\u00a0?! Il est parti (!) sans ses ami(e)s :)").
