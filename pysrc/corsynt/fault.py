"""What the checker reports."""

from dataclasses import dataclass

CATEGORIES = ("spelling", "agreement", "grammar", "typography", "style")


@dataclass(frozen=True, slots=True)
class Fault:
    """One mistake. Each replacement, best first, replaces exactly `start:end`.

    Offsets count code points from 0; `line` and `column` count from 1. `confident` says that
    the first replacement is safe to apply unread.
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
