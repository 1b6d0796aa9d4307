import sys

import pytest

from corsynt.cli.main import main


@pytest.fixture(autouse=True)
def private_folders(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / ".config"))
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / ".state"))
    monkeypatch.setenv("CORSYNT_PERSONAL_DICTIONARY", str(tmp_path / "personal.txt"))
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.delenv("NO_COLOR", raising=False)


class Script:
    """Standard input. A function among its lines is called when the reader gets to it."""

    def __init__(self, lines):
        self.buffer = self
        self._lines = iter(lines)

    def isatty(self):
        return False

    def readline(self):
        for line in self._lines:
            if not callable(line):
                return (line if isinstance(line, bytes) else line.encode()) + b"\n"
            line()
        return b""


@pytest.fixture
def piped(capsys, monkeypatch):
    def piped(*lines, arguments=()):
        monkeypatch.setattr(sys, "stdin", Script(lines))
        status = main(list(map(str, arguments)))
        return status, *(text.replace("\xa0", " ") for text in capsys.readouterr())

    return piped


@pytest.fixture
def vehicle_rule(tmp_path):
    """Writes mine.pl, which replaces vélo; the replacement is on line 3."""

    def vehicle_rule(replacement='"scooter"', category="grammar"):
        (path := tmp_path / "mine.pl").write_text(
            f'phenomenon(mine, {category}, "Une règle à moi.").\n'
            "word_rule(form([vélo, piano]), r).\n"
            f'r(W, fault(replace(W, {replacement}), "Non.")) :- vehicle(W).\n'
            "vehicle(W) :- form(W, vélo).\n"
            'example("Il vend son [vélo→scooter].").\n'
            'example("Il vend son piano.").\n',
            encoding="utf-8",
        )
        return path

    return vehicle_rule
