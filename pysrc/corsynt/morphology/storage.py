"""The layout of the compiled lexicon, shared by its writer and its reader."""

from typing import Any, NamedTuple

from corsynt.morphology.grammar import Grammar, Piece
from corsynt.morphology.reading import Features

_ALIGNMENT = 8

Row = tuple[int, str, int, str]
"""Letters to cut, letters to add, the number of a feature set, a model."""

Endings = dict[str, dict[str, list[Features]]]
"""For each text, the models that have it as an ending, and what it then means."""

Table = list[bytes]
"""Encoded values by number. Each is decoded when first met, which keeps start-up short."""


class Tables(NamedTuple):
    """All that the automata's numbers refer to. The last three hold tuples of rows."""

    grammar: Grammar
    affixes: list[Piece]
    feature_sets: list[Features]
    reading_fields: list[tuple[Any, ...]]
    rare_endings: Endings
    forms: Table
    bases: Table
    lemmas: Table


def edit(source: str, target: str) -> tuple[int, str]:
    """How many letters to cut from the end of `source`, and what to add, to get `target`."""
    kept = common_length(source, target)
    return len(source) - kept, target[kept:]


def common_length(first: str, second: str) -> int:
    """How many letters two texts begin with in common."""
    while not second.startswith(first):
        first = first[:-1]
    return len(first)


def pack(sections: list[bytes]) -> bytes:
    """The sections end to end, each after its length, and aligned for tables of numbers."""
    return b"".join(
        part
        for section in sections
        for part in (len(section).to_bytes(_ALIGNMENT), section, bytes(-len(section) % _ALIGNMENT))
    )


def unpack(content: memoryview) -> list[memoryview]:
    """The sections that `pack` joined, without a copy."""
    sections = []
    while content:
        end = _ALIGNMENT + int.from_bytes(content[:_ALIGNMENT])
        sections.append(content[_ALIGNMENT:end])
        content = content[end + -end % _ALIGNMENT :]
    return sections
