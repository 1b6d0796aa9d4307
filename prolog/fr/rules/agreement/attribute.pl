:- module(attribute, []).
:- encoding(utf8).

/** <module> An adjective or a bare noun linked to the subject by _être_ or a state verb
*/

:- use_module('../../french').
:- use_module('../../participles').

phenomenon(attribute, agreement,
           "L'adjectif attribut s'accorde en genre et en nombre avec le sujet, après « être » \c
            comme après « sembler », « devenir » ou « rester ».").

meta_rule([adj, verb], [nsubj, expl:subj, shared(nsubj)], _, subject_and_attribute, _).
meta_rule(noun, nsubj, _, subject_and_noun, _).
meta_rule(verb, xcomp, noun, verb_and_noun, _).

subject_and_attribute(Adjective, Subject, Outcome) :-
    ( category(Adjective, adj) -> true ; function(Adjective, [xcomp, conj]) ),
    adjectival(Adjective),
    subject(Adjective, Subject),
    (   last_auxiliary(Adjective, Copula)
    ->  category(Adjective, adj),
        lemma(Copula, être),
        \+ reflexive(Adjective, _)
    ;   function(Adjective, [xcomp, conj]),
        \+ governor(Subject, Adjective),
        \+ ( governor(Adjective, Verb), function(Adjective, conj), \+ function(Verb, xcomp) )
    ),
    \+ ( dependent(Adjective, [det, case], Opener), \+ form(Opener, comme) ),
    agreement_with_subject(Adjective, Subject, "L'attribut doit s'accorder avec ", Outcome).

subject_and_noun(Noun, Subject, Outcome) :-
    doubted(Noun),
    last_auxiliary(Noun, Copula),
    lemma(Copula, être),
    bare_attribute(Noun, Subject, Outcome).

verb_and_noun(Verb, Noun, Outcome) :-
    doubted(Noun),
    has(Verb, state_verb),
    subject(Verb, Subject),
    bare_attribute(Noun, Subject, Outcome).

% Ils sont amis: a noun with no determiner agrees too, unless it names a quality (ils sont source
% de conflits), which only usage can tell.
bare_attribute(Noun, Subject, doubtful(fault(inflect(Noun, [pl]), Message))) :-
    only(Noun, sg),
    only(Subject, pl),
    \+ lemma(Subject, [ce, vous]),
    \+ dependent(Noun, [det, case, nummod, conj, amod], _),
    \+ has(Noun, attribute_of_either_number),
    \+ capitalised(Noun),
    Message = ["L'attribut doit s'accorder avec ", Subject, "."].

example("La mer est [froid→froide] en avril.").
example("Ces questions semblent [difficile→difficiles].").
example("La salle est vaste et [clair→claire].").
example("Les délais doivent être [court→courts].").
example("Cette route est considérée comme [dangereux→dangereuse].").
example("Pour être [recevable→recevables], les demandes doivent être signées.").
example("La loi oblige les élèves à être [présent→présents].").
example("Madame, vous êtes bien aimable.").
example("Nous sommes [ami→amis] depuis longtemps.").
example("Ils sont devenus [membre→membres] du club.").
example("Ces retards sont source de conflits.").
example("Pour être franc, ces livres m'ennuient.").
example("Ces films sont grand public.").
example("Ces produits sont haut de gamme.").
example("On est contents de partir.").
example("La malade est [content→contente] de sortir.").
example("L'élève studieuse est [absent→absente].").
example("Pour rester [valable→valables], ces billets doivent être datés.").
