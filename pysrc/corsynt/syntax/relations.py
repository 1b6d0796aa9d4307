"""Which category may govern which, in what function, and at which positions."""

from pathlib import Path
from typing import NamedTuple

from corsynt.cache import cached_object
from corsynt.resources import NOTATIONS

SENTENCE = "sentence"
"""The pseudo-category that governs the main word."""


class Position(NamedTuple):
    """A distance from the governor, on one side. At 0 a dependent may stand anywhere."""

    distance: int
    repeats: bool


Positions = tuple[Position, ...]
Relations = dict[tuple[str, str, str, bool], Positions]
"""By governor, dependent, function and whether the dependent is on the right; nearest first."""


def load_relations(path: Path) -> Relations:
    """The relations of a file, parsed only when it has changed."""

    def parse() -> Relations:
        from corsynt.syntax.relations_reader import read_relations

        return read_relations(path)

    code = [Path(__file__), Path(__file__).with_name("relations_reader.py")]
    return cached_object("relations", [path, NOTATIONS / "relations.lark", *code], parse, Position)


def take_position(positions: Positions, nearest_free: int) -> int | None:
    """Place the next dependent outwards, and return the nearest position then left free.

    The nearest position that fits is never a worse choice than a farther one.
    """
    for distance, repeats in positions:
        if not distance:
            return nearest_free
        if distance >= nearest_free:
            return distance if repeats else distance + 1
    return None
