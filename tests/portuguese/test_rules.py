import re
from pathlib import Path

import pytest

from corsynt import Checker, Settings
from corsynt.authoring.cases import read_cases
from corsynt.authoring.rule_files import examples_of
from corsynt.authoring.runner import Report, run_cases, run_rule
from corsynt.checker import pipeline_of
from corsynt.cli.main import main
from corsynt.support.resources import PROLOG

FILES = sorted((PROLOG / "pt" / "rules").rglob("*.pl"))
DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture(scope="module")
def portuguese(no_user_files):
    return Checker(Settings(language="pt"))


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_a_rule_has_faulty_and_correct_examples_that_pass(portuguese, file):
    verifier = pipeline_of(portuguese).verifier
    [rule] = [rule for rule in verifier.phenomena.values() if rule.path == str(file)]
    assert {bool(case.marks) for case in examples_of(verifier, rule)} == {True, False}
    run_rule(portuguese, rule, report := Report())
    assert not report.failures, "\n".join(report.failures)


def test_everyday_sentences(portuguese):
    run_cases(portuguese, read_cases(Path(__file__).with_name("cases.txt")), report := Report())
    assert not report.failures, "\n".join(report.failures)


def test_a_paragraph_is_corrected(portuguese):
    written = "Houveram muitos problemas. Os alunos chegou tarde e a professora ficou preocupado."
    meant = "Houve muitos problemas. Os alunos chegaram tarde e a professora ficou preocupada."
    assert portuguese.correct(written) == meant


def test_a_clash_names_its_reason_and_offers_the_other_side(portuguese):
    text = "Guardei as chave na gaveta."
    [fault] = portuguese.check(text)
    results = {portuguese.correct(text), *(edit.apply(text) for edit in fault.alternatives)}
    assert results == {"Guardei a chave na gaveta.", "Guardei as chaves na gaveta."}
    assert re.search("“(as|chave)”", fault.message)


def test_every_word_class_and_table_is_used():
    source = "".join(path.read_text("utf-8") for path in PROLOG.glob("pt/**/*.pl"))
    source += (PROLOG / "engine" / "neighbours.pl").read_text("utf-8")
    folder = PROLOG.parent / "dictionaries" / "pt"
    names = {path.stem for path in folder.glob("tables/*.txt")}
    for path in folder.glob("classes/*.txt"):
        names.update(re.findall(r"^\[(\w+)\]$", path.read_text("utf-8"), re.MULTILINE))
    assert names - set(re.findall(r"\w+", source)) == set()


def test_the_list_of_rules_is_current(capsys):
    main(["rules", "list", "--language", "pt", "--format", "markdown"])
    assert (DOCS / "rules-pt.md").read_text("utf-8") == capsys.readouterr().out


def test_the_page_lists_helpers_that_a_rule_file_can_call(tmp_path):
    helpers = re.findall(r"`(\w+/\d)`", (DOCS / "portuguese.md").read_text("utf-8"))
    assert helpers
    rule = tmp_path / "helpers.pl"
    rule.write_text(
        f"""phenomenon(helpers, grammar, "Falta um predicado.").
        word_rule(form(casa), missing).
        missing(Word, fault(flag(Word), Name)) :-
            member(Name/Arity, [{", ".join(helpers)}, no_helper/1]),
            functor(Goal, Name, Arity),
            \\+ predicate_property(Goal, defined).
        """,
        encoding="utf-8",
    )
    [fault] = Checker(Settings(language="pt", rules=(rule,))).check("A casa caiu.")
    assert fault.message == "no_helper"
