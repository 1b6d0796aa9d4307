"""The running totals of a check."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from corsynt.terminal import counted, printable


@dataclass
class Summary:
    """Everything a run has found so far, in a form that JSON can keep."""

    files: int = 0
    words: int = 0
    foreign: int = 0
    foreign_files: int = 0
    corrections: int = 0
    problems: int = 0
    first_problems: list[str] = field(default_factory=list)
    by_rule: dict[str, int] = field(default_factory=dict)
    unknown_words: dict[str, int] = field(default_factory=dict)

    @property
    def faults(self) -> int:
        """How many faults were reported."""
        return sum(self.by_rule.values())

    @property
    def nothing_checked(self) -> str | None:
        """What to say if not one word was checked."""
        if self.words:
            return None
        if self.files:
            return f"Nothing was checked: no French text in {counted(self.files, 'file')}."
        return "Nothing was checked: no file was read."

    def lines(self, corrections_are: str) -> Iterator[str]:
        """The summary as it is printed."""
        for rule, count in Counter(self.by_rule).most_common():
            yield f"{count:>8,}  {printable(rule)}"
        if self.corrections:
            yield f"{counted(self.corrections, 'correction')} {corrections_are}."
        faults = counted(self.faults, "other fault" if self.corrections else "fault")
        totals = f"{faults} in {counted(self.files, 'file')}, {counted(self.words, 'word')}."
        yield self.nothing_checked or totals
        if self.foreign_files:
            yield f"Skipped {counted(self.foreign_files, 'file')} in another language."
        if self.foreign:
            yield f"Skipped {counted(self.foreign, 'passage')} in another language."
        if self.problems:
            yield f"Not everything could be checked: {counted(self.problems, 'error')}."
