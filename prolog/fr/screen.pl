:- module(screen, []).
:- encoding(utf8).

/** <module> The rules that the screen tries only where the scout has a doubt

Any other rule is tried on every sketch, as one that rests on usage or on a list
of words must be. After a change, see what `benchmarks/screen.py` loses.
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

% These need some doubt anyway, or check an agreement that the scout is trained to see.
waits(_,                       [rivals],                    slight).
waits(attribute,               [subject_and_attribute],     slight).
waits('bare-noun',             [adjective_and_bare_noun],   slight).
waits('collective-subject',    [quantity_and_verb],         slight).
waits('coordinated-subject',   [subjects_and_verb],         slight).
waits('coordinated-verbs',     [verb_and_shared_subject],   slight).
waits(epithet,                 [epithet],                   slight).
waits('finite-form',           [lacks_conjugation],         slight).
waits('infinitive-form',       [doubted_form],              slight).
waits('inverted-subject',      [verb_and_subject],          slight).
waits('participle-avoir',      [avoir_and_participle],      slight).
waits('participle-etre',       [subject_and_participle, infinitive_with_être], slight).
waits('participle-pronominal', [subject_and_pronominal],    slight).
waits('present-participle',    [verbal_form],               slight).
waits('relative-subject',      [relative_and_verb],         slight).
waits('similar-word',          [unfitting_word],            slight).
waits('subject-verb',          [subject_and_verb],          slight).

% These do nothing anyway unless their word is very unlikely.
waits('distant-agreement',     [distant, no_subject],       strong).
waits('phrase-number',         [head_word, opening_word],   strong).
