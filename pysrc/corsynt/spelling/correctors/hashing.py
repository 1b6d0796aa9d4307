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
_BITS_PER_MEMBER = 32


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

    def prefix_hashes(self) -> Hashes:
        """Those of each key's beginnings, less most that the key before it has too."""
        terms = self._terms()
        sums = terms.cumsum()
        sums -= (sums[self._starts] - terms[self._starts]).repeat(self._sizes)
        above = np.arange(len(sums)) - np.roll(self._sizes, 1).repeat(self._sizes)
        is_new = (sums != sums[above]) | (above < 0)
        hashes: Hashes = sums[is_new & (self.content != _NEWLINE)] % np.uint64(PRIME)
        return hashes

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


def build_sieve(parts: list[Hashes]) -> bytes:
    """The content of a `Sieve` of these hashes."""
    bits = np.zeros(_BITS_PER_MEMBER * sum(map(len, parts)) // 8 | 1, np.uint8)
    for hashes in parts:
        places, shifts = _places(hashes, len(bits))
        np.bitwise_or.at(bits, places, np.uint8(1) << shifts)
    return bits.tobytes()


class Sieve:
    """A set of keys as a bit for each hash. It lets through about one other key in thirty."""

    def __init__(self, bits: memoryview) -> None:
        self._bits, self._size = bits, len(bits)
        self._array = np.frombuffer(bits, np.uint8)

    def may_have(self, key: bytes) -> int:
        hashed = int.from_bytes(key, "little") % PRIME
        return self._bits[(hashed >> 3) % self._size] >> (hashed & 7) & 1

    def sifted(self, hashes: Hashes) -> Hashes:
        """Those that may be in the set."""
        places, shifts = _places(hashes, self._size)
        kept: Hashes = hashes[(self._array[places] >> shifts & 1).view(bool)]
        return kept


def _places(hashes: Hashes, size: int) -> tuple[NDArray[np.int64], NDArray[np.uint8]]:
    signed = hashes.view(np.int64)
    return (signed >> 3) % size, (signed & 7).astype(np.uint8)
