:- module(set_phrase, []).
:- encoding(utf8).

/** <module> Set phrases that are often miswritten
*/

:- use_module(library(lists), [append/3]).
:- use_module('../../vocabulary').
:- use_module('../words').

phenomenon('set-phrase', grammar,
           "Cette expression figée s'écrit d'une seule façon, et l'un de ses mots est ici \c
            confondu avec un autre.").

word_rule(form([a, besoins, court, coté, extérieure, intérieure, terme, voir, votre, notre,
                quant, quand, tord, temps, tout, parti, partie, foi, entrain, sur, comptes,
                quelques, des, près, défauts, exemples]),
          set_phrase).

set_phrase(Word, fault(replace(Word, Right), Message)) :-
    form(Word, Form),
    miswritten(Form, Before, After, Right),
    length(Before, Count),
    First is Word - Count,
    First > 0,
    append(Before, [Form|After], Forms),
    reads(First, Forms),
    \+ mentioned(Word),
    \+ written(Word, 'A'),
    format(string(Message), "Dans cette expression, on écrit « ~w ».", [Right]).

%   miswritten(?Form, ?Before, ?After, ?Right): between those words, Form is for Right.
miswritten(a, ['jusqu\''], [], à).
miswritten(a, [[grâce, quant, contrairement, conformément]], [], à).
miswritten(a, [par, rapport], [], à).
miswritten(a, [], [partir, [de, du, des, 'd\'']], à).
miswritten(besoins, [[ai, as, a, avons, avez, ont, avoir, avait, aurez, aura, pas]],
           [[de, 'd\'']], besoin).
miswritten(court, [en], [[de, 'd\'', '.', ',']], cours).
miswritten(court, [au], [[de, 'd\'', du, des]], cours).
miswritten(coté, [[à, du, de]], [[de, 'd\'', du, des]], côté).
miswritten(extérieure, [[à, de], 'l\''], [[de, 'd\'', du, des, '.', ',']], extérieur).
miswritten(intérieure, [[à, de], 'l\''], [[de, 'd\'', du, des, '.', ',']], intérieur).
miswritten(terme, [en], [[de, 'd\'']], termes).
miswritten(voir, [[',', '(']], [[même, plus, moins, davantage], [')', '.', ',']], voire).
miswritten(votre, [[le, la, du, au]], [[',', '.', ')', !, ?]], vôtre).
miswritten(notre, [[le, la, du, au]], [[',', '.', ')', !, ?]], nôtre).
miswritten(quant, [], [[même, il, ils, elle, elles, on, je, 'j\'', tu, nous, vous]], quand).
miswritten(quand, [], [à, [moi, toi, lui, elle, eux, elles, nous, vous], [',', '.']], quant).
miswritten(tord, [[à, ai, as, a, avez, ont, avoir]], [], tort).
miswritten(temps, [en], [[que, 'qu\'']], tant).
miswritten(tout, [], [les, [deux, trois]], tous).
miswritten(parti, [[fait, font, faire, faisait, faisant, faites]], [[de, 'd\'', du, des]], partie).
miswritten(partie, [[tirer, tire, tiré, tirent]], [[de, 'd\'', du, des]], parti).
miswritten(foi, [[chaque, plusieurs, deux, trois]], [], fois).
miswritten(entrain, [[suis, es, est, sommes, êtes, sont, était, étais, être]], [[de, 'd\'']],
           "en train").
miswritten(sur, [bien], [[',', '.', !, que, 'qu\'']], sûr).
miswritten(comptes, [[prendre, prend, pris, prise, prises], en], [], compte).
miswritten(quelques, [], [chose], quelque).
miswritten(des, [], [[demain, maintenant, 'aujourd\'hui', lors, que, 'qu\'']], dès).
miswritten(près, [[suis, es, est]], [à], prêt).
miswritten(défauts, [par], [], défaut).
miswritten(exemples, [par], [[',', :]], exemple).

example("Le gain en [terme→termes] de temps est net.").
example("Il attend à l'[intérieure→intérieur] du magasin.").
example("Les travaux sont en [court→cours].").
example("Elle fait [parti→partie] du jury.").
example("Le projet arrive à son terme.").
example("Elle défend le parti du maire.").
