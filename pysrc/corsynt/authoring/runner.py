"""Runs examples through the whole checker, and says how each one that fails went wrong."""

import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from corsynt.authoring.cases import Case
from corsynt.authoring.rule_files import clauses_of, examples_of, short_path
from corsynt.authoring.steps import Step, steps_of
from corsynt.checker import Checker, pipeline_of
from corsynt.errors import RuleWarning
from corsynt.fault import Fault
from corsynt.pipeline import Pipeline
from corsynt.support.terminal import printable
from corsynt.translation import about, tr, tr_count
from corsynt.verification.verifier import Phenomenon


@dataclass
class Report:
    """`failures` make a test fail, and `notes` do not. Each begins with a file and line."""

    examples: int = 0
    passed: int = 0
    failures: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def summary(self) -> str:
        """The counts, as a sentence."""
        others = len(self.failures) - (self.examples - self.passed)
        more = tr_count("; {count:,} other problem", "; {count:,} other problems", others)
        return tr(
            "{passed} of {examples} examples pass{more}.",
            passed=self.passed,
            examples=self.examples,
            more=more if others else "",
        )


def run_cases(checker: Checker, cases: Iterable[Case], report: Report) -> None:
    """Add to `report` how the cases of a case file fare."""
    with _rule_problems_as_failures(report):
        for case in cases:
            _count(report, case, _mismatch(checker, case, checker.check(case.text)))


def run_rule(checker: Checker, rule: Phenomenon, report: Report) -> None:
    """Add to `report` how a rule file's examples fare, and what they leave untried."""
    pipeline = pipeline_of(checker)
    cases = examples_of(pipeline.verifier, rule)
    reached: set[tuple[str, int]] = set()
    with pipeline.verifier.switching_on([rule.id]), _rule_problems_as_failures(report):
        for case in cases:
            faults = checker.check(case.text)
            steps = [step for step in _steps(pipeline, case.text) if step.rule == rule.id]
            reached.update((step.path, step.line) for step in steps)
            if case.marks and all(fault.rule != rule.id for fault in faults):
                _count(report, case, _silence(rule, steps, faults, pipeline, case.text))
            else:
                _count(report, case, _mismatch(checker, case, faults))

    for lack, is_faulty in (
        (tr("{rule} has no faulty example", rule=rule.id), True),
        (tr("{rule} has no correct example", rule=rule.id), False),
    ):
        if not any(bool(case.marks) == is_faulty for case in cases):
            report.failures.append(about(_shown(rule.path), lack))
    _report_unreached(pipeline, rule, reached, report)


def _report_unreached(
    pipeline: Pipeline, rule: Phenomenon, reached: set[tuple[str, int]], report: Report
) -> None:
    clauses = clauses_of(pipeline.verifier, rule)
    for name, arity in dict.fromkeys(clause[:2] for clause in clauses):
        own = [clause for clause in clauses if clause[:2] == (name, arity)]
        missed = [clause for clause in own if (clause.path, clause.line) not in reached]
        places = [f"{_shown(clause.path)}:{clause.line}" for clause in missed]
        # A rule that several of our files share need only be reached by one of them.
        if rule.is_built_in and own[0].path != rule.path:
            continue
        if missed == own:
            report.failures.append(
                tr(
                    "{place}: no example reaches {name}/{arity}",
                    place=places[0],
                    name=name,
                    arity=arity,
                )
            )
        else:
            note = tr(
                "note: no example reaches this clause of {name}/{arity}", name=name, arity=arity
            )
            report.notes += [f"{place}: {note}" for place in places]


def _steps(pipeline: Pipeline, text: str) -> Iterator[Step]:
    for tree in pipeline.trees(text):
        yield from steps_of(pipeline.verifier.trace(text, tree))


def _count(report: Report, case: Case, trouble: str | None) -> None:
    report.examples += 1
    if trouble is None:
        report.passed += 1
    else:
        heading = printable(f"{case.place}: {case.marked}")
        report.failures.append(f"{heading}\n    {printable(trouble)}")


def _silence(
    rule: Phenomenon, steps: list[Step], faults: list[Fault], pipeline: Pipeline, text: str
) -> str:
    """Why a rule reported nothing on one of its faulty examples."""
    others = tr("; found instead: {faults}", faults=_listed(faults)) if faults else ""
    if not any(step.is_fault for step in steps):
        return tr("{rule} found no fault{others}", rule=rule.id, others=others)
    if not any(pipeline.findings(text)):
        return tr(
            "{rule} finds a fault in the tree but not in the sketch; try --thorough{others}",
            rule=rule.id,
            others=others,
        )
    if faults:
        return tr("the fault of {rule} was dropped{others}", rule=rule.id, others=others)
    if chances := [
        found.chance
        for tree, findings in pipeline.findings(text)
        for found in pipeline.candidates(text, tree, findings)
        if found.rule == rule.id and found.probabilities
    ]:
        return tr(
            "the fault of {rule} is only {chances:.0%} likely, and is not reported",
            rule=rule.id,
            chances=max(chances),
        )
    return tr(
        "the fault of {rule} was dropped: no form has the features that its fix asks "
        "for, or the rule still applies after the fix",
        rule=rule.id,
    )


def _mismatch(checker: Checker, case: Case, faults: list[Fault]) -> str | None:
    if alarms := [fault for fault in faults if not _is_marked(case, fault.start, fault.end)]:
        return about(tr("outside the marks") if case.marks else tr("false alarm"), _listed(alarms))
    if not case.marks:
        return None
    for start, end, _ in case.marks:
        if not any(fault.start <= end and start <= fault.end for fault in faults):
            return tr("no fault found at “{text}”", text=case.text[start:end])
    corrected = checker.correct(case.text)
    if not case.is_mended_by(corrected):
        got = (
            tr("got “{text}”", text=corrected)
            if corrected != case.text
            else tr("got no correction")
        )
        return tr("{got}, from {faults}", got=got, faults=_listed(faults))
    if all(mark.fixes for mark in case.marks) and (left := checker.check(corrected)):
        return tr("still faulty once corrected: {left}", left=_listed(left))
    return None


def _is_marked(case: Case, start: int, end: int) -> bool:
    return any(mark.start <= end and start <= mark.end for mark in case.marks)


def _listed(faults: list[Fault]) -> str:
    return ", ".join(
        f"[{fault.text}→{fault.replacements[0] if fault.replacements else '*'}] ({fault.rule})"
        for fault in faults
    )


def _shown(path: str) -> str:
    return printable(short_path(path))


@contextmanager
def _rule_problems_as_failures(report: Report) -> Iterator[None]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RuleWarning)
        yield
    report.failures += [
        printable(str(warning.message)) for warning in caught if warning.category is RuleWarning
    ]
