:- module(homophone_quelle, []).
:- encoding(utf8).

/** <module> _Quelle_ and _qu'elle_
*/

:- use_module('../../french').
:- use_module('../../doubt', [out_of_place/1]).

phenomenon('homophone-quelle', grammar,
           "« Qu'elle » est « que » suivi du pronom « elle » : on peut le remplacer par « \c
            qu'il ». « Quelle » accompagne un nom.").

word_rule(form([quel, quelle, quels, quelles]), pronoun_expected).
word_rule(form([elle, elles]), determiner_expected).

pronoun_expected(Word, fault(replace(Word, Replacement), Message)) :-
    (   kind(Word, subject),
        unlikely(Word),
        \+ ( form(Word, [quel, quels]), next(Word, Next), could_be(Next, follows_quel) )
    ;   % Of verbs, only être and its modals follow the determiner.
        next(Word, Next),
        (   could_be(Next, starts_a_verb_group)
        ;   kind(Next, finite),
            \+ could_be(Next, noun),
            \+ could_be(Next, adj),
            \+ has(Next, follows_quel)
        ),
        next(_, Word),
        \+ ( next(Next, Verb), lemma(Verb, être), form(Next, [ne, 'n\'']) )
    ),
    (   form(Word, [quel, quelle])
    ->  Replacement = "qu'elle"
    ;   Replacement = "qu'elles"
    ),
    Message = "Il faut ici « que » suivi du pronom sujet.".

determiner_expected(Word, fault(replace(Que-Word, ["qu", Form]), Message)) :-
    next(Que, Word),
    form(Que, 'qu\''),
    (   category(Word, [det, adj])
    ->  ( out_of_place(Word) ; unlikely(Word), function(Que, goeswith) )
    ;   opens_no_clause(Que, Word)
    ),
    form(Word, Form),
    Message = "Devant un nom, ce déterminant s'écrit en un seul mot.".

% N'importe qu'elle adresse; dans qu'elle ville; je me demande qu'elle est la cause.
opens_no_clause(Que, Elle) :-
    next(Previous, Que),
    (   form(Previous, ['n\'importe', dans, avec, sur, par])
    ;   form(Previous, importe),
        preceded_by(Previous, 'n\'')
    ;   lemma(Previous, demander),
        reflexive(Previous, _),
        followed_by(Elle, [est, sont, était, sera])
    ),
    !.

example("Je pense [quelle→qu'elle] viendra demain.").
example("Dans [qu'elle→quelle] ville habites-tu ?").
example("Je sais quelle route elle prendra.").
example("Prenez n'importe [qu'elle→quelle] adresse.").
example("Il importe qu'elle vienne.").
