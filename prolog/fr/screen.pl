:- module(screen, []).
:- encoding(utf8).

/** <module> The rules that the screen tries only where the scout has a doubt

Any other rule is tried on every sketch. List a rule here if it is dear, or often
objects to a sketch in vain, and then see what `benchmarks/screen.py` loses.
*/

:- use_module(library(lists), [member/2]).
:- use_module('../engine/language', []).

language:waits_for_doubt(Id, Name, Bar) :-
    waits(Id, Names, Doubt),
    member(Name, Names),
    bar(Doubt, Bar).

% A word's reading, in thousandths, as the rules see it on a sketch.
bar(slight, 970).
bar(strong, 500).

% The scout is trained to see these mistakes, and seldom has no doubt at all of one.
waits(_,                       [rivals],                    slight).
waits(attribute,               [subject_and_attribute],     slight).
waits('collective-subject',    [quantity_and_verb],         slight).
waits('coordinated-subject',   [subjects_and_verb],         slight).
waits('coordinated-verbs',     [verb_and_shared_subject],   slight).
waits('counted-noun',          [quantity_and_noun],         slight).
waits('detached-participle',   [fronted],                   slight).
waits(epithet,                 [epithet],                   slight).
waits('finite-form',           [lacks_conjugation],         slight).
waits(imperative,              [regular],                   slight).
waits('inversion-hyphen',      [object, subject_pronoun],   slight).
waits('inverted-subject',      [verb_and_subject],          slight).
waits('participle-avoir',      [avoir_and_participle],      slight).
waits('participle-etre',       [subject_and_participle, infinitive_with_être], slight).
waits('participle-form',       [after_auxiliary],           slight).
waits('participle-pronominal', [subject_and_pronominal],    slight).
waits('present-participle',    [verbal_form],               slight).
waits('relative-subject',      [relative_and_verb],         slight).
waits('set-phrase',            [set_phrase],                slight).
waits('similar-word',          [unfitting_word],            slight).
waits('subject-verb',          [subject_and_verb],          slight).

% These guess from the doubt itself, and a guess on a weak one is all but never reported.
waits('bare-noun',             [adjective_and_bare_noun],   strong).
waits('complement-number',     [bare_complement],           strong).
waits('counted-noun',          [shared_plural],             strong).
waits('distant-agreement',     [distant, no_subject],       strong).
waits('homophone-noun-verb',   [verb_lacking],              strong).
waits('infinitive-form',       [doubted_form],              strong).
waits('phrase-number',         [head_word, opening_word],   strong).
