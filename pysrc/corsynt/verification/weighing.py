"""Gives each way to mend a sentence its probability. Findings of one mistake share theirs."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from corsynt.verification.confidence import Confidence
from corsynt.verification.evidence import Tried
from corsynt.verification.trials import Sighting, Trial


class Candidate(NamedTuple):
    """A finding and its trials, best first. If it was weighed, each has its probability."""

    sighting: Sighting
    trials: list[Trial]
    measures: list[dict[str, float]]
    probabilities: list[float]
    chance: float = 1.0
    """The probability that something is wrong here, if only what a rival finding says."""
    mistake: int = -1
    """Rival findings of a sentence have the same number."""

    @property
    def rule(self) -> str:
        return self.sighting.finding.rule


class Weigher:
    """Leaves alone the findings that `is_weighed` refuses."""

    def __init__(
        self,
        measure: Callable[[Sighting, Trial, Tried], dict[str, float]],
        confidence: Confidence,
        is_weighed: Callable[[Sighting], bool],
    ) -> None:
        self._measure, self._confidence, self._is_weighed = measure, confidence, is_weighed

    def candidates(self, text: str, tried: Tried) -> list[Candidate]:
        """The findings of a sentence, in their order."""
        candidates = [Candidate(found, list(trials), [], []) for found, trials in tried]
        weighed = [
            number
            for number, (found, trials) in enumerate(tried)
            if trials and self._is_weighed(found)
        ]
        for mistake, numbers in enumerate(_mistakes(candidates, weighed)):
            rivals = self._weighed(text, [candidates[number] for number in numbers], tried)
            for number, found in zip(numbers, rivals, strict=True):
                candidates[number] = found._replace(mistake=mistake)
        return candidates

    def _weighed(self, text: str, rivals: list[Candidate], tried: Tried) -> Iterator[Candidate]:
        """At most one result is right, however many findings lead to it."""
        measures = [[self._measure(c.sighting, trial, tried) for trial in c.trials] for c in rivals]
        results = [[trial.outcome.edit.apply(text) for trial in c.trials] for c in rivals]
        odds: dict[str, float] = defaultdict(float)
        for found, rows, own in zip(rivals, measures, results, strict=True):
            for result, value in zip(own, self._confidence.odds(found.rule, rows), strict=True):
                odds[result] += value
        total = sum(odds.values())
        best = max(odds, key=odds.__getitem__)
        for found, rows, own in zip(rivals, measures, results, strict=True):
            chances = [odds[result] / (1 + total) for result in own]
            order = sorted(range(len(own)), key=chances.__getitem__, reverse=True)
            yield Candidate(
                found.sighting,
                [found.trials[at] for at in order],
                [rows[at] for at in order],
                [chances[at] for at in order],
                total / (1 + total) if best in own else sum(chances),
            )


def survives(sighting: Sighting, trial: Trial) -> bool:
    """Whether a finding is a mistake of its own, which the trial's edit left in place."""
    if sighting.finding.is_retyping:
        return True
    edit = trial.outcome.edit
    start, end = sighting.spans[0]
    shift = len(edit.replacement) - (edit.end - edit.start) if start >= edit.end else 0
    left = trial.outcome.sightings if sighting.finding.is_doubtful else trial.outcome.remaining
    return any(other.touches(start + shift, end + shift) for other in left)


def _mistakes(candidates: Sequence[Candidate], numbers: list[int]) -> list[list[int]]:
    """The numbers of the candidates, in groups of rivals."""
    group = {number: number for number in numbers}
    for first, second in combinations(numbers, 2):
        if _are_rivals(candidates[first], candidates[second]):
            joined, into = group[second], group[first]
            group = {number: into if own == joined else own for number, own in group.items()}
    return [[n for n in numbers if group[n] == name] for name in dict.fromkeys(group.values())]


def _are_rivals(first: Candidate, second: Candidate) -> bool:
    """Each has a way to mend the other too."""
    return all(
        not all(survives(other.sighting, trial) for trial in found.trials)
        for found, other in ((first, second), (second, first))
    )
