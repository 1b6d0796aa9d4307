"""Inline markup that one pattern describes, for the formats with no parser of their own.

The name of the group that matched last says what a match is. One that starts with `word` makes it
an opaque word. With `text`, the group is all that is read of it; with `nested` or `emphasis`,
the group has markup of its own; with `aside`, it is a passage apart; with `entity`, it names a
character. Any other match is dropped.
"""

import html
import re
from collections.abc import Iterator

from corsynt.fault import Edit
from corsynt.formats.extraction import Extraction
from corsynt.formats.passage import Passage
from corsynt.segmentation.token import OPAQUE

_DEEPEST = 4
_ENTITIES = {"{nbsp}": "\xa0", "{apos}": "'", "{sp}": " ", '"`': "“", '`"': "”", "`'": "’"}


def record_marked_up(extraction: Extraction, markup: re.Pattern[str]) -> None:
    """Record the passage under way, without its markup."""
    if extraction.last_character:
        _record(extraction, extraction.take(), markup, 0)


def _record(extraction: Extraction, passage: Passage, markup: re.Pattern[str], depth: int) -> None:
    def edits(start: int, end: int, depth: int) -> Iterator[Edit]:
        for found in markup.finditer(passage.text, start, end) if depth < _DEEPEST else ():
            group = found.lastgroup or ""
            kind = group.partition("_")[0]
            if kind in ("text", "nested", "emphasis"):
                low, high = found.start(group), found.start(group) + len(found[group].rstrip())
                yield Edit(found.start(), low, "")
                if kind != "text":
                    yield from edits(low, high, depth + 1)
                if kind == "emphasis":
                    extraction.emphasise(*passage.locate(low, high))
                yield Edit(high, found.end(), "")
            elif kind == "entity":
                yield Edit(*found.span(), _character(found[0]))
            else:
                if kind == "aside":
                    _record(extraction, passage.part(*found.span(group)), markup, depth + 1)
                yield Edit(*found.span(), OPAQUE if kind == "word" else "")

    extraction.record(passage.edited(list(edits(0, len(passage.text), depth))))


def _character(entity: str) -> str:
    """Org's `\\eacute{}` has the name that HTML gives it."""
    if entity.startswith("\\"):
        entity = f"&{entity[1:].removesuffix('{}')};"
    return _ENTITIES.get(entity) or html.unescape(entity)
