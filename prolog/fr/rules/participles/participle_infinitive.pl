:- module(participle_infinitive, []).
:- encoding(utf8).

/** <module> The past participle before an infinitive

Whether the object does the action of the infinitive is a matter of meaning, so
both agreements are accepted unless the grammar is certain.
*/

:- use_module('../../french').
:- use_module('../../doubt', [clash_is_credible/2]).

phenomenon('participle-infinitive', agreement,
           "Devant un infinitif, « fait », « pu », « dû » et « voulu » sont invariables. Il en \c
            va de même de tout participe dont le complément subit l'action de l'infinitif.").

word_rule(has(participle), before_infinitive).

before_infinitive(Participle, Outcome) :-
    kind(Participle, participle),
    \+ has(Participle, [m, sg]),
    infinitive_after(Participle, Clause, Infinitive),
    last_compound_auxiliary(Clause, Participle),
    certain(Participle, Clause, Infinitive),
    Outcome = fault(inflect(Participle, [m, sg]),
                    ["Ce participe reste invariable devant l'infinitif ", Infinitive, "."]).

infinitive_after(Participle, Clause, Infinitive) :-
    (   function(Participle, aux)
    ->  governor(Participle, Infinitive),
        kind(Infinitive, infinitive),
        \+ followed_by(Participle, [de, 'd\'', à]),
        Clause = Infinitive
    ;   following_infinitive(Participle, Infinitive),
        \+ dependent(Infinitive, mark, _),
        \+ followed_by(Participle, [de, 'd\'', à]),
        Clause = Participle
    ),
    surely_placed(Infinitive).

last_compound_auxiliary(Clause, Participle) :-
    own_auxiliary(Clause, Auxiliary),
    Auxiliary < Participle,
    (   lemma(Auxiliary, avoir)
    ->  \+ ( own_auxiliary(Clause, Been), form(Been, été) )
    ;   reflexive(Clause, _)
    ),
    !.

certain(Participle, Clause, Infinitive) :-
    (   has(Participle, invariable_before_infinitive)
    ;   dependent(Infinitive, [obl:agent, obl], Agent),
        next(Infinitive, By),
        form(By, par),
        governor(By, Agent),
        \+ has(Agent, way_through),
        dependent(Agent, det, _),
        \+ has(Infinitive, state_verb),
        \+ following_object(Infinitive, _),
        has(Infinitive, transitive),
        \+ has(Infinitive, with_être)
    ;   \+ ( dependent(Clause, _, Word),
             Word < Participle,
             ( category(Word, pron), \+ function(Word, nsubj) ; is_que(Word) ; function(Word, obj) )
           ),
        \+ function(Clause, [acl:relcl, conj]),
        clash_is_credible(Participle, [Infinitive])
    ),
    !.

example("La maison qu'ils ont [faite→fait] construire est immense.").
example("Les travaux que nous avons [voulus→voulu] entreprendre coûtent trop cher.").
example("Les actrices que j'ai vues jouer sont excellentes.").
example("Les pièces que j'ai vu jouer sont excellentes.").
