:- module(screen, []).
:- encoding(utf8).

/** <module> What the screen may spare French sentences

The engine reads in each rule what it needs, so a rule that is not named here
loses nothing. After a change, see what `benchmarks/screen.py` loses.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/language', []).
:- use_module('../vocabulary').
:- use_module(contexts, [contexts/2]).

language:trust_in_scout(29, 0.7, 0.6).

language:waits_for_doubt(Id, Name, Least) :-
    waits(Id, Names, Doubt),
    member(Name, Names),
    least(Doubt, Least).

least(faint,  0.002).
least(slight, 0.015).
least(some,   0.03).
least(strong, 0.15).
least(grave,  0.3).

% The scout is trained to see these agreements, the last few least well.
waits(attribute,               [subject_and_attribute],     slight).
waits('collective-subject',    [quantity_and_verb],         slight).
waits('coordinated-verbs',     [verb_and_shared_subject],   slight).
waits('detached-participle',   [fronted],                   slight).
waits(determiner,              [determiner, contracted_article, unlinked_determiner], faint).
waits(epithet,                 [epithet],                   some).
waits('inverted-subject',      [verb_and_subject],          slight).
waits('relative-subject',      [relative_and_verb],         slight).
waits('subject-verb',          [subject_and_verb],          slight).
waits('coordinated-subject',   [subjects_and_verb],         faint).
waits('participle-avoir',      [avoir_and_participle],      faint).
waits('participle-etre',       [subject_and_participle, infinitive_with_être], faint).
waits('participle-pronominal', [subject_and_pronominal],    faint).

% These rest on the scorer's doubt, so on a sketch they mostly echo the scout's.
waits('finite-form',           [lacks_conjugation],         some).
waits('participle-form',       [after_auxiliary],           slight).
waits('present-participle',    [verbal_form],               some).
waits('similar-word',          [unfitting_word],            some).
waits('similar-word',          [rare_word],                 faint).
waits('homophone-a',           [rivals],                    some).
waits('homophone-ces',         [rivals],                    some).
waits('homophone-et',          [rivals],                    some).
waits('bare-noun',             [adjective_and_bare_noun],   some).
waits('complement-number',     [bare_complement],           slight).
waits('counted-noun',          [shared_plural],             strong).
waits('infinitive-form',       [doubted_form],              strong).
waits('distant-agreement',     [distant, no_subject],       grave).
waits('phrase-number',         [head_word, opening_word],   grave).

language:needs_words('compound-hyphen', written_apart, at([], pairs(Pairs))) :-
    findall(Pair, ( row(compounds, Compound, _), halves(Compound, Pair) ), Pairs).
language:needs_words('set-phrase', set_phrase,
                     any([ at([], among(form, Alone)),
                           at([], pairs(Followed)),
                           at([-1], pairs(Preceded))
                         ])) :-
    findall(Sign, sign_of_a_phrase(Sign), Signs),
    findall(Form, member(alone(Form), Signs), Alone),
    findall(Pair, ( member(followed(Pairs), Signs), member(Pair, Pairs) ), Followed),
    findall(Pair, ( member(preceded(Pairs), Signs), member(Pair, Pairs) ), Preceded).

halves(Compound, First-Second) :-
    sub_atom(Compound, Before, _, After, -),
    sub_atom(Compound, 0, Before, _, First),
    sub_atom(Compound, _, After, 0, Second).
halves(Compound, First-Second) :-
    sub_atom(Compound, _, _, After, '\''),
    sub_atom(Compound, 0, _, After, First),
    sub_atom(Compound, _, After, 0, Second).

% A wrong form with one of its neighbours in the phrase: the side that prose has less often.
sign_of_a_phrase(Sign) :-
    row(set_phrases, Form, [_, Field]),
    contexts(Field, Contexts),
    member(Context, Contexts),
    findall(Own, beside(Form, Context, Own), Signs),
    (   Signs = [Left, Right]
    ->  ( uses(Left, Few), uses(Right, Many), Few < Many -> Sign = Left ; Sign = Right )
    ;   Signs = [Sign]
    ->  true
    ;   Sign = alone(Form)
    ).

beside(Form, [forms(Others)|_]-_, preceded(Pairs)) :-
    findall(Other-Form, member(Other, Others), Pairs).
beside(Form, _-[forms(Others)|_], followed(Pairs)) :-
    findall(Form-Other, member(Other, Others), Pairs).

uses(Sign, Count) :-
    arg(1, Sign, [First-Second|_]),
    usage([First, Second], Count).
