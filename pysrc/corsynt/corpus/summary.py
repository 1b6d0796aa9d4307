"""The running totals of a check."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from corsynt.support.language import Language
from corsynt.support.terminal import printable
from corsynt.translation import tr, tr_count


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

    def nothing_checked(self, language: Language) -> str | None:
        """What to say if not one word was checked."""
        if self.words:
            return None
        if self.files:
            return tr_count(
                "Nothing was checked: no {language} text in {count:,} file; see --language.",
                "Nothing was checked: no {language} text in {count:,} files; see --language.",
                self.files,
                language=language.name,
            )
        return tr("Nothing was checked: no file was read.")

    def lines(self, language: Language, are_corrections_made: bool) -> Iterator[str]:
        """The summary as it is printed."""
        for rule, count in Counter(self.by_rule).most_common():
            number = tr("{count:,}", count=count)
            yield f"{number:>8}  {printable(rule)}"
        if self.corrections and are_corrections_made:
            yield tr_count(
                "{count:,} correction made.", "{count:,} corrections made.", self.corrections
            )
        elif self.corrections:
            yield tr_count(
                "{count:,} correction proposed.",
                "{count:,} corrections proposed.",
                self.corrections,
            )
        yield self.nothing_checked(language) or self._totals()
        if self.foreign_files:
            yield tr_count(
                "Skipped {count:,} file in another language.",
                "Skipped {count:,} files in another language.",
                self.foreign_files,
            )
        if self.foreign:
            yield tr_count(
                "Skipped {count:,} passage in another language.",
                "Skipped {count:,} passages in another language.",
                self.foreign,
            )
        if self.problems:
            yield tr_count(
                "Not everything could be checked: {count:,} error.",
                "Not everything could be checked: {count:,} errors.",
                self.problems,
            )

    def _totals(self) -> str:
        if self.corrections:
            faults = tr_count("{count:,} other fault", "{count:,} other faults", self.faults)
        else:
            faults = tr_count("{count:,} fault", "{count:,} faults", self.faults)
        files = tr_count("{count:,} file", "{count:,} files", self.files)
        words = tr_count("{count:,} word", "{count:,} words", self.words)
        return tr("{faults} in {files}, {words}.", faults=faults, files=files, words=words)
