"""Runs the code of the pages on rules and on the loop, in order, as a reader would."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from corsynt.repl.choices import CHOICES
from corsynt.repl.commands import COMMANDS
from corsynt.support.resources import PROLOG
from corsynt.syntax.slots import FUNCTIONS, SLOTS

DOCS = Path(__file__).parents[2] / "docs"
PROMPT = re.compile(r"(?:corsynt|fix)> (.*)")


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def comparable(line):
    """Without what varies with the scorer's weights."""
    line = re.sub(r"\d+%|(?:un)?safe", "", line.replace("obl:arg", "obl"))
    return line.replace("\xa0", " ").rstrip()


def run_transcript(transcript):
    for session in re.split(r"^\$ ", transcript, flags=re.MULTILINE)[1:]:
        command, *lines = session.splitlines()
        typed = "".join(f"{match[1]}\n" for match in map(PROMPT.match, lines) if match)
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        done = subprocess.run(
            ["sh", "-c", command],
            input=typed,
            capture_output=True,
            encoding="utf-8",
            env={**os.environ, "PATH": path, "COLUMNS": "100", "LC_ALL": "C.UTF-8"},
        )
        assert done.stderr == "", command
        printed = map(comparable, done.stdout.splitlines())
        for line in lines:
            assert PROMPT.match(line) or comparable(line) in printed, (line, done.stdout)


@pytest.mark.parametrize("name", ["writing-rules.md", "rule-reference.md", "loop.md"])
def test_a_page_runs_as_written(name, tmp_path, corsynt):
    blocks = re.findall(r"```(\w+)\n(.*?)```", page(name), re.DOTALL)
    assert "console" in dict(blocks)
    for language, code in blocks:
        if language == "console":
            run_transcript(code)
        elif whole := re.match(r"% (\S+\.pl)\n", code):
            (file := tmp_path / whole[1]).write_text(code, encoding="utf-8")
        else:
            file.write_text(file.read_text(encoding="utf-8") + code, encoding="utf-8")
    for file in tmp_path.glob("*.pl"):
        if file.name != "trees.pl":
            status, out, _ = corsynt("rules", "test", file)
            assert status == 0, out


def test_the_list_of_rules_is_current(corsynt):
    current = corsynt("rules", "list", "--format", "markdown")[1]
    assert page("rules.md") == current, "run: corsynt rules list --format markdown > docs/rules.md"


def test_the_reference_lists_exactly_the_vocabulary_and_the_helpers():
    goal = "module_property(french, exports(All)), forall(member(One, All), writeln(One))"
    command = ["swipl", "-g", goal, "-t", "halt", PROLOG / "corsynt.pl"]
    exported = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    section = page("rule-reference.md").split("## Vocabulary")[1].split("\n## Outcomes")[0]
    names = " ".join(re.findall(r"^\| (`.*?) \|", section, re.MULTILINE))
    rows = re.findall(r"`(\w+)\((.*?)\)`", names)
    assert {f"{name}/{arguments.count(',') + 1}" for name, arguments in rows} == set(exported)


def test_the_reference_lists_every_category_function_and_feature(lexicon):
    names = {*FUNCTIONS, *lexicon.grammar.families, *(name for slot in SLOTS for name in slot)}
    assert [name for name in names if name and f"`{name}`" not in page("rule-reference.md")] == []


def test_the_loops_page_lists_every_command_and_choice():
    names = [*(f"`:{name}" for name in COMMANDS), *(f"| `{key}`" for key in CHOICES)]
    assert [name for name in names if name not in page("loop.md")] == []
