:- module(no_break_punctuation, []).
:- encoding(utf8).

/** <module> A line never starts with high punctuation
*/

:- use_module('../../french').
:- use_module('../../typography').

phenomenon('no-break-punctuation', typography,
           "L'espace qui précède « ; », « : », « ! » ou « ? » est insécable, pour que le signe \c
            ne passe pas seul à la ligne.").

word_rule(form([;, :, !, ?]), breakable_space).

breakable_space(Mark, fault(Fix, "Devant ce signe, l'espace est insécable.")) :-
    breakable(Mark),
    takes_a_space(Mark),
    high_punctuation(Mark),
    respaced(before, Mark, "\u00a0", Fix).

example("Viens-tu[ →\u00a0]?").
example("Il pleut[ →\u00a0]; je reste.").
example("Viens-tu\u202f?").
example("Merci beaucoup ;-)").
