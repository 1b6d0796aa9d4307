:- module(enclitics,
          [ imperative_pronouns/3,      % +Verb, -Last, -Certainty
            second_pronoun/2,           % +First, -Last
            pointed_at/2                % +Particle, -Certainty
          ]).
:- encoding(utf8).

/** <module> The pronouns of an imperative, and _ci_ and _là_ after a demonstrative

A certainty is `sure` or `doubtful`.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../vocabulary').
:- use_module(hyphens).
:- use_module(inversions).
:- use_module(words).

%!  imperative_pronouns(+Verb, -Last, -Certainty) is semidet.
%
%   Verb is an imperative, and the words after it up to Last its pronouns.

imperative_pronouns(Verb, Last, Certainty) :-
    spaced(Verb, Pronoun),
    gives_an_order(Verb, Pronoun),
    \+ capitalised(Pronoun),
    \+ waits_for_a_verb(Verb, Pronoun),
    form(Pronoun, Form),
    (   is_pronoun(Form, Verb, Pronoun)
    ->  Certainty = sure
    ;   memberchk(Form, [le, la, les, leur, en]),
        atom_concat(-, Form, Attached),
        usage_odds(Pronoun, [Attached], Odds),
        Odds > 2,
        \+ ( next(Pronoun, Next), category(Next, [noun, propn, x, sym, num, punct]), Form \== en )
    ->  Certainty = doubtful
    ),
    (   second_pronoun(Pronoun, Second)
    ->  Last = Second
    ;   Last = Pronoun
    ).

gives_an_order(Verb, Pronoun) :-
    (   could_be(Verb, imperative)
    ->  true
    ;   % Vas-y, parles-en.
        form(Pronoun, [y, en]),
        could_be(Verb, [present, 2, sg]),
        \+ could_be(Verb, noun)
    ),
    \+ capitalised(Verb),
    \+ ( member(Category, [adp, cconj, det, pron]), could_be(Verb, Category) ),
    (   next(Previous, Verb)
    ->  \+ could_be(Previous, clitic),
        \+ could_be(Previous, subject),
        (   category(Previous, punct)
        ;   could_be(Previous, leads_to_verb)
        ;   ends_with(Verb, [ez, ons]),
            \+ could_be(Verb, noun),
            \+ form(Previous, qui)
        ),
        \+ ( may_be_another_word(Verb),
             \+ category(Verb, [verb, aux]),
             \+ ( form(Pronoun, [le, la, les]), \+ ends_phrase(Pronoun) )
           )
    ;   true
    ),
    !.

may_be_another_word(Verb) :-
    member(Category, [noun, adj, participle]),
    could_be(Verb, Category).

% Va le chercher; regarde, il le faut. But laisser and faire keep the pronoun: laisse-le partir.
waits_for_a_verb(Verb, Pronoun) :-
    (   belongs_to_next_verb(Pronoun),
        \+ keeps_its_pronoun(Verb),
        \+ form(Pronoun, [moi, toi])
    ;   after_clitics(Pronoun, Next),
        conjugated(Next),
        (   kind(Next, finite)
        ;   \+ may_be_another_word(Next), \+ could_be(Next, adp), \+ could_be(Next, pron)
        ),
        \+ form(Pronoun, [moi, toi])
    ),
    !.

keeps_its_pronoun(Verb) :-
    ( lemma(Verb, [faire, laisser, regarder, écouter]) ; form(Verb, [fais, faites, laisse]) ),
    !.

is_pronoun(Form, Verb, Pronoun) :-
    memberchk(Form, [moi, toi, lui, nous, vous]),
    \+ followed_by(Pronoun, [je, 'j\'', tu, il]),
    \+ ( next(Pronoun, Next),
         could_be(Next, stresses_pronoun),
         \+ ( form(Pronoun, moi), \+ form(Next, même) ),
         \+ ( form(Next, [deux, trois, qui]), \+ ends_phrase(Next) )
       ),
    \+ ( form(Pronoun, lui), next(_, Verb), could_be(Verb, [verb, 3]), followed_by(Pronoun, ',') ).
is_pronoun(y, _, Pronoun) :-
    \+ followed_by(Pronoun, [compris, =]).
is_pronoun(en, _, Pronoun) :-
    (   ends_phrase(Pronoun),
        \+ followed_by(Pronoun, :)
    ;   followed_by(Pronoun, [à, au, aux, avec, pour]),
        \+ reads(Pronoun, [en, à, [peine, peu]])
    ;   % Créez-en un, créez-en un autre.
        next(Pronoun, One),
        form(One, [un, une]),
        (   ends_phrase(One)
        ;   followed_by(One, [avec, pour, dans, à, en])
        ;   next(One, Other),
        form(Other, [autre, nouveau, nouvelle]),
        followed_by_one_of(Other, follows_a_pronoun)
        )
    ).
is_pronoun(Form, Verb, Pronoun) :-
    memberchk(Form, [le, la, les, leur]),
    ( could_be(Verb, transitive) ; Form == leur ),
    (   ends_phrase(Pronoun)
    ->  \+ ( Form == la, could_be(Verb, takes_là) ),
        \+ followed_by(Pronoun, ['…', '...'])
    ;   next(Pronoun, Next),
        cannot_follow_article(Verb, Pronoun, Next)
    ).

cannot_follow_article(Verb, Article, Word) :-
    (   could_be(Verb, gives_a_name),
        ( form(Word, ['«', '"', '“']) ; has(Word, opaque) ),
        \+ reads(Word, [_, [en, à]])
    ->  true
    ;   capitalised(Word)
    ->  fail
    ;   could_be(Word, never_after_article)
    ->  \+ reads(Word, [[ou, et], [le, la, les, 'l\'', leurs]]),
        \+ opens_noun_phrase(Article, Word)
    ;   could_be(Word, infinitive)
    ->  keeps_its_pronoun(Verb),
        ( \+ could_be(Word, noun) ; kind(Word, infinitive) )
    ;   could_be(Word, adv),
        \+ could_be(Word, noun),
        \+ could_be(Word, adj),
        \+ ( after_adverbs(Word, Adjective), may_qualify(Adjective) ),
        \+ form(Word, [plus, moins, mieux])
    ).

may_qualify(Word) :-
    may_be_another_word(Word),
    \+ could_be(Word, never_after_article).

% Pesez le pour et le contre; lisez la une; ouvrez le sous menu.
opens_noun_phrase(Article, Word) :-
    (   form(Word, [si, aussi, toujours, encore, maintenant])
    ->  next(Word, Adjective),
        may_qualify(Adjective)
    ;   could_be(Word, noun_after_article),
        (   ends_phrase(Word)
        ;   followed_by(Word, [et, de, du, des, 'd\'']),
            \+ form(Word, [avant, à])
        ;   form(Word, [son, ton, vers, pendant, car]),
            category(Word, noun)
        ;   form(Word, [sous, contre, sans, avant, après]),
            next(Word, Noun),
            may_qualify(Noun),
            usage([Word, Noun], Count),
            Count < 30
        ;   % Before a vowel, the singular article would be elided: mets-le en tête.
            ( form(Article, les) ; spelt_onset(Word, consonant) ),
            next(Word, Noun),
            joined_form(Word, Noun, Compound),
            row(compounds, Compound, _)
        )
    ),
    !.

%!  second_pronoun(+First, -Last) is semidet.
%
%   Last, after a space, is a second pronoun of the imperative that First
%   belongs to: _donne-le moi_, _allez-vous en_.

second_pronoun(First, Second) :-
    spaced(First, Second),
    \+ capitalised(Second),
    (   in_set(First, direct_pronoun)
    ->  in_set(Second, second_pronoun),
        \+ ( next(Second, Next), could_be(Next, stresses_pronoun) ),
        \+ ( form(Second, leur), next(Second, Next), may_qualify(Next) ),
        \+ ( after_clitics(Second, Next), category(Next, [verb, aux]), \+ form(Second, moi) )
    ;   in_set(First, indirect_pronoun),
        form(Second, en),
        is_pronoun(en, _, Second)
    ).

%!  pointed_at(+Particle, -Certainty) is semidet.
%
%   True when Particle, _ci_ or _là_, completes a demonstrative before it.

pointed_at(Particle, Certainty) :-
    next(Previous, Particle),
    spaced(Previous, Particle),
    \+ starts_a_phrase(Particle),
    (   form(Previous, [celui, celle, ceux, celles])
    ->  Certainty = sure
    ;   ( could_be(Previous, noun) ; category(Previous, [noun, adj]) ),
        demonstrative_before(Previous, Demonstrative),
        (   ( form(Particle, ci) ; could_be(Previous, time_noun) ; could_be(Previous, calendar) )
        ->  Certainty = sure
        ;   \+ may_say_where(Demonstrative, Previous),
            (   usage([Previous, '-là'], Count),
                Count >= 10
            ->  Certainty = sure
            ;   Certainty = doubtful
            )
        )
    ).

starts_a_phrase(Particle) :-
    next(Particle, Next),
    (   form(Particle, ci)
    ->  (   could_be(Next, joins_ci)
        ;   could_be(Next, may_join_ci),
            \+ ( preceded_by(Particle, [celui, celle, ceux, celles]), \+ ends_phrase(Next) )
        )
    ;   could_be(Next, joins_là)
    ;   form(Next, [où, même, aussi, encore, -]),
        \+ preceded_by_one_of(Particle, always_takes_particle)
    ),
    !.

demonstrative_before(Noun, Demonstrative) :-
    between(1, 3, Distance),
    Demonstrative is Noun - Distance,
    Demonstrative > 0,
    form(Demonstrative, [ce, cet, cette, ces]),
    \+ ( between(Demonstrative, Noun, Word),
         Word > Demonstrative,
         \+ category(Word, [noun, adj, num, propn])
       ),
    !.

% Pose ce livre là. Usage ties là to some nouns whatever the verb: dans ce cas-là.
may_say_where(Demonstrative, Noun) :-
    between(1, 3, Distance),
    Verb is Demonstrative - Distance,
    Verb > 0,
    could_be(Verb, takes_a_place),
    category(Verb, [verb, aux]),
    \+ ( next(Preposition, Demonstrative), category(Preposition, adp) ),
    usage([Noun, '-là'], Count),
    Count < 40,
    !.
