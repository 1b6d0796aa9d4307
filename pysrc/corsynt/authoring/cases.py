"""Sentences with their faults marked: `Les enfants [joue→jouent].`"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.support.resources import read_source
from corsynt.translation import tr

_ANY_FIX = "*"
_ARROW = re.compile("→|->")
_MARK = re.compile(r"\[([^\[\]]*?)(?:→|->)([^\[\]]*)\]")


class Mark(NamedTuple):
    """A mistake over `start:end`. With no fix listed, any will do, or none."""

    start: int
    end: int
    fixes: tuple[str, ...]


@dataclass(frozen=True)
class Case:
    """A sentence as it is `marked`, the `text` that is checked, and where it comes from."""

    marked: str
    text: str
    marks: tuple[Mark, ...]
    place: str

    def is_mended_by(self, corrected: str) -> bool:
        """Whether `corrected` is the text with one of its fixes at each mark."""
        pattern, kept_from = "", 0
        for start, end, fixes in self.marks:
            choice = "|".join(map(re.escape, fixes)) if fixes else ".*"
            pattern += f"{re.escape(self.text[kept_from:start])}(?:{choice})"
            kept_from = end
        pattern += re.escape(self.text[kept_from:])
        return re.fullmatch(pattern, corrected, re.DOTALL) is not None


def parse_case(marked: str, place: str) -> Case:
    """The case that `marked` writes down at `place`, a file and line."""
    for outside in _MARK.split(marked)[::3]:
        if _ARROW.search(outside) and outside.count("[") != outside.count("]"):
            raise NotationError(
                tr("{place}: a bracket is missing; a mark reads [wrong→right]", place=place)
            )
    text, kept_from, marks = "", 0, []
    for match in _MARK.finditer(marked):
        wrong, fixes = match[1], tuple(match[2].split("|"))
        if wrong in fixes:
            raise NotationError(tr("{place}: {match} changes nothing", place=place, match=match[0]))
        text += marked[kept_from : match.start()]
        marks.append(Mark(len(text), len(text) + len(wrong), () if _ANY_FIX in fixes else fixes))
        text += wrong
        kept_from = match.end()
    return Case(marked, text + marked[kept_from:], tuple(marks), place)


def read_cases(path: Path) -> Iterator[Case]:
    """The cases of a file: one a line, bar blank lines and those that start with `#`."""
    for number, line in enumerate(read_source(path).split("\n"), 1):
        if line.strip() and not line.lstrip().startswith("#"):
            yield parse_case(line.strip(), f"{path}:{number}")
