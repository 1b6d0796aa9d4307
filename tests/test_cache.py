from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pytest

from corsynt.cache import cached_bytes, cached_object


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


def test_an_unwritable_cache_only_costs_time(source, monkeypatch):
    monkeypatch.setenv("CORSYNT_CACHE", str(source / "not a folder"))
    assert cached_bytes("x", [source], lambda: b"built") == b"built"


def test_first_runs_at_once_leave_one_whole_file(source):
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        runs = [pool.submit(cached_object, "x", [source], bytes(3_000_000).hex) for _ in range(4)]
    assert {len(run.result()) for run in runs} == {6_000_000}
    assert len(list((source.parent / "cache").iterdir())) == 1
    assert len(cached_object("x", [source], str)) == 6_000_000
