"""Judges a checker's alarms, and writes the table."""

from collections.abc import Iterator, Sequence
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
        return f"{self.count} of {self.total} | {f'{self.value:.1%}' if self.total else '–'}"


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

    def fixed(self, wanted: str = "") -> Share:
        """Of the faults of this kind or in this feature, or of all."""
        results = [
            is_fixed(fault, alarms)
            for fault, alarms in zip(self.faults, self.on_faults, strict=True)
            if wanted in ("", fault.kind, fault.feature)
        ]
        return Share(sum(results), len(results))

    def alarmed(self, category: str) -> Share:
        count = sum(any(a.category == category for a in alarms) for alarms in self.as_written)
        return Share(count, len(self.as_written))

    def meets_targets(self) -> bool:
        return (
            self.fixed().value >= LEAST_FIXED
            and self.alarmed("grammar").value <= MOST_GRAMMAR_ALARMS
            and self.alarmed("spelling").value <= MOST_SPELLING_ALARMS
        )

    def rows(self) -> Iterator[str]:
        yield "| Measure | Count | Share |\n|---|---:|---:|"
        for wanted in (*KINDS, "gender", "number", ""):
            yield f"| Fixed: {wanted or 'all'} | {self.fixed(wanted)} |"
        for category in ("grammar", "spelling"):
            yield f"| As written, with a {category} alarm | {self.alarmed(category)} |"
