"""CommonMark with tables, footnotes, maths and front matter, as pulldown-cmark parses it."""

import re
from collections.abc import Callable
from typing import Any

from pyromark import Options, events_with_range

from corsynt.fault import Fault
from corsynt.formats import front_matter
from corsynt.formats.extraction import Extraction
from corsynt.formats.html import Elements
from corsynt.formats.offsets import character_offsets, for_a_parser
from corsynt.formats.templates import without_jsx, without_templates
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
# What site generators and Pandoc add: templates, citations, wiki links, attributes, note calls.
_EXTENSION = re.compile(
    r"(?P<word>\{\{[^{}]*\}\}|\{%[^{}]*%\}|\[-?@[^][]*\]|\[\[[^][]*\]\]|(?<!\w):[a-z_+]+:(?!\w))"
    r"|\[\^[^][\s]*\]|\{(?:[#.:]|[\w-]+=)[^{}]*\}"
    r"|(?<!\S)(?::::+|^!!!)(?: ?[a-z][\w-]*(?:\[[^][]*\])?)?"
    r'''(?: "[^"]*")?|^(?:===|\?\?\?\+?)(?: [a-z][\w-]*)? "[^"]*"'''
)
_EXTENSION_MARK = re.compile("[{[:!=?]")
_MARKED_BREAK = re.compile(r"(?:\\|  )[\r\n]|[\r\n]\s*>")
_PLACEHOLDER = re.compile(r"<([^\W\d][\w-]*)>")


def read(extraction: Extraction) -> None:
    """Read a Markdown document."""
    _read(extraction, without_templates)


def read_mdx(extraction: Extraction) -> None:
    """Read Markdown with JSX in it."""
    _read(extraction, without_jsx)


def _read(extraction: Extraction, simplified: Callable[[Extraction, str], str]) -> None:
    extraction.sets_right = _is_over_a_marked_break
    body_start = front_matter.read(extraction)
    titles, extraction.passages = extraction.passages, []
    text = simplified(extraction, "\n" * body_start + for_a_parser(extraction.source[body_start:]))
    offset = character_offsets(text)
    reader = _Reader(extraction, text)
    events: Any = events_with_range(text, options=_OPTIONS)
    for event, span in events:
        reader.meet(*_named(event), offset(span["start"]), offset(span["end"]))
    reader.elements.finish()
    extraction.end_passage()
    found, extraction.passages = extraction.passages, titles
    for passage in found:
        if _EXTENSION_MARK.search(passage.text):
            extraction.record(passage.substituted(_EXTENSION, lambda m: OPAQUE * bool(m["word"])))
        else:
            extraction.passages.append(passage)


def _is_over_a_marked_break(fault: Fault) -> bool:
    """Such a break reads as a space, but no other space can take its place."""
    return fault.category == "typography" and _MARKED_BREAK.search(fault.text) is not None


def _named(event: Any) -> tuple[str, Any]:
    return (event, None) if isinstance(event, str) else next(iter(event.items()))


class _Reader:
    def __init__(self, extraction: Extraction, text: str) -> None:
        self._extraction, self._source = extraction, text
        self.elements = Elements(extraction, text)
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
                self.elements.read_text(start, end)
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
        if tag == "BlockQuote" and details is None:  # GitHub's alerts have a kind.
            self._extraction.protect(start, end)
        elif tag == "Emphasis":
            self._extraction.emphasise(start, end)
        if tag == "Link":
            if details["link_type"].startswith(("Shortcut", "Collapsed")):
                self._extraction.protect(start, end)  # Its text is also the name of its target.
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
