:- module(invariable, []).
:- encoding(utf8).

/** <module> Adjectives that some uses make invariable
*/

:- use_module(library(lists), [member/2]).
:- use_module('../../french').

phenomenon(invariable, agreement,
           "Certains mots restent invariables selon leur place ou leur emploi : « demi » \c
            devant un nom, « mis à part » en tête de phrase, « cher » employé comme adverbe, « \c
            arrière » après un nom.").

word_rule(lemma(demi), half).
word_rule(has(adverbial_adjective), as_adverb).
word_rule(form([chère, chers, chères]), as_adverb).
word_rule(form([mise, mises]), set_aside).
word_rule(form([arrières, avants]), fixed_modifier).
word_rule(form([nul, nuls, nulles]), nowhere).

% Deux heures et demie: the gender of the noun, and always the singular.
half(Half, Outcome) :-
    next(And, Half),
    form(And, et),
    next(Noun, And),
    category(Noun, noun),
    \+ form(Noun, [midi, minuit]),
    \+ ( next(Half, Next), category(Next, noun) ),
    member(Gender, [m, f]),
    only(Noun, Gender),
    \+ has(Half, [Gender, sg]),
    Outcome = fault(inflect(Half, [Gender, sg]),
                    ["« Demi » reste au singulier et prend le genre de ", Noun, "."]).

as_adverb(Word, Outcome) :-
    could_be(Word, adj),
    \+ could_be(Word, [m, sg]),
    governor(Word, Verb),
    Verb < Word,
    has(Verb, takes_no_attribute),
    function(Word, [xcomp, advmod, obj]),
    \+ dependent(Word, [det, case], _),
    \+ reflexive(Verb, _),
    \+ ( dependent(Verb, obj, Object), Object \== Word ),
    \+ ( between(Verb, Word, Between), Between > Verb, Between < Word, \+ category(Between, adv) ),
    Outcome = fault(inflect(Word, [adj, m, sg]),
                    ["Cet adjectif sert d'adverbe à ", Verb, " : il est invariable."]).

set_aside(Word, fault(replace(Word, "mis"), "Devant son nom, « mis à part » est invariable.")) :-
    reads(Word, [_, à, part, _]),
    Next is Word + 3,
    ( category(Next, [det, pron, sconj]) ; form(Next, pour) ),
    \+ own_auxiliary(Word, _),
    ( \+ next(_, Word) ; preceded_by(Word, [',', '(', ';', ':']) ).

fixed_modifier(Word, Outcome) :-
    next(Noun, Word),
    category(Noun, noun),
    governor(Word, Noun),
    lemma(Word, Lemma),
    Outcome = fault(replace(Word, Lemma), "Après un nom, ce mot est invariable.").

nowhere(Word, fault(replace(Word, "nulle"), "La locution s'écrit « nulle part ».")) :-
    followed_by(Word, part).

example("Le film dure une heure et [demi→demie].").
example("Ces bijoux coûtent [chers→cher].").
example("[Mise→Mis] à part la pluie, tout va bien.").
example("Les roues [arrières→arrière] sont usées.").
example("Je ne le trouve [nul→nulle] part.").
example("Il a deux ans et demi.").
example("Ces bijoux sont chers.").
