"""JSON Lines: one field of each record is plain text."""

import json
import re
from collections.abc import Iterator

from corsynt.documents.extraction import Extraction

_LINE = re.compile(r"[^\r\n]+")
_PUNCTUATION = re.compile(r"[\s:,]*")
_ESCAPE = re.compile(r"(?i)\\ud[89ab]..\\ud[c-f]..|\\u....|\\.")
# Numbers stay text: Python refuses an integer of thousands of digits.
_DECODER = json.JSONDecoder(strict=False, parse_int=lambda _: 0)


def read(extraction: Extraction, field: str) -> None:
    """Read `field` of each record: a string or a list of them. `a.b` is `b` inside `a`."""
    source = extraction.source
    for line in _LINE.finditer(source):
        if not (record := line[0].strip()):
            continue
        offset = source.index(record[0], line.start())
        extraction.escape = _ascii if "\\u" in record and record.isascii() else _escaped
        try:
            _DECODER.decode(record)
            strings = list(_strings(record, 0, field))
        except json.JSONDecodeError as error:
            extraction.problems.append((offset, f"not valid JSON: {error.msg}"))
        except RecursionError:
            extraction.problems.append((offset, "JSON nested too deeply"))
        except LookupError:
            message = f"no text in a field {field!r}; name the right one with --field"
            extraction.problems.append((offset, message))
        else:
            for start, end in strings:
                _read_string(extraction, offset + start + 1, offset + end - 1)


def _escaped(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)[1:-1]


def _ascii(text: str) -> str:
    return json.dumps(text)[1:-1]


def _children(record: str, start: int) -> Iterator[tuple[object, int]]:
    """The values in a valid array, or keys and values in turn in an object, with their offsets."""
    position = start + 1
    while True:
        between = _PUNCTUATION.match(record, position)
        position = between.end() if between else position
        if record[position] in "]}":
            return
        value, end = _DECODER.raw_decode(record, position)
        yield value, position
        position = end


def _strings(record: str, start: int, field: str) -> Iterator[tuple[int, int]]:
    """The spans, quotes included, of the strings under `field` in the value at `start`."""
    if record[start] == "[":
        for _, position in _children(record, start):
            yield from _strings(record, position, field)
    elif record[start] == "{" and field:
        children = list(_children(record, start))
        members = {key: at for (key, _), (_, at) in zip(children[::2], children[1::2], strict=True)}
        name, _, inner = (field, "", "") if field in members else field.partition(".")
        yield from _strings(record, members[name], inner)
    elif record[start] == '"' and not field:
        yield start, _DECODER.raw_decode(record, start)[1]
    elif not record.startswith("null", start):
        raise LookupError(field)


def _read_string(extraction: Extraction, start: int, end: int) -> None:
    for escape in _ESCAPE.finditer(extraction.source, start, end):
        extraction.copy(start, escape.start())
        meaning = json.loads(f'"{escape[0]}"')
        extraction.read_as("\ufffd" if "\ud800" <= meaning <= "\udfff" else meaning, *escape.span())
        start = escape.end()
    extraction.copy(start, end)
    extraction.end_passage()
