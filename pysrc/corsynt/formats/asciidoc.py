"""AsciiDoc, as Asciidoctor reads it. No parser for Python gives columns, so it is read here."""

import re

from corsynt.formats.extraction import Extraction
from corsynt.formats.inline import record_marked_up
from corsynt.formats.names import names_in
from corsynt.translation import tr

_LINE = re.compile(r"([^\r\n]*)(?:\r\n?|\n|\Z)")
_DELIMITER = re.compile(r"([-.+/=*_])\1{3,}|--|[|,:!]={3,}|(```)[^`]*")
_UNREAD_DELIMITERS = ("---", "...", "+++", "///", "```", ",", ":")
_ATTRIBUTE = re.compile(r":(!?[\w-]+!?):(?:[ \t]+|$)")
_BLOCK_ATTRIBUTES = re.compile(r"\[(?![ \t])([\w-]*).*\]")
_NO_TEXT = re.compile(r"[a-z][\w-]*::\S*\[.*\]|\+|'''|<<<|---|\*\*\*|[~^]{4,}")
_HEADING = re.compile(r"(?:={1,6}|#{1,6})[ \t]+|\.(?=[^\s.])")
_ITEM = re.compile(
    r"[ \t]*(?:\*+|-|\.+|\d+\.|[a-z]\.|<(?:\d+|\.)>)[ \t]+(?:\[[ x*]\][ \t]+)?"
    r"|(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):[ \t]+"
)
_TERM = re.compile(r"(?<=[^\s:;])(?::{2,4}|;;)(?:[ \t]+|$)")
_CELL = re.compile(r"(?:(?<!\S)[\d.+*<^>]{0,12}(?P<style>[adehlms])?)?(?<!\\)\|")
_PROSE_STYLES = names_in(
    "NOTE TIP IMPORTANT WARNING CAUTION example sidebar open normal abstract partintro lead"
    " discrete float horizontal qanda appendix glossary preface colophon dedication cols options"
    " width frame grid caption role id start stripes square circle disc arabic loweralpha"
)
_QUOTING_STYLES = ("quote", "verse")
_MARKUP = re.compile(
    r"""(?P<entity>\{(?:nbsp|apos|sp)\}|&\#?\w+;|"`|`"|(?<=\w)`'(?=\w))
    | \\(?P<text>[^\w\s])
    | [ ]?footnote:[\w-]*\[(?P<aside>(?:[^][]++|\[[^][]*+\])*+)\]
    | <<[^<>,]++,[ ]*(?P<nested_reference>[^<>]++)>>
    | (?<![\w/])(?:https?://|link:|xref:|mailto:)[^\s\[]*+\[(?P<nested_link>[^][=^]++)\^?\]
    | \[\[\[?[^][]*+\]\]\]? | \(\(\([^()]*+\)\)\) | \{(?:empty|zwsp|wj)\} | [ ]\+(?=[ ]|$)
    | (?P<word>
        ``[^`]++`` | `[^`]++` | \+\+\+?[^+]++\+\+\+? | (?<!\w)\+[^\s+][^+]*+\+(?!\w)
      | \$\$[^$]++\$\$ | \{[\w:-]+\}(?:[^\s\[]*+\[[^][]*+\])? | <<[^<>]++>> | ~[^\s~]++~
      | (?<![\w/])(?:[a-z][a-z0-9]{1,12}+(?<!footnote):[^\s\[]{0,200}+\[[^][]*+\]
        | https?://[^\s\[]*[^\s\[.,;)])
    )
    | \(\((?P<nested_term>[^()]++)\)\) | \^(?P<text_raised>[^\s^]++)\^
    | (?:\[[.\#]?[\w .-]++\])?(?:
        \*\*(?P<nested_bold>[^*]++)\*\* | __(?P<emphasis_inside>[^_]++)__
      | \#\#(?P<nested_marked>[^\#]++)\#\#
      | (?<![^\W_])(?:\*(?P<nested_strong>[^\s*][^*]*+)\* | _(?P<emphasis>[^\s_][^_]*+)_
        | \#(?P<nested_span>[^\s\#][^\#]*+)\#)(?![^\W_])
    )
    """,
    re.VERBOSE,
)


def read(extraction: Extraction) -> None:
    """Read a document. Includes are not followed."""
    _Reader(extraction).run()


