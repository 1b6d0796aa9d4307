"""What the reader of a format writes to as it walks a source."""

import re
from collections.abc import Callable

from corsynt.documents.passage import Passage, Piece
from corsynt.fault import Fault
from corsynt.segmentation.token import OPAQUE

_LAYOUT = re.compile(r"\A[ \t\r\n\f]+|[ \t\r\n\f]{2,}|[\t\r\n\f]")
_LETTER = re.compile(r"[^\W\d_]")
# What copying leaves in any format: colour codes, soft hyphens, a web page's entities.
_DEBRIS = re.compile(r"\x1b\[[\d;]*m|\xad|&(?:[a-zA-Z]{2,8}|#\d{2,5});")


def _without_debris(match: re.Match[str]) -> str:
    from html import unescape

    return unescape(match[0]).replace("\xad", "") if match[0][0] == "&" else ""


class Extraction:
    """The passages and comments of a source, in the making."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.escape: Callable[[str], str] = str
        self.sets_right: Callable[[Fault], bool] = lambda _: False
        """Whether the format itself mends a fault of typography, placed in the source."""
        self.passages: list[Passage] = []
        self.comments: list[tuple[int, int]] = []
        self.problems: list[tuple[int, str]] = []
        """What could not be read, by offset."""
        self.foreign = 0
        """How many passages the markup itself says are in another language."""
        self._parts: list[str] = []
        self._pieces: list[Piece] = []
        self._length = 0

    @property
    def last_character(self) -> str:
        """Of the passage under way; empty at its start."""
        return self._parts[-1][-1] if self._parts else ""

    def copy(self, start: int, end: int) -> None:
        """Take `source[start:end]` as it is."""
        if start < end:
            self._add(self.source[start:end], start, end, copied=True)

    def flow(self, start: int, end: int) -> None:
        """Take `source[start:end]`, where a run of spaces and line breaks is one space."""
        copied_to = start
        for layout in _LAYOUT.finditer(self.source[start:end]):
            self.copy(copied_to, start + layout.start())
            copied_to = start + layout.end()
            self.space(start + layout.start(), copied_to)
        self.copy(copied_to, end)

    def read_as(self, text: str, start: int, end: int) -> None:
        """Take `source[start:end]` to mean `text`, as `&eacute;` means `é`."""
        if text:
            self._add(text, start, end, copied=False)

    def space(self, start: int, end: int) -> None:
        """Take a space, unless there is one already."""
        if self.last_character.strip():
            self.read_as(" ", start, end)

    def opaque(self, start: int, end: int) -> None:
        """Take `source[start:end]` as one word that is not to be checked."""
        if self.last_character != OPAQUE:
            self.read_as(OPAQUE, start, end)

    def take(self) -> Passage:
        """Hand over the passage under way without recording it, and start another."""
        passage = Passage("".join(self._parts), tuple(self._pieces), self.escape)
        self._parts, self._pieces, self._length = [], [], 0
        return passage

    def record(self, passage: Passage) -> None:
        """Keep a passage, if there is anything in it to check."""
        if _DEBRIS.search(passage.text):
            passage = passage.substituted(_DEBRIS, _without_debris)
        if _LETTER.search(passage.text):
            self.passages.append(passage)

    def end_passage(self) -> None:
        """Record the passage under way and start another."""
        if self._parts:
            self.record(self.take())

    def _add(self, text: str, start: int, end: int, *, copied: bool) -> None:
        self._parts.append(text)
        self._pieces.append(Piece(self._length, start, end, copied))
        self._length += len(text)
