import os
import random
import subprocess
import sys

import numpy as np
import pytest

from corsynt import Checker, CorsyntError, Settings
from corsynt.support.language import DEFAULT
from corsynt.syntax import embedding
from corsynt.syntax.scorer import Scorer
from corsynt.syntax.scout import Scout, weakest_of_cycles

TEXT = "Nous partons demain matin. La mer est calme. Viens ! Le vent du nord se lève enfin."


@pytest.fixture
def sentences(pipeline):
    return [tree.words for tree in pipeline.trees(TEXT)]


def reaches_the_sentence(heads, word):
    for _ in heads:
        word = word and heads[word - 1]
    return not word


@pytest.mark.parametrize("seed", range(30))
def test_cutting_the_weakest_links_leaves_no_cycle_and_cuts_nothing_else(seed):
    chooser = random.Random(seed)
    lengths = [chooser.randint(1, 20) for _ in range(5)]
    trees = [[chooser.randint(0, length) for _ in range(length)] for length in lengths]
    heads = np.concatenate(trees)

    def is_acyclic(cut):
        left = np.where(np.isin(np.arange(len(heads)), cut), 0, heads)
        parts = np.split(left, np.cumsum(lengths)[:-1])
        return all(reaches_the_sentence(p, word + 1) for p in parts for word in range(len(p)))

    cut = weakest_of_cycles(heads, np.array([chooser.random() for _ in heads]), lengths)
    assert is_acyclic(cut)
    assert not any(is_acyclic([other for other in cut if other != word]) for word in cut)


def test_a_cycle_is_cut_at_its_least_likely_link():
    assert weakest_of_cycles(np.array([0, 2, 3, 1]), np.array([0.1, 0.9, 0.5, 0.8]), [1, 3]) == [2]


def test_a_sketch_does_not_depend_on_other_sentences(pipeline, sentences):
    scout = Scout(DEFAULT.grammar / "scout.onnx", pipeline.embedding)
    among, alone = scout.sketch(sentences), scout.sketch(sentences[1:2])
    own = slice(len(sentences[0]), len(sentences[0]) + len(sentences[1]))
    assert len(sentences[0]) == len(sentences[1])
    assert (among.best[:, own] == alone.best).all()
    assert (among.certainty[:, own] == alone.certainty).all()


def test_scores_do_not_depend_on_the_lengths_of_other_sentences(pipeline, sentences):
    scorer = Scorer(DEFAULT.grammar / "scorer.onnx", pipeline.embedding)
    unequal = [([*sentences[3]] * 2)[:length] for length in (1, 3, 8, 9, 10, 13, 16)]
    for words, among in zip(unequal, scorer.score(unequal), strict=True):
        [alone] = scorer.score([words])
        assert len(among.tags) == len(words)
        assert among.heads.max() <= len(words)
        assert all((ours == theirs).all() for ours, theirs in zip(among, alone, strict=True))


def test_a_full_table_of_words_gives_the_same_vectors(pipeline, sentences, monkeypatch):
    def vectors(table, words):
        return table.vectors(table.rows([words])[None])

    monkeypatch.setattr(embedding, "_WORDS_REMEMBERED", 8)
    small = embedding.Embedding()
    for words in sentences * 2:
        assert (vectors(small, words) == vectors(pipeline.embedding, words)).all()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"text", "not a Corsynt model"),
        ((DEFAULT.grammar / "embedding.onnx").read_bytes(), "this version"),
    ],
    ids=["no model", "another model"],
)
def test_a_wrong_model_file_is_named(tmp_path, content, message):
    (tmp_path / "scorer.onnx").write_bytes(content)
    with pytest.raises(CorsyntError, match=f"scorer.onnx: .*{message}"):
        Checker(Settings(grammar=tmp_path))


def test_the_runtime_starts_with_its_telemetry_off(tmp_path):
    """Left on, it stores a device identifier under the home folder as soon as it loads."""
    environment = {"PATH": os.environ["PATH"], "HOME": str(tmp_path)}
    program = """if True:
        import os, sys
        def check(event, arguments):
            if event == "import" and arguments[0] == "onnxruntime":
                assert os.environ.get("ORT_DISABLE_TELEMETRY") == "1"
        sys.addaudithook(check)
        import corsynt.pipeline
        assert "onnxruntime" in sys.modules
    """
    subprocess.run([sys.executable, "-c", program], env=environment, check=True)
    assert list(tmp_path.iterdir()) == []
