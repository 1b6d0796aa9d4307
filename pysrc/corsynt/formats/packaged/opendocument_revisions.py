"""Tracked changes and comments in an .odt file."""

import re
from collections import defaultdict
from itertools import count

from corsynt.formats.packaged.opendocument import Context, OpenDocumentReader
from corsynt.formats.packaged.paragraphs import Atom
from corsynt.formats.packaged.revisions import (
    AUTHOR,
    Splice,
    Step,
    Writer,
    into_element,
    leaf_end,
    start_tag,
    xml_text,
)

_PREFIXES = {
    "office": "urn:oasis:names:tc:opendocument:xmlns:office:1.0",
    "text": "urn:oasis:names:tc:opendocument:xmlns:text:1.0",
    "dc": "http://purl.org/dc/elements/1.1/",
}
_NAME = re.compile(rb'"corsynt(\d{1,9})"')
# A reader would drop a space that comes first or after another.
_FRAGILE_SPACE = re.compile("(?<![^ ]) ")


class OpenDocumentWriter(Writer):
    """The text keeps a mark for each change, and a list ahead of it holds what was deleted."""

    def __init__(self, document: OpenDocumentReader) -> None:
        super().__init__(document)
        parts = {paragraph.part for paragraph in document.paragraphs}
        taken = (found for part in parts for found in _NAME.findall(self._archive.xml(part)))
        self._names = (f"corsynt{n}" for n in count(max(map(int, taken), default=0) + 1))
        self._comment_names: dict[int, str] = {}
        self._regions: defaultdict[tuple[str, int], list[str]] = defaultdict(list)
        self._signature = f"<dc:creator>{AUTHOR}</dc:creator><dc:date>{self._date}</dc:date>"

    def _prefixes(self) -> dict[str, str]:
        return _PREFIXES

    def _splice(self, part: str, atom: Atom, steps: list[Step]) -> Splice:
        xml = self._archive.xml(part)
        end = leaf_end(xml, atom.start) if atom.is_element else xml.index(b"<", atom.start)
        element = xml[atom.start : end].decode() if atom.is_element else None
        written = (self._step(step, element, part, atom.context) for step in steps)
        return Splice(atom.start, end, "".join(written))

    def _step(self, step: Step, element: str | None, part: str, context: Context) -> str:
        if step.kind == "keep":
            return element or _characters(step.text)
        if step.kind == "close":
            return f'<office:annotation-end office:name="{self._comment_names[step.comment]}"/>'
        name = next(self._names)
        if step.kind == "open":
            self._comment_names[step.comment] = name
            return (
                f'<office:annotation office:name="{name}">{self._signature}'
                f"<text:p>{_characters(self._comments[step.comment])}</text:p></office:annotation>"
            )
        named = f'text:change-id="{name}"'
        about = f"<office:change-info>{self._signature}</office:change-info>"
        if step.kind == "delete":
            old = _styled(element or _characters(step.text), context)
            region, mark = f"<text:deletion>{about}{old}</text:deletion>", f"<text:change {named}/>"
        else:
            region, new = f"<text:insertion>{about}</text:insertion>", _characters(step.text)
            mark = f"<text:change-start {named}/>{new}<text:change-end {named}/>"
        self._regions[part, context.ledger].append(
            f'<text:changed-region xml:id="{name}" text:id="{name}">{region}</text:changed-region>'
        )
        return mark

    def _finish(self) -> dict[str, bytes]:
        for (part, ledger), regions in self._regions.items():
            xml, listed = self._archive.xml(part), "".join(regions)
            if not start_tag(xml, ledger)[1].endswith(b"tracked-changes"):
                opening = '<text:tracked-changes text:track-changes="false">'
                listed = f"{opening}{listed}</text:tracked-changes>"
            self._splices[part].append(into_element(xml, ledger, listed))
        return {}


def _characters(text: str) -> str:
    return _FRAGILE_SPACE.sub("<text:s/>", xml_text(text))


def _styled(xml: str, context: Context) -> str:
    """Deleted text keeps its styles, which come back if the change is rejected."""
    for style in reversed(context.span_styles):
        xml = f"<text:span{_style_name(style)}>{xml}</text:span>"
    return f"<text:p{_style_name(context.paragraph_style)}>{xml}</text:p>"


def _style_name(style: str) -> str:
    return f' text:style-name="{xml_text(style)}"' if style else ""
