"""Groups alarms into mistakes, and weighs them so that they stand for the text of real writers."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from corsynt.authoring.cases import Case
from training.alarms import Alarm

_FAULTY_SHARE = 0.12
"""The probabilities hold for text in which this share of the sentences has a mistake."""
_SHARES = {"injected": 0.33, "real": 0.43, "example": 0.24}
_SMOOTHING, _LEAST_FACTOR, _MOST_FACTOR = 5, 0.2, 4

Counts = dict[str, dict[str, int]]


class Sample(NamedTuple):
    """Cases of one origin, what each weighs, and the alarms on them."""

    origin: str
    cases: list[Case]
    weights: list[float]
    alarms: list[Alarm]


class Mistake(NamedTuple):
    """Rival alarms, of whose results at most one is right."""

    alarms: list[Alarm]
    weight: float
    origin: str

    @property
    def kind(self) -> str:
        """The rule that mends it, a sure one first; empty if none does."""
        right = (alarm for alarm in self.alarms if any(alarm.right))
        return min(((alarm.is_doubtful, alarm.rule) for alarm in right), default=(False, ""))[1]


def weighted(samples: Sequence[Sample]) -> list[Mistake]:
    """The weights make `_FAULTY_SHARE` of the sentences faulty, with each kind at its real rate."""
    totals: Counter[str] = Counter()
    for sample in samples:
        totals[sample.origin] += sum(sample.weights)
    faulty = totals["prose"] * _FAULTY_SHARE / (1 - _FAULTY_SHARE)
    # Where no real mistakes were given, injected ones stand for them.
    shares = dict(_SHARES)
    shares["injected"] += 0 if totals["real"] else shares["real"]
    scales = {name: faulty * share / max(totals[name], 1) for name, share in shares.items()}
    mistakes = [mistake for sample in samples for mistake in _mistakes(sample)]
    factors = _true_to_life(mistakes)
    return [
        found._replace(
            weight=found.weight
            * scales.get(found.origin, 1)
            * (factors.get(found.kind, 1) if found.origin == "injected" else 1)
        )
        for found in mistakes
    ]


def _mistakes(sample: Sample) -> Iterator[Mistake]:
    rivals = defaultdict(list)
    for alarm in sample.alarms:
        rivals[alarm.case, alarm.mistake].append(alarm)
    for (case, _), alarms in rivals.items():
        yield Mistake(alarms, sample.weights[case] * alarms[0].stands_for, sample.origin)


def _true_to_life(mistakes: Sequence[Mistake]) -> dict[str, float]:
    """For each kind, how much commoner it is among real mistakes than among injected ones."""
    kinds: dict[str, Counter[str]] = defaultdict(Counter)
    for mistake in mistakes:
        if mistake.kind:
            kinds[mistake.origin][mistake.kind] += mistake.weight
    real, injected = kinds["real"], kinds["injected"]
    ratios = {
        kind: (real[kind] + _SMOOTHING) / (count * real.total() / injected.total() + _SMOOTHING)
        for kind, count in injected.items()
    }
    return {kind: min(max(ratio, _LEAST_FACTOR), _MOST_FACTOR) for kind, ratio in ratios.items()}


def precisions(samples: Sequence[Sample]) -> Counts:
    """For each rule, how many of its faults were right, and how many met correct text."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for sample in samples:
        for alarm in sample.alarms:
            how = "doubtful" if alarm.is_doubtful else "sure"
            counts[alarm.rule][f"{how} and right"] += any(alarm.right) * alarm.stands_for
            counts[alarm.rule][f"{how} on correct text"] += not sample.cases[alarm.case].marks
    return {rule: dict(sorted((+counts[rule]).items())) for rule in sorted(counts)}
