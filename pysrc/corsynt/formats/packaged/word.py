"""The paragraphs of a .docx file: the body, then notes, headers and footers."""

import posixpath
import re
from collections.abc import Sequence
from dataclasses import dataclass

from corsynt.fault import Fault
from corsynt.formats.packaged import Contents
from corsynt.formats.packaged.archive import Archive, by_local, explained, resolved
from corsynt.formats.packaged.paragraphs import Host, Look, Paragraph, Reader
from corsynt.support.language import Language

# Word allows no comment in a header, and LibreOffice cannot open a file that has one in a note.
_OTHER_PARTS = {
    "endnotes": "note",
    "footnotes": "note",
    "header": "header",
    "footer": "footer",
}
_UNREAD = frozenset(("del", "moveFrom", "Fallback", "tabs", "rPrChange", "pPrChange", "rt"))
_OPAQUE = frozenset(("oMath", "object", "sym"))
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": " ", "cr": " ", "noBreakHyphen": "-"}
_SWITCHES = {"vanish": "hidden", "noProof": "unproofed"}
_POSITIONS = {"superscript": "super", "subscript": "sub"}
# What any other field shows is computed, and would be written over: contents, dates, citations.
_TYPED_FIELD = re.compile(r"\s*(?:HYPERLINK|FORMTEXT)\b")


def unpack(packed: bytes, size_limit: int, language: Language) -> Contents:
    """The text of a Word file."""
    with explained(".docx"):
        document = WordReader(Archive(packed, size_limit), language)

    def revised(text: str, faults: Sequence[Fault]) -> bytes:
        from corsynt.formats.packaged.word_revisions import WordWriter

        with explained(".docx"):
            return WordWriter(document).revised(text, faults)

    return document.contents(revised)


def relationships_of(part: str) -> str:
    """The name of the part that lists what `part` refers to."""
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


@dataclass(slots=True)
class Run:
    """Where a run is in its part."""

    start: int
    insertion: int | None
    """Where the tracked insertion or move starts that it belongs to, if any."""
    look: Look
    content_start: int = 0


