import io
import json
import re
import sys
from typing import NamedTuple

import pytest

from corsynt.cli.main import main
from corsynt.corpus import batching, command
from corsynt.fault import Fault
from corsynt.formats import files


class Result(NamedTuple):
    status: int
    output: bytes
    errors: str

    @property
    def faults(self):
        return [json.loads(line) for line in self.output.splitlines()]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, tmp_path_factory, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path_factory.mktemp("config")))


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def verify_afresh(capsysbinary, monkeypatch):
    """Runs verify-corpus in this process."""

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = main(["verify-corpus", *arguments])
        output, errors = capsysbinary.readouterr()
        return Result(status, output, errors.decode())

    return run


@pytest.fixture
def verify(verify_afresh, checker, monkeypatch):
    """The same with the session's checker, which saves building one for each run."""
    monkeypatch.setattr(command, "new_checker", lambda _: checker)
    return lambda *arguments, **options: verify_afresh("--jobs=1", *arguments, **options)


class _Sure:
    language = "fr"

    def check(self, text):
        right = {"est": "sont", "mange": "mangent"}
        return [
            Fault(1, 1, *m.span(), m[0], "grammar", "a", "Non.", [right[m[0]]], True)
            for m in re.finditer(r"(?<=enfants )(?:est|mange)\b", text)
        ]


@pytest.fixture
def verify_surely(verify_afresh, monkeypatch):
    """The same with a checker that is sure of two faults, to test files apart from French."""
    monkeypatch.setattr(command, "new_checker", lambda _: _Sure())
    return lambda *arguments, **options: verify_afresh("--jobs=1", *arguments, **options)


@pytest.fixture
def small_sections(monkeypatch):
    """Makes a few lines behave as a huge file does."""
    monkeypatch.setattr(files, "SECTION", 100)
    monkeypatch.setattr(files, "_SEARCHED", 200)
    monkeypatch.setattr(batching, "BATCH", 40)


@pytest.fixture
def corpus(write, small_sections):
    """A folder of many sections and batches, with one fault in each of its 63 paragraphs."""
    sentences = ("Les souris mange du fromage.", "Le chat noire dort.", "Il mangeras demain.")
    write("corpus/a.txt", "\r\n\r\n".join(sentences * 20))
    write("corpus/b.md", "\n\n".join(sentences))
    return "corpus"
