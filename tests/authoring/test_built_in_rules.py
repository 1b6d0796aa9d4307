import pytest

from corsynt.authoring.rule_files import examples_of
from corsynt.authoring.runner import Report, run_rule
from corsynt.pipeline.screening import Screen
from corsynt.support.resources import PROLOG

FILES = sorted((PROLOG / "fr" / "rules").rglob("*.pl"))


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_examples_pass_and_reach_every_rule(checker, pipeline, file):
    [rule] = [rule for rule in pipeline.verifier.phenomena.values() if rule.path == str(file)]
    run_rule(checker, rule, report := Report())
    assert not report.failures, "\n".join(report.failures)


def test_every_rule_has_faulty_and_correct_examples(pipeline):
    rules = pipeline.verifier.phenomena.values()
    assert len(rules) == len(FILES)
    for rule in rules:
        kinds = {bool(case.marks) for case in examples_of(pipeline.verifier, rule)}
        assert kinds == {True, False}, rule.id


def test_an_example_that_the_screen_clears_is_said_to_be(checker, pipeline, monkeypatch):
    monkeypatch.setattr(
        Screen, "cleared", lambda _, sentences, *focus: dict.fromkeys(range(len(sentences)))
    )
    run_rule(checker, pipeline.verifier.phenomena["subject-verb"], report := Report())
    assert "not in the sketch; try --thorough" in report.failures[0]
