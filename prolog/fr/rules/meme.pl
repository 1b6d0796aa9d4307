:- module(meme, []).
:- encoding(utf8).

/** <module> _Même_ as an adjective and as an adverb
*/

:- use_module('../../vocabulary').
:- use_module('../doubt').
:- use_module('../words').

phenomenon(meme, agreement,
           "« Même » s'accorde quand il signifie « identique » ou suit un pronom. Il est \c
            invariable quand il signifie « aussi ».").

word_rule(form(mêmes), adverb).
word_rule(form(même), adjective).

adverb(Même, fault(replace(Même, "même"), "Au sens de « aussi », « même » est invariable.")) :-
    next(Même, Next),
    ( category(Next, [det, sconj]) ; preceded_by(Même, quand) ),
    \+ ( next(Previous, Même), category(Previous, [det, noun, pron, num]) ),
    \+ preceded_by(Même, [des, aux]),
    \+ is_que(Next).

adjective(Même, fault(replace(Même, "mêmes"), Message)) :-
    next(Previous, Même),
    category(Previous, [det, adp]),
    only(Previous, pl),
    questionable(Même),
    \+ ( next(Même, Next), category(Next, noun), only(Next, sg) ),
    Message = ["« Même » doit être au pluriel après ", Previous, "."].

example("[Mêmes→Même] les experts se trompent.").
example("Ce sont toujours les [même→mêmes] qui gagnent.").
example("Même les experts se trompent.").
example("Nous avons les mêmes goûts.").
