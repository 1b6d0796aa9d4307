"""Turns a corrected text into tracked changes, and its faults into comments, for either format.

Only the bytes of the text that changes are replaced, so whatever else the XML holds is kept.
"""

import re
from abc import ABC, abstractmethod
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple
from xml.sax.saxutils import escape

from rapidfuzz.distance import Indel, Postfix, Prefix

from corsynt.errors import CorsyntError
from corsynt.fault import Edit, Fault
from corsynt.formats.packaged.archive import Archive
from corsynt.formats.packaged.paragraphs import Atom, Paragraph, Reader
from corsynt.segmentation.token import OPAQUE
from corsynt.translation import tr

AUTHOR = "Corsynt"
START_TAG = re.compile(rb"""<([^\s/>]+)(?:[^>"']|"[^"]*"|'[^']*')*?(/?)>""")

_TOKEN = re.compile(r"[\w\u0300-\u036f]+|.")
_ROOT = re.compile(rb"<(?![?!])")
_NOT_IN_XML = re.compile("[\0-\x08\x0b-\x1f\ufffe\uffff]")
_SUGGESTIONS_SHOWN = 5


class Step(NamedTuple):
    """One of the things, in order, that take the place of an atom."""

    kind: Literal["close", "insert", "open", "keep", "delete"]
    text: str = ""
    comment: int = 0
    """The number of the comment whose range opens or closes."""


class Splice(NamedTuple):
    """Puts `xml` in place of the bytes `start:end` of a part."""

    start: int
    end: int
    xml: str


class Writer(ABC):
    """Writes one revised copy of a document."""

    def __init__(self, document: Reader) -> None:
        self._document, self._archive = document, document.archive
        self._date = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
        self._comments: list[str] = []
        self._revised: dict[int, _Atoms] = {}
        self._splices: defaultdict[str, list[Splice]] = defaultdict(list)

    def revised(self, text: str, faults: Sequence[Fault]) -> bytes:
        """The file as it leads to `text`, whose `faults` become comments."""
        paragraphs, lines = self._document.paragraphs, re.split("[\r\n]", text)[:-1]
        if len(lines) != len(paragraphs):
            raise CorsyntError(tr("a tracked change cannot add or remove a paragraph"))
        by_line: defaultdict[int, list[Fault]] = defaultdict(list)
        for fault in faults:
            by_line[fault.line].append(fault)
        for number, (paragraph, line) in enumerate(zip(paragraphs, lines, strict=True), 1):
            if line != paragraph.text or number in by_line:
                self._revise(paragraph, line, by_line[number])
        for atoms in self._revised.values():
            for atom, steps in atoms.steps():
                self._splices[atoms.part].append(self._splice(atoms.part, atom, steps))
        changed = self._finish()
        for part, splices in self._splices.items():
            changed[part] = _declaring(_spliced(self._archive.xml(part), splices), self._prefixes())
        packed = self._archive.repacked(changed)
        copy = type(self._document)(
            Archive(packed, 4 * self._archive.size_limit), self._document.language
        )
        if copy.text.split() != text.split():
            raise CorsyntError(tr("its corrections could not be written as tracked changes"))
        return packed

    @abstractmethod
    def _splice(self, part: str, atom: Atom, steps: list[Step]) -> Splice:
        """The XML of an atom's steps."""

    @abstractmethod
    def _finish(self) -> dict[str, bytes]:
        """Add what the steps refer to, as more splices or as whole parts, which are returned."""

    @abstractmethod
    def _prefixes(self) -> dict[str, str]:
        """The namespaces that the new XML uses."""

    def _revise(self, paragraph: Paragraph, line: str, faults: list[Fault]) -> None:
        old = paragraph.text
        changes = list(_changes(old, line))
        for change in changes:
            self._atoms(paragraph).change(change, old)
        back = _WayBack(changes)
        language = self._document.language
        labels = language.labels("office")
        for fault in faults:
            comment = _comment(fault, labels["deletion"])
            if host := paragraph.host:
                atoms, start, end = self._atoms(host.paragraph), host.offset, host.offset
                comment = labels[host.label].format(
                    words=language.quoted(fault.text), comment=comment
                )
            else:
                atoms = self._atoms(paragraph)
                start = back.position(fault.column - 1, is_end=False)
                end = back.position(fault.column - 1 + len(fault.text), is_end=True)
            if atoms.comment(start, end, len(self._comments)):
                self._comments.append(comment)

    def _atoms(self, paragraph: Paragraph) -> "_Atoms":
        return self._revised.setdefault(id(paragraph), _Atoms(paragraph))


def xml_text(text: str) -> str:
    """`text` as XML characters."""
    return escape(_NOT_IN_XML.sub("", text), {'"': "&quot;"})


def start_tag(xml: bytes, start: int) -> re.Match[bytes]:
    """The tag at `start`: its name, and a slash if the element is empty."""
    if (tag := START_TAG.match(xml, start)) is None:
        raise ValueError(f"no tag at byte {start}")
    return tag


def leaf_end(xml: bytes, start: int) -> int:
    """Where the element at `start` ends, given that it holds no other."""
    tag = start_tag(xml, start)
    return tag.end() if tag[2] else xml.index(b">", xml.index(b"</" + tag[1], tag.end())) + 1


def into_element(xml: bytes, start: int, content: str) -> Splice:
    """Puts `content` first in the element at `start`."""
    tag = start_tag(xml, start)
    if tag[2]:
        return Splice(tag.start(2), tag.end(), f">{content}</{tag[1].decode()}>")
    return Splice(tag.end(), tag.end(), content)


