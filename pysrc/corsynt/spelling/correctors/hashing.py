"""Hashes of keys: of one, or of a whole list at once, given as lines of bytes.

A key's hash is the number that its bytes write, lowest first, modulo a prime. So each letter adds a
known amount, and the many keys that differ by one letter are hashed together.
"""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

PRIME = 3_999_999_979
LONGEST_KEY = 128
"""A longer key is hashed wrongly in a list, and so is never found."""
WEIGHTS = np.array([pow(256, place, PRIME) for place in range(LONGEST_KEY)], np.uint64)

Hashes = NDArray[np.uint64]

_NEWLINE = ord("\n")


def hashes_of(keys: Iterable[bytes]) -> Hashes:
    return np.array([int.from_bytes(key, "little") % PRIME for key in keys], np.uint64)


class Lines:
    """Keys, each followed by a line break."""

    def __init__(self, content: NDArray[np.uint8]) -> None:
        self.content = content
        self.ends = np.flatnonzero(content == _NEWLINE)
        self._sizes = np.diff(self.ends, prepend=-1)
        self._starts = self.ends + 1 - self._sizes

    def hashes(self) -> Hashes:
        """That of each key."""
        return np.add.reduceat(self._terms(), self._starts) % np.uint64(PRIME)

    def continuations(self) -> tuple[Hashes, NDArray[np.uint8]]:
        """The hash of each beginning of each key, with the next byte. Most repeats are left out."""
        terms = self._terms()
        sums = terms.cumsum()
        sums -= (sums[self._starts] - terms[self._starts]).repeat(self._sizes)
        above = np.arange(len(sums)) - np.roll(self._sizes, 1).repeat(self._sizes)
        is_new = (sums != sums[above]) | (above < 0) | (self.content == _NEWLINE)
        return (sums - terms)[is_new] % np.uint64(PRIME), self.content[is_new]

    def undoubled(self) -> "Lines":
        """With one letter of each run."""
        content = self.content
        return Lines(content[(content != np.roll(content, 1)) | (content == _NEWLINE)])

    def skeletons(self, vowels: bytes) -> "Lines":
        """The `skeleton_key` of each key."""
        numbers = np.arange(len(self.ends), dtype=np.uint32).repeat(self._sizes)
        marked = numbers << 8 | self.content
        is_first = np.ones(len(marked), bool)
        for gap in range(1, min(LONGEST_KEY, self._sizes.max())):
            is_first[gap:] &= marked[gap:] != marked[:-gap]
        is_last = np.zeros(256, bool)
        is_last[[*vowels, _NEWLINE]] = True
        goes_last = is_last[self.content]
        goes_last[self._starts] = False
        order = (2 * numbers + goes_last)[is_first].argsort(kind="stable")
        return Lines(self.content[is_first][order])

    def _terms(self) -> Hashes:
        places = np.arange(len(self.content)) - self._starts.repeat(self._sizes)
        terms: Hashes = WEIGHTS.take(places, mode="clip") * self.content
        terms[self.ends] = 0
        return terms


def lines_of(content: bytes) -> Lines:
    return Lines(np.frombuffer(content, np.uint8))
