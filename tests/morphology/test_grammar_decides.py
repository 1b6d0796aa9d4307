"""The grammar is the source of the forms: what a linguist edits, every stage sees."""

import re

import pytest

from corsynt import Checker, Settings
from corsynt.errors import NotationError
from corsynt.morphology.importing.signatures import read_signatures
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.locate import find_dictionaries
from corsynt.support.language import DEFAULT

ENTRIES = ("cheval", "journal", "chacal", "dormir", "petit", "chat", "le", "placer")


@pytest.fixture(scope="module")
def few_words(tmp_path_factory):
    """A few entries of Dicollecte, which compile at once."""
    folder, dic = tmp_path_factory.mktemp("hunspell"), find_dictionaries()[0]
    lines = [line for line in dic.read_text().splitlines() if line.split("/")[0] in ENTRIES]
    (folder / "fr.dic").write_text("\n".join([str(len(lines)), *lines]))
    (folder / "fr.aff").write_bytes(dic.with_suffix(".aff").read_bytes())
    return folder


@pytest.fixture
def edited(few_words, tmp_path, monkeypatch):
    """The lexicon under a grammar folder, in which some lines of a shipped file are replaced."""
    monkeypatch.setenv("CORSYNT_CACHE", str(tmp_path / "cache"))

    def lexicon(source=None, pattern="", replacement=""):
        if source:
            text, count = re.subn(pattern, replacement, source.read_text(), flags=re.MULTILINE)
            assert count
            (tmp_path / source.name).write_text(text)
        return Lexicon(few_words, tmp_path)

    return lexicon


def forms(lexicon, lemma):
    return {form for form, _ in lexicon.paradigm(lemma)}


def test_the_shipped_models_yield_the_endings_that_dicollecte_gives(lexicon):
    signatures = read_signatures(DEFAULT.dictionaries / "dicollecte-models.txt", lexicon.grammar)
    models = [model.name for model in lexicon.grammar.models.values() if "base" in model.rules]
    assert len(models) > 50
    for model in models:
        assert set(lexicon.transducer.endings(model)) == set(signatures[model]), model


def test_editing_a_model_changes_analysis_and_generation(edited):
    lexicon = edited(DEFAULT.grammar / "morphology.vs", r"^(model cheval .*);", r"\1 plural_s;")
    assert forms(lexicon, "journal") == {"journal", "journaux", "journs"}
    assert [reading.describe() for reading in lexicon.readings("chevs")] == ["noun m pl"]
    assert forms(lexicon, "chacal") == {"chacal", "chacals"}


def test_editing_an_ending_changes_corrections(edited, few_words, tmp_path):
    lexicon = edited(DEFAULT.dictionaries / "endings.txt", r"^aux ", "aus ")
    assert "chevaux" not in lexicon
    checker = Checker(Settings(grammar=tmp_path, hunspell_folder=few_words))
    assert checker.check("Les chevaus dorment.") == []
    assert checker.check("Les chevaux dorment.")[0].replacements[0] == "chevaus"
    assert "chevaus" in checker.check("Les cheval dorment.")[0].replacements


def test_a_grammar_that_renames_or_lacks_a_model_keeps_its_words(edited):
    renamed = edited(DEFAULT.grammar / "morphology.vs", r"^model cheval ", "model in_al ")
    assert [base[:2] for base in renamed.bases_of("cheval")] == [("chev", "in_al")]
    lacking = edited(DEFAULT.grammar / "morphology.vs", r"^model cheval .*", "")
    assert forms(lacking, "cheval") == forms(renamed, "cheval") == {"cheval", "chevaux"}


def test_bases_are_added_and_dropped(edited, tmp_path):
    (tmp_path / "bases.txt").write_text(
        "zorgl aimer zorgler verb transitive\n- - chacal noun\nchac cheval chacal noun m\n"
    )
    lexicon = edited()
    assert lexicon.readings("zorglerons")[0].describe() == "verb future 1 pl transitive"
    assert forms(lexicon, "chacal") == {"chacal", "chacaux"}


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("zorgl aimé zorgler verb", "unknown model 'aimé'"),
        ("zorgl aimer zorgler", "a line needs a base, a model, a lemma and a category"),
        ("zorgl future zorgler verb", "no word can begin with the model 'future'"),
    ],
)
def test_a_bad_base_is_named_with_its_line(edited, tmp_path, line, cause):
    (tmp_path / "bases.txt").write_text(f"# mine\n{line}\n")
    with pytest.raises(NotationError, match=f"bases.txt:2: {cause}"):
        edited()


def test_the_model_of_whole_words_is_needed(edited):
    with pytest.raises(NotationError, match="the model 'word', of words listed whole, is missing"):
        edited(DEFAULT.grammar / "morphology.vs", r"^model word .*", "")


@pytest.mark.parametrize("line", ["chat : - s x", "chat = chien"])
def test_a_bad_signature_is_named_with_its_line(edited, tmp_path, line):
    (tmp_path / "dicollecte-models.txt").write_text(f"columns sg | pl\n{line}\n")
    with pytest.raises(NotationError, match=r"dicollecte-models\.txt:2: "):
        edited()
