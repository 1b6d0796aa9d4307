import pytest

from corsynt.errors import NotationError
from corsynt.morphology.grammar import Piece
from corsynt.morphology.grammar_reader import read_grammar
from corsynt.morphology.transducer import Transducer

GRAMMAR = """
feature number: sg pl;
initial base;
rule base;
rule little val: little singular plural  sat: little;
series singular [sg];
series plural [pl];
model countable by base val: little singular plural;
model mass      by base val: little singular  sat: plural;
model little    by little;
"""
AFFIXES = [Piece("", "singular"), Piece("s", "plural"), Piece("let", "little")]


@pytest.fixture
def grammar(tmp_path):
    path = tmp_path / "toy.vs"
    path.write_text(GRAMMAR)
    return read_grammar(path)


def cuts(transducer, word):
    return [[piece.text for piece in found.pieces] for found in transducer.analyse(word)]


def test_every_decomposition_is_kept(grammar):
    bases = [Piece("book", "countable"), Piece("booklet", "countable")]
    transducer = Transducer(grammar, AFFIXES + bases)
    assert cuts(transducer, "booklets") == [["booklet", "s"], ["book", "let", "s"]]


def test_an_indivisible_entry_stops_the_search_for_shorter_ones(grammar):
    bases = [Piece("book", "countable"), Piece("booklet", "countable", indivisible=True)]
    assert cuts(Transducer(grammar, AFFIXES + bases), "booklets") == [["booklet", "s"]]


def test_saturation_lasts_to_the_end_of_the_word(grammar):
    transducer = Transducer(grammar, [*AFFIXES, Piece("sand", "mass")])
    assert cuts(transducer, "sandlet") == [["sand", "let", ""]]
    assert cuts(transducer, "sandlets") == []
    assert cuts(transducer, "sandletlet") == []


def test_generation_runs_the_same_grammar_backwards(grammar):
    forms = dict(Transducer(grammar, AFFIXES).inflect(Piece("book", "countable")))
    assert sorted(forms) == ["book", "booklet", "booklets", "books"]
    assert forms["booklets"] == (("number", "pl"),)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("rule a;\nrule b val: c;", "2:13: unknown rule 'c'"),
        ("rule a;\nrule a;", "2:6: rule 'a' is declared twice"),
        ("rule a;\nmodel m a;", "2:9: unexpected 'a'"),
        ("rule a ?", "1:8: unexpected character '?'"),
    ],
)
def test_an_error_names_its_line_and_column(tmp_path, source, message):
    path = tmp_path / "bad.vs"
    path.write_text(source)
    with pytest.raises(NotationError) as error:
        read_grammar(path)
    assert str(error.value).startswith(f"{path}:{message}")
