import os
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
import pytest

from corsynt.morphology.grammar import Grammar, Model, Piece
from corsynt.support import cache, receipts
from corsynt.support.cache import cached_bytes, cached_object
from corsynt.support.plain_data import decode, encode


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.setenv("CORSYNT_CACHE", str(tmp_path / "cache"))
    path = tmp_path / "source.txt"
    path.write_text("one")
    return path


def test_a_second_run_builds_nothing(source):
    assert cached_bytes("x", [source], lambda: b"first") == b"first"
    assert cached_bytes("x", [source], lambda: b"second") == b"first"


def test_a_changed_input_is_built_again(source):
    cached_bytes("x", [source], lambda: b"first")
    source.write_text("two")
    assert cached_bytes("x", [source], lambda: b"second") == b"second"


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-1], lambda b: b[:-1] + b"?"])
def test_a_damaged_file_is_built_again(source, damage):
    cached_bytes("x", [source], lambda: b"first")
    [path] = (source.parent / "cache").iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert cached_bytes("x", [source], lambda: b"second") == b"second"
    assert cached_bytes("x", [source], lambda: b"third") == b"second"


@pytest.fixture
def vouched(source, monkeypatch):
    """The cached file, once it is old enough to have a receipt."""
    monkeypatch.setattr(receipts, "_SETTLING_NANOSECONDS", -(10**9))
    for _ in range(2):
        cached_bytes("x", [source], lambda: b"first")
    [path] = (source.parent / "cache").glob("*.bin")
    return path


def rewrite(path, content):
    """Keeps the file's time, and waits for the system's clock to tell all the same."""
    before = path.stat()
    while path.stat().st_ctime_ns == before.st_ctime_ns:
        path.write_bytes(content)
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_a_receipt_spares_the_reading_of_the_inputs(source, vouched, monkeypatch):
    monkeypatch.delattr(cache, "_fingerprint")
    assert cached_bytes("x", [source], lambda: b"second") == b"first"


@pytest.mark.skipif(os.name != "posix", reason="needs the time of a file's last change")
def test_a_receipt_hides_neither_an_edit_nor_damage(source, vouched):
    rewrite(vouched, vouched.read_bytes().replace(b"first", b"worst"))
    assert cached_bytes("x", [source], lambda: b"second") == b"second"
    assert cached_bytes("x", [source], lambda: b"third") == b"second"
    rewrite(source, b"two")
    assert cached_bytes("x", [source], lambda: b"fourth") == b"fourth"


@pytest.mark.parametrize("content", [b"", b"\xff", b"a\nb\nc", b"../x\n00\n", b"\0\n\n"])
def test_a_damaged_receipt_is_ignored(source, vouched, content):
    [receipt] = vouched.parent.glob("*.receipt")
    receipt.write_bytes(content)
    assert cached_bytes("x", [source], lambda: b"second") == b"first"


def test_young_files_get_no_receipt(source, monkeypatch):
    monkeypatch.setattr(receipts, "_SETTLING_NANOSECONDS", 3600 * 10**9)
    for _ in range(2):
        cached_bytes("x", [source], lambda: b"first")
    assert [path.suffix for path in (source.parent / "cache").iterdir()] == [".bin"]


def test_a_precompiled_file_serves_only_its_own_inputs(source, monkeypatch):
    cached_bytes("x", [source], lambda: b"shipped")
    shipped = (source.parent / "cache").rename(source.parent / "precompiled")
    monkeypatch.setattr(cache, "PRECOMPILED", shipped)
    assert cached_bytes("x", [source], lambda: b"built") == b"shipped"
    source.write_text("two")
    assert cached_bytes("x", [source], lambda: b"built") == b"built"


def test_an_unwritable_cache_only_costs_time(source, monkeypatch):
    monkeypatch.setenv("CORSYNT_CACHE", str(source / "not a folder"))
    assert cached_bytes("x", [source], lambda: b"built") == b"built"


def test_first_runs_at_once_leave_one_whole_file(source):
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        runs = [pool.submit(cached_object, "x", [source], bytes(3_000_000).hex) for _ in range(4)]
    assert {len(run.result()) for run in runs} == {6_000_000}
    assert len([p for p in (source.parent / "cache").iterdir() if p.suffix != ".receipt"]) == 1
    assert len(cached_object("x", [source], str)) == 6_000_000


def test_records_and_collections_come_back_with_their_types():
    model = Model("m", ("r",), (("gender", "f"),), frozenset("ab"), frozenset())
    value = {
        ("é", 1): [Piece("chat", "m"), None, 0.5, b"\0"],
        Piece("a", "m"): {Piece("b", "m")},
        "grammar": (Grammar(models={"m": model}), {"plain": {(1, 2)}}),
    }
    assert repr(decode(encode(value), Grammar, Model, Piece)).count("Piece(") == 3
    assert decode(encode(value), Grammar, Model, Piece) == value


@pytest.mark.parametrize("value", [np.ones(2), [np.float64(1)], {"a": (np.int32(1),)}, print])
def test_what_belongs_to_a_library_is_refused(value):
    with pytest.raises(TypeError, match="not plain data"):
        encode(value)


def test_what_was_shared_stays_shared():
    first, second = decode(encode([(Piece("chat", "m"),)] * 2), Piece)
    assert first is second
