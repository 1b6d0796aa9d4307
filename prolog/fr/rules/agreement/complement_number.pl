:- module(complement_number, []).
:- encoding(utf8).

/** <module> The number of a bare noun that completes another

After a preposition, a noun with no determiner and no modifier names a kind,
and usage settles its number: _un centre d'accueil_, _un échange de données_.
Where edited prose all but always has the other number, the fault is doubtful.
*/

:- use_module('../../french').
:- use_module('../../confusables').
:- use_module('../../words', [in_set/2]).

phenomenon('complement-number', grammar,
           "Le nom sans déterminant qui en complète un autre a souvent un nombre fixé par \c
            l'usage : « des centres de formation », « un échange de données ».").

meta_rule(noun, case, adp, bare_complement, _).

bare_complement(Noun, Preposition, doubtful(fault(replace(Noun, Other), Message))) :-
    next(Preposition, Noun),
    form(Preposition, [de, 'd\'', à, en]),
    next(Head, Preposition),
    category(Head, noun),
    \+ ( dependent(Noun, _, Dependent), Dependent \== Preposition ),
    other_number(Noun, Other, Number),
    usual_after(Head, Preposition, Other, Noun),
    \+ has(Head, measures_its_complement),
    \+ is_qualified(Noun),
    \+ not_plain_text(Noun),
    form(Noun, Form),
    after_either_number(Head, Preposition, Other, Usual),
    Usual >= 20,
    after_either_number(Head, Preposition, Form, AsWritten),
    Usual > 40 * AsWritten,
    Message = ["Après ", Head, ", l'usage met ce complément au ", Number, "."].
% Une obligation de confidentialités; en fonctions des besoins: the noun itself leans one way.
bare_complement(Noun, Preposition, doubtful(fault(replace(Noun, Other), Message))) :-
    suspect(Noun),
    next(Preposition, Noun),
    in_set(Preposition, takes_a_bare_noun),
    \+ dependent(Noun, [det, nummod, amod, acl, acl:relcl, conj], _),
    other_number(Noun, Other, Number),
    leans(Preposition, Other, Noun, 10),
    \+ ( next(Head, Preposition), has(Head, measures_its_complement) ),
    \+ is_qualified(Noun),
    Message = ["Après ", Preposition, ", l'usage met ce nom au ", Number, "."].

other_number(Noun, Other, Number) :-
    form(Noun, Form),
    (   could_be(Noun, [noun, pl])
    ->  \+ could_be(Noun, [noun, sg]),
        atom_concat(Other, s, Form),
        lemma(Noun, Other),
        Number = "singulier"
    ;   could_be(Noun, noun),
        atom_concat(Form, s, Other),
        Number = "pluriel"
    ).

% The noun leans that way whatever it completes: d'accueil, de données.
% A plural may hand its number down (des demandes de paiements), and so asks for more.
usual_after(Head, Preposition, Other, Noun) :-
    (   only(Head, pl),
        only(Noun, pl)
    ->  leans(Preposition, Other, Noun, 80)
    ;   leans(Preposition, Other, Noun, 15)
    ).

leans(Preposition, Other, Noun, Ratio) :-
    usage([Preposition, Other], Usual),
    Usual >= 50,
    usage([Preposition, Noun], AsWritten),
    Usual > Ratio * AsWritten.

% The tree may have given the noun's modifier to its head.
is_qualified(Noun) :-
    next(Noun, Next),
    (   adjectival(Next),
        \+ ( only(Noun, sg), only(Next, pl) ),
        \+ ( only(Noun, pl), only(Next, sg) )
    ;   kind(Next, [relative, present_participle])
    ),
    !.

after_either_number(Head, Preposition, Form, Count) :-
    form(Head, Written),
    (   other_number(Head, Other, _)
    ->  usage([Other, Preposition, Form], OfOther)
    ;   OfOther = 0
    ),
    usage([Written, Preposition, Form], OfWritten),
    Count is OfWritten + OfOther.

example("Elle dirige un centre de [formations→formation].").
example("Voici un échange de [donnée→données].").
example("Le contrat prévoit une obligation de [confidentialités→confidentialité].").
example("Les centres de formation ferment en août.").
example("Voici une liste d'attentes légitimes.").
