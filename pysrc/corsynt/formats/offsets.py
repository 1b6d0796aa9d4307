"""For the parsers that count in UTF-8 bytes."""

import re
from bisect import bisect_left
from collections.abc import Callable


def for_a_parser(source: str) -> str:
    """A text of the same length, with nothing that a parser cannot take or would misread."""
    return re.sub("[\ud800-\udfff\0]", "\ufffd", re.sub("\r(?!\n)", "\n", source))


def character_offsets(text: str) -> Callable[[int], int]:
    """Turns offsets in the bytes of `text` into ours."""
    continuations = [byte.start() for byte in re.finditer(rb"[\x80-\xbf]", text.encode())]
    return lambda byte: byte - bisect_left(continuations, byte)
