:- module(future_conditional, []).
:- encoding(utf8).

/** <module> _-rai_ or _-rais_

In the first person the future and the conditional sound alike, so the rest of
the sentence must tell them apart.
*/

:- use_module('../../french').
:- use_module('../../chains').

phenomenon('future-conditional', grammar,
           "« Je ferai » est un futur : il annonce un fait. « Je ferais » est un conditionnel : \c
            il exprime un souhait ou une hypothèse. Pour choisir, on essaie « nous ferons » et \c
            « nous ferions ».").

word_rule(has(future), conditional_meant).
word_rule(has(conditional), future_meant).

conditional_meant(Verb, doubtful(fault(inflect(Verb, [conditional, 1, sg]), Message))) :-
    first_person(Verb),
    unreal(Verb, Reason),
    Message = [Reason, " : il faut le conditionnel, en -rais, et non le futur, en -rai."].

unreal(Verb, "Le verbe exprime un souhait") :-
    has(Verb, wishes),
    \+ in_a_future_clause(Verb),
    \+ ( word(Word), form(Word, [toujours, jamais]) ),
    past_adverbs(Verb, Next),
    (   is_que(Next)
    ->  \+ negated(Verb)
    ;   infinitive_at(Next, _)
    ;   lemma(Verb, [vouloir, souhaiter, aimer]),
        \+ ( clitic_of(Verb, Pronoun), could_be(Pronoun, accusative) ),
        ( form(Next, [un, une, des]) ; followed_by(Verb, bien) )
    ).
unreal(Verb, "Le fait n'a pas eu lieu") :-
    form(Verb, aurai),
    \+ in_a_future_clause(Verb),
    predicate_of(Verb, Participle),
    ( has(Participle, regretted) ; reads(Verb, [aurai, mieux, fait]) ),
    \+ ( word(Word), form(Word, [moins, ainsi]) ).
unreal(Verb, "La phrase fait une hypothèse") :-
    earlier(Verb, Word),
    Word >= Verb - 6,
    (   reads(Word, [à, [ta, votre, sa, leur], place]),
        opens_clause(Word)
    ;   reads(Word, [au, cas, où, [je, 'j\'']]),
        pronoun_subject(Verb, Je),
        Je =:= Word + 3
    ).
unreal(Verb, "« Je ne saurais » veut dire « je ne peux pas »") :-
    form(Verb, saurai),
    negated(Verb),
    next(Verb, Next),
    ( form(Next, trop) ; infinitive_at(Next, _) ),
    \+ ( later(Verb, Word), plays(Word, negator), \+ is_que(Word) ).

% Quand je voudrai partir; je ferai ce que je voudrai.
in_a_future_clause(Verb) :-
    (   earlier(Verb, Word),
        (   plays(Word, when)
        ;   is_que(Word), \+ ( before_adverbs(Word, Governor), category(Governor, verb) )
        ;   form(Word, [comme, où])
        )
    ;   word(Other),
        Other \== Verb,
        has(Other, future),
        \+ ends_with(Other, [ai])
    ),
    !.

future_meant(Verb, doubtful(fault(inflect(Verb, [future, 1, sg]), Message))) :-
    first_person(Verb),
    \+ ( word(Other), Other \== Verb, sets_a_past_or_unreal_scene(Other) ),
    predicate_of(Verb, Predicate),
    to_come(Verb, Predicate),
    Message = "Le fait est à venir : il faut le futur, en -rai, et non le conditionnel, en -rais.".

sets_a_past_or_unreal_scene(Word) :-
    (   kind(Word, finite)
    ->  \+ has(Word, present),
        ( has(Word, imperfect) ; has(Word, past) ; has(Word, conditional) ),
        \+ has(Word, future)
    ;   form(Word, [sinon, volontiers, autrement, place, sans])
    ).

% J'espère que je pourrai; quand je serai grand, j'irai.
to_come(Verb, _) :-
    pronoun_subject(Verb, Je),
    next(Opener, Je),
    (   is_que(Opener),
        before_adverbs(Opener, Governor),
        ( lemma(Governor, [espérer, promettre]), has(Governor, present) ; form(Governor, dès) )
    ;   plays(Opener, when),
        word(Main),
        has(Main, future)
    ).
to_come(Verb, Predicate) :-
    \+ softened(Verb, Predicate),
    (   word(Time),
        plays(Time, future_time),
        dates(Time, Predicate)
    ;   dependent(Predicate, [advcl, ccomp], Clause),
        finite_verb(Clause, Other),
        dependent(Clause, mark, Mark),
        (   has(Other, future),
            ( plays(Mark, when) ; form(Mark, dès) ; preceded_by(Mark, dès) )
        ;   has(Other, present),
            lemma(Mark, si),
            function(Clause, advcl),
            \+ preceded_by(Mark, même),
            \+ has(Clause, softened),
            \+ lemma(Clause, permettre)
        )
    ).
% Je vous tiendrai au courant: the formula is a promise.
to_come(Verb, _) :-
    lemma(Verb, tenir),
    \+ sentence_has([si, 's\'']),
    past_adverbs(Verb, Next),
    ( reads(Next, [au, courant]) ; lemma(Next, [informé, informer]) ).

% Je pourrais, je serais ravi, j'irais bien, j'aurais besoin, j'aurais fait.
softened(Verb, Predicate) :-
    (   has(Verb, softened)
    ;   lemma(Verb, avoir)
    ;   category(Predicate, adj), \+ form(Predicate, [absent, absente, présent, présente])
    ;   could_be(Predicate, feeling)
    ;   followed_by(Verb, [bien, mieux, plutôt])
    ;   function(Predicate, [ccomp, acl:relcl, advcl])
    ;   sentence_has(?)
    ),
    !.

dates(Time, Predicate) :-
    governor(Time, Above),
    (   Above == Predicate
    ->  true
    ;   ( has(Above, time_noun) ; has(Above, calendar) ),
        governor(Above, Predicate)
    ).

first_person(Verb) :-
    ends_with(Verb, [rai, rais]),
    pronoun_subject(Verb, Je),
    lemma(Je, je).

example("Je [souhaiterai→souhaiterais] obtenir un rendez-vous.").
example("J'[aimerai→aimerais] bien que tu viennes.").
example("J'[aurai→aurais] dû t'écouter.").
example("À ta place, je [partirai→partirais] tout de suite.").
example("Je ne [saurai→saurais] trop vous remercier.").
example("Je [passerais→passerai] au bureau lundi prochain.").
example("J'espère que je [pourrais→pourrai] venir.").
example("Si tu viens, je te [montrerais→montrerai] le jardin.").
example("Je vous [tiendrais→tiendrai] au courant.").
example("Je te suivrais au bout du monde.").
example("Je t'aimerai toujours.").
example("Je partirai quand je voudrai partir.").
example("Je pourrais passer demain.").
example("Il savait que je partirais demain.").
