"""The paragraphs of an .odt file: the body, then notes, headers and footers."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from corsynt.fault import Fault
from corsynt.formats.packaged import Contents
from corsynt.formats.packaged.archive import Archive, by_local, explained
from corsynt.formats.packaged.paragraphs import Look, Reader
from corsynt.support.language import Language

_UNREAD = frozenset(
    ("annotation", "note-citation", "desc", "binary-data", "ruby-text", "hidden-text", "number")
)
_CHARACTERS = {"tab": "\t", "line-break": " ", "s": " "}
_PARAGRAPHS = ("p", "h")
# Characters in any other element are a field's, which the program computes.
_TYPED = frozenset((*_PARAGRAPHS, "span", "a", "meta", "ruby-base"))
_MARGINS = re.compile("(?:header|footer)(?:-left|-first)?")
_SPACES = re.compile("[ \t\r\n]+")


def unpack(packed: bytes, size_limit: int, language: Language) -> Contents:
    """The text of an OpenDocument file."""
    with explained(".odt"):
        document = OpenDocumentReader(Archive(packed, size_limit), language)

    def revised(text: str, faults: Sequence[Fault]) -> bytes:
        from corsynt.formats.packaged.opendocument_revisions import OpenDocumentWriter

        with explained(".odt"):
            return OpenDocumentWriter(document).revised(text, faults)

    return document.contents(revised)


class Context(NamedTuple):
    """What surrounds some characters."""

    ledger: int
    """Where the element starts that lists their tracked changes, or is to hold that list."""
    paragraph_style: str
    span_styles: tuple[str, ...]


class OpenDocumentReader(Reader):
    """Reads a whole package."""

    def __init__(self, archive: Archive, language: Language) -> None:
        super().__init__(archive, language)
        self._scopes: list[tuple[Look, Context]] = []
        self._ledger = self._generated = 0
        self._follows_space = True
        self._style_look = Look()
        if "styles.xml" in archive.names:
            self._read("styles.xml")
        margins, self.paragraphs = self.paragraphs, []
        self._read("content.xml")
        self.paragraphs += margins

    def _start(self, namespace: str, name: str, attributes: dict[str, str]) -> None:
        position = self._parser.CurrentByteIndex
        if name == "tracked-changes":
            self._ledger = position
            self._skip()
        elif name in _UNREAD or (name == "title" and "svg" in namespace):
            self._skip()
        elif name in ("object", "math"):
            self._opaque()
            self._skip()
        elif name in (*_PARAGRAPHS, "span"):
            self._enter(name, by_local(attributes).get("style-name", ""))
        elif name in _CHARACTERS and self._scopes:
            self._follows_space = False
            look, context = self._scopes[-1]
            self._write(_CHARACTERS[name], look, position, context, is_element=True)
        elif name == "index-body":
            self._generated += 1
        elif self._open[-2:] == ["body", "text"] or _MARGINS.fullmatch(name):
            self._ledger = position
        elif name in ("style", "default-style", "text-properties"):
            self._define(name, by_local(attributes))

    def _enter(self, name: str, style: str) -> None:
        if name == "span" and self._scopes:
            look, context = self._scopes[-1]
            context = context._replace(span_styles=(*context.span_styles, style))
            self._scopes.append((look | self.styles[style], context))
            return
        look = self.styles[style] | ({"code": "on"} if self._generated else {})
        self._scopes.append((look, Context(self._ledger, style, ())))
        if name != "span":
            self._start_paragraph(look)
            self._follows_space = True

    def _define(self, name: str, attributes: dict[str, str]) -> None:
        if name != "text-properties":
            style = attributes.get("name", "")
            self._is_default = style in ("", "Standard") and attributes.get("family") == "paragraph"
            self._style_look = self.styles.define(style) if style else {}
            if parent := attributes.get("parent-style-name"):
                self.styles.parents[style] = parent
            return
        if self._open[-2:-1] not in (["style"], ["default-style"]):
            return
        look = self._style_look
        if language := attributes.get("language"):
            # Like a page's, the language of the whole is often just that of the program.
            if self._is_default:
                self.declared = language
            else:
                is_none = language in ("zxx", "none")
                look.update(unproofed="on" * is_none, language="" if is_none else language)
        if display := attributes.get("display"):
            look["hidden"] = "on" * (display == "none")
        if height := attributes.get("text-position"):
            level = "" if re.match(r"0+%", height) else "super"
            look["position"] = "sub" if height.startswith(("sub", "-")) else level

    def _end(self, name: str) -> None:
        if name in (*_PARAGRAPHS, "span"):
            self._scopes.pop()
            if name != "span":
                self._end_paragraph()
                self._follows_space = False
        elif name == "index-body":
            self._generated -= 1

    def _text(self, text: str, start: int) -> None:
        if self._open[-1] not in _TYPED:
            if text.strip():
                self._opaque()
                self._follows_space = False
            return
        text = _SPACES.sub(" ", text)
        if text := text.removeprefix(" " * self._follows_space):
            self._follows_space = text.endswith(" ")
            look, context = self._scopes[-1]
            self._write(text, look, start, context, is_element=False)
