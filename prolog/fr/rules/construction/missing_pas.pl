:- module(missing_pas, []).
:- encoding(utf8).

/** <module> A _ne_ that nothing completes
*/

:- use_module('../../french').
:- use_module('../../chains').

phenomenon('missing-pas', grammar,
           "Sauf avec quelques verbes et dans quelques subordonnées, « ne » appelle un second \c
            mot : « pas », « plus », « jamais »…").

word_rule(form([ne, 'n\'']), lone_ne).

lone_ne(Ne, either(Faults)) :-
    \+ ( later(Ne, Word), completes(Word) ),
    past_clitics(Ne, Verb),
    kind(Verb, [finite, imperative]),
    has(Verb, verb),
    \+ ( earlier(Ne, Word), announces(Word) ),
    \+ suffices(Ne, Verb),
    \+ ends_clause(Verb),
    last_word(Last),
    form(Last, ['.', :, !]),
    Message = "La négation est incomplète : il manque « pas », ou « ne » est de trop.",
    (   followed_by(Verb, [donc, alors, cependant, pourtant, toutefois])
    ->  next(Verb, Before)
    ;   Before = Verb
    ),
    Added = doubtful(fault(replace(Before, [Before, " pas"]), Message)),
    (   form(Ne, 'n\''),
        preceded_by(Ne, on)
    ->  Faults = [Added, doubtful(fault(replace(Ne, ""), Message))]
    ;   Faults = [Added]
    ).

last_word(Last) :-
    word(Last),
    \+ next(Last, _).

% Par and pus are slips for the missing word, which other rules mend.
completes(Word) :-
    (   plays(Word, negator)
    ;   form(Word, [par, pus, pa, pais]),
        before_adverbs(Word, Verb),
        kind(Verb, finite)
    ;   has(Word, unknown),
        \+ capitalised(Word)
    ;   form(Word, ['…', '...'])
    ),
    !.

announces(Word) :-
    plays(Word, negator),
    \+ is_que(Word).

suffices(_, Verb) :-
    (   has(Verb, denied_by_ne)
    ;   has(Verb, past_subjunctive)
    ;   next(Verb, Subject), plays(Subject, inverted_subject)
    ;   past_adverbs(Verb, Next), ( could_be(Next, denied_by_ne) ; could_be(Next, denied_noun) )
    ;   reads(Verb, [_, de, cesse])
    ).
suffices(Ne, Verb) :-
    % N'était son âge, il partirait.
    opens_clause(Ne),
    \+ ( kind(Verb, imperative), ends_with(Verb, [ez]) ).
suffices(_, _) :-
    % De sa vie, il n'avait vu cela.
    word(Word),
    reads(Word, [de, [ma, sa, leur], vie]).
suffices(Ne, Verb) :-
    % Si ce n'est lui; avant qu'il ne parte; plus qu'on ne croit; depuis qu'il ne l'a vue.
    earlier(Ne, Word),
    (   lemma(Word, si)
    ;   plays(Word, opens_subjunctive),
        (   could_be(Verb, subjunctive)
        ;   role_before(Word, since)
        ;   role_before(Word, compares)
        ;   \+ ( before_adverbs(Word, Governor), category(Governor, verb) )
        )
    ;   plays(Word, relative),
        has(Verb, subjunctive),
        \+ has(Verb, present)
    ).

example("Ce logiciel ne [fonctionne→fonctionne pas] sur les anciens appareils.").
example("Le dossier n'[est→est pas] encore complet.").
example("N'[hésitez→hésitez pas] à nous écrire.").
example("Il ne cesse de pleuvoir.").
example("Partons avant qu'il ne pleuve sur la ville.").
example("Elle est plus forte qu'on ne le croit ici.").
example("Personne ne vient le dimanche.").
