"""Files that are not text: Word, OpenDocument, EPUB and PDF. Their source is the text they hold."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from corsynt.fault import Fault
from corsynt.formats.extraction import Extraction
from corsynt.support.positions import Lines


class Place(NamedTuple):
    """Where a reader would look for a fault."""

    unit: str
    """`paragraph`, `page` or `chapter`."""
    number: int
    title: str = ""


@dataclass
class Contents:
    """The text of a packaged file, and what the file says about it."""

    text: str
    places: list[tuple[int, Place]] = field(default_factory=list)
    """Each with the offset where it starts. With none, each line is a paragraph."""
    quoted: list[int] = field(default_factory=list)
    """The lines that are block quotations."""
    foreign: int = 0
    language: str | None = None
    revised: Callable[[str, Sequence[Fault]], bytes] | None = None
    """Gives the file with the way to a new text as tracked changes, and its faults as comments."""

    def place_of(self, offset: int, line: int) -> Place:
        """The place of a position in the text."""
        if not self.places:
            return Place("paragraph", line)
        return self.places[bisect_right(self.places, offset, key=lambda each: each[0]) - 1][1]

    def annotate(self, extraction: Extraction) -> None:
        """Add what is known here to the reading of the text, or of a corrected one."""
        extraction.foreign += self.foreign
        extraction.default_language = self.language
        lines = Lines(extraction.source)
        for line in self.quoted:
            extraction.protect(*lines.span(line))
