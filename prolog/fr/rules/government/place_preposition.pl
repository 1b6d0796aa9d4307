:- module(place_preposition, []).
:- encoding(utf8).

/** <module> The preposition before the name of a country or a city

The names are in dictionaries/fr/tables/places.txt.
*/

:- use_module('../../french').
:- use_module('../../chains').

phenomenon('place-preposition', grammar,
           "On dit « en France » et « en Iran », « au Canada », « aux Pays-Bas » et « à \c
            Paris » ; on revient « de France », « du Canada » et « des Pays-Bas ».").

word_rule(listed(places), place).

place(Name, fault(replace(Preposition, [Wanted]), ["Devant ", Name, Ending])) :-
    capitalised(Name),
    next(Preposition, Name),
    form(Name, Form),
    row(places, Form, [Usual]),
    form(Preposition, Written),
    wanted(Written, Usual, Preposition, Wanted),
    \+ capitalised(Preposition),
    \+ starts_a_longer_name(Name),
    format(string(Ending), ", on emploie « ~w ».", [Wanted]).

wanted(en, Usual, _, Usual) :-
    memberchk(Usual, [au, aux]).
wanted(Written, Usual, _, Usual) :-
    memberchk(Written-Usual, [au-aux, aux-au, aux-en]).
wanted(Written, Usual, Preposition, Usual) :-
    % Elsewhere the name may be a ship's, a hotel's or a team's: à bord du France.
    memberchk(Written, [à, en, au]),
    Written \== Usual,
    after(Preposition, goes_to).
wanted(de, au, Preposition, du) :-
    after(Preposition, comes_from).
wanted(Written, aux, Preposition, des) :-
    memberchk(Written, [de, 'd\'', du]),
    after(Preposition, comes_from).
wanted(du, en, Preposition, de) :-
    after(Preposition, comes_from).

after(Preposition, Class) :-
    before_adverbs(Preposition, Governor),
    has(Governor, Class).

starts_a_longer_name(Name) :-
    next(Name, Next),
    ( capitalised(Next) ; category(Next, num) ; gap(Next, none), form(Next, [-, /]) ),
    !.

example("Elle travaille [en→au] Portugal.").
example("Nous habitons [au→en] Belgique.").
example("Il part [en→aux] États-Unis.").
example("Ce café vient [de→du] Pérou.").
example("Elle revient [du→de] Chine.").
example("Il rentre [de→des] Pays-Bas.").
example("Il vit [en→à] Lyon.").
example("Il a écrit à France Télévisions.").
example("Le roi de Danemark reçoit au Japon.").
