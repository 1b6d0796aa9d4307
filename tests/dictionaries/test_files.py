import pytest

from corsynt import Checker, Settings
from corsynt.errors import CorsyntError


def test_several_dictionaries_add_up(command, speller_with, tmp_path):
    command("add", "zorglub")
    command("add", "--dictionary", "projet.txt", "schmurtz")
    (tmp_path / "liste.txt").write_text("plopi plopa\r\nFrobnitz\r\n")
    speller = speller_with(tmp_path / "projet.txt", tmp_path / "liste.txt")
    assert all(map(speller.knows, ["zorglub", "schmurtz", "plopa", "l'plopi", "Frobnitz"]))
    assert speller.suggestions("frobnitz")[0] == "Frobnitz"


def test_a_hunspell_personal_list_has_models_and_forbidden_words(tmp_path):
    (path := tmp_path / ".hunspell_fr_FR").write_text("zorglub/mur\n*clef\n*clefs\nd'zorgo\n")
    checker = Checker(Settings(dictionaries=(path,)))
    [fault] = checker.check("Les zorglubs ont une clef d'zorgo.")
    assert (fault.text, fault.replacements[0]) == ("clef", "clé")
    assert "exclu" in fault.message


@pytest.mark.parametrize(
    "header", ["personal_ws-1.1 fr 1\n", "OOoUserDict1\nlang: fr\ntype: positive\n---\n", "1\n"]
)
def test_other_programs_headers_are_skipped(command, tmp_path, header):
    (tmp_path / "mots.dic").write_text(header + "zorglub\n")
    assert command("list", "--dictionary", "mots.dic")[1] == ["zorglub"]


def test_build_merges_sorts_and_deduplicates(command, speller_with, tmp_path):
    (tmp_path / "a.txt").write_text("zorglub\nœuvre\nStraße\n")
    (tmp_path / "b.txt").write_text("слово\nzorglub\nplop like:mur\n")
    assert command("build", "a.txt", "b.txt", "-o", "tout.words")[0] == 0
    words = ["Straße", "plop", "plops", "zorglub", "œuvre", "слово"]
    assert command("expand", "--dictionary", "tout.words")[1] == words
    speller = speller_with(tmp_path / "tout.words")
    assert speller.knows("plops")
    assert speller.suggestions("zorgulb")[0] == "zorglub"


def test_a_built_file_is_neither_overwritten_nor_trusted_when_damaged(command, tmp_path):
    (tmp_path / "a.txt").write_text("zorglub\n")
    assert "overwrite" in command("build", "a.txt", "-o", "a.txt")[2]
    command("build", "a.txt", "-o", "a.words")
    content = (tmp_path / "a.words").read_bytes()
    assert command("add", "--dictionary", "a.words", "plop")[0] == 2
    assert (tmp_path / "a.words").read_bytes() == content
    (tmp_path / "a.words").write_bytes(content[:-3])
    assert "damaged" in command("list", "--dictionary", "a.words")[2]


def test_a_large_list_is_read_again_when_it_changes(speller_with, tmp_path):
    words = [f"zorg{a}{b}{c}" for a in "bcdfghjklmnpqrstv" for b in "aeiou" for c in range(70)]
    (path := tmp_path / "large.txt").write_text("\n".join([*words, "schmurtz"]))
    speller = speller_with(path)
    assert speller.suggestions("schmurzt")[0] == "schmurtz"
    path.write_text("\n".join([*words, "schmurtzo"]))
    speller.refresh()
    assert speller.suggestions("schmurtz")[0] == "schmurtzo"


def test_a_missing_dictionary_is_named(speller_with, tmp_path):
    with pytest.raises(CorsyntError, match=r"absent\.txt: No such file"):
        speller_with(tmp_path / "absent.txt")


def test_a_file_of_bases_is_inflected_by_the_grammar(command, tmp_path):
    (path := tmp_path / "jargon.bases").write_text("vurn cheval vurnal noun m\n")
    assert command("expand", "--dictionary", path, "vurnal")[1] == ["vurnal", "vurnaux"]
    assert command("expand", "--dictionary", path)[1] == ["vurnal", "vurnaux"]
    [fault] = Checker(Settings(dictionaries=(path,))).check("Les vurnal sont là.")
    assert fault.replacements[0] == "vurnaux"


def test_an_automaton_built_by_release_0_1_opens(command, tmp_path):
    content = bytes.fromhex(
        "00636f7273796e7420776f72647320310aa580002d0300000000000000000000000000000000109ad3cfd7c7"
        "c4001082c1c1c2c7e2d393c0010cc57a100202000000000000002800000000000000b5591a35"
    )
    (tmp_path / "old.words").write_bytes(content)
    assert command("list", "--dictionary", "old.words")[1] == ["zorglub", "œuvrette"]
