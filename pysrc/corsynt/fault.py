"""What the checker reports."""

from dataclasses import dataclass, field

CATEGORIES = ("spelling", "agreement", "grammar", "typography", "style")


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
    `correctors` names the corrector that found each replacement.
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
