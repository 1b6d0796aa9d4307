"""Plain text, by paragraph or by line.

`# corsynt: …` to the end of a line is a comment. Quoted e-mail is checked, but protected.
"""

import re

from corsynt.formats.extraction import Extraction
from corsynt.support.positions import LINE_BREAK

BLANK_LINE = rf"{LINE_BREAK}[^\S\r\n]*+{LINE_BREAK}"

_COMMENT = r"(?P<comment>#[ \t]*corsynt:[ \t]*(?:disable|enable)[^\r\n]*)"
_LINE_START = r"(?<![^\r\n])[ \t]*+"
_QUOTED = rf"(?P<quoted>{_LINE_START}>[^\r\n]*+(?:{LINE_BREAK}[ \t]*+>[^\r\n]*+)*+)"
_QUOTED_LINE = re.compile(rf"(?P<marks>[> \t]++)(?P<words>[^\r\n]*+){LINE_BREAK}?")
_EARLIER_MESSAGE = rf"(?i){_LINE_START}--++ ?(?:(?:Original|Forwarded) message|%s) ?--"
_SOFT_CUT = rf"(?P<cut>\xad[ \t]*+{LINE_BREAK}[ \t]*+(?=\w))"
# Looking ahead spares trying each kind at every letter.
_PARAGRAPH_END = re.compile(
    rf"(?=[\r\n#\xad>\t]| [ \t>])(?:{BLANK_LINE}|{_COMMENT}|{_QUOTED}|{_SOFT_CUT})"
)
_LINE_END = re.compile(f"{LINE_BREAK}|{_COMMENT}")


def read_paragraphs(extraction: Extraction) -> None:
    """A blank line ends a passage."""
    _read(extraction, _PARAGRAPH_END)


def read_lines(extraction: Extraction) -> None:
    """Each line is a passage."""
    _read(extraction, _LINE_END)


def _read(extraction: Extraction, boundary: re.Pattern[str]) -> None:
    source, start = extraction.source, 0
    title = extraction.language.conventions.earlier_message
    if "--" in source and (earlier := re.search(_EARLIER_MESSAGE % title, source)):
        extraction.protect(earlier.start(), len(source))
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
            if match.lastgroup == "quoted":
                _read_quoted(extraction, *match.span())
        start = match.end()
    extraction.copy(start, len(source))


def _read_quoted(extraction: Extraction, start: int, end: int) -> None:
    """A sentence runs over the marks, as long as the same person speaks."""
    extraction.protect(start, end)
    depth = 0
    for line in _QUOTED_LINE.finditer(extraction.source, start, end):
        if line["marks"].count(">") != depth or not line["words"]:
            extraction.end_passage()
        depth = line["marks"].count(">")
        extraction.copy(line.start("words"), line.end() if line["words"] else line.end("words"))
    extraction.end_passage()
