"""Fixes carried out on Portuguese words, with no parser."""

from types import SimpleNamespace

import numpy as np
import pytest

from corsynt.morphology.lexicon import Lexicon
from corsynt.segmentation.readings import token_readings
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.support.language import Language
from corsynt.syntax.slots import TAGS, slot_of
from corsynt.syntax.tree import Tree
from corsynt.text.sentence import Word
from corsynt.verification.generation import Generator


@pytest.fixture(scope="module")
def results():
    lexicon = Lexicon(language=Language("pt"))
    tokenizer, generator = Tokenizer(lexicon), Generator(lexicon, lexicon.paradigm)

    def results(text, fix):
        tokens = tokenizer.tokens(text, 0, len(text))
        words = [Word(t.form, t.kind, token_readings(t.form, t.kind, lexicon)) for t in tokens]
        slots = [slot_of(word.readings[0]) for word in words]
        scores = SimpleNamespace(tags=np.zeros((len(words), len(TAGS))))
        edits = generator.edits(text, Tree(tokens, words, slots, [], scores), fix)
        return [(text[edit.start : edit.end], edit.apply(text)) for edit in edits]

    return results


def inflect(word, *values):
    return {"inflect": [word, list(values)]}


def replace(first, last, *pieces):
    return {"replace": [{"-": [first, last]}, list(pieces)]}


@pytest.mark.parametrize(
    ("text", "fix", "changed", "result"),
    [
        ("bela", inflect(1, "adj", "pl"), "bela", "belas"),
        ("belíssimo", inflect(1, "f"), "belíssimo", "belíssima"),
        ("pagos", inflect(1, "participle", "m", "sg"), "pagos", "pago"),
        ("pagados", inflect(1, "participle", "m", "sg"), "pagados", "pagado"),
        ("Aluga-se", inflect(1, "present", "3", "pl"), "Aluga", "Alugam-se"),
        ("Fazem-no", inflect(1, "present", "3", "sg"), "Fazem-no", "Fá-lo"),
        ("dizê-lo", inflect(2, "pl"), "-lo", "dizê-los"),
        ("DIZÊ-LO", inflect(2, "pl"), "-LO", "DIZÊ-LOS"),
        ("dar-lhe-ei", inflect(1, "future", "1", "pl"), "dar-lhe-ei", "dar-lhe-emos"),
        ("dizer-lhe", replace(2, 2, "o"), "dizer-lhe", "dizê-lo"),
        ("Dizê-lo já", replace(2, 2, ""), "Dizê-lo", "Dizer já"),
        ("não fi-lo", replace(2, 3, 3, 2), "fi-lo", "não o fiz"),
        ("O fazem bem", replace(1, 2, 2, "-", 1), "O fazem", "Fazem-no bem"),
    ],
)
def test_a_fix_keeps_the_degree_and_mends_the_joint(results, text, fix, changed, result):
    assert results(text, fix) == [(changed, result)]
