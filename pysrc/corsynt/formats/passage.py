"""A run of prose taken out of its markup, and the way back to the source."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from corsynt.fault import Edit
from corsynt.segmentation.token import OPAQUE


class Piece(NamedTuple):
    """From `offset` in a passage comes `source[start:end]`, copied or else read as a whole."""

    offset: int
    start: int
    end: int
    copied: bool


@dataclass(frozen=True, slots=True)
class Passage:
    """A paragraph, heading, cell or message as the checker reads it."""

    text: str
    pieces: tuple[Piece, ...]
    escape: Callable[[str], str] = str
    """Writes new text in the source's notation."""

    def locate(self, start: int, end: int) -> tuple[int, int]:
        """The span of the source that `text[start:end]` was read from."""
        if start < end:
            return self._origin(start)[0], self._origin(end - 1)[1]
        point = self._origin(start - 1)[1] if start else self.pieces[0].start
        return point, point

    @property
    def span(self) -> tuple[int, int]:
        """Where the whole passage is in the source."""
        return self.pieces[0].start, self.pieces[-1].end

    def straddles_markup(self, start: int, end: int) -> bool:
        """Whether markup was left out somewhere inside `text[start:end]`."""
        origins = map(self._origin, range(start, end))
        return any(left[1] != right[0] for left, right in pairwise(origins))

    def rewrite(self, source: str, start: int, end: int, replacement: str) -> str | None:
        """The source of `text[start:end]` changed to read `replacement`, with its markup kept.

        None if that would move or delete something opaque.
        """
        old = self.text[start:end]
        origins = [self._origin(index) for index in range(start, end)]
        written = [source[first:last] for first, last in origins]
        markup = [source[left[1] : right[0]] for left, right in pairwise(origins)]
        prefix = ""
        for change, low, high, new_low, new_high in SequenceMatcher(
            None, old, replacement, autojunk=False
        ).get_opcodes():
            if change == "equal":
                continue
            if OPAQUE in old[low:high] + replacement[new_low:new_high]:
                return None
            new = self.escape(replacement[new_low:new_high])
            if low < high:
                written[low:high] = [new] + [""] * (high - low - 1)
            elif low:
                written[low - 1] += new
            else:
                prefix = new
        return prefix + "".join(map("".join, zip(written, [*markup, ""], strict=False)))

    def substituted(
        self, pattern: re.Pattern[str], reading: Callable[[re.Match[str]], str]
    ) -> "Passage":
        """This passage with each match read as something else, or as nothing."""
        return self.edited([Edit(*m.span(), reading(m)) for m in pattern.finditer(self.text)])

    def edited(self, readings: list[Edit]) -> "Passage":
        """This passage with each of these spans, which are in order, read as its replacement."""
        if not readings:
            return self
        parts: list[str] = []
        pieces: list[Piece] = []
        kept_from = length = 0
        for edit in (*readings, Edit(len(self.text), len(self.text), "")):
            parts += [self.text[kept_from : edit.start], edit.replacement]
            pieces.extend(self._pieces_between(kept_from, edit.start, length))
            length += edit.start - kept_from
            if edit.replacement:
                pieces.append(Piece(length, *self.locate(edit.start, edit.end), copied=False))
            kept_from, length = edit.end, length + len(edit.replacement)
        return Passage("".join(parts), tuple(pieces), self.escape)

    def part(self, start: int, end: int) -> "Passage":
        """`text[start:end]` as a passage."""
        pieces = tuple(self._pieces_between(start, end, 0))
        return Passage(self.text[start:end], pieces, self.escape)

    def around(self, inner: "Passage") -> "Passage":
        """A passage that was read from this one's text, tied to this one's source."""
        pieces: list[Piece] = []
        for offset, start, end, copied in inner.pieces:
            if copied:
                pieces.extend(self._pieces_between(start, end, offset))
            else:
                pieces.append(Piece(offset, *self.locate(start, end), copied=False))
        return Passage(inner.text, tuple(pieces), lambda text: self.escape(inner.escape(text)))

    def _pieces_between(self, start: int, end: int, new_start: int) -> Iterator[Piece]:
        index, offset = self._piece_at(start), start
        while offset < end:
            last = index + 1 == len(self.pieces)
            stop = end if last else min(end, self.pieces[index + 1].offset)
            copied = self.pieces[index].copied
            yield Piece(new_start + offset - start, *self.locate(offset, stop), copied)
            index, offset = index + 1, stop

    def _piece_at(self, index: int) -> int:
        return bisect_right(self.pieces, index, key=attrgetter("offset")) - 1

    def _origin(self, index: int) -> tuple[int, int]:
        piece = self.pieces[self._piece_at(index)]
        into = index - piece.offset
        if piece.copied:
            return piece.start + into, piece.start + into + 1
        return piece.end if into else piece.start, piece.end
