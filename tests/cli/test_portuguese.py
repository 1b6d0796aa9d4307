"""Two languages in one process, and the choice between them."""

import io
import json
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from corsynt import Checker, CorsyntError, Settings
from corsynt.cli.main import main
from corsynt.corpus.bundle import Bundle

WRONG = {"fr": "Les souris mange du fromage.", "pt": "Os vizinhos chegou ontem."}
RIGHT = {"fr": "Les souris mangent du fromage.", "pt": "Os vizinhos chegaram ontem."}


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    monkeypatch.delenv("CORSYNT_PERSONAL_DICTIONARY")

    def run(*arguments, typed=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed.encode())))
        return main(list(arguments)), *capsys.readouterr()

    return run


def test_checkers_of_two_languages_take_turns_from_threads(checker):
    checkers = {"fr": checker, "pt": Checker(Settings(language="pt"))}
    codes = ["fr", "pt"] * 4
    with ThreadPoolExecutor(4) as pool:
        corrected = list(pool.map(lambda code: checkers[code].correct(WRONG[code]), codes))
    assert corrected == [RIGHT[code] for code in codes]
    french, portuguese = (checkers[code].check(WRONG[code])[0] for code in checkers)
    assert french.rule == portuguese.rule == "subject-verb"
    assert "«\xa0souris\xa0»" in french.message and "“vizinhos”" in portuguese.message


def test_an_unknown_language_is_refused_with_the_known_ones():
    with pytest.raises(CorsyntError, match=r"'fr', 'pt'.* not '\.\./fr'"):
        Settings(language="../fr")


def test_the_settings_file_chooses_and_the_option_outweighs_it(run, tmp_path):
    (tmp_path / "corsynt.toml").write_text('language = "pt"\ndisable = ["elision"]\n')
    for code, options in ("pt", []), ("fr", ["--language=fr"]):
        status, report, warnings = run("verify-corpus", "-q", *options, typed=WRONG[code])
        assert (status, warnings) == (1, "")
        assert f"→ {RIGHT[code].split()[2]}" in report


def test_what_is_for_french_only_is_left_out_with_a_word(run, tmp_path):
    (tmp_path / "corsynt.toml").write_text('grammar = "missing"\n')
    options = ["-q", "--format=jsonl", "--language=pt", "--typography=canada"]
    status, report, warnings = run("verify-corpus", *options, typed=WRONG["pt"])
    assert (status, json.loads(report)["text"]) == (1, "chegou")
    assert "--typography has no effect on Portuguese" in warnings
    assert "are for French, and were left out" in warnings


def test_each_language_has_its_own_personal_dictionary(run, tmp_path):
    assert "Added zorglubo" in run("--language=pt", typed="Ele viu um zorglubo.\nd\n")[1]
    assert run("dict", "list", "--language=pt")[1] == "zorglubo\n"
    assert run("dict", "list")[1] == ""
    assert b"zorglubo" in Bundle.of(Settings(language="pt")).files["personal.txt"]
    assert Bundle.of(Settings()).files == {}
    assert run("ispell", "-l", "-d", "pt_BR", typed="zorglubo exeção")[1] == "exeção\n"


def test_a_new_rule_file_passes_its_examples(run):
    assert "--language pt" in run("rules", "new", "--language=pt", "minha")[1]
    assert run("rules", "test", "--language=pt", "minha.pl") == (0, "3 of 3 examples pass.\n", "")


def test_the_stages_and_the_doctor_take_the_language(run):
    assert "pães" in run("generate", "--language=pt", "pão", "pl")[1]
    assert "dizer" in run("analyse", "--language=pt", "dizê-lo")[1]
    assert run("parse", "--language=pt", "--format=prolog", "Ele viu.")[1].startswith(
        "language(pt)."
    )
    status, report, _ = run("doctor", "--language=pt")
    assert status == 0 and "pt_PT.dic" in report
