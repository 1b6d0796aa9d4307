"""Tells whether a stretch of text is in someone else's words."""

import re

from corsynt.segmentation.tokenizer import BLANK_LINE

_REACH = 3000
"""How far from the stretch a quotation mark is looked for, within its paragraph."""

_OPENERS = "«“‹„"
_MARK = re.compile('[«»“”‹›„"]')
_SINGLE_QUOTED = re.compile(r"(?<!\w)(?:['‘]\w.{0,300}?['’](?!\w)|`[^`\n]{1,300}`)", re.DOTALL)
_QUOTED_LINE = re.compile(r"[ \t]*>")
_REPLY = re.compile(r"(?:\A|[\r\n])\s*(?:[—―]|–|--\s)")


def is_quoted(text: str, start: int, end: int) -> bool:
    """Between quotation marks, in a dialogue set with dashes, or on a quoted line of e-mail."""
    before = BLANK_LINE.split(text[max(0, start - _REACH) : start])[-1]
    after = BLANK_LINE.split(text[start : end + _REACH], maxsplit=1)[0]
    paragraph, first, last = before + after, len(before), len(before) + end - start
    line = before[max(before.rfind("\n"), before.rfind("\r")) + 1 :]
    if _QUOTED_LINE.match(line) or _REPLY.search(before):
        return True
    spans = [*_between_marks(paragraph), *(m.span() for m in _SINGLE_QUOTED.finditer(paragraph))]
    return any(low < last and first < high for low, high in spans)


def _between_marks(paragraph: str) -> list[tuple[int, int]]:
    """A mark without its partner quotes to the edge of the paragraph."""
    spans, opened = [], list[int]()
    for mark in _MARK.finditer(paragraph):
        at = mark.start()
        if _opens(paragraph, at, paragraph[opened[-1]] if opened else ""):
            opened.append(at)
        elif not paragraph[:at].strip():
            # A quotation that goes on from the last paragraph may say so with a closing mark.
            opened.append(at)
        else:
            spans.append((opened.pop() if opened else 0, at))
    return spans + [(at, len(paragraph)) for at in opened]


def _opens(paragraph: str, at: int, innermost: str) -> bool:
    mark = paragraph[at]
    if mark != '"':
        return mark in _OPENERS and (innermost, mark) != ("„", "“")
    if paragraph[at + 1 : at + 2].isalnum():
        return True
    follows_space = not paragraph[max(0, at - 1) : at].strip("([ \xa0\n")
    return follows_space and innermost != '"'
