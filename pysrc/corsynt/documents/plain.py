"""Plain text, by paragraph or by line. `# corsynt: …` to the end of a line is a comment."""

import re

from corsynt.documents.extraction import Extraction
from corsynt.positions import LINE_BREAK

BLANK_LINE = rf"{LINE_BREAK}[^\S\r\n]*+{LINE_BREAK}"

_COMMENT = r"(?P<comment>#[ \t]*corsynt:[ \t]*(?:dis|en)able[^\r\n]*)"
_PARAGRAPH_END = re.compile(f"{BLANK_LINE}|{_COMMENT}")
_LINE_END = re.compile(f"{LINE_BREAK}|{_COMMENT}")


def read_paragraphs(extraction: Extraction) -> None:
    """A blank line ends a passage."""
    _read(extraction, _PARAGRAPH_END)


def read_lines(extraction: Extraction) -> None:
    """Each line is a passage."""
    _read(extraction, _LINE_END)


def _read(extraction: Extraction, boundary: re.Pattern[str]) -> None:
    source, start = extraction.source, 0
    for match in boundary.finditer(source):
        if match["comment"]:
            # With its own line gone too, a comment leaves the sentence around it whole.
            before = source[start : match.start()].rstrip(" \t").removesuffix("\n")
            extraction.copy(start, start + len(before.removesuffix("\r")))
            extraction.comments.append(match.span())
        else:
            extraction.copy(start, match.start())
            extraction.end_passage()
        start = match.end()
    extraction.copy(start, len(source))
