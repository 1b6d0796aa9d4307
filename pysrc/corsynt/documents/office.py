"""The paragraphs of a .docx or .odt file: the body, then notes, headers and footers."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO
from xml.parsers import expat

from corsynt.errors import CorsyntError
from corsynt.segmentation.token import OPAQUE

DEEPEST_NESTING = 1000

_BODY = {"docx": "word/document.xml", "odt": "content.xml"}
_OTHER_PARTS = re.compile(r"word/(?:footnotes|endnotes|header\d*|footer\d*)\.xml|styles\.xml")
_CODE_STYLE = re.compile(r"(?i)code|verbatim|source|pr[eé]?format|teletype")
_BREAKS = re.compile("[\r\n]")


def paragraphs(packed: IO[bytes], format: str, size_limit: int) -> Iterator[str]:
    """Each paragraph as a line, an empty one too, so that a line's number is a paragraph's."""
    try:
        with zipfile.ZipFile(packed) as archive:
            others = sorted(filter(_OTHER_PARTS.fullmatch, archive.namelist()))
            parts = [archive.getinfo(name) for name in (_BODY[format], *others)]
            # The archive reader never gives more than the size announced.
            if sum(part.file_size for part in parts) > size_limit:
                raise CorsyntError(f"its text unpacks to more than {size_limit:,} bytes, the limit")
            reader = _Word() if format == "docx" else _OpenDocument()
            for part in parts:
                with archive.open(part) as xml:
                    reader.read(xml)
    except (
        zipfile.BadZipFile,
        zlib.error,
        expat.ExpatError,
        EOFError,
        LookupError,
        RuntimeError,
        ValueError,
    ) as error:
        raise CorsyntError(
            f"not a readable .{format} file; is it damaged or password-protected? ({error})"
        ) from None
    return (f"{text}\n" for text in (*reader.body, *reader.asides))


class _Reader:
    """Walks the XML without building its tree. Elements go by their local names."""

    paragraph_names: tuple[str, ...]
    unread: tuple[str, ...]
    opaque: tuple[str, ...]
    characters: dict[str, str]

    def __init__(self) -> None:
        self.body: list[str] = []
        self.asides: list[str] = []
        self._paragraphs: list[list[str]] = []
        self._open: list[str] = []
        self._hidden_depth: int | None = None

    def read(self, xml: IO[bytes]) -> None:
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._data
        parser.EntityDeclHandler = self._refuse_entities
        parser.ParseFile(xml)
        self.body += self.asides
        self.asides = []

    def _hide(self, depth: int) -> None:
        """Read the element open at `depth` as one opaque word."""
        self._write(OPAQUE)
        self._hidden_depth = depth

    def _styled(self, name: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def _text(self, text: str) -> None:
        raise NotImplementedError

    def _write(self, text: str) -> None:
        if self._paragraphs and not (text == OPAQUE and self._paragraphs[-1][-1:] == [OPAQUE]):
            self._paragraphs[-1].append(text)

    def _refuse_entities(self, *_: object) -> None:
        raise CorsyntError("declares XML entities, which no word processor does")

    def _start(self, qualified: str, attributes: dict[str, str]) -> None:
        name, depth = qualified.rpartition(" ")[2], len(self._open)
        if depth >= DEEPEST_NESTING:
            raise CorsyntError(f"nested more than {DEEPEST_NESTING:,} deep, the limit")
        self._open.append(name)
        if self._hidden_depth is not None:
            return
        if name in self.paragraph_names:
            self._paragraphs.append([])
        if name in self.unread:
            self._hidden_depth = depth
        elif name in self.opaque:
            self._hide(depth)
        elif name in self.characters:
            self._write(self.characters[name])
        elif attributes:
            self._styled(name, {key.rpartition(" ")[2]: attributes[key] for key in attributes})

    def _end(self, _: str) -> None:
        name = self._open.pop()
        if self._hidden_depth == len(self._open):
            self._hidden_depth = None
        if self._hidden_depth is None and name in self.paragraph_names:
            text = _BREAKS.sub(" ", "".join(self._paragraphs.pop()))
            (self.asides if self._paragraphs else self.body).append(text)

    def _data(self, text: str) -> None:
        if self._hidden_depth is None:
            self._text(text)


class _Word(_Reader):
    paragraph_names = ("p",)
    unread = ("del", "moveFrom", "Fallback", "tabs", "rPrChange", "pPrChange", "rt")
    opaque = ("oMath", "object", "sym")
    characters = {"tab": "\t", "br": " ", "cr": " ", "noBreakHyphen": "-"}  # noqa: RUF012

    def _styled(self, name: str, attributes: dict[str, str]) -> None:
        # A style is named two levels inside its run or paragraph.
        owner = {"rStyle": "r", "pStyle": "p"}.get(name)
        if self._open[-3:-2] == [owner] and _CODE_STYLE.search(attributes.get("val", "")):
            self._hide(len(self._open) - 3)

    def _text(self, text: str) -> None:
        if self._open[-1] == "t":
            self._write(text)


class _OpenDocument(_Reader):
    paragraph_names = ("p", "h")
    unread = ("tracked-changes", "annotation", "note-citation", "title", "desc", "binary-data")
    opaque = ("object", "math")
    characters = {"tab": "\t", "line-break": " ", "s": " "}  # noqa: RUF012

    def __init__(self) -> None:
        super().__init__()
        self._parent_styles: dict[str, str] = {}

    def _styled(self, name: str, attributes: dict[str, str]) -> None:
        if name == "style" and "name" in attributes:
            self._parent_styles[attributes["name"]] = attributes.get("parent-style-name", "")
        elif name in ("p", "span"):
            style = attributes.get("style-name", "")
            if _CODE_STYLE.search(f"{style} {self._parent_styles.get(style, '')}"):
                self._hide(len(self._open) - 1)

    def _text(self, text: str) -> None:
        self._write(re.sub("[ \t\r\n]+", " ", text))
