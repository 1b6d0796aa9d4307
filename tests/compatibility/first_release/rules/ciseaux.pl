:- use_module(tools).

phenomenon(ciseaux, agreement, "L'outil à deux lames s'écrit toujours au pluriel.").

meta_rule(noun, case, adp, scissors, _).

scissors(Noun, Preposition, Outcome) :-
    lemma(Noun, Lemma),
    plural_tool(Lemma),
    form(Preposition, sans),
    agree([pl], Noun, [number], ["Ici, ", Noun, " se met au pluriel."], Outcome).

example("Il coud sans [ciseau→ciseaux].").
example("Il coud sans ciseaux.").
