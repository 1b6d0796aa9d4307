phenomenon(solutionner, style, "On préfère « résoudre » à « solutionner ».").

word_rule(lemma(solutionner), plainer_verb).

% Later releases publish a helper of this name.
subject(Verb, Subject) :-
    dependent(Verb, nsubj, Subject).

plainer_verb(Verb, fault(inflect(Verb, [lemma(résoudre)]), "On préfère « résoudre ».")) :-
    subject(Verb, _).

example("Nous [solutionnons→résolvons] ce problème.").
example("Nous résolvons ce problème.").
