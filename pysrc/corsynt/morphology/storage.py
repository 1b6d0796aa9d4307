"""The layout of the compiled lexicon, shared by its writer and its reader."""

from typing import Any, NamedTuple

from corsynt.morphology.grammar import Grammar, Piece
from corsynt.morphology.reading import Features

_LENGTH_BYTES = 4

Table = list[bytes]
"""For each value of an automaton, its pickled rows: letters to cut, letters to add, the number
of a feature set, a model. Rows are unpickled when first met, which keeps start-up short."""


class Tables(NamedTuple):
    """All that the automata's numbers refer to."""

    grammar: Grammar
    affixes: list[Piece]
    feature_sets: list[Features]
    reading_fields: list[tuple[Any, ...]]
    forms: Table
    bases: Table
    lemmas: Table


def edit(source: str, target: str) -> tuple[int, str]:
    """How many letters to cut from the end of `source`, and what to add, to get `target`."""
    kept = min(len(source), len(target))
    while source[:kept] != target[:kept]:
        kept -= 1
    return len(source) - kept, target[kept:]


def pack(sections: list[bytes]) -> bytes:
    """The sections end to end, each after its length."""
    return b"".join(len(section).to_bytes(_LENGTH_BYTES) + section for section in sections)


def unpack(content: memoryview) -> list[memoryview]:
    """The sections that `pack` joined, without a copy."""
    sections = []
    while content:
        end = _LENGTH_BYTES + int.from_bytes(content[:_LENGTH_BYTES])
        sections.append(content[_LENGTH_BYTES:end])
        content = content[end:]
    return sections
