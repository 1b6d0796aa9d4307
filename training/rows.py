"""Reads CoNLL-U files, plain or compressed."""

import lzma
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

_COMMENT = re.compile(r"^# (\w+) = (.*)$", re.MULTILINE)


class Row(NamedTuple):
    """A CoNLL-U word. `surface` is its contraction, if it is part of one."""

    form: str
    category: str
    features: str
    head: int
    function: str
    surface: str
    is_glued: bool = False
    """No space follows it."""


def read_text(path: Path) -> str:
    content = path.read_bytes()
    return (lzma.decompress(content) if path.suffix == ".xz" else content).decode()


def read_rows(path: Path) -> Iterator[tuple[dict[str, str], list[Row]]]:
    """The comments, such as `sent_id` and `text`, and the words of each sentence."""
    for block in read_text(path).split("\n\n"):
        rows, surface, surface_end = [], "", 0
        for fields in (line.split("\t") for line in block.splitlines() if line[0] != "#"):
            number, form, _, category, _, features, head, function, _, notes = fields
            if "-" in number:
                surface, surface_end = form, int(number.partition("-")[2])
            elif number.isdigit():
                within = surface if int(number) <= surface_end else ""
                is_glued = "SpaceAfter=No" in notes
                rows.append(Row(form, category, features, int(head), function, within, is_glued))
        if rows:
            yield dict(_COMMENT.findall(block)), rows
