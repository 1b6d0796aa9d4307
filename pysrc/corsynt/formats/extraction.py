"""What the reader of a format writes to as it walks a source."""

import re
from collections.abc import Callable
from typing import Any

from corsynt.fault import Fault
from corsynt.formats.languages import Markers, markers_of
from corsynt.formats.passage import Passage, Piece
from corsynt.segmentation.token import OPAQUE
from corsynt.support.language import Language, language_named
from corsynt.translation import tr

# Any white space but one plain space after a word.
_LAYOUT = re.compile(r"(?s)[ \t\r\n\f](?:[ \t\r\n\f]+|(?<!. ))")
_LETTER = re.compile(r"[^\W\d_]")
# What copying leaves in any format: colour codes, soft hyphens, a web page's entities.
_DEBRIS = re.compile(r"\x1b\[[\d;]*m|\xad|&(?:[a-zA-Z]{2,8}|#\d{2,5});")


def _without_debris(match: re.Match[str]) -> str:
    from html import unescape

    return unescape(match[0]).replace("\xad", "") if match[0][0] == "&" else ""


class Extraction:
    """The passages and comments of a source, in the making."""

    def __init__(self, source: str, language: Language) -> None:
        self.source = source
        self.language = language
        self.escape: Callable[[str], str] = str
        self.sets_right: Callable[[Fault], bool] = lambda _: False
        """Whether the format itself mends a fault of typography, placed in the source."""
        self.passages: list[Passage] = []
        self.comments: list[tuple[int, int]] = []
        self.problems: list[tuple[int, str]] = []
        """What could not be read, by offset."""
        self.foreign = 0
        """How many passages the markup itself says are in another language."""
        self.protected: list[tuple[int, int]] = []
        """The spans that are checked but never corrected unread."""
        self.default_language: str | None = None
        """That of the whole file, where it may only be a template's, and so the text decides."""
        self.skipped: str | None = None
        """Why nothing in this file is to be checked."""
        self.memory: dict[str, Any] = {}
        """What a reader kept of an earlier version of this source, and keeps for the next."""
        self._first_foreign: int | None = None
        self._parts: list[str] = []
        self._pieces: list[Piece] = []
        self._length = 0

    @property
    def markers(self) -> Markers:
        return markers_of(self.language)

    @property
    def last_character(self) -> str:
        """Of the passage under way; empty at its start."""
        return self._parts[-1][-1] if self._parts else ""

    def copy(self, start: int, end: int) -> None:
        """Take `source[start:end]` as it is."""
        if start < end:
            self._add(self.source[start:end], start, end, copied=True)

    def flow(self, start: int, end: int, masked: str | None = None) -> None:
        """Take `source[start:end]`, where a run of spaces and line breaks is one space.

        `masked` is a copy of the source that has spaces in place of some markup.
        """
        copied_to, text = start, (masked or self.source)[start:end]
        if masked and text != self.source[start:end]:
            text = text.replace(" ", "\t")
        is_plain = text.isprintable() and "  " not in text and not text.startswith(" ")
        for layout in () if is_plain else _LAYOUT.finditer(text):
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

    def protect(self, start: int, end: int) -> None:
        """Never correct `source[start:end]` unread: it is a quotation, or may not be prose."""
        self.protected.append((start, end))

    def emphasise(self, start: int, end: int) -> None:
        """Meet italics. A few words in them are a title, a foreign word or a word as a word."""
        text = self.source[start : min(end, start + 80)]
        # In quotation marks they are safe anyway, and the marks may need setting.
        if len(text.split()) <= 3 and '"' not in text and "«" not in text:
            self.protect(start, end)

    def declare(self, language: str) -> None:
        """Take the file's word for its language."""
        if language and not self.language.is_named(language):
            self.skipped = tr("it declares another language, {language}", language=language)
            if ours := language_named(language):
                self.skipped += f" (--language {ours.code})"

    def select_language(self, language: str) -> None:
        """Go on in this language. Of what is read in another, only what shows ours is kept."""
        self.end_passage()
        if self._first_foreign is not None:
            self.keep_ours(self._first_foreign)
        self._first_foreign = None if self.language.is_named(language) else len(self.passages)

    def keep_ours(self, first: int = 0) -> None:
        """Of the passages from this one on, keep only those that show our language."""
        ours = [
            passage for passage in self.passages[first:] if self.markers.leaning(passage.text) > 0
        ]
        self.foreign += len(self.passages) - first - len(ours)
        self.passages[first:] = ours

    def embed(self, outer: Passage, inner: "Extraction") -> None:
        """Take what another format found in the text of `outer`, as Markdown does in a notebook."""
        self.passages += [outer.around(passage) for passage in inner.passages]
        self.comments += [outer.locate(*span) for span in inner.comments]
        self.protected += [outer.locate(*span) for span in inner.protected]
        self.problems += [(outer.locate(at, at)[0], said) for at, said in inner.problems]
        self.foreign += inner.foreign

    def finish(self) -> None:
        """Meet the end of the source."""
        self.end_passage()
        language = self.default_language or self.language.code
        texts = [passage.text for passage in self.passages]
        is_other = not self.language.is_named(language)
        if texts and is_other and not self.markers.are_mostly_ours(texts):
            self.keep_ours()
            if not self.passages:
                self.declare(language)
        if self.skipped:
            self.passages, self.problems, self.foreign = [], [], 0

    def take(self) -> Passage:
        """Hand over the passage under way without recording it, and start another."""
        passage = Passage("".join(self._parts), tuple(self._pieces), self.escape)
        self._parts, self._pieces, self._length = [], [], 0
        return passage

    def resume(self, passage: Passage) -> None:
        """Go on with a passage that was taken."""
        self._parts = [passage.text] if passage.text else []
        self._pieces, self._length = list(passage.pieces), len(passage.text)

    def record(self, passage: Passage) -> None:
        """Keep a passage, if there is anything in it to check."""
        if any(mark in passage.text for mark in "\x1b\xad&"):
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
