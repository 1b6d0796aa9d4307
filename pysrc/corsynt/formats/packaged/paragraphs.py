"""What Word and OpenDocument share: paragraphs of styled text, each bit tied to its XML."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from corsynt.errors import CorsyntError
from corsynt.fault import Fault
from corsynt.formats.packaged import Contents
from corsynt.formats.packaged.archive import (
    DEEPEST_NESTING,
    MOST_PARAGRAPHS,
    Archive,
    new_parser,
)
from corsynt.segmentation.token import OPAQUE
from corsynt.support.language import Language
from corsynt.translation import tr

Look = dict[str, str]
"""The formatting that matters here. `hidden`, `unproofed`, `code` and `quoted` are on unless empty;
`position` is `super` or `sub`; `language` is a tag."""

# Style names in small letters and without spaces or accents. A language adds its programs' own.
_CODE_STYLES = (
    r"(?:html)?(?:code|codeblock|sourcecode|inlinecode|verbatim|teletype|sourcetext|macrotext"
    r"|preformatted(?:text)?|typewriter|keyboard|sample|variable|listing|userentry|%s)"
    r"(?:html)?(?:char|car)?\d*"
)
_QUOTE_STYLES = r"(?:intense)?quote|quotations?|blocktext|blockquote|%s"
_LINE_BREAKS = str.maketrans("\r\n", "  ")


class Styles:
    """Named looks that inherit from each other."""

    def __init__(self, language: Language) -> None:
        self._code = re.compile(_CODE_STYLES % language.conventions.code_styles)
        self._quote = re.compile(_QUOTE_STYLES % language.conventions.quote_styles)
        self._own: dict[str, Look] = {}
        self.parents: dict[str, str] = {}
        self._resolved: dict[str, Look] = {}

    def look_of(self, name: str) -> Look:
        """What a style's very name says. Only a whole name counts."""
        bare = re.sub(r"_[0-9a-f]{2}_|[^a-z0-9]", "", name.lower())
        if self._code.fullmatch(bare):
            return {"code": "on"}
        return {"quoted": "on"} if self._quote.fullmatch(bare) else {}

    def define(self, name: str) -> Look:
        """Start a style, and return the look to fill."""
        self._resolved.clear()
        self.parents.pop(name, None)
        self._own[name] = self.look_of(name)
        return self._own[name]

    def __getitem__(self, name: str) -> Look:
        if name not in self._resolved:
            chain = [name]
            while len(chain) < 50 and chain[-1] in self.parents:
                chain.append(self.parents[chain[-1]])
            self._resolved[name] = {
                key: value
                for each in reversed(chain)
                for key, value in self._own.get(each, self.look_of(each)).items()
            }
        return self._resolved[name]


class Atom(NamedTuple):
    """The `text` at `offset` in a paragraph, which comes from byte `start` of its part."""

    offset: int
    text: str
    start: int
    is_element: bool
    """A tab or a break, not characters."""
    context: Any
    """What the format needs in order to cut it."""


@dataclass(slots=True)
class Paragraph:
    """One line of the text."""

    part: str
    look: Look
    host: "Host | None" = None
    atoms: list[Atom] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)
    length: int = 0
    is_foreign: bool = False

    @property
    def text(self) -> str:
        return "".join(self.pieces)


class Host(NamedTuple):
    """Where the comments go of a paragraph that can take none, and the label that words them."""

    paragraph: Paragraph
    offset: int
    label: str


