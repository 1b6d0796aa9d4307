:- module(pt_attribute, []).
:- encoding(utf8).

/** <module> An adjective said of the subject or of the object
*/

:- use_module('../../portuguese').
:- use_module('../../subjects').

phenomenon(attribute, agreement,
           "O predicativo concorda em gênero e número com o sujeito, depois de “ser”, “estar”, \c
            “ficar” ou “parecer”, e com o objeto, depois de “achar” ou “deixar”.").

word_rule(category([adj, verb]), attribute).

attribute(Adjective, Outcome) :-
    adjectival(Adjective),
    \+ dependent(Adjective, [det, case], _),
    (   own_auxiliary(Adjective, _)
    ->  category(Adjective, adj)
    ;   function(Adjective, xcomp)
    ->  \+ ( has(Adjective, serves_as_adverb), has(Adjective, [m, sg]) )
    ;   function(Adjective, conj),
        \+ ( has(Adjective, serves_as_adverb), followed_by(Adjective, ',') )
    ),
    said_of(Adjective, Outcome).

said_of(Adjective, Outcome) :-
    attribute_agreement(Adjective, "O predicativo deve concordar com ", Outcome).
said_of(Adjective, Outcome) :-
    function(Adjective, xcomp),
    governor(Adjective, Verb),
    has(Verb, judges_its_object),
    dependent(Verb, obj, Object),
    category(Object, noun),
    agreement(Adjective, controller(Object), [gender, number], [Adjective, Object],
              "O predicativo deve concordar com ", Outcome).

example("A água está [frio→fria].").
example("As ruas ficaram [vazia→vazias].").
example("Os prazos devem ser [curto→curtos].").
example("A sala é ampla e [claro→clara].").
example("O governo tornou [obrigatório→obrigatória] a vacina.").
example("É [necessário→necessária] a presença dos pais.").
example("É necessário paciência.").
example("A gente está cansado.").
