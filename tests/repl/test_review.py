import codecs
import zipfile
from pathlib import Path

import pytest

from corsynt.repl.draft import Draft

TWO = "Il dit que il dort.\n\nElle vient de de partir.\n"
MENDED = "Il dit qu'il dort.\n\nElle vient de partir.\n"


@pytest.fixture
def letter(tmp_path):
    (path := tmp_path / "lettre.txt").write_text(TWO)
    return path


def test_each_change_is_saved_at_once_and_so_is_an_undo(piped, letter):
    seen = []

    def look():
        seen.append(letter.read_text())

    status, out, _ = piped("1", look, "u", look, "a", arguments=["review", "lettre.txt"])
    assert seen == [TWO.replace("que il", "qu'il"), TWO]
    assert (status, letter.read_text()) == (0, MENDED)
    assert "lettre.txt:3:12 (1 to go)" in out
    assert out.endswith("lettre.txt: 2 corrections saved, no fault left.\n")


@pytest.mark.parametrize(("rest", "status"), [([], 1), (["q", "1"], 1), (["what", "1"], 2)])
def test_leaving_keeps_accepted_work(piped, letter, rest, status):
    assert piped("1", *rest, arguments=["review", letter])[0] == status
    assert letter.read_text() == TWO.replace("que il", "qu'il")


def test_a_skipped_fault_stays_skipped_when_the_text_before_it_moves(checker):
    draft = Draft(checker, TWO)
    draft.skip(draft.pending[1:])
    assert draft.correct_all() == [("que il", "qu'il")]
    assert (len(draft.spots), draft.pending) == (1, [])


def test_an_interrupted_step_changes_nothing(checker):
    def interrupt(_):
        raise KeyboardInterrupt

    draft = Draft(checker, TWO, save=interrupt)
    with pytest.raises(KeyboardInterrupt):
        draft.correct_all()
    assert (draft.text, len(draft.pending), draft.corrections) == (TWO, 2, 0)


@pytest.mark.parametrize(
    ("name", "source", "answer", "result"),
    [
        (
            "a.md",
            "Les enfants **joue** avec `que il`.\n",
            "1",
            "Les enfants **jouent** avec `que il`.\n",
        ),
        ("a.html", "<p>Il dit que il dort.</p>", "e que A<B", "<p>Il dit que A&lt;B dort.</p>"),
        (
            "a.jsonl",
            '{"text": "Il dit que il dort."}',
            'e "il"',
            '{"text": "Il dit \\"il\\" dort."}',
        ),
    ],
)
def test_markup_is_kept(piped, tmp_path, name, source, answer, result):
    (path := tmp_path / name).write_text(source)
    piped(answer, arguments=["review", path])
    assert path.read_text() == result


@pytest.mark.parametrize(("codec", "mark"), [("cp1252", b""), ("utf-16-le", codecs.BOM_UTF16_LE)])
def test_encoding_line_endings_and_permissions_are_kept(piped, letter, codec, mark):
    def encoded(text):
        return mark + f"C'est l'été.\n\n{text}".replace("\n", "\r\n").encode(codec)

    letter.write_bytes(encoded(TWO))
    letter.chmod(0o640)
    assert piped("a", arguments=["review", letter])[0] == 0
    assert (letter.read_bytes(), letter.stat().st_mode & 0o777) == (encoded(MENDED), 0o640)


def test_what_the_encoding_cannot_hold_is_refused(piped, letter):
    letter.write_bytes(before := "Cet été, il dit que il dort.".encode("cp1252"))
    assert "cannot be written in cp1252" in piped("e 東京", arguments=["review", letter])[2]
    assert letter.read_bytes() == before


def test_another_programs_change_is_not_overwritten(piped, letter, tmp_path):
    status, _, err = piped(
        lambda: letter.write_text("Autre."), "1", "1", arguments=["review", letter]
    )
    [copy] = tmp_path.glob("lettre.reviewed-*.txt")
    assert (status, letter.read_text(), copy.read_text()) == (2, "Autre.", MENDED)
    assert str(copy) in err


def test_a_clean_file_is_not_touched(piped, letter):
    letter.write_text(MENDED)
    before = letter.stat()
    assert piped(arguments=["review", letter]) == (0, f"{letter}: unchanged, no fault left.\n", "")
    assert (letter.stat().st_ino, letter.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


@pytest.mark.parametrize(
    ("name", "cause"),
    [("absent.txt", "No such file"), (".", "takes a file"), ("lettre.txt", "read-only")],
)
def test_what_cannot_be_reviewed(piped, letter, name, cause):
    letter.chmod(0o444)
    status, out, err = piped("a", arguments=["review", name])
    assert (status, out) == (2, "")
    assert cause in err


@pytest.mark.parametrize(("answer", "mark"), [("1", b"<w:ins "), ("q", b"<w:commentRangeStart ")])
def test_a_word_file_is_reviewed_into_a_copy(piped, tmp_path, answer, mark):
    content = (Path(__file__).parents[1] / "formats/samples/rapport.docx").read_bytes()
    (path := tmp_path / "a.docx").write_bytes(content)
    status, out, _ = piped(answer, arguments=["review", path])
    assert (status, path.read_bytes()) == (answer == "q", content)
    assert "a.corrected.docx" in out
    with zipfile.ZipFile(tmp_path / "a.corrected.docx") as copy:
        assert mark in copy.read("word/document.xml")
