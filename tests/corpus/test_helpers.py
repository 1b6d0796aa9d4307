import difflib
import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corsynt.cli.verify_corpus import INPUT_FORMATS
from corsynt.corpus.diff import unified_diff
from corsynt.errors import CorsyntError
from corsynt.formats import FORMATS
from corsynt.support.atomic import replacing, write_atomically
from corsynt.support.terminal import display_width, printable, printable_json


def test_controls_are_spelt_out():
    text = "é\x1b[2J\x9b\u202e\n\udce9"
    assert printable(text) == r"é\x1b[2J\x9b\u202e\n\udce9"
    serialised = printable_json(json.dumps(text, ensure_ascii=False))
    assert serialised.isprintable() and json.loads(serialised) == text
    assert display_width("e\u0301😀") == 3


def test_a_replaced_file_keeps_its_mode_and_its_link(write):
    target = write("a", "old")
    target.chmod(0o640)
    Path("link").symlink_to(target)
    write_atomically(Path("link"), b"new")
    assert (target.read_text(), target.stat().st_mode & 0o777) == ("new", 0o640)
    assert Path("link").is_symlink()


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(write, tmp_path):
    target = write("a", "old")
    with pytest.raises(KeyboardInterrupt), replacing(target) as draft:
        draft.write(b"half")
        raise KeyboardInterrupt
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_read_only_file_is_refused(write):
    write("a", "old").chmod(0o444)
    with pytest.raises(CorsyntError, match="read-only"):
        write_atomically(Path("a"), b"new")


@settings(derandomize=True, database=None, deadline=None)
@given(st.sets(st.integers(0, 39), max_size=6))
def test_the_diff_is_the_one_difflib_gives(changed):
    before = [f"{n}\n" for n in range(40)]
    after = [f"{n}!\n" if n in changed else f"{n}\n" for n in range(40)]
    assert list(unified_diff(before, after)) == list(difflib.unified_diff(before, after))[2:]


def test_the_command_offers_every_format():
    assert {*INPUT_FORMATS, "lines"} == set(FORMATS)
