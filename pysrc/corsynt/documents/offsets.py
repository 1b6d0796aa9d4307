"""For the parsers that count in UTF-8 bytes."""

import re
from bisect import bisect_left
from collections.abc import Callable
from itertools import accumulate


def for_a_parser(source: str) -> str:
    """A text of the same length, with nothing that a parser cannot take or would misread."""
    return re.sub("[\ud800-\udfff\0]", "\ufffd", re.sub("\r(?!\n)", "\n", source))


def character_offsets(text: str) -> Callable[[int], int]:
    """Turns offsets in the bytes of `text` into ours."""
    wide = [(m.start(), len(m[0].encode()) - 1) for m in re.finditer(r"[^\x00-\x7f]", text)]
    extra = list(accumulate((more for _, more in wide), initial=0))
    starts = [index + before for (index, _), before in zip(wide, extra, strict=False)]
    return lambda byte: byte - extra[bisect_left(starts, byte)]
