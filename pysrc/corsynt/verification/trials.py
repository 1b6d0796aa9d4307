"""Tries each correction that a rule proposes: puts it in the sentence, and verifies that again."""

from collections.abc import Callable, Container, Sequence
from typing import Any, NamedTuple

from corsynt.fault import Edit
from corsynt.syntax.tree import Tree
from corsynt.verification.generation import Generator, words_to_fix
from corsynt.verification.verifier import Diagnosis, Finding

_MOST_JOINS = 2

Verified = list[tuple[Tree, list[Finding]]]
Examine = Callable[[Sequence[str]], list[Verified]]
"""From texts, the trees and findings of each one's sentences."""


class Sighting(NamedTuple):
    """A finding, with the span of each of its diagnoses in its text."""

    finding: Finding
    tree: Tree
    spans: list[tuple[int, int]]

    @classmethod
    def of(cls, finding: Finding, tree: Tree) -> "Sighting":
        stretches = (_words_of(diagnosis.fix) for diagnosis in finding.diagnoses)
        spans = [
            (tree.tokens[first - 1].start, tree.tokens[last - 1].end) for first, last in stretches
        ]
        return cls(finding, tree, spans)

    def touches(self, start: int, end: int) -> bool:
        return any(first < end and start < last for first, last in self.spans)


class Outcome(NamedTuple):
    """An edit with its elision mended, and what the sentence shows once it is made."""

    edit: Edit
    trees: list[Tree]
    sightings: list[Sighting]

    @property
    def remaining(self) -> list[Sighting]:
        """The findings that are not doubtful."""
        return [found for found in self.sightings if not found.finding.is_doubtful]

    @property
    def on_the_edit(self) -> list[Sighting]:
        """Those of `remaining` that touch the edited words."""
        end = self.edit.start + len(self.edit.replacement)
        return [found for found in self.remaining if found.touches(self.edit.start, end)]


class Proposal(NamedTuple):
    """An edit that a diagnosis asks for. `rank` is its form's among the diagnosis's."""

    diagnosis: Diagnosis
    rank: int
    edit: Edit


class Trial(NamedTuple):
    """A proposal that does mend its finding."""

    diagnosis: Diagnosis
    rank: int
    outcome: Outcome


class Trier:
    """A fix of one of `joining_rules` is folded into a correction that makes it necessary."""

    def __init__(self, generator: Generator, joining_rules: Container[str]) -> None:
        self._generator = generator
        self._joining_rules = joining_rules

    def trials(self, text: str, sightings: list[Sighting], examine: Examine) -> list[list[Trial]]:
        """For each finding in a sentence, its trials, those that leave the fewest faults first."""
        proposals = [self.proposals(text, found.tree, found.finding) for found in sightings]
        edits = list(dict.fromkeys(edit for proposed in proposals for *_, edit in proposed))
        outcomes = dict(zip(edits, self.outcomes(text, edits, examine), strict=True))
        return [
            _mending(text, found, [Trial(how, rank, outcomes[e]) for how, rank, e in proposed])
            for found, proposed in zip(sightings, proposals, strict=True)
        ]

    def proposals(self, text: str, tree: Tree, found: Finding) -> list[Proposal]:
        """The edits that the trials of a finding will examine first."""
        return [
            Proposal(diagnosis, rank, edit)
            for diagnosis in found.diagnoses
            for rank, edit in enumerate(self._generator.edits(text, tree, diagnosis.fix))
        ]

    def outcomes(
        self, text: str, edits: list[Edit], examine: Examine, joins: int = _MOST_JOINS
    ) -> list[Outcome]:
        """What comes of each edit. Many at once are faster."""
        outcomes = []
        for edit, verified in zip(edits, examine([e.apply(text) for e in edits]), strict=True):
            sightings = [
                Sighting.of(found, tree)
                for tree, findings in verified
                for found in findings
                if not found.is_retyping
            ]
            outcome = Outcome(edit, [tree for tree, _ in verified], sightings)
            if joins and (join := self._join(edit.apply(text), outcome)):
                [outcome] = self.outcomes(
                    text, [_followed_by(text, edit, join)], examine, joins - 1
                )
            outcomes.append(outcome)
        return outcomes

    def _join(self, edited: str, outcome: Outcome) -> Edit | None:
        start, end = outcome.edit.start - 2, outcome.edit.start + len(outcome.edit.replacement)
        for found in outcome.remaining:
            if found.finding.rule in self._joining_rules and found.touches(start, end):
                fix = found.finding.diagnoses[0].fix
                return next(iter(self._generator.edits(edited, found.tree, fix)), None)
        return None


def _mending(text: str, sighting: Sighting, trials: list[Trial]) -> list[Trial]:
    """The first trial of each result that the finding's own rule has nothing against."""
    kept: dict[str, Trial] = {}
    for trial in trials:
        if all(left.finding.rule != sighting.finding.rule for left in trial.outcome.on_the_edit):
            kept.setdefault(trial.outcome.edit.apply(text), trial)
    kept.pop(text, None)
    return sorted(kept.values(), key=lambda trial: len(trial.outcome.remaining))


def _words_of(fix: Any) -> tuple[int, int]:
    words = words_to_fix(fix)
    return min(words), max(words)


def _followed_by(text: str, first: Edit, second: Edit) -> Edit:
    """One edit of `text` that does `first`, then `second` on the result."""
    first_end = first.start + len(first.replacement)
    start, beyond = min(first.start, second.start), max(0, second.end - first_end)
    result = second.apply(first.apply(text))
    end = first.end + beyond
    return Edit(start, end, result[start : len(result) - (len(text) - end)])
