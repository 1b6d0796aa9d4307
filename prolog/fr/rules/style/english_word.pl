:- module(english_word, []).
:- encoding(utf8).

/** <module> English words that have a French equivalent
*/

:- use_module('../../french').
:- use_module('../../wordings').

phenomenon('english-word', style,
           "Ce mot emprunté à l'anglais a un équivalent français : « courriel », « vérifier ».").

word_rule(listed('english-loans'), loan).

loan(Word, doubtful(fault(Fix, Message))) :-
    wording('english-loans', Word, Fix, [French]),
    \+ amid_english(Word),
    format(string(Message), "Ce mot vient de l'anglais ; en français, on peut dire « ~w ».",
           [French]).

amid_english(Word) :-
    ( next(Word, Other) ; next(Other, Word) ),
    ( has(Other, unknown) ; category(Other, x), \+ has(Other, opaque) ),
    !.

example("Elle relève des [challenges→défis] chaque jour.").
example("Ces mesures [boosteront→stimuleront] les ventes.").
example("Il a manqué le [meeting→*] de lundi.").
example("Elle a couru le Challenge des Alpes.").
example("Le mot « challenge » vient de l'ancien français.").
