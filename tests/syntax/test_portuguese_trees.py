import pytest

from corsynt.pipeline import Analyser
from corsynt.settings import Settings
from corsynt.support.language import Language
from corsynt.syntax.chart import is_legal
from corsynt.syntax.conllu import to_conllu
from corsynt.syntax.relations_reader import read_relations
from corsynt.syntax.slots import Slot
from corsynt.syntax.tree import Link
from corsynt.usage.model import Usage

PORTUGUESE = Language("pt")


@pytest.fixture(scope="module")
def parse(no_user_files):
    analyser = Analyser(Settings(language="pt"))
    return lambda text: next(analyser.trees(text))


def links(tree):
    return [link[:2] for link in tree.links]


@pytest.mark.parametrize(
    ("right", "wrong", "word"),
    [
        ("Os filhos do vizinho chegaram cedo.", "Os filhos do vizinho chegou cedo.", 4),
        ("Ele mora no centro da cidade.", "Ele mora no centro do cidade.", 4),
        ("Comprei duas casas antigas.", "Comprei duas casas antigos.", 3),
        ("A porta está aberta.", "A porta esta aberta.", 2),
        ("Ele entregou o livro à professora.", "Ele entregou o livro a professora.", 4),
    ],
)
def test_a_fault_keeps_the_links_and_is_the_word_most_doubted(parse, right, wrong, word):
    tree = parse(wrong)
    assert links(tree) == links(parse(right))
    assert tree.scores.certainty[2].argmin() == word


def test_a_personal_infinitive_is_an_infinitive(parse):
    tree = parse("Trouxe o livro para vocês lerem.")
    assert tree.slots[5] == Slot("verb", "infinitive")
    assert links(tree)[4] == (6, "nsubj")


def test_conllu_splits_contractions_and_names_the_tenses(parse):
    text = "Ela está falando dele na escola."
    block = to_conllu(text, parse(text), 1, PORTUGUESE)
    rows = [line.split("\t") for line in block.splitlines()[2:]]
    assert rows[2][5] == "VerbForm=Ger"
    assert [(row[1], row[6]) for row in rows[3:9]] == [
        *(("dele", "_"), ("de", "5"), ("ele", "3")),
        *(("na", "_"), ("em", "8"), ("a", "8")),
    ]


@pytest.mark.parametrize(
    ("before", "legal"),
    [
        (["adp:case", "det:det", "num:nummod", "adj:amod"], True),
        (["det:det", "adp:case"], False),
        (["adj:amod", "det:det", "det:det"], False),
        (["verb:acl:relcl"], False),
    ],
)
def test_the_relations_order_a_noun_phrase(before, legal):
    words = [word.split(":", 1) for word in before]
    found = [Link(len(words) + 1, function, 1) for _, function in words] + [Link(0, "root", 1)]
    relations = read_relations(PORTUGUESE.grammar / "relations.dep")
    assert is_legal([category for category, _ in words] + ["noun"], found, relations) == legal


def test_usage_is_that_of_the_language():
    usage = Usage(PORTUGUESE)
    assert usage.count("a", "partir", "de") > 50 * (1 + usage.count("à", "partir", "de"))
    assert 0.02 < usage.count("de") / usage.size < 0.06
