"""The commands under a French locale: what changes, and what must not."""

import io
import re
import sys
from contextlib import closing
from functools import partial

import pytest

from corsynt import CorsyntError, Settings
from corsynt.cli.main import COMMANDS, main
from corsynt.corpus.judging import new_checker
from corsynt.corpus.workers import Processes
from corsynt.translation import speaking, tr, tr_count

FAULTY = "Les souris mange du fromage.\n"
ENGLISH = r"\b(the|and|of|this|with|usage:|default|FILE|FOLDER|COMMAND|show)\b|^options:"


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, locale="fr_FR.UTF-8", typed=""):
        monkeypatch.setenv("LANG", locale)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed.encode())))
        try:
            status = main(list(arguments))
        except SystemExit as stop:
            status = stop.code
        return status, *(text.replace("\xa0", " ") for text in capsys.readouterr())

    return run


@pytest.mark.parametrize("command", ["", "--no-history", *COMMANDS, "dict add", "rules test"])
def test_help_is_in_french(run, command):
    status, shown, _ = run(*command.split(), "--help")
    assert status == 0 and shown.startswith("utilisation : ")
    assert not re.findall(ENGLISH, shown, re.MULTILINE)


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        ("corrige", "la commande « corrige » est inconnue"),
        ("review", "erreur : il manque ces arguments : FICHIER"),
        ("parse --format x", "argument --format : choix incorrect"),
        ("review absent.txt", "absent.txt : Aucun fichier ni dossier de ce nom"),
        ("generate allons", "« allons » n’est pas un lemme connu ; c’est une forme de aller"),
        ("verify-corpus --jobs=0 a.txt", "de 1 à 1024"),
    ],
)
def test_errors_are_in_french(run, arguments, error):
    status, _, errors = run(*arguments.split())
    assert status == 2 and error in errors


def test_what_the_engine_says_of_a_rule_file_is_in_french(run, tmp_path):
    rule = 'phenomenon(mine, grammar, "Non.").\nword_rule(any, r).\nr(_, ok) :- absent.\n'
    (tmp_path / "mine.pl").write_text(rule)
    errors = run("--rules", "mine.pl", typed="Il dort.\n")[2]
    assert "le prédicat r/2 a levé une erreur : absent/0 n’est pas défini" in errors


def test_a_review(run, tmp_path):
    (tmp_path / "a.txt").write_text(FAULTY * 3)
    status, shown, _ = run("review", "a.txt", typed="1\n1\ns\n")
    assert status == 1 and "(encore 3)" in shown
    assert shown.endswith("a.txt : 2 corrections enregistrées ; il reste 1 faute.\n")


def test_a_summary(run, tmp_path):
    (tmp_path / "a.txt").write_text("Le petit chat dort sur le lit.\n" * 200)
    assert run("verify-corpus", "a.txt")[2] == "0 faute dans 1 fichier, 1 400 mots.\n"


@pytest.mark.parametrize(
    "command",
    [
        "verify-corpus --format jsonl a.html absent.txt",
        "verify-corpus --format sarif a.html absent.txt",
        "verify-corpus --unknown-words a.html",
        "verify-corpus --diff a.html",
        "parse --format conllu",
        "parse --format prolog",
        "rules list --format markdown",
    ],
)
def test_output_for_programs_does_not_change(run, tmp_path, command):
    (tmp_path / "a.html").write_text(f"<p>{FAULTY} Il a une maizon.</p><script>")
    french = run(*command.split(), typed=FAULTY)[:2]
    assert french[1] and french == run(*command.split(), typed=FAULTY, locale="en_GB")[:2]


def test_a_program_that_imports_corsynt_gets_english(run):
    run("--help")
    with pytest.raises(CorsyntError, match="must be one of"):
        Settings(typography="suisse")


def test_zero_is_singular_in_french_only():
    forms = "{count:,} fault left.", "{count:,} faults left."
    assert tr_count(*forms, 0) == "0 faults left."
    with speaking("fr"):
        assert tr_count(*forms, 0) == "Il reste 0 faute."


def test_a_value_is_never_read_as_a_template_or_a_control():
    with speaking("fr"):
        said = tr("did you mean {nearest!r}?", nearest="l'{été}\x1b")
    assert said == "vouliez-vous dire «\xa0l'{été}\\x1b\xa0»\xa0?"


def test_a_terminal_in_latin_1_gets_straight_apostrophes(monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), encoding="latin-1"))
    with speaking("fr"):
        assert tr("Nothing changed.") == "Rien n'a changé."


def test_workers_speak_the_language_of_the_command():
    make_checker = partial(new_checker, Settings(enable=("absent",)))
    with speaking("fr"), closing(Processes(make_checker, 1)) as pool:
        error = pool.submit([FAULTY]).exception()
    assert "aucune règle ni catégorie" in str(error)