class WordReader(Reader):
    """Reads a whole package."""

    def __init__(self, archive: Archive, language: Language) -> None:
        super().__init__(archive, language)
        self.namespace: str | None = None
        self._runs: list[Run] = []
        self._insertions: list[int] = []
        self._host: Host | None = None
        self._note_calls: dict[tuple[str, str], Host] = {}
        self._fields: list[str] = []
        self._style, self._style_look = "", Look()
        self._defaults, self._default_style = Look(), ""
        self.main = next(iter(self.related("", "officeDocument")), "word/document.xml")
        for part in self.related(self.main, "styles"):
            self._read(part)
        # Like a page's, the language of the whole is often just that of the program.
        self.declared = (self._defaults | self.styles[self._default_style]).get("language")
        self._style_look = {}
        others = {part: kind for kind in _OTHER_PARTS for part in self.related(self.main, kind)}
        self._read(self.main)
        first = next((each for each in self.paragraphs if each.atoms), Paragraph(self.main, {}))
        for part, kind in sorted(others.items()):
            self._host = Host(first, 0, _OTHER_PARTS[kind])
            self._fields.clear()
            self._read(part)

    def related(self, part: str, kind: str) -> list[str]:
        """The parts of this kind that a part refers to."""
        targets = (
            resolved(part, attributes.get("Target", ""))
            for _, attributes in self.archive.elements(relationships_of(part))
            if attributes.get("Type", "").endswith(f"/{kind}")
        )
        return [target for target in targets if target in self.archive.names]

    def _start(self, namespace: str, name: str, attributes: dict[str, str]) -> None:
        if self.namespace is None:
            self.namespace = namespace
        position = self._parser.CurrentByteIndex
        parent = self._open[-2] if len(self._open) > 1 else ""
        if parent == "r" and name != "rPr" and self._runs and not self._runs[-1].content_start:
            self._runs[-1].content_start = position
        if name in _UNREAD:
            self._skip()
        elif name in _OPAQUE:
            self._opaque()
            self._skip()
        elif namespace != self.namespace:
            self._open[-1] = ""
        elif name == "p":
            self._start_paragraph({}, self._here("frame") or self._host)
        elif name == "r":
            insertion = self._insertions[-1] if parent in ("ins", "moveTo") else None
            look = dict(self._unfinished[-1].look) if self._unfinished else {}
            self._runs.append(Run(position, insertion, look))
        elif name in ("ins", "moveTo"):
            self._insertions.append(position)
        elif name in _CHARACTERS and parent == "r":
            self._show(_CHARACTERS[name], position, is_element=True)
        elif name == "t":
            self._text_start = position
        elif parent == "rPr":
            self._property(name, by_local(attributes).get("val"))
        elif attributes:
            self._setting(name, by_local(attributes))

    def _property(self, name: str, value: str | None) -> None:
        owner = self._open[-3] if len(self._open) > 2 else ""
        if owner not in ("r", "style", "rPrDefault"):
            return
        look = self._runs[-1].look if owner == "r" else self._style_look
        look = self._defaults if owner == "rPrDefault" else look
        if name in _SWITCHES:
            look[_SWITCHES[name]] = "" if value in ("0", "false", "off") else "on"
        elif name == "vertAlign":
            look["position"] = _POSITIONS.get(value or "", "")
        elif name == "lang" and value:
            look["language"] = value
        elif name == "rStyle" and value:
            look.update(self._look_of(value))

    def _setting(self, name: str, attributes: dict[str, str]) -> None:
        value = attributes.get("val", "")
        if name == "pStyle" and self._unfinished and self._open[-3:-2] == ["p"]:
            self._unfinished[-1].look = self._look_of(value)
        elif name == "fldSimple" and not _TYPED_FIELD.match(attributes.get("instr", "")):
            self._opaque()
            self._skip()
        elif name == "fldChar" and attributes.get("fldCharType") == "begin":
            self._fields.append("")
        elif name == "fldChar" and attributes.get("fldCharType") == "end":
            del self._fields[-1:]
        elif name in ("footnoteReference", "endnoteReference"):
            if call := self._here(_OTHER_PARTS["footnotes"]):
                self._note_calls[name.removesuffix("Reference"), attributes.get("id", "")] = call
        elif name in ("footnote", "endnote"):
            self._host = self._note_calls.get((name, attributes.get("id", "")), self._host)
        elif name == "style":
            self._style = attributes.get("styleId", "")
            self._style_look = self.styles.define(self._style)
            if attributes.get("type") == "paragraph" and attributes.get("default") in ("1", "true"):
                self._default_style = self._style
        elif name == "name" and self._open[-2:-1] == ["style"]:
            self._style_look.update(self.styles.look_of(value))
        elif name == "basedOn":
            self.styles.parents[self._style] = value

    def _here(self, label: str) -> Host | None:
        """The end of the paragraph under way, if there is one."""
        if not self._unfinished:
            return None
        paragraph = self._unfinished[-1]
        return paragraph.host or Host(paragraph, paragraph.length, label)

    def _look_of(self, style: str) -> Look:
        look = self.styles[style]
        return look | {"language": ""} if look.get("language", "") == self.declared else look

    def _end(self, name: str) -> None:
        if name == "p":
            self._end_paragraph()
        elif name == "r":
            self._runs.pop()
        elif name in ("ins", "moveTo"):
            self._insertions.pop()

    def _text(self, text: str, start: int) -> None:
        if self._open[-2:] == ["r", "t"]:
            self._show(text, self._text_start, is_element=False)
        elif self._open[-1] == "instrText" and self._fields:
            self._fields[-1] = (self._fields[-1] + text)[:100]

    def _show(self, text: str, start: int, *, is_element: bool) -> None:
        run = self._runs[-1]
        if self._fields and not all(map(_TYPED_FIELD.match, self._fields[:10])):
            self._opaque()
        else:
            self._write(text, run.look, start, run, is_element)
