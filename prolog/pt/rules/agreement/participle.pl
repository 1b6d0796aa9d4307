:- module(pt_participle, []).
:- encoding(utf8).

/** <module> The participle after an auxiliary
*/

:- use_module('../../portuguese').
:- use_module('../../subjects').

phenomenon(participle, agreement,
           "Com “ser” e “estar”, o particípio concorda com o sujeito. Com “ter” e “haver”, não \c
            varia.").

word_rule(has(participle), participle).

% Tinham sido feitas: ter fixes sido, and sido lets feitas agree.
participle(Participle, Outcome) :-
    kind(Participle, participle),
    after_ter(Participle, Auxiliary),
    \+ has(Participle, [m, sg]),
    \+ ( could_be(Participle, noun), \+ subject(Participle, _) ),     % Havia saída.
    Message = ["Depois de ", Auxiliary, ", o particípio não varia."],
    weighed(Participle, [Auxiliary], fault(inflect(Participle, [m, sg]), Message), Outcome).
participle(Participle, Outcome) :-
    category(Participle, verb),
    kind(Participle, participle),
    (   last_auxiliary(Participle, Auxiliary)
    ->  lemma(Auxiliary, [ser, estar])
    ;   own_subject(Participle, _),             % Feitas as contas, sobrou pouco.
        function(Participle, advcl)
    ),
    attribute_agreement(Participle, "O particípio deve concordar com ", Outcome).
% Abalado, o jogador saiu: a participle that opens the sentence is said of its subject.
participle(Participle, Outcome) :-
    kind(Participle, participle),
    function(Participle, advcl),
    \+ dependent(Participle, [aux, cop, mark, nsubj, obj], _),
    \+ has(Participle, serves_as_preposition),
    doubted(Participle),
    governor(Participle, Predicate),
    own_subject(Predicate, Subject),
    Participle < Subject,
    agreement(Participle, controller(Subject), [gender, number], [Participle, Subject],
              "O particípio deve concordar com ", Found),
    as_doubtful(Found, Outcome).

after_ter(Participle, Auxiliary) :-
    (   category(Participle, aux)
    ->  next(Auxiliary, Participle)
    ;   last_auxiliary(Participle, Auxiliary)
    ),
    lemma(Auxiliary, [ter, haver]).

example("A lei foi [aprovado→aprovada] ontem.").
example("Os documentos serão [enviado→enviados] amanhã.").
example("As obras devem ser [concluída→concluídas] em maio.").
example("Foi [feito→feita] uma nova proposta.").
example("Elas tinham [chegadas→chegado] cedo.").
example("As casas tinham sido vendidas.").
example("Feitas as contas, sobrou pouco.").
