:- module(finite_form, []).
:- encoding(utf8).

/** <module> An infinitive or a participle where a conjugated verb belongs
*/

:- use_module('../../engine/features').
:- use_module('../../vocabulary').
:- use_module('../clauses').
:- use_module('../controllers').
:- use_module('../doubt').
:- use_module('../words').

phenomenon('finite-form', grammar,
           "Un verbe qui a un sujet et n'a pas d'auxiliaire doit être conjugué.").

word_rule(has(misplaced), finite_expected).

finite_expected(Word, either(Faults)) :-
    category(Word, verb),
    kind(Word, [finite, imperative]),
    could_be(Word, verb),
    out_of_place(Word),
    \+ own_auxiliary(Word, _),
    \+ mentioned(Word),
    \+ followed_by(Word, '-je'),
    \+ ( preceded_by(Word, [la, ma, ta, on]), could_be(Word, participle), ends_with(Word, [é]) ),
    (   subject(Word, Subject)
    ->  ( own_subject(Word, _) -> Links = [Subject] ; Links = [Word] ),
        clash_is_credible(Word, Links),
        once(controller(Subject, _, _, Set)),
        set_values(Set, Values),
        Message = ["Ce verbe doit être conjugué : son sujet est ", Subject, "."]
    ;   % Manuals leave the subject out: Convertit la valeur en texte.
        function(Word, root),
        \+ could_be(Word, infinitive),
        \+ could_be(Word, present_participle),
        dependent(Word, obj, Object),
        clash_is_credible(Word, [Object]),
        Values = [3, sg],
        Message = ["Ce verbe doit être conjugué : il a pour complément ", Object, "."]
    ),
    Faults = [ fault(homophone(Word, [verb, present|Values]), Message),
               fault(homophone(Word, [verb, past|Values]), Message),
               fault(inflect(Word, [present|Values]), Message)
             ].

example("Vous [trouver→trouvez] la clé sous le pot.").
example("Le ciel s'[assombri→assombrit] déjà.").
example("Cette fonction [créé→crée] un fichier.").
example("Vous voir ici me surprend.").
