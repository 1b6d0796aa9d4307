"""Which category may govern which, in what function, and at which positions."""

from typing import NamedTuple

SENTENCE = "sentence"
"""The pseudo-category that governs the main word."""


class Position(NamedTuple):
    """A distance from the governor, on one side. At 0 a dependent may stand anywhere."""

    distance: int
    repeats: bool


Positions = tuple[Position, ...]
Relations = dict[tuple[str, str, str, bool], Positions]
"""By governor, dependent, function and whether the dependent is on the right; nearest first."""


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
