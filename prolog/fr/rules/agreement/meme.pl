:- module(meme, []).
:- encoding(utf8).

/** <module> _Même_ as an adjective and as an adverb
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').
:- use_module('../../../engine/features', [set_values/2]).
:- use_module('../../frontier', [noun_before/3]).
:- use_module('../../hyphens').

phenomenon(meme, agreement,
           "« Même » s'accorde quand il signifie « identique » ou suit un pronom. Il est \c
            invariable quand il signifie « aussi ».").

word_rule(form(mêmes), adverb).
word_rule(form(même), adjective).
word_rule(form([même, mêmes]), after_pronoun).
word_rule(form(['lui-même', 'elle-même', 'eux-mêmes', 'elles-mêmes']), after_noun).

after_pronoun(Même, fault(replace(Pronoun-Même, [Pronoun, Joined]), Message)) :-
    next(Pronoun, Même),
    member(Forms-Joined, [ [moi, toi, soi, lui, elle]-"-même",
                           [eux, elles]-"-mêmes",
                           [nous, vous]-Written
                         ]),
    form(Pronoun, Forms),
    spaced(Pronoun, Même),
    (   form(Même, même), form(Pronoun, vous)
    ->  Written = "-même"
    ;   Written = "-mêmes"
    ),
    \+ means_even(Pronoun, Même),
    Message = "« Même » s'attache au pronom par un trait d'union.".

% Je pars avec lui même s'il pleut; elle pense à eux même en vacances.
means_even(Pronoun, Même) :-
    form(Même, même),
    next(Même, Next),
    (   could_be(Next, follows_even)
    ;   form(Next, [pas, chose, combat])
    ;   category(Next, adp),
        \+ form(Next, [de, 'd\'', du, des]),
        preceded_by(Pronoun, [avec, chez, sans, à, contre]),
        \+ form(Pronoun, soi)
    ),
    !.

% La page elle-même; les règles en elles-mêmes.
after_noun(Pronoun, Outcome) :-
    next(Previous, Pronoun),
    ( form(Previous, en) -> next(Noun, Previous) ; Noun = Previous ),
    category(Noun, noun),
    governor(Pronoun, Noun),
    \+ has(Noun, names_either_sex),
    \+ ( ( Other = Noun ; noun_before(Pronoun, Other, _) ),
         controller(Other, _, _, Set),
         set_values(Set, Allowed),
         has(Pronoun, Allowed)
       ),
    % Elle a fait le travail elle-même: after a verb, the pronoun may speak of its subject.
    ( function(Noun, nsubj) -> true ; \+ ( word_before(Noun, Verb), category(Verb, verb) ) ),
    member(Right-Values, [ "lui-même"-[m, sg], "elle-même"-[f, sg],
                           "eux-mêmes"-[m, pl], "elles-mêmes"-[f, pl]
                         ]),
    only(Noun, Values),
    !,
    Outcome = fault(replace(Pronoun, Right), ["Ce pronom doit s'accorder avec ", Noun, "."]).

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
example("Ils l'ont réparé [eux même→eux-mêmes].").
example("Vous pouvez le faire [vous même→vous-même] ce soir.").
example("La page [lui-même→elle-même] est vide.").
example("Elle a fait le travail elle-même.").
example("Je pars avec lui même s'il pleut.").
example("Même les experts se trompent.").
example("Nous avons les mêmes goûts.").
