"""reStructuredText, with Sphinx's roles and directives.

Docutils gives no columns, so the blocks are found here, a line at a time, by their indentation.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from corsynt.formats.extraction import Extraction
from corsynt.formats.names import names_in
from corsynt.formats.rst_inline import record_inline

_LINE = re.compile(r"([ \t]*)([^\r\n]*)(?:\r\n?|\n|\Z)")
_ADORNMENT = re.compile(r"([!-/:-@\[-`{-~])\1+")
_ITEM = re.compile(r"(?:[-*+•]|\(?(?:\d+|#|[a-zA-H]|[ivx]+|[IVX]+)[.)])(?: +|$)")
_FIELD = re.compile(r":([^\s:`][^:`]*):(?: +|$)")
_OPTION = re.compile(r"--?\w\S*(?: \S+)*?(?:  +|$)")
_NOTE = re.compile(r"\.\. +\[[^]\s]+\](?: +|$)")
_DIRECTIVE = re.compile(r"\.\. +(?:\w+:)?([\w-]+) ?::(?: +|$)")
_GRID_BORDER = re.compile(r"\+[-=][-=+]*\+")
_SIMPLE_BORDER = re.compile(r"=+(?: +=+)+")
_GRID_CELL = re.compile(r"(?<=[|+])(?:[^|+]|(?<![-=])\+(?![-=])|(?<=\S)\|(?=\S))+(?=[|+])")
_PROSE_FIELD = re.compile(
    r"(?i)(?:param|parameter|arg|returns?|raises?|yields?|caption|alt|abstract|summary|synopsis"
    r"|description|title|subtitle)\b"
)


# What any other directive holds is not read.
_ADMONITIONS = names_in(
    "attention caution danger error hint important note tip warning seealso todo centered"
)
_TITLED = names_in("admonition topic sidebar rubric table list-table tab tab-item dropdown card")
_QUOTING = names_in("epigraph highlights pull-quote")
_WITH_BODY = names_in(
    "figure only container compound class hlist glossary tabs tab-set group-tab grid grid-item"
    " grid-item-card versionadded versionchanged versionremoved deprecated function method module"
    " attribute data exception property decorator option envvar describe object macro member type"
)


class _Line(NamedTuple):
    indent: int
    start: int
    text: str


class _Level(NamedTuple):
    indent: int
    is_quoted: bool


def read(extraction: Extraction) -> None:
    """Read a document."""
    _Reader(extraction).run()


class _Reader:
    def __init__(self, extraction: Extraction) -> None:
        self._out = extraction
        self._lines = [
            _Line(len(line[1].expandtabs()), line.start(2), line[2].rstrip())
            for line in _LINE.finditer(extraction.source)
        ] + [_Line(0, len(extraction.source), "")]
        self._next = 0
        self._levels = [_Level(0, False)]
        self._body_is_quoted = True
        """For what is indented next, which is a quotation unless something announces it."""

    def run(self) -> None:
        while self._next < len(self._lines):
            line = self._lines[self._next]
            self._next += 1
            if line.text:
                while line.indent < self._levels[-1].indent:
                    self._levels.pop()
                if line.indent > self._levels[-1].indent:
                    self._enter(line.indent, self._body_is_quoted)
                self._body_is_quoted = True
                self._block(self._after_items(line))

    def _enter(self, indent: int, is_quoted: bool) -> None:
        self._levels.append(_Level(indent, is_quoted or self._levels[-1].is_quoted))

    def _after_items(self, line: _Line) -> _Line:
        length = 0
        while item := _ITEM.match(line.text, length):
            length = item.end()
            self._enter(line.indent + length, False)
            self._body_is_quoted = length < len(line.text)
        return _Line(line.indent + length, line.start + length, line.text[length:])

    def _block(self, line: _Line) -> None:
        text = line.text
        if _GRID_BORDER.fullmatch(text):
            self._grid_table()
        elif _SIMPLE_BORDER.fullmatch(text):
            self._simple_table(line)
        elif not text or (_ADORNMENT.fullmatch(text) and text not in ("::", "..")):
            self._body_is_quoted = False
        elif text.startswith(">>>"):
            self._skip_to_blank()
        elif directive := _DIRECTIVE.match(text):
            self._directive(line, directive[1].lower(), directive.end())
        elif marker := _NOTE.match(text) or _OPTION.match(text):
            self._hanging(line, marker.end())
        elif text.startswith((".. ", "__ ")) or text == "..":
            self._out.comments.append((line.start, self._skip_under(line)))
        elif field := _FIELD.match(text):
            self._field(line, field)
        elif text.startswith("| "):
            self._hanging(line, len("| "), is_protected=True)
        else:
            self._paragraph([line, *self._lines_at(line.indent)])

    def _lines_at(self, indent: int) -> Iterator[_Line]:
        while (line := self._lines[self._next]).text and line.indent == indent:
            if len(line.text) > 2 and _ADORNMENT.fullmatch(line.text):
                return
            self._next += 1
            yield line

    def _paragraph(self, lines: list[_Line], is_protected: bool = False) -> None:
        last, following = lines[-1], self._lines[self._next]
        if _ADORNMENT.fullmatch(following.text):
            # A title may not grow longer than its underline.
            is_protected |= len(following.text) < len(last.text) + 3
        elif following.text and following.indent > last.indent:
            is_protected, self._body_is_quoted = True, False  # A term, with its definition.
        announces_code = last.text.endswith("::")
        if announces_code:
            kept = last.text[:-2].rstrip() if last.text[-3:-2].isspace() else last.text[:-1]
            lines[-1] = last._replace(text="" if kept == ":" else kept)
        self._record(lines, is_protected)
        if announces_code:
            self._skip_code(last)

    def _record(self, lines: list[_Line], is_protected: bool) -> None:
        for _, start, text in lines:
            self._out.space(start - 1, start)
            self._out.flow(start, start + len(text))
        if is_protected or self._levels[-1].is_quoted:
            self._out.protect(lines[0].start, lines[-1].start + len(lines[-1].text))
        record_inline(self._out)

    def _hanging(self, line: _Line, marker: int, is_protected: bool = False) -> None:
        """Text that starts after a marker, and goes on at whatever indentation comes next."""
        following = self._lines[self._next]
        goes_on = following.text and following.indent > line.indent
        lines = [_Line(line.indent, line.start + marker, line.text[marker:])]
        self._body_is_quoted = False
        if lines[0].text:
            if goes_on and not _FIELD.match(following.text):
                self._enter(following.indent, False)
                lines += self._lines_at(following.indent)
                self._paragraph(lines, is_protected)
            elif line.text.endswith("::"):
                self._paragraph(lines, is_protected)
            else:
                self._record(lines, is_protected)

    def _field(self, line: _Line, field: re.Match[str]) -> None:
        if field[1].lower() in ("lang", "language") and not line.indent:
            self._out.declare(line.text[field.end() :])
        if _PROSE_FIELD.match(field[1]):
            self._hanging(line, field.end())
        elif field[1][0].isupper():
            self._hanging(line, field.end(), is_protected=True)
        else:
            self._skip_under(line)

    def _directive(self, line: _Line, name: str, marker: int) -> None:
        if name in _ADMONITIONS or name in _TITLED:
            self._hanging(line, marker)
        elif name in _WITH_BODY or name in _QUOTING:
            self._body_is_quoted = name in _QUOTING
            if not name.startswith(("version", "deprecated")):
                # More lines of its arguments.
                while (more := self._lines[self._next]).text[:1] not in ("", ":"):
                    if more.indent <= line.indent:
                        break
                    self._next += 1
        else:
            self._skip_under(line)

    def _skip_under(self, line: _Line) -> int:
        """Pass what is indented under a line, and return where that ends."""
        end = line.start + len(line.text)
        while self._next < len(self._lines) - 1:
            following = self._lines[self._next]
            if following.text and following.indent <= line.indent:
                break
            end = following.start + len(following.text) if following.text else end
            self._next += 1
        return end

    def _skip_code(self, announcing: _Line) -> None:
        is_indented = self._skip_under(announcing) > announcing.start + len(announcing.text)
        # Unindented code has the same mark on each line.
        if not is_indented and self._lines[self._next].text.startswith(tuple("$%>#")):
            self._skip_to_blank()

    def _skip_to_blank(self) -> None:
        while self._lines[self._next].text:
            self._next += 1

    def _grid_table(self) -> None:
        cells: dict[int, list[_Line]] = {}
        while (line := self._lines[self._next]).text.startswith(("|", "+")):
            self._next += 1
            for cell in _GRID_CELL.finditer(line.text):
                if cell[0].strip("-= "):
                    part = _Line(0, line.start + cell.start(), cell[0].rstrip())
                    cells.setdefault(cell.start(), []).append(part)
                elif cell.start() in cells:
                    self._cell(cells.pop(cell.start()))
        for lines in cells.values():
            self._cell(lines)

    def _simple_table(self, border: _Line) -> None:
        starts = [border.indent + column.start() for column in re.finditer("=+", border.text)]
        cells: dict[int, list[_Line]] = {}
        while self._next < len(self._lines) - 1:
            line = self._lines[self._next]
            self._next += 1
            is_border = not line.text.strip("=- ")
            if is_border or line.indent < starts[1]:
                for lines in cells.values():
                    self._cell(lines)
                cells = {}
            if line.text.startswith("=") and is_border and not self._lines[self._next].text:
                return
            for number, start in enumerate(() if is_border else starts):
                low = max(start - line.indent, 0)
                if low >= len(line.text):
                    break
                high = (
                    max(starts[number + 1] - line.indent, 0) if number + 1 < len(starts) else None
                )
                if text := line.text[low:high].rstrip():
                    cells.setdefault(number, []).append(_Line(0, line.start + low, text))

    def _cell(self, lines: list[_Line]) -> None:
        """A correction would push the table's columns out of line."""
        if not lines[0].text.lstrip().startswith(".. "):
            self._record(lines, is_protected=True)
