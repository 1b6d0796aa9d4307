:- encoding(utf8).
:- use_module(trees).
:- use_module('../../prolog/vocabulary').

:- begin_tests(agreement).

det(Form, Values, Head, word(Form, det/plain, le-[det|Values], Head, det)).
noun(Form, Values, Head, Function, word(Form, noun/plain, Form-[noun|Values], Head, Function)).
verb(Form, Values, Head, Function,
     doubted(word(Form, verb/finite, dormir-[verb, present|Values], Head, Function))).

test(a_verb_takes_person_and_number, Faults == ['subject-verb'-inflect(3, [pl, 3])]) :-
    det(les, [pl], 2, Les),
    noun(chats, [m, pl], 3, nsubj, Chats),
    verb(dort, [3, sg], 0, root, Dort),
    faults([Les, Chats, Dort], Faults).

test(the_determiner_narrows_its_noun, Faults == ['subject-verb'-inflect(3, [pl, 3])]) :-
    det(les, [pl], 2, Les),
    noun(souris, [f], 3, nsubj, Souris),
    verb(dort, [3, sg], 0, root, Dort),
    faults([Les, Souris, Dort], Faults).

test(the_scorer_alone_makes_no_fault, Faults == []) :-
    det(le, [m, sg], 2, Le),
    noun(chat, [m, sg], 3, nsubj, Chat),
    verb(dort, [3, sg], 0, root, Dort),
    faults([doubted(Le), doubted(Chat), Dort], Faults).

test(one_pass_finds_every_fault, Rules == [determiner, epithet, 'subject-verb']) :-
    det(le, [m, sg], 2, Le),
    noun(chatte, [f, sg], 4, nsubj, Chatte),
    verb(dorment, [3, pl], 0, root, Dorment),
    faults([doubted(Le), Chatte, doubted(word(noir, adj/plain, noir-[adj, m, sg], 2, amod)), Dorment],
           Faults),
    pairs_keys(Faults, Rules).

test(the_lowest_person_wins, Faults == ['coordinated-subject'-inflect(4, [pl, 1])]) :-
    verb(dorment, [3, pl], 0, root, Dorment),
    faults([ word(toi, pron/plain, toi-[pron, 2, sg], 4, nsubj),
             word(et, cconj/plain, et-[cconj], 3, cc),
             word(moi, pron/plain, moi-[pron, 1, sg], 1, conj),
             Dorment
           ], Faults).

test(a_relative_gets_its_antecedent, Faults == ['relative-subject'-inflect(3, [pl, 3])]) :-
    noun(chats, [m, pl], 0, root, Chats),
    verb(dort, [3, sg], 1, acl:relcl, Dort),
    faults([Chats, word(qui, pron/relative, qui-[pron, relative], 3, nsubj), Dort], Faults).

test(coordinated_verbs_share_a_subject, Faults == ['coordinated-verbs'-inflect(4, [pl, 3])]) :-
    verb(mangent, [3, pl], 0, root, Mangent),
    verb(dort, [3, sg], 2, conj, Dort),
    faults([ word(ils, pron/subject, il-[pron, 3, m, pl, subject], 2, nsubj),
             Mangent,
             word(et, cconj/plain, et-[cconj], 4, cc),
             Dort
           ], Faults).

test(agree_asks_for_the_controllers_features, Fix == inflect(1, [f, sg])) :-
    det(le, [m, sg], 2, Le),
    noun(soupe, [f, sg], 0, root, Soupe),
    enter([Le, Soupe]),
    agree(2, 1, [gender, number], "message", [fault(Fix, _)|_]).

:- end_tests(agreement).
