"""Offsets in a text, as a client counts them.

pygls also ends lines at form feeds and U+2028; the protocol, like `Lines`, does not.
"""

from lsprotocol.types import Position, Range

from corsynt.formats import Document

# The codec and the size of a code unit for each of the protocol's position encodings.
_UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Positions:
    """Places the spans of a document in the encoding agreed with the client."""

    def __init__(self, document: Document, encoding: str) -> None:
        self._source, self._lines = document.source, document.lines
        self._codec, self._unit = _UNITS[encoding]

    def range(self, start: int, end: int) -> Range:
        """The range of `source[start:end]`."""
        return Range(self._position(start), self._position(end))

    def _position(self, offset: int) -> Position:
        line, column = self._lines.line_and_column(offset)
        before = self._source[offset - column + 1 : offset]
        return Position(line - 1, len(before.encode(self._codec, "surrogatepass")) // self._unit)


def touch(first: Range, second: Range) -> bool:
    """Whether two ranges overlap or meet, as a cursor meets the word it has just typed."""
    return first.start <= second.end and second.start <= first.end
