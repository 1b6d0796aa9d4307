"""The `data` field of a check: text among markup that the client has already picked out."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from corsynt.editors.web.refusal import Refusal
from corsynt.fault import Fault
from corsynt.formats import Document, parse
from corsynt.formats.document import Finding
from corsynt.formats.extraction import Extraction
from corsynt.formats.plain import BLANK_LINE
from corsynt.support.language import Language

_BLANK_LINE = re.compile(BLANK_LINE)


class Part(NamedTuple):
    """A stretch of the original. For markup, `reading` is what the checker sees in its place."""

    written: str
    reading: str | None = None


def parts_of(data: str) -> list[Part]:
    """The parts that a `data` field describes."""
    try:
        value = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise Refusal(f"'data' is not valid JSON: {error}") from None
    match value:
        case {"text": str(text)} if "annotation" not in value:
            return [Part(text)]
        case {"annotation": list(items)} if "text" not in value:
            return [_part(item, number) for number, item in enumerate(items, 1)]
    raise Refusal("'data' must be an object with either a 'text' string or an 'annotation' list")


def _part(item: object, number: int) -> Part:
    fields = item if isinstance(item, dict) else {}
    match fields.get("text"), fields.get("markup"), fields.get("interpretAs"):
        case str(text), None, None:
            return Part(text)
        case None, str(markup), str() | None as reading:
            return Part(markup, reading or "")
    raise Refusal(
        f"item {number} of 'annotation' must have either a 'text' string, "
        "or a 'markup' string with an optional 'interpretAs' string"
    )


def document_of(parts: list[Part], language: Language) -> Document:
    """A document whose source is the original, markup included."""
    source = "".join(part.written for part in parts)
    if all(part.reading is None for part in parts):
        return parse(source, language=language)
    extraction, start = Extraction(source, language), 0
    for written, reading in parts:
        end = start + len(written)
        if reading is None:
            for blank in _BLANK_LINE.finditer(source, start, end):
                extraction.copy(start, blank.start())
                extraction.end_passage()
                start = blank.end()
            extraction.copy(start, end)
        elif reading.isspace() and _BLANK_LINE.search(reading):
            extraction.end_passage()
        else:
            extraction.read_as(reading, start, end)
        start = end
    extraction.end_passage()
    return Document(extraction)


def in_writers_text(parts: list[Part], findings: list[Finding]) -> Iterator[Fault]:
    """The faults that the writer can mend. What stands in for markup is the client's word."""
    # For each character of the original: what it reads as, and whether it is text.
    readings: list[str] = []
    is_text = bytearray()
    stand_in_ends = set()
    for written, reading in parts:
        is_text += bytes([reading is None]) * len(written)
        if reading is None:
            readings += written
        elif written:
            readings += [reading, *[""] * (len(written) - 1)]
        if reading:
            stand_in_ends.add(len(readings))
    for fault, words in findings:
        # All of a stand-in but its first character is placed at the end of its markup.
        may_cut_stand_in = not stand_in_ends.isdisjoint((fault.start, fault.end))
        if 1 in is_text[fault.start : fault.end]:
            is_cut = may_cut_stand_in and "".join(readings[fault.start : fault.end]) != words
            yield replace(fault, replacements=[]) if is_cut else fault
        elif fault.start == fault.end and not may_cut_stand_in:
            yield fault
