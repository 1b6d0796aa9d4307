:- module(traditional_spelling, []).
:- encoding(utf8).

/** <module> Traditional spelling, for those who choose it
*/

:- use_module('../../french').
:- use_module('../../reform').

phenomenon('traditional-spelling', style,
           "Si on l'a choisie dans les réglages, on garde l'orthographe d'avant \c
            1990 : « connaître », « événement », « week-end ».").

word_rule(listed('reformed-forms'), reformed_form).

reformed_form(Word, Outcome) :-
    respelt('reformed-forms', Word, Traditional, Rule),
    (   Rule == 'circumflex or another word'
    ->  is_meant(Word, Traditional),
        fault(Word, Traditional, circumflex, Fault),
        Outcome = doubtful(Fault)
    ;   fault(Word, Traditional, Rule, Outcome)
    ).

% Boite, parait and sure are also words of their own.
is_meant(Word, Traditional) :-
    Previous is Word - 1,
    usage([Previous, Traditional], Count),
    Count > 0,
    usage_odds(Word, [Traditional], Odds),
    Odds > 1.

fault(Word, Traditional, Rule, fault(replace(Word, Traditional), Message)) :-
    row('reform-rules', Rule, [_, Reason]),
    format(string(Message), "Dans l'orthographe traditionnelle, ~w.", [Reason]).

example("Elle [connait→connaît] bien cette [ile→île].").
example("Cet [évènement→événement] a lieu en [aout→août].").
example("Il ouvre la [boite→boîte] aux lettres.").
example("Le cheval boite depuis hier.").
example("Les murs de la ville sont hauts.").
