"""What a linguist edits in the Portuguese grammar and its ties, every stage sees."""

import re

import pytest

from corsynt import Checker, Settings
from corsynt.errors import NotationError
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.locate import find_dictionaries
from corsynt.support.language import Language

PORTUGUESE = Language("pt")
RULES, ENDINGS = PORTUGUESE.grammar / "morphology.vs", PORTUGUESE.dictionaries / "endings.txt"
TIES, WORDS = PORTUGUESE.dictionaries / "ties.txt", PORTUGUESE.dictionaries / "words.txt"
ENTRIES = ("jornal", "nação", "adsorção", "chegar", "casa")


@pytest.fixture(scope="module")
def few_words(tmp_path_factory):
    """A few entries of each dictionary, which compile at once."""
    folder = tmp_path_factory.mktemp("hunspell")
    for dic in find_dictionaries(PORTUGUESE):
        lines = [line for line in dic.read_text().splitlines() if line.split("/")[0] in ENTRIES]
        (folder / dic.name).write_text("\n".join([str(len(lines)), *lines]))
        (folder / f"{dic.stem}.aff").write_bytes(dic.with_suffix(".aff").read_bytes())
    return folder


@pytest.fixture
def edited(few_words, tmp_path, monkeypatch):
    """The lexicon under a grammar folder, in which some lines of a shipped file are replaced."""
    monkeypatch.setenv("CORSYNT_CACHE", str(tmp_path / "cache"))

    def lexicon(source, pattern, replacement):
        text, count = re.subn(pattern, replacement, source.read_text(), flags=re.MULTILINE)
        assert count
        (tmp_path / source.name).write_text(text)
        return Lexicon(few_words, tmp_path, PORTUGUESE)

    return lexicon


def plain_forms(lexicon, lemma):
    return {form for form, reading in lexicon.paradigm(lemma) if not reading.degree}


def test_editing_a_model_changes_common_and_rare_words_alike(edited):
    lexicon = edited(RULES, r"^(model nação .*)ão_ões", r"\1ão_ães")
    assert plain_forms(lexicon, "nação") == {"nação", "naçães"}
    assert plain_forms(lexicon, "adsorção") == {"adsorção", "adsorçães"}
    assert [reading.lemma for reading in lexicon.readings("adsorçães")] == ["adsorção"]
    assert "nações" not in lexicon
    assert "adsorções" not in lexicon


def test_editing_an_ending_changes_corrections(edited, few_words, tmp_path):
    edited(ENDINGS, r"^is( +l_is)", r"les\1")
    checker = Checker(Settings(language="pt", hunspell_folder=few_words, grammar=tmp_path))
    [fault] = checker.check("Os dois jornal chegaram.")
    assert fault.replacements[0] == "jornales"
    assert [fault.text for fault in checker.check("Os jornais chegaram.")] == ["jornais"]
    assert checker.check("Os jornales chegaram.") == []


def test_editing_a_tie_moves_words_to_another_model(edited):
    lexicon = edited(TIES, r"gar = g\+ficar gu\+fique", "gar = g+cantar")
    assert "chegei" in lexicon
    assert "cheguei" not in lexicon


def test_a_listed_word_replaces_the_imported_one(edited):
    lexicon = edited(WORDS, r"\Z", "noun m : casa\n")
    assert [reading.describe() for reading in lexicon.readings("casas")] == ["noun m pl"]


@pytest.mark.parametrize(
    ("source", "line", "cause"),
    [
        (TIES, "verb verb : ar = +zorgar", "unknown model 'zorgar'"),
        (TIES, "verb verb ar +cantar", "expected a step"),
        (WORDS, "m : casa", "expected a category"),
        (WORDS, "noun casa", "expected a category"),
    ],
)
def test_a_wrong_line_is_named(edited, source, line, cause):
    number = source.read_text().count("\n") + 1
    with pytest.raises(NotationError, match=f"{source.name}:{number}: {cause}"):
        edited(source, r"\Z", line + "\n")
