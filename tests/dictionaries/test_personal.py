import subprocess
import sys

import pytest

from corsynt import Checker
from corsynt.dictionaries.analogy import paradigm_like
from corsynt.dictionaries.personal import Entry, PersonalDictionary
from corsynt.errors import CorsyntError, DictionaryWarning


def test_add_list_remove(command, own):
    assert command("list") == (0, [], "")
    assert command("add", "zorglub", "Kouyaté")[0] == 0
    assert "already" in command("add", "zorglub")[2]
    assert own.read_text() == "# corsynt dictionary, format 1\nzorglub\nKouyaté\n"
    assert command("remove", "zorglub")[0] == 0
    assert command("remove", "zorglub")[0] == 1
    assert command("list")[1] == ["Kouyaté"]


def test_a_running_speller_follows_the_file(speller_with):
    speller = speller_with()
    assert not speller.knows("zorglub")
    PersonalDictionary().add("zorglub")
    speller.refresh()
    assert all(map(speller.knows, ["zorglub", "Zorglub", "ZORGLUB"]))
    assert speller.suggestions("zorgulb")[0] == "zorglub"
    assert speller.suggestions("zaurglube")[0] == "zorglub"
    PersonalDictionary().remove("zorglub")
    speller.refresh()
    assert not speller.knows("zorglub")
    assert "zorglub" not in speller.suggestions("zorgulb")


def test_a_word_added_with_a_model_is_inflected_and_checked(command):
    status, forms, _ = command("add", "zorgluber", "--like", "aimer")
    assert status == 0
    assert ["zorgluberons", "verb", "future", "1", "pl"] in map(str.split, forms)
    command("add", "schmurtz", "--like", "table")
    assert command("expand", "schmurtz")[1] == ["schmurtz", "schmurtzs"]
    assert Checker().correct("Ils zorglube un schmurtz.") == "Ils zorglubent une schmurtz."


@pytest.mark.parametrize(
    ("word", "model", "forms"),
    [
        ("zorg", "chat", {"zorg", "zorgs"}),
        ("zorglal", "journal", {"zorglal", "zorglaux"}),
        ("zorgien", "ancien", {"zorgien", "zorgiens", "zorgienne", "zorgiennes"}),
    ],
)
def test_analogy(lexicon, word, model, forms):
    assert set(dict(paradigm_like(word, model, lexicon))) == forms


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["zorg", "--like", "aimer"], "must end in -er"),
        (["zorg", "--like", "qqqq"], "not in the lexicon"),
        (["zorg", "deux mots"], "is not a word"),
        (["zo\x1b[2Jrg"], "is not a word"),
    ],
)
def test_a_refused_addition_writes_nothing(command, own, arguments, cause):
    status, _, error = command("add", *arguments)
    assert status == 2
    assert cause in error
    assert "\x1b" not in error
    assert not own.exists()


def test_comments_survive_and_a_model_replaces_the_bare_word(tmp_path):
    path = tmp_path / "mots.txt"
    path.write_text("# Le jargon\nzorg\nplop  # à revoir")
    PersonalDictionary(path).add("zorg", like="mur")
    assert path.read_text().splitlines()[1:] == [
        "# Le jargon",
        "plop  # à revoir",
        "zorg\tlike:mur",
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"# corsynt dictionary, format 2\nzorg\n", "upgrade"), (b"\xff\xfea", "not UTF-8")],
)
def test_a_file_that_is_not_understood_is_left_alone(tmp_path, content, cause):
    path = tmp_path / "mots.txt"
    path.write_bytes(content)
    with pytest.raises(CorsyntError, match=cause):
        PersonalDictionary(path).add("plop")
    assert path.read_bytes() == content


def test_an_unusable_model_keeps_the_word(speller_with, tmp_path):
    (path := tmp_path / "mots.txt").write_text("zorglub like:qqqq\n")
    with pytest.warns(DictionaryWarning, match="qqqq"):
        assert speller_with(path).knows("zorglub")


def test_two_writers_lose_nothing():
    script = (
        "import sys\n"
        "from corsynt.dictionaries.personal import PersonalDictionary\n"
        "print(flush=True); input()\n"
        "for number in range(40): PersonalDictionary().add(f'{sys.argv[1]}{number}')"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    writers = [subprocess.Popen([sys.executable, "-c", script, name], **pipes) for name in "ab"]
    for writer in writers:
        writer.stdout.readline()
    for writer in writers:
        writer.stdin.write(b"\n")
        writer.stdin.flush()
    for writer in writers:
        writer.communicate()
        assert writer.returncode == 0
    expected = {Entry(f"{name}{number}") for name in "ab" for number in range(40)}
    assert set(PersonalDictionary().entries()) == expected


@pytest.mark.parametrize("codec", ["utf-16", "utf-16-be", "utf-16-le", "cp1252"])
def test_a_windows_list_is_read_and_keeps_its_encoding(tmp_path, codec):
    (path := tmp_path / "mots.txt").write_bytes("zorglubé\r\nplœp\r\n".encode(codec))
    assert PersonalDictionary(path).entries() == [Entry("zorglubé"), Entry("plœp")]
    assert PersonalDictionary(path).add("zèbrix")
    assert path.read_bytes().decode(codec).splitlines()[1:] == ["zorglubé", "plœp", "zèbrix"]


@pytest.mark.parametrize("codec", ["utf-16", "cp1252"])
def test_the_words_of_a_windows_list_are_accepted(speller_with, tmp_path, codec):
    (path := tmp_path / "mots.txt").write_bytes("zorglubé\r\n".encode(codec))
    assert speller_with(path).knows("zorglubé")


def test_a_list_becomes_utf8_for_a_word_that_it_cannot_hold(tmp_path):
    (path := tmp_path / "mots.txt").write_bytes("zorglubé\n".encode("cp1252") + "plœp\n".encode())
    PersonalDictionary(path).add("Łódź")
    assert path.read_text("utf-8").splitlines()[1:] == ["zorglubé", "plœp", "Łódź"]
