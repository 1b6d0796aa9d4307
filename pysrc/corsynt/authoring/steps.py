"""The events of a traced fold, as Python values."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

Event = dict[str, list[Any]]


class Step(NamedTuple):
    """A clause that applied to a word, or to a governor and its dependent."""

    rule: str
    name: str
    words: list[int]
    meta_line: int
    path: str
    line: int
    before: list[list[str | int]]
    after: list[list[str | int]]
    outcomes: list[Event]
    """Flat, and without `ok`."""

    @classmethod
    def of(cls, arguments: list[Any]) -> "Step":
        """The step of a step/8 event."""
        rule, name, words, meta_line, place, before, after, outcome = arguments
        path, line = place[":"]
        return cls(rule, name, words, meta_line, path, line, before, after, list(_flat(outcome)))

    @property
    def fixes(self) -> list[Any]:
        """The fix of each fault that the clause returned."""
        return [outcome["fault"][0] for outcome in self.outcomes if "fault" in outcome]

    @property
    def is_fault(self) -> bool:
        return bool(self.fixes)


def steps_of(events: Iterable[Event]) -> Iterator[Step]:
    """The steps among a trace's events."""
    return (Step.of(event["step"]) for event in events if "step" in event)


def _flat(outcome: Any) -> Iterator[Event]:
    if isinstance(outcome, list):
        for part in outcome:
            yield from _flat(part)
    elif isinstance(outcome, dict):
        inner = outcome.get("either") or outcome.get("doubtful")
        yield from _flat(inner[0]) if inner else [outcome]