def with_children(xml: bytes, content: str, prefixes: dict[str, str]) -> bytes:
    """A part with `content` added to its root."""
    return _declaring(_spliced(xml, [into_element(xml, _root(xml).start(), content)]), prefixes)


def _root(xml: bytes) -> re.Match[bytes]:
    found = _ROOT.search(xml)
    return start_tag(xml, found.start() if found else 0)


def _spliced(xml: bytes, splices: list[Splice]) -> bytes:
    parts, kept_from = [], 0
    for start, end, new in sorted(splices):
        parts += [xml[kept_from:start], new.encode()]
        kept_from = end
    return b"".join([*parts, xml[kept_from:]])


def _declaring(xml: bytes, prefixes: dict[str, str]) -> bytes:
    root = _root(xml)
    missing = "".join(
        f' xmlns:{prefix}="{xml_text(namespace)}"'
        for prefix, namespace in prefixes.items()
        if not re.search(rb"xmlns:%b\s*=" % prefix.encode(), root[0])
    )
    return _spliced(xml, [Splice(root.end(1), root.end(1), missing)])


def _comment(fault: Fault, deletion: str) -> str:
    choices = ", ".join(text or deletion for text in fault.replacements[:_SUGGESTIONS_SHOWN])
    return f"{fault.message} → {choices}" if choices else fault.message


def _changes(old: str, new: str) -> Iterator[Edit]:
    """The whole words to replace. What is opaque stays where it is."""
    offset = 0
    for before, after in zip(old.split(OPAQUE), new.split(OPAQUE), strict=True):
        words, new_words = _TOKEN.findall(before), _TOKEN.findall(after)
        starts = list(accumulate(map(len, words), initial=offset))
        low = new_low = 0
        for block in Indel.opcodes(words, new_words).as_matching_blocks():
            if (low, new_low) != (block.a, block.b):
                yield Edit(starts[low], starts[block.a], "".join(new_words[new_low : block.b]))
            low, new_low = block.a + block.size, block.b + block.size
        offset += len(before) + 1


class _WayBack:
    """From the positions of a corrected paragraph to those of the original."""

    def __init__(self, changes: list[Edit]) -> None:
        self._changes = changes
        growths = (len(each.replacement) - (each.end - each.start) for each in changes)
        self._shifts = list(accumulate(growths, initial=0))
        self._starts = [each.start + by for each, by in zip(changes, self._shifts, strict=False)]

    def position(self, position: int, *, is_end: bool) -> int:
        """Inside a change, the edge of that change."""
        count = bisect_right(self._starts, position - is_end)
        if count and position < self._starts[count - 1] + len(self._changes[count - 1].replacement):
            return self._changes[count - 1].end if is_end else self._changes[count - 1].start
        return position - self._shifts[count]


class _Atoms:
    """Gathers what happens to the atoms of one paragraph."""

    def __init__(self, paragraph: Paragraph) -> None:
        self.part, self._atoms = paragraph.part, paragraph.atoms
        self._deleted: set[int] = set()
        self._cuts: defaultdict[int, defaultdict[int, list[Step]]]
        self._cuts = defaultdict(lambda: defaultdict(list))

    def change(self, change: Edit, text: str) -> None:
        start, end, new = change.start, change.end, change.replacement
        if len(self._touching(start, end)) > 1:
            # The word changes style on the way, as with a drop cap, so the least is replaced.
            same = Prefix.similarity(text[start:end], new)
            start, new = start + same, new[same:]
            same = Postfix.similarity(text[start:end], new)
            end, new = end - same, new[: len(new) - same]
        self._deleted.update(range(start, end))
        for index in self._touching(start, end):
            for edge in self._within(index, start), self._within(index, end):
                self._cuts[index].setdefault(edge, [])
        if new and (hosts := self._touching(end - 1, end) or self._touching(end, end + 1)):
            self._cuts[hosts[0]][end].append(Step("insert", new))

    def comment(self, start: int, end: int, number: int) -> bool:
        """False if there is nothing to attach it to."""
        touched = self._touching(start, end) or self._touching(0, end)[-1:]
        touched = touched or range(len(self._atoms))[:1]
        if touched:
            first, last = touched[0], touched[-1]
            self._cuts[first][self._within(first, start)].append(Step("open", comment=number))
            self._cuts[last][self._within(last, end)].append(Step("close", comment=number))
        return bool(touched)

    def steps(self) -> Iterator[tuple[Atom, list[Step]]]:
        for index, cuts in sorted(self._cuts.items()):
            atom, steps = self._atoms[index], []
            edges = sorted({atom.offset, *cuts, atom.offset + len(atom.text)})
            for start, end in pairwise(edges):
                text = atom.text[start - atom.offset : end - atom.offset]
                steps += [*cuts[start], Step("delete" if start in self._deleted else "keep", text)]
            yield atom, steps + cuts[edges[-1]]

    def _within(self, index: int, position: int) -> int:
        atom = self._atoms[index]
        return max(atom.offset, min(position, atom.offset + len(atom.text)))

    def _touching(self, start: int, end: int) -> range:
        first = bisect_right(self._atoms, start, key=lambda atom: atom.offset + len(atom.text))
        last = bisect_right(self._atoms, end - 1, key=lambda atom: atom.offset)
        return range(first, last if start < end else first)