class _Reader:
    def __init__(self, extraction: Extraction) -> None:
        self._out = extraction
        self._lines = _LINE.finditer(extraction.source)
        self._blocks: dict[str, int | None] = {}
        """The open blocks by delimiter, innermost last, with the start of each quotation."""
        self._style = ""
        self._in_paragraph = self._is_unread = self._is_quoted = self._in_list = False

    def run(self) -> None:
        is_first = True
        for line in self._lines:
            start, text = line.start(), line[1].rstrip()
            if text.startswith("//") and not text.startswith("////"):
                self._out.comments.append(line.span(1))
                continue
            if not text:
                self._end_paragraph()
            elif delimiter := _DELIMITER.fullmatch(text):
                self._delimiter(delimiter[2] or text, start)
            elif not self._structure(start, text):
                self._text(start, text)
            # The lines under the document's title name its author and version.
            self._is_unread |= is_first and text.startswith("= ")
            is_first = is_first and not text
        self._end_paragraph()
        for start_of_quotation in self._blocks.values():
            if start_of_quotation is not None:
                self._out.protect(start_of_quotation, len(self._out.source))

    def _delimiter(self, delimiter: str, start: int) -> None:
        style = self._style
        self._end_paragraph()
        self._style, self._in_list = "", False
        if delimiter in self._blocks:
            while delimiter in self._blocks:
                if (start_of_quotation := self._blocks.popitem()[1]) is not None:
                    self._out.protect(start_of_quotation, start)
        elif delimiter.startswith(_UNREAD_DELIMITERS) or (delimiter == "--" and _is_code(style)):
            closing = next((line for line in self._lines if line[1].rstrip() == delimiter), None)
            if closing is None:
                message = tr(
                    "{opening} is never closed, so what follows was not checked", opening=delimiter
                )
                self._out.problems.append((start, message))
            elif delimiter[0] == "/":
                self._out.comments.append((start, closing.end(1)))
        else:
            is_quoted = delimiter[0] == "_" or style in _QUOTING_STYLES or _is_code(style)
            self._blocks[delimiter] = start if is_quoted else None

    def _structure(self, start: int, text: str) -> bool:
        """Read a line that is no part of a paragraph, or return False."""
        if _NO_TEXT.fullmatch(text):
            self._end_paragraph()
        elif attributes := _BLOCK_ATTRIBUTES.fullmatch(text):
            self._end_paragraph()
            self._style = attributes[1] or self._style
        elif self._in_paragraph:
            return False
        elif attribute := _ATTRIBUTE.match(text):
            if attribute[1] == "lang":
                self._out.declare(text[attribute.end() :])
            elif attribute[1] in ("description", "doctitle"):
                self._passage(start + attribute.end(), start + len(text))
            while text.endswith("\\") and (more := next(self._lines, None)):
                text = more[1].rstrip()
        elif heading := _HEADING.match(text):
            self._passage(start + heading.end(), start + len(text.rstrip("=")))
            if text[0] != ".":
                self._style, self._in_list = "", False
        else:
            return False
        return True

    def _text(self, start: int, text: str) -> None:
        end = start + len(text)
        if not self._in_paragraph:
            is_literal = text[0].isspace() and not (_ITEM.match(text) or _TERM.search(text))
            self._is_unread |= is_literal or _is_code(self._style)
            self._is_quoted = self._style in _QUOTING_STYLES
            self._in_list = False
        if self._is_unread and "|===" not in self._blocks:
            return
        if next(reversed(self._blocks), "").startswith("|"):
            start = self._cells(start, text)
        elif item := _ITEM.match(text):
            self._record()
            start, self._in_list = start + item.end(), True
        elif (self._in_list or not self._in_paragraph) and (term := _TERM.search(text)):
            self._record()
            self._out.protect(start, start + term.start())
            self._passage(start, start + term.start())
            start, self._in_list = start + term.end(), True
        elif text.startswith(">"):
            start, self._is_quoted = end - len(text.lstrip("> ")), True
        self._in_paragraph = True
        self._add(start, end)

    def _cells(self, start: int, text: str) -> int:
        """Read the cells that end on this line, and return where the last one starts."""
        offset = start
        for cell in _CELL.finditer(text):
            self._add(start, offset + cell.start())
            self._record()
            start, self._is_unread = offset + cell.end(), cell["style"] in ("l", "m")
        return start

    def _add(self, start: int, end: int) -> None:
        if not self._is_unread:
            self._out.space(start - 1, start)
            self._out.flow(start, end)
            if self._is_quoted:
                self._out.protect(start, end)

    def _passage(self, start: int, end: int) -> None:
        self._out.flow(start, end)
        self._record()

    def _record(self) -> None:
        record_marked_up(self._out, _MARKUP)

    def _end_paragraph(self) -> None:
        self._record()
        if self._in_paragraph or self._is_unread:
            self._style = ""
        self._in_paragraph = self._is_unread = self._is_quoted = False


def _is_code(style: str) -> bool:
    """An unknown style is most often that of a diagram."""
    return bool(style) and style not in _PROSE_STYLES and style not in _QUOTING_STYLES
