:- module(imperative, []).
:- encoding(utf8).

/** <module> The ending of the imperative singular
*/

:- use_module('../../french').
:- use_module('../../chains').

phenomenon(imperative, grammar,
           "À l'impératif singulier, les verbes en -er ne prennent pas de s, sauf devant « en \c
            » et « y ». Les autres se terminent par un s : « prends », « fais », « sois ».").

word_rule(form(['-en', '-y']), before_en_or_y).
word_rule(category(verb), regular).
word_rule(listed(imperatives), irregular).

before_en_or_y(Pronoun, fault(replace(Verb, [Verb, "s"]), Message)) :-
    next(Verb, Pronoun),
    could_be(Verb, [imperative, sg]),
    ends_with(Verb, [e, a]),
    Message = "Devant « en » et « y », l'impératif prend un s.".

regular(Verb, fault(inflect(Verb, [imperative, 2, sg]), Message)) :-
    ends_with(Verb, [es, as]),
    could_be(Verb, [present, 2, sg]),
    \+ could_be(Verb, imperative),
    \+ could_be(Verb, [verb, 1]),
    \+ followed_by(Verb, [tu, '-tu', '-en', '-y']),
    (   has_enclitic_object(Verb)
    ->  true
    ;   opens_an_order(Verb),
        \+ ( earlier(Verb, Tu), form(Tu, tu) ),
        ( \+ could_be(Verb, noun) ; clitic_of(Verb, _) ; addressed(Verb) )
    ),
    Message = "À l'impératif, ce verbe ne prend pas de s.".
% Manuals describe with no subject (Prend un argument), so something must show the order.
regular(Verb, doubtful(fault(inflect(Verb, [imperative, 2, Number]), Message))) :-
    ends_with(Verb, [t, d]),
    could_be(Verb, [present, 3, sg]),
    (   has_enclitic_object(Verb)
    ->  true
    ;   opens_an_order(Verb),
        \+ kind(Verb, participle),
        ( addressed(Verb) ; past_adverbs(Verb, Next), could_be(Next, ends_an_order) )
    ),
    ( sentence_has([vous, votre, vos]) -> Number = pl ; Number = sg ),
    Message = "Ce verbe donne un ordre : il se met à l'impératif.".

irregular(Verb, doubtful(fault(replace(Verb, [Right]), Message))) :-
    form(Verb, Form),
    row(imperatives, Form, [Right]),
    first_clitic(Verb, First),
    \+ next(_, First),
    \+ sentence_has(?),
    \+ ( next(Verb, Next), could_be(Next, enclitic) ),
    past_adverbs(Verb, Complement),
    completes_an_order(Right, Verb, Complement),
    format(string(Message), "À l'impératif, on écrit « ~w ».", [Right]).

% Soit also offers a choice, and states a hypothesis: soit deux droites, soit dit en passant.
completes_an_order(sois, Verb, Attribute) :-
    \+ ( later(Verb, Other), form(Other, [soit, ou]) ),
    (   preceded_by(Verb, ne)
    ;   category(Attribute, adj),
        could_be(Attribute, [adj, sg]),
        \+ form(Attribute, [dit, donné]),
        \+ function(Attribute, amod)
    ;   reads(Attribute, [[le, la], [bienvenu, bienvenue]])
    ;   reads(Attribute, [à, 'l\'', heure])
    ).
completes_an_order(aie, _, Noun) :-
    ( could_be(Noun, after_avoir) ; form(Noun, [pitié, crainte]) ).
completes_an_order(sache, _, _).
completes_an_order(va, _, Next) :-
    ( infinitive_at(Next, _) ; category(Next, adp) ).

has_enclitic_object(Verb) :-
    next(Verb, Pronoun),
    plays(Pronoun, imperative_object),
    \+ pronoun_subject(Verb, _).

% The verb has no subject, and opens its clause.
opens_an_order(Verb) :-
    kind(Verb, [finite, imperative]),
    \+ function(Verb, [conj, acl:relcl]),
    \+ sentence_has(?),
    \+ ( next(Verb, Next), plays(Next, inverted_subject) ),
    first_clitic(Verb, First),
    (   preceded_by(First, ','),
        function(Verb, root)
    ->  true
    ;   \+ ( earlier(First, Word), \+ category(Word, [punct, intj, cconj, adv]) )
    ),
    (   First == Verb
    ->  \+ subject(Verb, _)
    ;   form(First, [ne, 'n\''])
    ->  \+ subject(Verb, _)
    ;   % T' may also be tu: t'arrêtes pas de rire.
        form(First, [te, 't\'']),
        has(Verb, colloquial_order),
        ( followed_by(Verb, pas) ; ends_clause(Verb) )
    ).

addressed(Verb) :-
    (   past_adverbs(Verb, Next),
        form(Next, [ton, ta, tes])
    ;   preceded_by(Verb, [te, 't\''])
    ;   sentence_has(!),
        later(Verb, Word),
        plays(Word, familiar)
    ),
    !.

example("Ne [touches→touche] pas à ce bouton.").
example("[Donnes→Donne]-moi la main.").
example("[Mange→Manges]-en un peu plus.").
example("T'[inquiètes→inquiète] pas, tout va bien.").
example("[Prend→Prends] ton manteau.").
example("[Fait→Fais] attention à la marche.").
example("[Dit→Dis]-moi la vérité.").
example("[Soit→Sois] gentil avec ta sœur.").
example("N'[ai→aie] pas peur.").
example("[Saches→Sache] que je pense à toi.").
example("[Vas→Va] chercher le pain.").
example("Tu ne touches pas à ce bouton.").
example("Penses-y demain.").
example("Prend un nombre et renvoie son carré.").
example("Soit un triangle rectangle.").
