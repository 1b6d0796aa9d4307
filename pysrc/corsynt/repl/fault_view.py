"""A fault on the screen: its sentence underlined, its reason and its numbered corrections."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter

from corsynt.fault import Edit
from corsynt.formats import OPAQUE
from corsynt.repl.console import Console, Style
from corsynt.repl.draft import Draft, Spot
from corsynt.support.terminal import display_width, printable
from corsynt.translation import tr

_INDENT = "  "
_CONTEXT = 240
_UNDERLINES: dict[Style | None, str] = {"fault": "^", "other fault": "~", None: " "}

_Cell = tuple[str, Style | None]
"""One character of the text, as it is printed."""


def fault_lines(console: Console, draft: Draft, spot: Spot) -> Iterator[str]:
    """What the user needs to settle a fault."""
    width = console.width - len(_INDENT)
    for row in _wrapped(list(_cells(draft, spot)), width):
        runs = [("".join(t for t, _ in run), style) for style, run in groupby(row, itemgetter(1))]
        painted = (console.paint(text, style) if style else text for text, style in runs)
        yield _INDENT + "".join(painted)
        if underline := "".join(_UNDERLINES[s] * display_width(t) for t, s in runs).rstrip():
            yield _INDENT + underline
    tag = printable(f"[{spot.fault.rule}]")
    reason = f"{_flat(spot.fault.message)} {tag}"
    for line in textwrap.wrap(reason, width, break_on_hyphens=False):
        yield _INDENT + line.replace(tag, console.paint(tag, "faint"))
    for number, edit in enumerate(draft.choices(spot), 1):
        yield f"{_INDENT}{console.paint(str(number), 'key')} {_choice(console, spot, edit)}"


def change(console: Console, old: str, new: str) -> str:
    """An old text and what takes its place."""
    return f"{_visible(old)} → {console.paint(_visible(new), 'good')}"


def key_hints(console: Console, hints: Sequence[tuple[str, str]]) -> Iterator[str]:
    """Keys and what they do, on as few lines as fit."""
    line, used = "", 0
    for key, purpose in hints:
        length = len(_INDENT) + len(key) + 1 + len(purpose)
        if used + length > console.width:
            yield line
            line, used = "", 0
        line += f"{_INDENT}{console.paint(key, 'key')} {console.paint(purpose, 'faint')}"
        used += length
    yield line


def _choice(console: Console, spot: Spot, edit: Edit) -> str:
    if (edit.start, edit.end) == (spot.fault.start, spot.fault.end):
        return console.paint(_visible(edit.replacement), "good")
    return change(console, spot.passage.text[edit.start : edit.end], edit.replacement)


def _flat(text: str) -> str:
    return printable(re.sub(r"\r\n|[\t\r\n]", " ", text).replace(OPAQUE, "…"))


def _visible(text: str) -> str:
    if not text:
        return tr("(nothing)")
    return tr("“{text}”", text=_flat(text)) if text != text.strip() else _flat(text)


def _cells(draft: Draft, spot: Spot) -> Iterator[_Cell]:
    fault, text = spot.fault, spot.passage.text
    first, last = draft.sentence_span(spot)
    start, end = max(first, fault.start - _CONTEXT), min(last, fault.end + _CONTEXT)
    styles: dict[int, Style] = {}
    for other in draft.pending:
        if other.passage is spot.passage:
            styles |= dict.fromkeys(range(other.fault.start, other.fault.end), "other fault")
    styles |= dict.fromkeys(range(fault.start, max(fault.end, fault.start + 1)), "fault")
    if start > first:
        yield "…", None
    for index in range(start, end):
        if text[index] != "\r":
            yield _flat(text[index]), styles.get(index)
    if end < last:
        yield "…", None


def _wrapped(cells: list[_Cell], width: int) -> Iterator[list[_Cell]]:
    row: list[_Cell] = []
    used = 0
    for cell in cells:
        row.append(cell)
        used += display_width(cell[0])
        if used > width:
            spaces = [index for index, (text, _) in enumerate(row) if text == " "]
            cut = spaces[-1] + 1 if spaces else len(row) - 1
            yield row[:cut]
            row = row[cut:]
            used = sum(display_width(text) for text, _ in row)
    if row:
        yield row
