"""The dependency matrix: for each pair of words, how one may depend on the other."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from corsynt.syntax.relations import SENTENCE, Positions, Relations


class Option(NamedTuple):
    """One way for a word to depend on another."""

    function: str
    positions: Positions
    probability: float


Matrix = dict[tuple[int, int], list[Option]]
"""The cells that are not empty, by dependent and governor. Words count from 1."""


def build_matrix(
    categories: Sequence[str],
    candidates: Iterable[tuple[int, int, str, float]],
    relations: Relations,
) -> Matrix:
    """The candidate links (dependent, governor, function, probability) that a relation allows."""
    matrix: Matrix = {}
    names = [SENTENCE, *categories]
    for dependent, governor, function, probability in candidates:
        key = names[governor], names[dependent], function, dependent > governor
        if dependent != governor and (positions := relations.get(key)):
            cell = matrix.setdefault((dependent, governor), [])
            cell.append(Option(function, positions, probability))
    return matrix
