"""Files that are left out, refused, or checked but not corrected in place."""

from pathlib import Path, PureWindowsPath

import pytest

from corsynt.corpus.reporters import uri_of
from corsynt.formats import registry
from corsynt.formats.files import TextFile

SAMPLES = Path(__file__).parents[1] / "formats" / "samples"
WRONG, RIGHT = "Les enfants est là.\n", "Les enfants sont là.\n"


@pytest.fixture
def verify(verify_surely):
    return verify_surely


def test_an_unknown_extension_is_checked_but_fixed_only_on_request(verify, write):
    path = write("a.ini", WRONG)
    result = verify("--format=jsonl", "a.ini")
    assert [fault["confident"] for fault in result.faults] == [False]
    assert "unknown extension .ini" in result.errors
    assert (verify("--fix", "a.ini").status, path.read_text()) == (2, WRONG)
    assert verify("--diff", "a.ini").output == b""
    assert (verify("--fix", "--input-format=text", "a.ini").status, path.read_text()) == (0, RIGHT)


@pytest.mark.parametrize("name", ["LISEZMOI", "Lettre à M. Dupont", "notes.2024"])
def test_a_file_with_no_extension_is_plain_text(verify, write, name):
    path = write(name, WRONG)
    assert "unknown" not in verify("--fix", name).errors
    assert path.read_text() == RIGHT


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("a.doc", WRONG, "Word 97–2003"),
        ("a.txt", "{\\rtf1 Un mot}", "RTF"),
        ("a.docx", b"\xd0\xcf\x11\xe0", "password-protected"),
        ("a", "%PDF-1.4", "--input-format pdf"),
    ],
)
def test_a_format_that_cannot_be_read_is_refused_by_name(verify, write, name, content, said):
    write(name, content)
    status, _, errors = verify(name)
    assert (status, said in errors, "Nothing was checked" in errors) == (2, True, True)


def test_skipped_files_can_be_listed_and_code_is_checked_on_request(verify, write):
    for name in ("a.py", "b.png", "c.rtf", ".d.md", "e.md"):
        write(f"d/{name}", f"# {WRONG}")
    status, _, errors = verify("d", "--exclude=e.md", "--list-skipped", "--quiet")
    assert status == 0
    assert [line.split(": ")[1::2] for line in errors.splitlines()[:-1]] == [
        ["d/.d.md", "hidden"],
        ["d/e.md", "excluded"],
        ["d/a.py", "checked on request, with --include-format code"],
        ["d/b.png", "no known format; add it with --include"],
        ["d/c.rtf", "Rich Text Format (RTF) files cannot be read; save it as .docx or .odt"],
    ]
    assert errors.endswith("Nothing was checked: no file was read.\n")
    assert verify("d", "--exclude=e.md", "--include-format=code").status == 1


def test_a_catalogue_in_another_language_is_named_and_left_alone(verify, write):
    content = 'msgid ""\nmsgstr "Language: es\\n"\nmsgid "a"\nmsgstr "versión"\n'
    path = write("a.po", content)
    status, _, errors = verify("--fix", "a.po")
    assert (status, path.read_text()) == (0, content)
    assert "a.po: skipped: it declares another language, es" in errors


def test_a_missing_extra_is_named(verify, write, monkeypatch):
    monkeypatch.setattr(registry, "find_spec", lambda _: None)
    write("d/a.pdf", "%PDF-")
    assert [verify(path).status for path in ("d", "d/a.pdf")] == [0, 2]
    assert "pip install '.[pdf]'" in verify("d/a.pdf").errors


@pytest.mark.parametrize("format", ["docx", "odt"])
def test_fix_writes_one_copy_of_an_office_file_and_overwrites_nothing(verify, write, format):
    content = (SAMPLES / f"rapport.{format}").read_bytes()
    original, theirs = write(f"d/a.{format}", content), write(f"d/a.corrected.{format}", "à moi")
    for _ in range(2):
        assert f"a.corrected-2.{format}" in verify("--fix", "d").errors
    assert (original.read_bytes(), theirs.read_text()) == (content, "à moi")
    assert len(list(original.parent.iterdir())) == 3
    with Path(f"d/a.corrected-2.{format}").open("rb") as copy:
        assert "Les enfants mangent" in TextFile(copy, format).contents.text


def test_sarif_paths_have_forward_slashes():
    assert uri_of(PureWindowsPath("docs\\été 1.md")) == "docs/%C3%A9t%C3%A9%201.md"
    assert uri_of(PureWindowsPath("C:\\docs\\a.md")) == "file:///C:/docs/a.md"
