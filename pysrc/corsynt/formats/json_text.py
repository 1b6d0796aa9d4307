"""JSON as it is written: the standard decoder, and the positions that it does not give."""

import json
import re
from collections.abc import Callable, Iterator

from corsynt.formats.extraction import Extraction
from corsynt.translation import tr

# Numbers stay text: Python refuses an integer of thousands of digits.
DECODER = json.JSONDecoder(strict=False, parse_int=lambda _: 0)

_PUNCTUATION = re.compile(r"[\s:,]*")
_ESCAPE = re.compile(r"(?i)\\ud[89ab]..\\ud[c-f]..|\\u....|\\.")


def is_valid(extraction: Extraction, text: str, offset: int = 0) -> bool:
    """Whether `text`, which is at `offset` in the source, is JSON. If not, that is a problem."""
    try:
        DECODER.decode(text)
    except json.JSONDecodeError as error:
        extraction.problems.append((offset + error.pos, tr("not valid JSON: {msg}", msg=error.msg)))
    except RecursionError:
        extraction.problems.append((offset, tr("JSON nested too deeply")))
    else:
        return True
    return False


def notation_of(text: str) -> Callable[[str], str]:
    """Writes a string's characters as `text` does: with `\\u00e9`, or with `é`."""
    is_ascii = "\\u" in text and text.isascii()
    return lambda new: json.dumps(new, ensure_ascii=is_ascii)[1:-1]


def children(text: str, start: int) -> Iterator[tuple[object, int, int]]:
    """The values in a valid array, or keys and values in turn in an object, with their spans."""
    position = start + 1
    while True:
        between = _PUNCTUATION.match(text, position)
        position = between.end() if between else position
        if text[position] in "]}":
            return
        value, end = DECODER.raw_decode(text, position)
        yield value, position, end
        position = end


def members(text: str, start: int) -> dict[object, int]:
    """Where each value of a valid object starts. Anything else has none."""
    found = list(children(text, start)) if text[start] == "{" else []
    return {key[0]: value[1] for key, value in zip(found[::2], found[1::2], strict=True)}


def read_string(extraction: Extraction, start: int, end: int) -> None:
    """Add the valid string whose quotes are the two ends of `source[start:end]`."""
    start, end = start + 1, end - 1
    for escape in _ESCAPE.finditer(extraction.source, start, end):
        extraction.copy(start, escape.start())
        meaning = json.loads(f'"{escape[0]}"')
        extraction.read_as("\ufffd" if "\ud800" <= meaning <= "\udfff" else meaning, *escape.span())
        start = escape.end()
    extraction.copy(start, end)
