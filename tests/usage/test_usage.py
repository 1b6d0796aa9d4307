import json
import random
import subprocess

import pytest

from corsynt import CorsyntError
from corsynt.support.language import DEFAULT
from corsynt.support.resources import PROLOG
from corsynt.usage.model import END, START, Usage
from corsynt.usage.table import CountTable
from corsynt.verification.bridge import atom
from corsynt.verification.terms import word_terms

SENTENCE = "Le cœur de l'été dure 40 jours, dit-il."


@pytest.fixture(scope="module")
def usage():
    return Usage()


def in_plain_prolog(tmp_path, pipeline, goal):
    """The value that `goal` gives X on the tree of `SENTENCE`."""
    [tree] = pipeline.trees(SENTENCE)
    words = ",".join(word_terms(SENTENCE, tree, pipeline.language))
    (script := tmp_path / "goal.pl").write_text(
        f":- encoding(utf8).\n:- use_module({atom(str(PROLOG / 'corsynt'))}).\n"
        ":- use_module(corsynt(vocabulary)).\n"
        f"main :- tree:enter_tree([{words}], _, _), {goal}, print(X).\n",
        encoding="utf-8",
    )
    command = ["swipl", "-g", "main", "-t", "halt", script]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def test_the_usual_spelling_of_a_phrase_is_far_commoner(usage):
    assert usage.count("mot", "de", "passe") > 50 * (1 + usage.count("mot", "de", "passes"))


def test_words_that_go_together_have_an_affinity(usage):
    assert usage.affinity("payer", "amende") > 1 > usage.affinity("payer", "amande")


def test_unseen_sequences_are_hardly_ever_counted(usage):
    chooser = random.Random(0)
    made_up = ["".join(chooser.choices("bcdfgqxz", k=9)) for _ in range(4000)]
    assert sum(usage.count("de", word) > 0 for word in made_up) < 10


def test_prolog_reads_the_same_counts(tmp_path, pipeline, usage):
    goal = (
        "findall(C, (member(W, [[0,1], [1,2,3], [4,5], [7,8], [10,11], [12,13]]), usage(W, C)), X)"
    )
    sequences = [(START, "le"), ("le", "cœur", "de"), ("l'", "été"), ("3", "jours")]
    expected = [usage.count(*words) for words in [*sequences, ("dit", "-il"), (".", END)]]
    assert all(expected)
    assert in_plain_prolog(tmp_path, pipeline, goal) == expected


def test_prolog_gives_the_same_odds_and_affinity(tmp_path, pipeline, usage):
    goal = "usage_odds(2, [chœur], Odds), affinity(durer, 8, Score), X = [Odds, Score]"
    written, changed = (
        usage.likelihood([START, "le", word, "de", "l'"]) for word in ("cœur", "chœur")
    )
    expected = [changed - written, usage.affinity("durer", "jour")]
    assert in_plain_prolog(tmp_path, pipeline, goal) == pytest.approx(expected)


def test_the_table_keeps_to_its_size():
    assert (DEFAULT.grammar / "usage.bin").stat().st_size <= 25_000_000


@pytest.mark.parametrize("content", [b"", b"cut short"])
def test_a_damaged_table_is_named(tmp_path, content):
    (path := tmp_path / "usage.bin").write_bytes(content)
    with pytest.raises(CorsyntError, match=r"usage\.bin: not a table"):
        CountTable(path)
