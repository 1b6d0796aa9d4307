"""Tests conditions on all the words of a batch at once.

A set of words is an integer with a bit for each, so that one operation tests them all.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import compress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from corsynt.syntax.slots import FRAGMENT, FUNCTIONS, SLOTS
from corsynt.verification.conditions import Conditions
from corsynt.verification.packing import Columns, Tries

_AUXILIARIES = bytes(name in ("aux", "cop") for name in (*FUNCTIONS, FRAGMENT))
_SLOT_NUMBERS, _FUNCTION_NUMBERS = (
    np.arange(len(SLOTS))[:, None],
    np.arange(len(_AUXILIARIES))[:, None],
)
_BITS = (1 << np.arange(8, dtype=np.uint8))[:, None]


class Doubts(NamedTuple):
    """For the words of sketches: the scout's doubt of each, and which to look at."""

    doubt: NDArray[np.float32]
    watched: NDArray[np.bool_]


class WordSets:
    """A method that a node of the conditions names gives the words that pass its test."""

    def __init__(self, conditions: Conditions, records: NDArray[Any], columns: Columns) -> None:
        self._nodes, self._records, self._size = conditions.nodes, records, len(records)
        self._slots, heads, functions = columns.best
        self._readings = columns.thousandths[2]
        cuts = columns.starts()
        starts = cuts[:-1].repeat(cuts[1:] - cuts[:-1])
        # A word with no governor points beyond the last one.
        self._governors = np.where(heads > 0, starts + heads - 1, self._size)
        self.everywhere = (1 << self._size) - 1
        self._not_first = _as_set(starts != np.arange(self._size))
        masks = np.ascontiguousarray(records["mask"].T)
        self._planes = [_as_bytes(masks & bit) for bit in _BITS]
        self._width = (self._size + 7) // 8
        self._by_slot = _as_sets(self._slots == _SLOT_NUMBERS)
        self._by_function = _as_sets(functions == _FUNCTION_NUMBERS)
        self._known: list[int | None] = [None] * len(self._nodes)
        self._doubted: dict[tuple[float, bool], int] = {}

    def where(self, node: int) -> int:
        if (words := self._known[node]) is None:
            test, *arguments = self._nodes[node]
            words = self._known[node] = getattr(self, test)(*arguments)
        return words

    def doubted(self, doubts: Doubts, least: float, takes_a_pair: bool) -> int:
        """For a pair, the dependents that have such a doubt, or whose governor has."""
        if (words := self._doubted.get((least, takes_a_pair))) is None:
            words = _as_set(doubts.watched & (doubts.doubt >= least))
            if takes_a_pair:
                # A rule on a predicate and its subject may blame the auxiliary.
                words |= self._under(words | self._above(words & self.function(_AUXILIARIES)))
            self._doubted[least, takes_a_pair] = words
        return words

    def listed(self, by_rule: dict[tuple[int, bool], int]) -> Tries:
        content = b"".join([words.to_bytes(self._width, "little") for words in by_rule.values()])
        table = np.frombuffer(content, np.uint8)
        [cells] = (table > 0).nonzero()
        bits, found = (table[cells] & _BITS).nonzero()
        rows, columns = np.divmod(cells[found], self._width)
        rules, at_link = np.array(list(by_rule), np.intp).reshape(-1, 2)[rows].T
        places = 2 * (8 * columns + bits) + at_link
        order = places.argsort(kind="stable")
        return Tries(places[order], rules[order])

    def all(self, nodes: Sequence[int]) -> int:
        words = self.everywhere
        for node in nodes:
            if not (words := words & self.where(node)):
                break
        return words

    def any(self, nodes: Sequence[int]) -> int:
        words = 0
        for node in nodes:
            words |= self.where(node)
        return words

    def without(self, node: int) -> int:
        return self.everywhere ^ self.where(node)

    def before(self, node: int, offset: int) -> int:
        words = self.where(node)
        for _ in range(abs(offset)):
            words = (words & self._not_first) >> 1 if offset > 0 else words << 1 & self._not_first
        return words

    def under(self, node: int) -> int:
        return self._under(self.where(node))

    def above(self, node: int) -> int:
        return self._above(self.where(node))

    def bit(self, bit: int) -> int:
        start = bit // 8 * self._width
        return int.from_bytes(self._planes[bit % 8][start : start + self._width], "little")

    def slot(self, passes: bytes) -> int:
        return sum(compress(self._by_slot, passes))

    def function(self, passes: bytes) -> int:
        return sum(compress(self._by_function, passes))

    def misplaced(self) -> int:
        """At least those: a reading of another category may still fill a place."""
        return _as_set(self._records["slots"] >> self._slots & 1 == 0)

    def reading_under(self, thousandths: int) -> int:
        return _as_set(self._readings < thousandths)

    def recurs(self) -> int:
        prints, words = self._records["print"], 0
        for distance in (1, 2, 3):
            words |= _as_set(prints[:-distance] == prints[distance:])
        return words

    def pairs(self, listed: bytes) -> int:
        if not len(known := np.frombuffer(listed, np.uint64)):
            return 0
        return _as_set(known.take(known.searchsorted(self._pairs), mode="clip") == self._pairs)

    @cached_property
    def _pairs(self) -> NDArray[np.uint64]:
        prints = self._records["print"].astype(np.uint64)
        pairs: NDArray[np.uint64] = prints[:-1] << np.uint64(32) | prints[1:]
        return pairs

    def _under(self, words: int) -> int:
        return words and _as_set(self._as_array(words).take(self._governors))

    def _above(self, words: int) -> int:
        if not words:
            return 0
        governors = np.zeros(self._size + 1, bool)
        governors[self._governors[self._as_array(words)[:-1]]] = True
        return _as_set(governors[:-1])

    def _as_array(self, words: int) -> NDArray[np.bool_]:
        """With one more item, for the governor that some words lack."""
        content = np.frombuffer(words.to_bytes(self._width, "little"), np.uint8)
        return np.unpackbits(content, count=self._size + 1, bitorder="little").view(bool)


def _as_bytes(passes: NDArray[Any]) -> bytes:
    return np.packbits(passes, axis=-1, bitorder="little").tobytes()


def _as_set(passes: NDArray[np.bool_]) -> int:
    return int.from_bytes(_as_bytes(passes), "little")


def _as_sets(rows: NDArray[np.bool_]) -> list[int]:
    content, width = _as_bytes(rows), (rows.shape[1] + 7) // 8
    return [
        int.from_bytes(content[at : at + width], "little") for at in range(0, len(content), width)
    ]
