"""What users wrote for the first release, and what it printed, kept in `first_release`.

Never bring those files up to date: a failure here is a break for someone who upgrades.
"""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

from corsynt.cli.main import main
from corsynt.morphology.labels import read_labels
from corsynt.spelling.rules import SPELLING_RULES
from corsynt.support.language import DEFAULT
from corsynt.support.resources import PROLOG
from corsynt.verification.rule_checks import known_names

FILES = Path(__file__).with_name("first_release")
NAMES = read_labels(FILES / "names.txt")


@pytest.fixture
def project(tmp_path, monkeypatch):
    folder = shutil.copytree(FILES, tmp_path / "project")
    monkeypatch.chdir(folder)
    monkeypatch.setenv("CORSYNT_PERSONAL_DICTIONARY", str(folder / "personal.txt"))
    return folder


def test_its_settings_rules_grammar_and_dictionaries_find_the_same_faults(project, capsys):
    options = ["-q", "--jobs=1", "--config=settings.toml", "--format=jsonl"]
    status = main(["verify-corpus", *options, "text.txt"])
    report, said = capsys.readouterr()
    warnings = [line for line in said.splitlines() if "ing the lexicon for" not in line]
    assert (status, warnings) == (1, [])
    before = list(map(json.loads, (FILES / "faults.jsonl").read_text("utf-8").splitlines()))
    now = list(map(json.loads, report.splitlines()))
    place = ("path", "line", "column", "start", "end", "text", "rule", "category")
    assert [[fault[key] for key in place] for fault in now] == [
        [fault[key] for key in place] for fault in before
    ]
    for old, new in zip(before, now, strict=True):
        assert old.keys() <= new.keys()
        assert old["replacements"][0] in new["replacements"]
    assert now[0]["message"].startswith("Mon message")


def test_its_personal_dictionary_takes_a_word_and_keeps_the_rest(project):
    assert main(["dict", "add", "blorgue"]) == 0
    old = (FILES / "personal.txt").read_text("utf-8")
    assert (project / "personal.txt").read_text("utf-8") == f"{old}blorgue\n"


def test_its_rule_ids_are_all_there(pipeline):
    assert len(NAMES["rule"]) > 50
    assert set(NAMES["rule"]) <= {*pipeline.verifier.phenomena, *SPELLING_RULES}


@pytest.mark.parametrize("sort", ["category", "kind", "function", "feature", "gap", "probability"])
def test_its_names_are_all_known(sort):
    assert set() < set(NAMES[sort]) <= known_names(DEFAULT)[sort]


def test_its_predicates_are_all_there_for_a_file_with_no_import(tmp_path):
    (tmp_path / "bare.pl").write_text('phenomenon(bare, style, "").\n')
    wanted = [f"Module:{name}" for name in [*NAMES["predicate"], "never_published/1"]]
    wanted += [f"user:{name}" for name in NAMES["in_swipl"]]
    goal = f"""use_rules(['bare.pl']), registry:phenomenon(bare, _, _, Module),
        forall(( member(In:Name/Arity, [{",".join(wanted)}]),
                 functor(Head, Name, Arity),
                 \\+ predicate_property(In:Head, defined) ),
               writeln(Name))"""
    command = ["swipl", "-g", goal, "-t", "halt", PROLOG / "corsynt.pl"]
    done = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path)
    assert (done.stdout, done.stderr) == ("never_published\n", "")
