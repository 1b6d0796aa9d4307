import pytest

from corsynt import Settings
from corsynt.cli.main import main
from corsynt.spelling.speller import Speller


@pytest.fixture(autouse=True)
def own(tmp_path, monkeypatch):
    """The user's dictionary, for one test."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    monkeypatch.setenv("CORSYNT_PERSONAL_DICTIONARY", str(tmp_path / "own" / "personal.txt"))
    return tmp_path / "own" / "personal.txt"


@pytest.fixture
def speller_with(lexicon):
    return lambda *paths: Speller(lexicon, Settings(dictionaries=paths))


@pytest.fixture
def command(capsys):
    def run(*arguments):
        status = main(["dict", *map(str, arguments)])
        out, err = capsys.readouterr()
        return status, out.splitlines(), err

    return run
