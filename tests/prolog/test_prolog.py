import os
import subprocess
from pathlib import Path

import pytest

from corsynt.support.language import language_codes
from corsynt.support.resources import PROLOG

SUITES = sorted(Path(__file__).parent.glob("*.plt"))


def swipl(goal, *files):
    return subprocess.run(
        ["swipl", "--on-warning=status", "--on-error=status", "-g", goal, "-t", "halt", *files],
        capture_output=True,
        text=True,
        env={**os.environ, "LC_ALL": "C"},
    )


@pytest.mark.parametrize("suite", SUITES, ids=lambda path: path.stem)
def test_plunit(suite):
    done = swipl("run_tests", "-s", str(suite))
    assert done.returncode == 0, done.stderr
    assert "passed" in done.stdout + done.stderr


def test_every_file_loads_without_a_warning_or_an_undefined_call():
    # Two languages export the same names, so nothing is imported.
    loading = "current_prolog_flag(argv, Files), forall(member(F, Files), use_module(F, []))"
    done = swipl(f"{loading}, list_undefined", "--", *PROLOG.rglob("*.pl"))
    assert (done.returncode, done.stderr) == (0, "")


def test_every_file_is_a_documented_module():
    for path in PROLOG.rglob("*.pl"):
        source = path.read_text(encoding="utf-8")
        # Modules share one namespace, so those of a further language bear its code.
        folder = path.relative_to(PROLOG).parts[0]
        prefix = f"{folder}_" if folder in language_codes()[1:] else ""
        assert source.startswith(f":- module({prefix}{path.stem},"), path
        assert "/** <module>" in source, path
