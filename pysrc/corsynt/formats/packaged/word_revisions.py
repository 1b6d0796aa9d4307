"""Tracked changes and comments in a .docx file."""

import posixpath
import re
from itertools import count

from corsynt.formats.packaged.paragraphs import Atom
from corsynt.formats.packaged.revisions import (
    AUTHOR,
    Splice,
    Step,
    Writer,
    leaf_end,
    start_tag,
    with_children,
    xml_text,
)
from corsynt.formats.packaged.word import Run, WordReader, relationships_of

_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_STRICT_RELATIONSHIPS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_COMMENTS_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_TYPES = "[Content_Types].xml"
_HEADER = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_ID = re.compile(r"""(?<=:id=["'])\d{1,9}(?=["'])""")


class WordWriter(Writer):
    """A change cuts its run in two, and both halves keep its formatting."""

    def __init__(self, document: WordReader) -> None:
        super().__init__(document)
        self._main, self._namespace = document.main, document.namespace or ""
        self._comments_part = next(iter(document.related(self._main, "comments")), None)
        parts = {each.part for each in document.paragraphs} | {self._comments_part or self._main}
        taken = (found for part in parts for found in _ID.findall(self._archive.xml(part).decode()))
        self._ids = count(max(map(int, taken), default=0) + 1)
        self._comment_ids: dict[int, int] = {}

    def _prefixes(self) -> dict[str, str]:
        return {"w": self._namespace}

    def _splice(self, part: str, atom: Atom, steps: list[Step]) -> Splice:
        xml, run = self._archive.xml(part), atom.context
        end = leaf_end(xml, atom.start)
        element = xml[atom.start : end].decode() if atom.is_element else None
        closing = f"</{start_tag(xml, run.start)[1].decode()}>"
        written = []
        for step in steps:
            if step.kind == "keep":
                written.append(element or _characters("t", step.text))
            else:
                opening = xml[run.start : run.content_start].decode()
                between = self._between_runs(step, element, self._renumbered(opening), closing)
                if step.kind == "insert":
                    between = self._outside_insertion(between, xml, run)
                written += [closing, between, self._renumbered(opening)]
        bare_opening = xml[run.start : run.content_start].decode()
        return Splice(atom.start, end, "".join(written).replace(bare_opening + closing, ""))

    def _between_runs(self, step: Step, element: str | None, opening: str, closing: str) -> str:
        if step.kind == "open":
            self._comment_ids[step.comment] = next(self._ids)
            return f'<w:commentRangeStart w:id="{self._comment_ids[step.comment]}"/>'
        if step.kind == "close":
            named = f'w:id="{self._comment_ids[step.comment]}"'
            return f"<w:commentRangeEnd {named}/><w:r><w:commentReference {named}/></w:r>"
        if step.kind == "delete":
            tag, content = "del", element or _characters("delText", step.text)
        else:
            tag, content = "ins", _characters("t", step.text)
        return f"<w:{tag} {self._signed(next(self._ids))}>{opening}{content}{closing}</w:{tag}>"

    def _outside_insertion(self, new: str, xml: bytes, run: Run) -> str:
        """Insertions do not nest, so someone else's is closed and opened again."""
        if run.insertion is None:
            return new
        tag = start_tag(xml, run.insertion)
        return f"</{tag[1].decode()}>{new}{self._renumbered(tag[0].decode())}"

    def _renumbered(self, xml: str) -> str:
        return _ID.sub(lambda _: str(next(self._ids)), xml)

    def _signed(self, number: int) -> str:
        return f'w:id="{number}" w:author="{AUTHOR}" w:date="{self._date}"'

    def _finish(self) -> dict[str, bytes]:
        comments = "".join(
            f'<w:comment {self._signed(self._comment_ids[number])} w:initials="{AUTHOR[0]}">'
            f"<w:p><w:r>{_characters('t', text)}</w:r></w:p></w:comment>"
            for number, text in enumerate(self._comments)
        )
        if not comments:
            return {}
        part, changed = self._comments_part, {}
        if part is None:
            names = (f"comments{number or ''}.xml" for number in count())
            paths = (posixpath.join(posixpath.dirname(self._main), name) for name in names)
            part = next(path for path in paths if path not in self._archive.names)
            changed = self._announcing(part)
        return changed | self._adding(part, comments, "<w:comments/>", self._prefixes())

    def _announcing(self, part: str) -> dict[str, bytes]:
        kinds = _STRICT_RELATIONSHIPS if "purl.oclc.org" in self._namespace else _RELATIONSHIPS
        relationship = (
            f'<Relationship xmlns="{_PACKAGE}/relationships" Id="rIdCorsynt" '
            f'Type="{kinds}/comments" Target="{posixpath.basename(part)}"/>'
        )
        override = (
            f'<Override xmlns="{_PACKAGE}/content-types" PartName="/{xml_text(part)}" '
            f'ContentType="{_COMMENTS_TYPE}"/>'
        )
        no_relationships = f'<Relationships xmlns="{_PACKAGE}/relationships"/>'
        no_types = f'<Types xmlns="{_PACKAGE}/content-types"/>'
        return {
            **self._adding(relationships_of(self._main), relationship, no_relationships, {}),
            **self._adding(_TYPES, override, no_types, {}),
        }

    def _adding(
        self, part: str, content: str, empty: str, prefixes: dict[str, str]
    ) -> dict[str, bytes]:
        xml = self._archive.xml(part) if part in self._archive.names else (_HEADER + empty).encode()
        return {part: with_children(xml, content, prefixes)}


def _characters(tag: str, text: str) -> str:
    return f'<w:{tag} xml:space="preserve">{xml_text(text)}</w:{tag}>'
