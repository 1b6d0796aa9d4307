"""Corsynt checks its own French."""

import json
import re
from pathlib import Path

import pytest

from corsynt.cli.main import main
from corsynt.editors.web.page_files import page_files
from corsynt.spelling.rules import explanations as spelling_rules
from corsynt.support.language import DEFAULT
from corsynt.translation.french import CATALOGUE

ROOT = Path(__file__).parents[2]
FILES = [
    CATALOGUE,
    ROOT / "LISEZMOI.md",
    *(ROOT / "vscode").glob("*.fr.json"),
    *(ROOT / "vscode/l10n").glob("*.fr.json"),
    *(ROOT / "vscode/help").glob("*.fr.md"),
]
OUR_WORDS = "Corsynt corsynt Dicollecte ispell"

# By rule, the stretches where an alarm is no fault of ours.
NOT_PROSE = {
    # FILE:LINE: and PROGRAM: as tools read them, a :command, and VS Code's name for a command.
    "punctuation-spacing": r"\{(place|line|number|column)\}:|%\(prog\)s:| :\w|Corsynt: ",
    # An error follows the program's name, or a semicolon.
    "sentence-capital": r'msgstr "\w',
    "ellipsis": r"\[[A-Z]+\.\.\.\]",
}
FALSE_ALARMS = {
    "aside-dash": "«\xa0-\xa0»",
    "complement-number": r"un fichier de règle\b",
    "homophone-ces": "qui ait ces traits",
    "homophone-ou": "une page où coller",
    "homophone-ce": "« Se » est|« me, te, se, nous",
}


@pytest.fixture
def faults_in(capsys, tmp_path):
    (words := tmp_path / "words.txt").write_text(OUR_WORDS.replace(" ", "\n"), "utf-8")

    def faults_in(path, *options):
        command = ["verify-corpus", "--jobs=1", "--format=jsonl", "--dictionary", str(words)]
        status = main([*command, *options, str(path)])
        report, summary = capsys.readouterr()
        assert status < 2 and "in 1 file" in summary and "Nothing" not in summary, summary
        text = path.read_text("utf-8")
        return [
            (fault["rule"], text[max(fault["start"] - 30, 0) : fault["end"] + 30])
            for fault in map(json.loads, report.splitlines())
            if not is_excused(fault, text)
        ]

    return faults_in


def is_excused(fault, text):
    pattern = (NOT_PROSE | FALSE_ALARMS).get(fault["rule"])
    stretches = re.finditer(pattern, text) if pattern else ()
    return any(at.start() <= fault["start"] < at.end() for at in stretches)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_our_texts(faults_in, path):
    assert faults_in(path, "--enable=typography") == []


def test_the_page(faults_in, tmp_path):
    (path := tmp_path / "index.html").write_text(page_files(DEFAULT)["index.html"], "utf-8")
    assert faults_in(path, "--enable=typography") == []


def test_the_rules_explanations(faults_in, pipeline, tmp_path):
    explanations = [rule.explanation for rule in pipeline.verifier.phenomena.values()]
    text = "\n\n".join([*explanations, *spelling_rules(DEFAULT).values()])
    (path := tmp_path / "explanations.txt").write_text(text, "utf-8")
    assert faults_in(path) == []


def test_a_slip_in_the_catalogue_would_be_seen(faults_in, tmp_path):
    slip = '\nmsgid "{path}: the rules are off"\nmsgstr "{path}: les règles est inactives"\n'
    (path := tmp_path / "fr.po").write_text(slip, "utf-8")
    rules = [rule for rule, _ in faults_in(path, "--enable=typography")]
    assert rules[0] == "punctuation-spacing" and rules[1:]
