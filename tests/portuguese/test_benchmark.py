import pytest
from benchmarks.portuguese.forms import Forms
from benchmarks.portuguese.injection import Injected, inject, possible_faults
from benchmarks.portuguese.scoring import Alarm, Score, is_fixed, is_found
from benchmarks.portuguese.treebank import read_sentences

WORDS = "o os a as do da dos das alta altas alto altos subiu subiram disse disseram saiu saíram"
FORMS = Forms(set(WORDS.split()).__contains__)
PAST = "Number=Sing|Person=3|Tense=Past|VerbForm=Fin"

RATE = f"""A taxa do juro alta subiu
1 A o DET Gender=Fem|Number=Sing 2 det
2 taxa taxa NOUN Gender=Fem|Number=Sing 7 nsubj
3-4 do _ _ _ _ _
3 de de ADP _ 5 case
4 o o DET Gender=Masc|Number=Sing 5 det
5 juro juro NOUN Gender=Masc|Number=Sing 2 nmod
6 alta alto ADJ Gender=Fem|Number=Sing 2 amod
7 subiu subir VERB {PAST} 0 root"""

MOST = f"""Metade de alunos saiu
1 Metade metade NOUN Gender=Fem|Number=Sing 4 nsubj
2 de de ADP _ 3 case
3 alunos aluno NOUN Gender=Masc|Number=Plur 1 nmod
4 saiu sair VERB {PAST} 0 root"""

CLITIC = f"""Ana disse-me
1 Ana Ana PROPN _ 2 nsubj
2-3 disse-me _ _ _ _ _
2 disse dizer VERB {PAST} 0 root
3 me me PRON _ 2 iobj"""


@pytest.fixture
def sentence(tmp_path):
    def read(short):
        text, *rows = short.split("\n")
        fields = (row.split() for row in rows)
        lines = ["\t".join([*row[:4], "_", *row[4:], "_", "_"]) for row in fields]
        path = tmp_path / "one.conllu"
        path.write_text("\n".join([f"# text = {text}", *lines, "", ""]), encoding="utf-8")
        [found] = read_sentences(path)
        return found

    return read


def test_each_agreement_is_broken_unless_another_noun_would_license_it(sentence):
    assert {(fault.kind, fault.faulty) for fault in possible_faults(sentence(RATE), FORMS)} == {
        ("determiner", "O taxa do juro alta subiu"),
        ("determiner", "As taxa do juro alta subiu"),
        ("determiner", "A taxa da juro alta subiu"),
        ("determiner", "A taxa dos juro alta subiu"),
        ("adjective", "A taxa do juro altas subiu"),
        ("verb", "A taxa do juro alta subiram"),
    }


def test_a_verb_that_may_agree_either_way_is_left_alone(sentence):
    assert inject(sentence(MOST), FORMS, seed=1) is None


def test_a_verb_keeps_its_clitic(sentence):
    assert inject(sentence(CLITIC), FORMS, seed=1).faulty == "Ana disseram-me"


def test_the_seed_decides_the_draw(sentence):
    draws = [inject(sentence(RATE), FORMS, seed) for seed in range(20)]
    assert draws == [inject(sentence(RATE), FORMS, seed) for seed in range(20)]
    assert {fault.kind for fault in draws} == {"determiner", "adjective", "verb"}


def test_only_a_first_replacement_that_restores_the_sentence_is_a_fix():
    fault = Injected("determiner", "number", "A taxa", "As taxa", 0, "As")
    right, second, other_word = (
        [Alarm("grammar", "determiner", *edit)]
        for edit in ((0, 2, ["A"]), (0, 2, ["O", "A"]), (3, 7, ["taxas"]))
    )
    assert [is_fixed(fault, found) for found in (right, second, other_word)] == [True, False, False]
    assert [is_found(fault, found) for found in (right, second, other_word)] == [True, True, False]
    assert Score([[]], [fault], [right]).meets_targets()
    assert not Score([[]], [fault], [second]).meets_targets()
    assert not Score([right], [fault], [right]).meets_targets()
