:- module(detached_participle, []).
:- encoding(utf8).

/** <module> A participle or an adjective set apart by a comma
*/

:- use_module('../../french').
:- use_module('../../frontier').
:- use_module('../../modifiers').

phenomenon('detached-participle', agreement,
           "Un participe ou un adjectif détaché en tête de phrase s'accorde avec le sujet du \c
            verbe principal.").

meta_rule(_, [advcl, acl, amod], [adj, verb], fronted, _).

% Une fois signée, la lettre part: the parser hangs the participle on fois.
fronted(Once, Word, Outcome) :-
    form(Once, fois),
    preceded_by(Once, une),
    next(Once, Word),
    adjectival(Word),
    \+ dependent(Word, [nsubj, obj], _),
    span(Word, _, Last),
    ( form(Last, ',') ; followed_by(Last, ',') ),
    (   governor(Once, Subject),                % La lettre, une fois signée, part.
        function(Subject, nsubj),
        Subject < Once
    ->  true
    ;   once(( between(Last, inf, Subject), ( function(Subject, nsubj) ; \+ word(Subject) ) )),
        word(Subject)
    ),
    \+ lemma(Subject, [ce, il, on, vous]),
    agreement(Word, subject_controller(Subject), [gender, number], [Subject],
              "Ce mot doit s'accorder avec le sujet ", Outcome).
fronted(Governor, Word, Outcome) :-
    detached(Governor, Word),
    ( is_epithet(Governor, Word) -> true ; stands_for_a_clause(Word) ),
    \+ ( has(Word, sentence_adverb), has(Word, [m, sg]), followed_by(Word, ',') ),
    \+ dependent(Word, [nsubj, obj], _),
    (   function(Word, advcl)
    ->  subject(Governor, Subject)
    ;   Subject = Governor
    ),
    \+ function(Subject, expl:subj),
    \+ lemma(Subject, ce),
    (   Word == 1,
        kind(Word, participle),
        dependent(Word, [obl, obl:agent, obl:arg], _),
        likely_linked(Word),
        span(Word, _, Last),
        span(Subject, First, _),
        First - Last =< 2,
        First > Last
    ->  Links = []                              % Nothing stands between the two.
    ;   Links = [Word, Subject]
    ),
    agreement(Word, described(Word, Subject), [gender, number], Links,
              "Ce mot doit s'accorder avec le sujet ", Outcome).

% Bien que limitée, la méthode suffit. But si possible and quand nécessaire are impersonal.
stands_for_a_clause(Word) :-
    adjectival(Word),
    dependent(Word, mark, Mark),
    (   form(Mark, [bien, quoique, 'quoiqu\''])
    ->  true
    ;   form(Mark, [si, lorsque, 'lorsqu\'']),
        kind(Word, participle),
        suspect(Word)
    ),
    \+ dependent(Word, [aux, cop, case, det], _),
    \+ never_agrees(Word).

described(Word, Subject, Standing, Named, Set) :-
    (   subject_controller(Subject, Standing, Named, Set)
    ;   noun_before(Word, Noun, _),
        \+ form(Noun, fois),
        controller(Noun, _, Named, Set),
        Standing = rival
    ).

example("[Fatigué→Fatiguée] par la route, la conductrice s'arrêta.").
example("[Bâti→Bâties] sur le roc, ces maisons ne craignent rien.").
example("[Ouvert→Ouverte] en 1990, la piscine a été rénovée deux fois.").
example("Bien que [limité→limitée], cette méthode suffit.").
example("Les lettres, une fois [signé→signées], partent au courrier.").
example("Si possible, les élèves restent ici.").
example("Vu la pluie, nous restons ici.").
example("Pire, les voisins ont tout entendu.").
example("Partis à l'aube, les marcheurs sont déjà loin.").