class Reader(ABC):
    """Walks XML without building its tree. A paragraph inside another comes after its part."""

    def __init__(self, archive: Archive, language: Language) -> None:
        self.archive, self.language = archive, language
        self.paragraphs: list[Paragraph] = []
        self.styles = Styles(language)
        self.declared: str | None = None
        """The language of the whole file."""
        self._unfinished: list[Paragraph] = []
        self._asides: list[Paragraph] = []
        self._open: list[str] = []
        self._unread_depth: int | None = None
        self._characters: list[str] = []
        self._characters_start = 0

    def contents(self, revised: Callable[[str, Sequence[Fault]], bytes]) -> Contents:
        """Each paragraph as a line, an empty one too, so that a line's number is a paragraph's."""
        return Contents(
            self.text,
            quoted=[n for n, each in enumerate(self.paragraphs, 1) if each.look.get("quoted")],
            foreign=sum(each.is_foreign for each in self.paragraphs),
            language=self.declared,
            revised=revised,
        )

    @property
    def text(self) -> str:
        return "".join(f"{paragraph.text}\n" for paragraph in self.paragraphs)

    def _read(self, part: str) -> None:
        self._part, self._parser = part, new_parser(self._on_start)
        self._parser.EndElementHandler = self._on_end
        self._parser.CharacterDataHandler = self._on_characters
        self._parser.Parse(self.archive.xml(part), True)
        self.paragraphs += self._asides
        self._asides = []

    @abstractmethod
    def _start(self, namespace: str, name: str, attributes: dict[str, str]) -> None:
        """Meet a start tag. It is already last in `_open`."""

    @abstractmethod
    def _end(self, name: str) -> None:
        """Meet an end tag. It is no longer in `_open`."""

    @abstractmethod
    def _text(self, text: str, start: int) -> None:
        """Meet the characters between two tags."""

    def _skip(self) -> None:
        """Read nothing of the element that just started, its end included."""
        self._unread_depth = len(self._open) - 1

    def _start_paragraph(self, look: Look, host: Host | None = None) -> None:
        if len(self.paragraphs) + len(self._asides) >= MOST_PARAGRAPHS:
            raise CorsyntError(
                tr(
                    "more than {most_paragraphs:,} paragraphs, the limit; split the file",
                    most_paragraphs=MOST_PARAGRAPHS,
                )
            )
        self._unfinished.append(Paragraph(self._part, look, host))

    def _end_paragraph(self) -> None:
        paragraph = self._unfinished.pop()
        (self._asides if self._unfinished else self.paragraphs).append(paragraph)

    def _opaque(self) -> None:
        if self._unfinished and (paragraph := self._unfinished[-1]).pieces[-1:] != [OPAQUE]:
            paragraph.pieces.append(OPAQUE)
            paragraph.length += 1

    def _write(self, text: str, look: Look, start: int, context: Any, is_element: bool) -> None:
        if not (text and self._unfinished) or look.get("hidden"):
            return
        paragraph = self._unfinished[-1]
        if look.get("position") == "super" and not _ends_abbreviation(
            text, paragraph, self.language
        ):
            text = " " if text.strip() != text else ""  # It calls a note.
            paragraph.pieces += [text] * len(text)
            paragraph.length += len(text)
            return
        foreign = not self.language.is_named(look.get("language") or self.language.code)
        if look.get("code") or (
            any(map(str.isalnum, text))
            and (foreign or look.get("unproofed") or look.get("position") == "sub")
        ):
            paragraph.is_foreign |= foreign
            self._unread_words(text, paragraph)
            return
        text = text.translate(_LINE_BREAKS)
        paragraph.atoms.append(Atom(paragraph.length, text, start, is_element, context))
        paragraph.pieces.append(text)
        paragraph.length += len(text)

    def _unread_words(self, text: str, paragraph: Paragraph) -> None:
        """One opaque word, with the spaces that set it apart from its neighbours."""
        if text[0].isspace() and paragraph.pieces[-1:] != [OPAQUE]:
            paragraph.pieces.append(" ")
            paragraph.length += 1
        if paragraph.pieces[-2:] == [OPAQUE, " "] and not paragraph.atoms:
            paragraph.length -= len(paragraph.pieces.pop())
        self._opaque()
        if text[-1].isspace():
            paragraph.pieces.append(" ")
            paragraph.length += 1

    def _on_start(self, qualified: str, attributes: dict[str, str]) -> None:
        if self._characters:
            self._flush()
        if len(self._open) >= DEEPEST_NESTING:
            raise CorsyntError(
                tr(
                    "nested more than {deepest_nesting:,} deep, the limit",
                    deepest_nesting=DEEPEST_NESTING,
                )
            )
        namespace, _, name = qualified.rpartition(" ")
        self._open.append(name)
        if self._unread_depth is None:
            self._start(namespace, name, attributes)

    def _on_end(self, _: str) -> None:
        if self._characters:
            self._flush()
        name = self._open.pop()
        if self._unread_depth is None:
            self._end(name)
        elif self._unread_depth == len(self._open):
            self._unread_depth = None

    def _on_characters(self, text: str) -> None:
        if self._unread_depth is None and self._unfinished:
            if not self._characters:
                self._characters_start = self._parser.CurrentByteIndex
            self._characters.append(text)

    def _flush(self) -> None:
        text, self._characters = "".join(self._characters), []
        self._text(text, self._characters_start)


def _ends_abbreviation(text: str, paragraph: Paragraph, language: Language) -> bool:
    """As an ordinal's ending does."""
    before, conventions = "".join(paragraph.pieces[-3:])[-8:], language.conventions
    return bool(
        re.fullmatch(conventions.raised_ending, text.rstrip())
        and re.search(rf"(?:{conventions.before_raised_ending})\Z", before)
    )
