"""JSON Lines: one field of each record is plain text."""

import re
from collections.abc import Iterator

from corsynt.formats import json_text
from corsynt.formats.extraction import Extraction
from corsynt.translation import tr

_LINE = re.compile(r"[^\r\n]+")


def read(extraction: Extraction, field: str) -> None:
    """Read `field` of each record: a string or a list of them. `a.b` is `b` inside `a`."""
    source = extraction.source
    for line in _LINE.finditer(source):
        if not (record := line[0].strip()):
            continue
        offset = source.index(record[0], line.start())
        if not json_text.is_valid(extraction, record, offset):
            continue
        extraction.escape = json_text.notation_of(record)
        try:
            strings = list(_strings(record, 0, field))
        except RecursionError:
            extraction.problems.append((offset, tr("JSON nested too deeply")))
        except LookupError:
            message = tr(
                "no text in a field {field!r}; name the right one with --field", field=field
            )
            extraction.problems.append((offset, message))
        else:
            for start, end in strings:
                json_text.read_string(extraction, offset + start, offset + end)
                extraction.end_passage()


def _strings(record: str, start: int, field: str) -> Iterator[tuple[int, int]]:
    """The spans, quotes included, of the strings under `field` in the value at `start`."""
    if record[start] == "[":
        for _, position, _ in json_text.children(record, start):
            yield from _strings(record, position, field)
    elif record[start] == "{" and field:
        members = json_text.members(record, start)
        name, _, inner = (field, "", "") if field in members else field.partition(".")
        yield from _strings(record, members[name], inner)
    elif record[start] == '"' and not field:
        yield start, json_text.DECODER.raw_decode(record, start)[1]
    elif not record.startswith("null", start):
        raise LookupError(field)
