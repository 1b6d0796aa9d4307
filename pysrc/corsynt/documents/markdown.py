"""CommonMark with tables, footnotes, maths and front matter, as pulldown-cmark parses it."""

import re
from bisect import bisect_left
from collections.abc import Callable
from itertools import accumulate
from typing import Any

from pyromark import Options, events_with_range

from corsynt.documents.extraction import Extraction
from corsynt.documents.html import Elements
from corsynt.fault import Fault
from corsynt.segmentation.token import OPAQUE

_OPTIONS = (
    Options.ENABLE_TABLES
    | Options.ENABLE_FOOTNOTES
    | Options.ENABLE_STRIKETHROUGH
    | Options.ENABLE_TASKLISTS
    | Options.ENABLE_HEADING_ATTRIBUTES
    | Options.ENABLE_MATH
    | Options.ENABLE_GFM
    | Options.ENABLE_DEFINITION_LIST
)
_INLINE = ("Emphasis", "Strong", "Strikethrough", "Link")
_ELEMENTS = {"CodeBlock": "pre", "Image": "code", "Paragraph": "p", "Heading": "h1"}
# The parser's own option also takes prose between two later rules for front matter.
_FRONT_MATTER = re.compile(
    r"(?s)(---|\+\+\+)[ \t]*\r?[\r\n](?=\S).*?[\r\n](?:\1|\.\.\.)[ \t]*(?![^\r\n])"
)
# What site generators and Pandoc add: templates, citations, wiki links, attributes, note calls.
_EXTENSION = re.compile(
    r"(?P<word>\{\{[^{}]*\}\}|\{%[^{}]*%\}|\[-?@[^][]*\]|\[\[[^][]*\]\]|(?<!\w):[a-z_+]+:(?!\w))"
    r"|\[\^[^][\s]*\]|\{(?:[#.:]|[\w-]+=)[^{}]*\}|(?<!\S)(?::::+|^!!!)(?: ?[a-z][\w-]*)?"
    r'''(?: "[^"]*")?|^(?:===|\?\?\?\+?)(?: [a-z][\w-]*)? "[^"]*"'''
)
_MARKED_BREAK = re.compile(r"(?:\\|  )[\r\n]|[\r\n]\s*>")
_PLACEHOLDER = re.compile(r"<([^\W\d][\w-]*)>")


def read(extraction: Extraction) -> None:
    """Read a Markdown document."""
    source, extraction.sets_right = extraction.source, _is_over_a_marked_break
    front_matter = _FRONT_MATTER.match(source)
    body_start = front_matter.end() if front_matter else 0
    # Same length, but nothing that the parser cannot take or would misread.
    body = re.sub("[\ud800-\udfff\0]", "\ufffd", re.sub("\r(?!\n)", "\n", source[body_start:]))
    offset = _character_offsets(body)
    reader = _Reader(extraction)
    events: Any = events_with_range(body, options=_OPTIONS)
    for event, span in events:
        kind, value = _named(event)
        start, end = body_start + offset(span["start"]), body_start + offset(span["end"])
        reader.meet(kind, value, start, end)
    reader.elements.finish()
    extraction.end_passage()
    found, extraction.passages = extraction.passages, []
    for passage in found:
        extraction.record(passage.substituted(_EXTENSION, lambda m: OPAQUE if m["word"] else ""))


def _is_over_a_marked_break(fault: Fault) -> bool:
    """Such a break reads as a space, but no other space can take its place."""
    return fault.category == "typography" and _MARKED_BREAK.search(fault.text) is not None


def _named(event: Any) -> tuple[str, Any]:
    return (event, None) if isinstance(event, str) else next(iter(event.items()))


def _character_offsets(text: str) -> Callable[[int], int]:
    """Turns the parser's offsets, which count UTF-8 bytes, into ours."""
    wide = [(m.start(), len(m[0].encode()) - 1) for m in re.finditer(r"[^\x00-\x7f]", text)]
    extra = list(accumulate((more for _, more in wide), initial=0))
    starts = [index + before for (index, _), before in zip(wide, extra, strict=False)]
    return lambda byte: byte - extra[bisect_left(starts, byte)]


class _Reader:
    def __init__(self, extraction: Extraction) -> None:
        self._extraction, self._source = extraction, extraction.source
        self.elements = Elements(extraction)
        self._end_tags = set(re.findall(r"</([\w-]+)", self._source))
        self._links: list[bool] = []

    def meet(self, kind: str, value: Any, start: int, end: int) -> None:
        if kind == "Start":
            self._open(*_named(value), start, end)
        elif kind == "End":
            self._close(_named(value)[0], end)
        elif kind == "InlineHtml" and not self._is_placeholder(value):
            self.elements.read_html(start, end)
        elif self.elements.hidden:
            return
        elif kind == "Text":
            if value == self._source[start:end]:
                # The backslash of an escape belongs with the character it protects.
                if start and self._source[start - 1] == "\\" and not value[:1].isalnum():
                    self._extraction.read_as(value[:1], start - 1, start + 1)
                    start += 1
                self._extraction.flow(start, end)
            else:
                self._extraction.read_as(value, start, end)
        elif kind in ("Code", "InlineMath", "DisplayMath", "InlineHtml"):
            self._extraction.opaque(start, end)
        elif kind in ("SoftBreak", "HardBreak"):
            self._extraction.space(start, end)

    def _is_placeholder(self, tag: str) -> bool:
        """Whether this is rather `<fichier>` in "ouvrez <fichier>" than a tag."""
        bare = _PLACEHOLDER.fullmatch(tag)
        return bare is not None and bare[1] not in self._end_tags and bare[1].lower() != "br"

    def _open(self, tag: str, details: Any, start: int, end: int) -> None:
        if tag == "Link":
            self._links.append(details["link_type"] in ("Autolink", "Email"))
            if self._links[-1]:
                self.elements.open("code", {}, start, start)
        elif tag in _ELEMENTS:
            self.elements.open(_ELEMENTS[tag], {}, start, start)
        elif tag not in _INLINE:
            self._extraction.end_passage()
            if tag == "HtmlBlock":
                self.elements.read_html(start, end)

    def _close(self, tag: str, end: int) -> None:
        if tag == "Link":
            if self._links.pop():
                self.elements.close("code", end)
        elif tag in _ELEMENTS:
            self.elements.close(_ELEMENTS[tag], end)
        elif tag not in _INLINE:
            self._extraction.end_passage()
