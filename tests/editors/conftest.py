import os
import shutil
import subprocess
import sys
import sysconfig
from contextlib import contextmanager
from pathlib import Path

import pytest

from corsynt import Checker

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture(scope="module", autouse=True)
def home(tmp_path_factory):
    """Stands for the user's settings folder, in this process and in those it starts."""
    folder = tmp_path_factory.mktemp("home")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        patch.setenv("XDG_CONFIG_HOME", str(folder))
        patch.setenv("CORSYNT_PERSONAL_DICTIONARY", str(folder / "corsynt" / "personal.txt"))
        patch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)
        patch.setenv("no_proxy", "*")
        (folder / "corsynt").mkdir()
        yield folder / "corsynt"


@pytest.fixture(scope="module")
def checker(home):
    """Unlike the session's, it never reads the real user's dictionary."""
    return Checker()


@pytest.fixture(autouse=True)
def _leave_no_settings(home):
    yield
    for name in ("corsynt.toml", "personal.txt"):
        (home / name).unlink(missing_ok=True)


@pytest.fixture(scope="session")
def program():
    """Finds a program. Only outside CI may a test do without it."""

    def find(name):
        if path := shutil.which(name):
            return path
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        return give_up(f"{name} is not installed")

    return find


@pytest.fixture(scope="session")
def documented():
    """The block of code in docs/editors.md that holds some words."""

    def block(words):
        blocks = (DOCS / "editors.md").read_text(encoding="utf-8").split("```")[1::2]
        [found] = [block for block in blocks if words in block]
        return found.partition("\n")[2]

    return block


@pytest.fixture(scope="session")
def serving():
    """Runs `corsynt serve` on a free loopback port, and gives its address."""

    @contextmanager
    def run(*options):
        command = [sys.executable, "-m", "corsynt", "serve", "--port=0", *options]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                announcement = server.stdout.readline()
                assert announcement.startswith("Listening on http://127.0.0.1:")
                yield announcement.split()[-1]
            finally:
                server.terminate()

    return run


@pytest.fixture
def rule_file(tmp_path):
    """Writes a user's rule against one word. The rule also prints, as one being debugged does."""

    def write(word):
        path = tmp_path / "banned.pl"
        path.write_text(RULE.replace("WORD", word), encoding="utf-8")
        return path

    return write


RULE = """
phenomenon(banned, grammar, "Certains mots sont proscrits.").
word_rule(category([noun]), banned).
banned(Word, fault(flag(Word), "Ce mot est proscrit.")) :- form(Word, WORD), write(seen), nl.
"""
