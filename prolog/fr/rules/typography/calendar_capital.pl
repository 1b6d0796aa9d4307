:- module(calendar_capital, []).
:- encoding(utf8).

/** <module> No capital on months and days
*/

:- use_module('../../french').
:- use_module('../../figures').
:- use_module('../../typography').

phenomenon('calendar-capital', typography,
           "Les noms des mois et des jours s'écrivent sans majuscule, sauf dans le nom d'une \c
            fête ou d'un événement.").

word_rule(listed(calendar), needless_capital).

needless_capital(Word, Outcome) :-
    capitalised(Word),
    \+ in_capitals(Word),
    \+ gap(Word, line),
    next(Previous, Word),
    ( starts_with(Previous, [small, capital, digit]) ; form(Previous, ',') ),
    form(Word, Form),
    row(calendar, Form, [Kind, Feasts]),
    is_a_date(Kind, Previous, Word),
    \+ names_an_event(Word, Feasts),
    retyped(Word, [Form], Fix),
    format(string(Message), "Les noms de ~w s'écrivent sans majuscule.", [Kind]),
    sure_if(beside_a_figure(Word), fault(Fix, Message), Outcome).

% Mars, Avril and Vendredi are names too.
is_a_date(mois, Previous, Month) :-
    (   beside_a_figure(Month)
    ->  true
    ;   \+ beside_a_name(Month),
        (   form(Previous, [en, début, fin])
        ;   form(Previous, [de, 'd\'']), preceded_by(Previous, mois)
        ;   form(Previous, [depuis, dès, avant, après]), \+ form(Month, mars)
        )
    ),
    !.
is_a_date(jours, _, Day) :-
    ( beside_a_figure(Day) ; \+ beside_a_name(Day) ),
    !.

beside_a_figure(Word) :-
    (   next(Word, Next), figure(Next, _, _)
    ;   next(Previous, Word), figure(Previous, Day, _), atom_length(Day, Length), Length =< 2
    ),
    !.

beside_a_name(Word) :-
    (   next(Word, Other)
    ;   next(Other, Word)
    ;   next(Link, Word), form(Link, [de, du]), next(Other, Link)
    ),
    capitalised(Other),
    !.

% Le 14 Juillet, Mai 68, le Vendredi saint; but le 14 juillet 2019.
names_an_event(Word, Feasts) :-
    atomic_list_concat(Marks, ' ', Feasts),
    (   followed_by(Word, Marks),
        \+ ( next(Day, Word), figure(Day, _, _) )
    ;   preceded_by(Word, Marks),
        \+ ( next(Word, Year), figure_value(Year, _), \+ in_a_street_name(Word) )
    ),
    !.

in_a_street_name(Month) :-
    Street is Month - 3,
    Street > 0,
    reads(Street, [[rue, place, avenue, boulevard, quai], du]).

example("Elle est née le 3 [Janvier→janvier] 1990.").
example("Nous partirons en [Août→août].").
example("Je viendrai [Lundi→lundi] matin.").
example("La sonde se pose sur Mars.").
example("Ils défilent le 14 Juillet.").
example("Il jeûne le Vendredi saint.").
