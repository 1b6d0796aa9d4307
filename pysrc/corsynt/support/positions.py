"""Offsets, lines and columns. A line ends at `\\n`, `\\r\\n` or `\\r`."""

import re
from bisect import bisect_right
from dataclasses import replace
from typing import NamedTuple

from corsynt.fault import Edit, Fault

LINE_BREAK = r"(?:\r\n|\r(?!\n)|\n)"

_LINE_BREAK = re.compile(r"\r\n?|\n")


class Position(NamedTuple):
    """Where a stretch of text starts in its file."""

    offset: int = 0
    line: int = 1
    column: int = 1

    def after(self, text: str) -> "Position":
        """Where the next stretch starts, if this one is `text`."""
        breaks = text.count("\n") + text.count("\r") - text.count("\r\n")
        last_break = max(text.rfind("\n"), text.rfind("\r"))
        column = len(text) - last_break if breaks else self.column + len(text)
        return Position(self.offset + len(text), self.line + breaks, column)


def shifted(fault: Fault, by: int) -> Fault:
    """A fault with all its offsets moved. Its line and column are left to the caller."""
    alternatives = [
        Edit(edit.start + by, edit.end + by, edit.replacement) for edit in fault.alternatives
    ]
    return replace(fault, start=fault.start + by, end=fault.end + by, alternatives=alternatives)


class Lines:
    """The lines of a text."""

    def __init__(self, text: str) -> None:
        self._starts = [0, *(match.end() for match in _LINE_BREAK.finditer(text))]
        self._length = len(text)

    def line_and_column(self, offset: int) -> tuple[int, int]:
        """The line and column of an offset, both from 1."""
        line = bisect_right(self._starts, offset)
        return line, offset - self._starts[line - 1] + 1

    def span(self, line: int) -> tuple[int, int]:
        """Where a line starts and ends, its break included."""
        end = self._starts[line] if line < len(self._starts) else self._length
        return self._starts[line - 1], end
