import gzip
import re
import subprocess
from pathlib import Path

import pytest

from corsynt.corpus import command
from corsynt.fault import Fault

WRONG = "Ma sœur dort.  \r\n\r\nLes **enfants** mange du fromage.\r\n\r\n`Les enfants mange`"
RIGHT = WRONG.replace("mange du", "mangent du")


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "latin9"])
def test_fix_changes_nothing_else_and_nothing_the_second_time(verify, write, codec):
    path = write("a.md", WRONG.encode(codec))
    path.chmod(0o751)
    status, _, errors = verify("--fix", "a.md")
    assert (status, path.read_bytes()) == (0, RIGHT.encode(codec))
    assert "1 correction made" in errors
    fixed = path.stat()
    assert fixed.st_mode & 0o777 == 0o751
    verify("--fix", "a.md")
    assert (path.stat().st_ino, path.stat().st_mtime_ns) == (fixed.st_ino, fixed.st_mtime_ns)


def test_what_is_left_is_reported_where_it_now_is(verify, write, small_sections):
    path = write("a.txt", "Les enfants mange du fromage.\n\n" * 30 + "Le zorglub dort.")
    [fault] = verify("--fix", "--format=jsonl", "a.txt").faults
    assert path.read_text().count("mangent") == 30
    assert fault["start"] == path.read_text().index("zorglub")


@pytest.mark.parametrize(("name", "codec"), [("a b.md", "utf-8-sig"), ('é".md', "cp1252")])
def test_the_diff_is_a_patch_that_does_what_fix_does(verify, write, name, codec):
    path = write(name, WRONG.encode(codec))
    status, patch, _ = verify("--diff", name)
    assert (status, path.read_bytes()) == (1, WRONG.encode(codec))
    subprocess.run(["git", "apply", "-p0"], input=patch, check=True, capture_output=True)
    assert path.read_bytes() == RIGHT.encode(codec)


def test_standard_input_is_printed_corrected(verify):
    result = verify("--fix", "--input-format=markdown", stdin=WRONG.encode("cp1252"))
    assert result[:2] == (0, RIGHT.encode("cp1252"))


def test_files_that_cannot_be_rewritten_safely_are_left_alone(verify, write):
    contents = {
        "d/a.md.gz": gzip.compress(WRONG.encode()),
        "d/b.md": WRONG.encode() + b"\xff",
        "d/c.md": WRONG.encode(),
        "outside.md": WRONG.encode(),
    }
    for name, content in contents.items():
        write(name, content)
    Path("d/c.md").chmod(0o444)
    Path("d/link.md").symlink_to("../outside.md")
    status, _, errors = verify("--fix", "d")
    assert (status, errors.count("not corrected")) == (2, 4)
    assert {name: Path(name).read_bytes() for name in contents} == contents


@pytest.fixture
def fix_with(verify_afresh, monkeypatch):
    """Runs --fix with a checker that is sure of a few substitutions."""

    def run(path, pairs, meanwhile=lambda: None):
        class Sure:
            language = "fr"

            def check(self, text):
                meanwhile()
                return [
                    Fault(1, 1, *m.span(), m[0], "grammar", m[0], "Non.", [pairs[m[0]]], True)
                    for m in re.finditer("|".join(pairs), text)
                ]

        monkeypatch.setattr(command, "new_checker", lambda _: Sure())
        return verify_afresh("--fix", path.name)

    return run


def test_corrections_follow_on_but_never_go_round(fix_with, write):
    path = write("a.txt", "un ping")
    for _ in range(2):
        result = fix_with(path, {"un": "deux", "deux": "trois", "ping": "pong", "pong": "ping"})
        assert (result.status, path.read_text()) == (1, "trois ping")


def test_a_letter_the_encoding_lacks_is_not_written(fix_with, write):
    path = write("a.txt", "é un".encode("cp1252"))
    assert fix_with(path, {"un": "ŭn"}).status == 1
    assert path.read_bytes() == "é un".encode("cp1252")


def test_an_edit_made_during_the_check_is_not_overwritten(fix_with, write):
    path = write("a.txt", "un")
    result = fix_with(path, {"un": "deux"}, meanwhile=lambda: path.write_text("un ajout"))
    assert (result.status, path.read_text()) == (2, "un ajout")
    assert "changed while" in result.errors
