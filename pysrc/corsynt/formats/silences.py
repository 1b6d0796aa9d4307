"""Comments that silence a line, a block or a file: `corsynt: disable-line subject-verb`."""

import re
from bisect import bisect_right
from dataclasses import dataclass, field

from corsynt.fault import Fault
from corsynt.formats.extraction import Extraction
from corsynt.support.positions import Lines
from corsynt.translation import tr

_DIRECTIVE = re.compile(r"corsynt:[ \t]*((?:disable|enable)(?:-\w+)*)((?:[ \t,]+\w+(?:-\w+)*)*)")
_ACTIONS = ("disable-line", "disable-next-line", "disable", "enable", "disable-file")
_EVERYTHING = "*"


@dataclass(frozen=True)
class InForce:
    """The silences that run on from one section of a file into the next."""

    file: frozenset[str] = frozenset()
    block: dict[str, bool] = field(default_factory=dict)
    next_line: frozenset[str] = frozenset()


class Silences:
    """Which faults a document's comments ask not to hear of."""

    def __init__(self, extraction: Extraction, lines: Lines, earlier: InForce | None) -> None:
        self._extraction, self._lines = extraction, lines
        self._is_first_section = earlier is None
        earlier = earlier or InForce()
        self._file = set(earlier.file)
        self._block_starts, self._blocks = [0], [earlier.block]
        self._by_line: dict[int, set[str]] = {}
        self._next_line: set[str] = set()
        self._pieces: list[tuple[int, int]] = []
        if earlier.next_line:
            self._silence_prose_from(0, set(earlier.next_line))
        for start, end in sorted(extraction.comments):
            if directive := _DIRECTIVE.search(extraction.source, start, end):
                names = set(directive[2].replace(",", " ").split()) or {_EVERYTHING}
                self._obey(directive[1], names, start, end)

    @property
    def at_end(self) -> InForce:
        """What is still silenced where the document ends."""
        return InForce(frozenset(self._file), self._blocks[-1], frozenset(self._next_line))

    def cover(self, fault: Fault) -> bool:
        """Whether a fault, placed in the source, is silenced."""
        names = (fault.rule, fault.category, _EVERYTHING)
        if self._file.union(self._by_line.get(fault.line, ())).intersection(names):
            return True
        block = self._blocks[bisect_right(self._block_starts, fault.start) - 1]
        return next((block[name] for name in names if name in block), False)

    def _obey(self, action: str, names: set[str], start: int, end: int) -> None:
        line, _ = self._lines.line_and_column(end - 1)
        if action == "disable-line":
            self._by_line.setdefault(line, set()).update(names)
        elif action == "disable-next-line":
            self._silence_prose_from(self._lines.span(line)[1], names)
        elif action in ("disable", "enable"):
            kept = {} if _EVERYTHING in names else self._blocks[-1]
            self._block_starts.append(start)
            self._blocks.append(kept | dict.fromkeys(names, action == "disable"))
        elif action == "disable-file":
            self._file |= names
            if not self._is_first_section:
                message = tr("`disable-file` comes too late in so long a file; move it to the top")
                self._extraction.problems.append((start, message))
        else:
            message = tr(
                "unknown comment `corsynt: {action}`; use one of {names}",
                action=action,
                names=", ".join(_ACTIONS),
            )
            self._extraction.problems.append((start, message))

    def _silence_prose_from(self, offset: int, names: set[str]) -> None:
        """Silence the first line from `offset` that has text to check."""
        source = self._extraction.source
        self._pieces = self._pieces or sorted(
            (piece.end, piece.start)
            for passage in self._extraction.passages
            for piece in passage.pieces
            if source[piece.start : piece.end].strip()
        )
        first = bisect_right(self._pieces, offset, key=lambda piece: piece[0])
        for index in range(first, len(self._pieces)):
            end, start = self._pieces[index]
            if prose := source[max(start, offset) : end].lstrip():
                line, _ = self._lines.line_and_column(end - len(prose))
                self._by_line.setdefault(line, set()).update(names)
                return
        self._next_line |= names
