import pytest

from corsynt.cli.main import main


@pytest.fixture(autouse=True)
def private_folders(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / ".config"))
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / ".state"))
    monkeypatch.setenv("CORSYNT_PERSONAL_DICTIONARY", str(tmp_path / ".personal.txt"))


@pytest.fixture
def write(tmp_path):
    def write(name, *lines):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("\n".join(lines) + "\n", encoding="utf-8")
        return path

    return write


@pytest.fixture
def rule(write):
    """Writes a file whose rule r/2, from line 3 on, is tried on the word vélo."""

    def rule(*clauses, id="mine", category="grammar", name=None):
        heading = f"phenomenon('{id}', {category}, \"Une règle d'essai.\")."
        return write(name or f"{id}.pl", heading, "word_rule(form(vélo), r).", *clauses)

    return rule


@pytest.fixture
def corsynt(capsys):
    def corsynt(*arguments):
        status = main(list(map(str, arguments)))
        return status, *capsys.readouterr()

    return corsynt
