import os
import subprocess
import sys

import pytest

from corsynt.cli.main import main


def test_analyse_shows_pieces_and_readings(capsys):
    assert main(["analyse", "aimera"]) == 0
    shown = " ".join(capsys.readouterr().out.split())
    assert shown.startswith("aimera aim·er·a aimer verb future 3 sg")


def test_analyse_says_when_a_word_is_unknown(capsys):
    assert main(["analyse", "xqzw"]) == 1
    assert "unknown" in capsys.readouterr().out


def test_generate(capsys):
    assert main(["generate", "aller", "future", "pl"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert [line.split()[0] for line in lines] == ["irons", "irez", "iront"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["irons"], "a form of aller"), (["aller", "futur"], "unknown feature 'futur'")],
)
def test_generate_names_what_is_wrong(capsys, arguments, cause):
    assert main(["generate", *arguments]) == 2
    assert cause in capsys.readouterr().err


def test_parse_draws_the_best_trees(capsys):
    assert main(["parse", "--trees", "2", "Le chat dort."]) == 0
    first, second = capsys.readouterr().out.strip().split("\n\n")
    assert first.startswith("3 dort  root")
    assert second != first


def test_without_prolog_the_message_says_what_to_install(tmp_path):
    (tmp_path / "boot.prc").touch()
    done = subprocess.run(
        [sys.executable, "-m", "corsynt", "verify-corpus", "-"],
        input="Bonjour.",
        capture_output=True,
        text=True,
        env={**os.environ, "SWI_HOME_DIR": str(tmp_path), "LIBSWIPL_PATH": str(tmp_path / "no.so")},
    )
    assert done.returncode == 2
    assert "swi-prolog-nox" in done.stderr
    assert "Traceback" not in done.stderr
