"""Judges a checker's alarms, and writes the table."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from benchmarks.portuguese.injection import KINDS, Injected

LEAST_FIXED, MOST_GRAMMAR_ALARMS, MOST_SPELLING_ALARMS = 0.80, 0.02, 0.06


class Alarm(NamedTuple):
    """`category` is `grammar` or `spelling`."""

    category: str
    rule: str
    start: int
    end: int
    replacements: list[str]

    def mark(self, text: str) -> str:
        return f"[{text[self.start : self.end]}→{''.join(self.replacements[:1])}]"

    def marked(self, text: str) -> str:
        return f"{self.rule}: {text[: self.start]}{self.mark(text)}{text[self.end :]}"


class Share(NamedTuple):
    count: int
    total: int

    @property
    def value(self) -> float:
        return self.count / self.total if self.total else 0

    def __str__(self) -> str:
        return f"{self.value:.1%} ({self.count})" if self.total else "–"


def is_found(fault: Injected, alarms: Sequence[Alarm]) -> bool:
    """Whether a grammar alarm covers the word that was changed."""
    return any(a.category == "grammar" and a.start <= fault.start < a.end for a in alarms)


def is_fixed(fault: Injected, alarms: Sequence[Alarm]) -> bool:
    """Whether the first replacement of one alarm gives back the very sentence of the treebank."""
    return any(
        fault.faulty[: alarm.start] + replacement + fault.faulty[alarm.end :] == fault.right
        for alarm in alarms
        for replacement in alarm.replacements[:1]
    )


class Score(NamedTuple):
    """`as_written` has the alarms of each sentence, and `on_faults` those of each fault."""

    as_written: Sequence[Sequence[Alarm]]
    faults: Sequence[Injected]
    on_faults: Sequence[Sequence[Alarm]]

    def share(
        self, test: Callable[[Injected, Sequence[Alarm]], bool], wanted: str = "all"
    ) -> Share:
        """Of the faults of this kind or in this feature, or of all."""
        results = [
            test(fault, alarms)
            for fault, alarms in zip(self.faults, self.on_faults, strict=True)
            if wanted in ("all", fault.kind, fault.feature)
        ]
        return Share(sum(results), len(results))

    def alarmed(self, category: str) -> Share:
        count = sum(any(a.category == category for a in alarms) for alarms in self.as_written)
        return Share(count, len(self.as_written))

    def meets_targets(self) -> bool:
        return (
            self.share(is_fixed).value >= LEAST_FIXED
            and self.alarmed("grammar").value <= MOST_GRAMMAR_ALARMS
            and self.alarmed("spelling").value <= MOST_SPELLING_ALARMS
        )

    def rows(self) -> Iterator[str]:
        yield "| Faults | Injected | Found | Fixed |\n|---|---:|---:|---:|"
        for wanted in (*KINDS, "gender", "number", "all"):
            found, fixed = self.share(is_found, wanted), self.share(is_fixed, wanted)
            yield f"| {wanted} | {fixed.total} | {found} | {fixed} |"
        yield f"\nOf {len(self.as_written)} sentences as written:"
        for category in ("grammar", "spelling"):
            yield f"  {self.alarmed(category)} have a {category} alarm"
