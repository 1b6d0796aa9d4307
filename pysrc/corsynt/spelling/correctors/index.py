"""A list of words, compiled so that those near a misspelling are found at once."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import groupby
from operator import itemgetter
from string import ascii_lowercase

import numpy as np
from numpy.typing import NDArray

from corsynt.dictionaries.automaton import build_set, open_set
from corsynt.morphology.storage import pack, unpack
from corsynt.spelling.keys import letters_of, loose_key, neighbours, skeleton_keys

_LONGEST_SCANNED = 30
_MOST_SCANNED_HITS = 16
_MOST_ADDED = 2
_LOW_HALF = np.uint64(0xFFFFFFFF)
_HALF = np.uint64(32)
# A key's hash is the number that its bytes write, modulo this prime. So each letter adds a known
# amount, and the many keys that differ by one letter are hashed at once.
_PRIME = 3_999_999_979
_LETTERS = np.frombuffer(ascii_lowercase.encode(), np.uint8).astype(np.uint64)


def build_index(
    words: list[str],
    vowels: bytes,
    is_common: Callable[[str], bool],
    tick: Callable[[], None] = lambda: None,
) -> bytes:
    """The content of a `WordIndex`. `tick` is called after each stage."""
    text = "\n".join(words)
    keys = loose_key(text).split(b"\n") if words else []
    encoded = np.frombuffer(f"\n{text}\n".encode(), np.uint8)
    sections = [encoded.tobytes(), np.flatnonzero(encoded == ord("\n")).astype(np.uint32).tobytes()]
    for table in (keys, skeleton_keys(keys, vowels)):
        hashes = _hashes(table) << _HALF
        sections.append(np.sort(hashes | np.arange(len(words), dtype=np.uint64)).tobytes())
        tick()
    sections.append(build_set(_prefixes(sorted(letters_of(text).encode().split(b"\n")))))
    tick()
    by_length: list[set[bytes]] = [set() for _ in range(_LONGEST_SCANNED + 1)]
    for word, key in zip(words, keys, strict=True):
        if len(key) <= _LONGEST_SCANNED and is_common(word):
            by_length[len(key)].add(key)
    return pack([*sections, *(b" ".join(sorted(same)) for same in by_length)])


def _hashes(keys: Iterable[bytes]) -> NDArray[np.uint64]:
    return np.array([int.from_bytes(key) % _PRIME for key in keys], np.uint64)


def _prefixes(words: list[bytes]) -> Iterator[bytes]:
    shared = b""
    for word in words:
        while not word.startswith(shared):
            shared = shared[:-1]
        for end in range(len(shared) + 1, len(word) + 1):
            yield word[:end]
        shared = word


class WordIndex:
    """Keys are hashed, so a search may return a stray word: callers measure what they get."""

    def __init__(self, content: memoryview) -> None:
        self._text, breaks, loose, skeleton, prefixes, *self._common = unpack(content)
        self._breaks = breaks.cast("I")
        self._loose, self._skeleton = (
            np.frombuffer(table, np.uint64) for table in (loose, skeleton)
        )
        self.prefixes = open_set(prefixes)
        """Every beginning of every word, as `letters_of` writes it."""
        self._common_keys = cache(self._read_common_keys)

    def with_keys(self, keys: Iterable[bytes]) -> list[str]:
        """The words that have one of these loose keys."""
        return self._find(self._loose, _hashes(keys))

    def one_edit_from(self, word: str) -> list[str]:
        """The words whose loose key has at most a letter dropped, added, changed or swapped."""
        whole, gapped = neighbours(word)
        blanks = _hashes(head + b"\0" + tail for head, tail in gapped)
        weights = np.array([256 ** len(tail) % _PRIME for _, tail in gapped], np.uint64)
        filled = (blanks + _LETTERS[:, None] * weights) % np.uint64(_PRIME)
        return self._find(self._loose, np.concatenate([_hashes(whole), filled.ravel()]))

    def with_skeleton_of(self, key: bytes, vowels: bytes) -> list[str]:
        """The words that have the same skeleton as a loose key."""
        return self._find(self._skeleton, _hashes(skeleton_keys([key], vowels)))

    def common_within(self, key: bytes, edits: int) -> list[str]:
        """The closest common words that start as a loose key does, at most this many edits away."""
        from rapidfuzz.distance import OSA
        from rapidfuzz.process import extract

        lengths = range(max(1, len(key) - _MOST_ADDED), min(len(key) + edits, _LONGEST_SCANNED) + 1)
        hits = [
            (distance, found)
            for keys in (self._common_keys(length).get(key[0], []) for length in lengths)
            for found, distance, _ in extract(
                key, keys, scorer=OSA.distance, score_cutoff=edits, limit=_MOST_SCANNED_HITS
            )
        ]
        return self.with_keys(found for _, found in sorted(hits)[:_MOST_SCANNED_HITS])

    def _read_common_keys(self, length: int) -> dict[int, list[bytes]]:
        keys = bytes(self._common[length]).split()
        return {initial: list(same) for initial, same in groupby(keys, itemgetter(0))}

    def _find(self, table: NDArray[np.uint64], hashes: NDArray[np.uint64]) -> list[str]:
        if not len(table) or not len(hashes):
            return []
        hashes = np.sort(hashes) << _HALF
        starts = table.searchsorted(hashes)
        hit = (table.take(starts, mode="clip") ^ hashes) <= _LOW_HALF
        if not hit.any():
            return []
        ends = table.searchsorted(hashes[hit] | _LOW_HALF, side="right")
        spans = zip(starts[hit].tolist(), ends.tolist(), strict=True)
        rows = {row for start, end in spans for row in table[start:end].tolist()}
        text, breaks = self._text, self._breaks
        numbers = sorted(row & 0xFFFFFFFF for row in rows)
        return [str(text[breaks[number] + 1 : breaks[number + 1]], "utf-8") for number in numbers]
