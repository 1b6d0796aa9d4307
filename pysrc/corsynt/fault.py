"""What the checker reports."""

from collections.abc import Iterable
from dataclasses import dataclass, field

CATEGORIES = ("spelling", "agreement", "grammar", "typography", "style")
ADVICE = ("typography", "style")
"""The categories that are off by default, and shown as mere advice."""


@dataclass(frozen=True, slots=True)
class Edit:
    """Puts `replacement` in place of `start:end`."""

    start: int
    end: int
    replacement: str

    def apply(self, text: str) -> str:
        return text[: self.start] + self.replacement + text[self.end :]


@dataclass(frozen=True, slots=True)
class Fault:
    """One mistake. Each replacement, best first, replaces exactly `start:end`.

    Offsets count code points from 0; `line` and `column` count from 1. `confident` says that
    the first replacement is safe to apply unread. `alternatives` mend the mistake by changing
    another word: le chat for le chats, when the first choice is les chats. For a misspelling,
    `correctors` names the corrector that found each replacement. `confidence` is the estimated
    probability that the first replacement is right, where the rule has been calibrated.
    """

    line: int
    column: int
    start: int
    end: int
    text: str
    category: str
    rule: str
    message: str
    replacements: list[str]
    confident: bool = False
    alternatives: list[Edit] = field(default_factory=list)
    correctors: list[str] = field(default_factory=list)
    confidence: float | None = None


def apply_edits(text: str, edits: Iterable[Edit]) -> str:
    """`text` with these edits. Of two that overlap, the one that starts first is made."""
    parts, kept_from = [], 0
    for edit in sorted(edits, key=lambda edit: edit.start):
        if edit.start >= kept_from:
            parts += [text[kept_from : edit.start], edit.replacement]
            kept_from = edit.end
    return "".join(parts) + text[kept_from:]


def apply(text: str, faults: Iterable[Fault]) -> str:
    """`text` with each fault's first replacement."""
    firsts = (Edit(f.start, f.end, f.replacements[0]) for f in faults if f.replacements)
    return apply_edits(text, firsts)
