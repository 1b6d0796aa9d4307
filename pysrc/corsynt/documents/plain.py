"""Plain text, by paragraph or by line.

`# corsynt: …` to the end of a line is a comment. A line that opens with `>` is quoted e-mail.
"""

import re

from corsynt.documents.extraction import Extraction
from corsynt.positions import LINE_BREAK

BLANK_LINE = rf"{LINE_BREAK}[^\S\r\n]*+{LINE_BREAK}"

_COMMENT = r"(?P<comment>#[ \t]*corsynt:[ \t]*(?:dis|en)able[^\r\n]*)"
_QUOTED_LINE = r"(?<![^\r\n])[ \t]*+>[^\r\n]*+"
_SOFT_CUT = rf"(?P<cut>\xad[ \t]*+{LINE_BREAK}[ \t]*+(?=\w))"
_PARAGRAPH_END = re.compile(f"{BLANK_LINE}|{_COMMENT}|{_QUOTED_LINE}|{_SOFT_CUT}")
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
        if match.lastgroup == "cut":
            extraction.copy(start, match.start())
        elif match.lastgroup == "comment":
            # With its own line gone too, a comment leaves the sentence around it whole.
            before = source[start : match.start()].rstrip(" \t").removesuffix("\n")
            extraction.copy(start, start + len(before.removesuffix("\r")))
            extraction.comments.append(match.span())
        else:
            extraction.copy(start, match.start())
            extraction.end_passage()
        start = match.end()
    extraction.copy(start, len(source))
