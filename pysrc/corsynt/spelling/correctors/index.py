"""A list of words, compiled so that those near a misspelling are found at once."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import islice
from string import ascii_lowercase

import numpy as np

from corsynt.morphology.storage import pack, unpack
from corsynt.spelling.correctors.hashing import (
    PRIME,
    WEIGHTS,
    Hashes,
    hashes_of,
    lines_of,
)
from corsynt.spelling.correctors.sieves import (
    Continuations,
    Sieve,
    build_continuations,
    build_sieve,
)
from corsynt.spelling.keys import letters_of, neighbours, skeleton_key, unaccented

_LONGEST_SCANNED = 30
_MOST_SCANNED_HITS = 16
_MOST_ADDED = 2
# Their arrays then stay in the processor's cache.
_WORDS_AT_ONCE = 4_000
_LOW_HALF = np.uint64(0xFFFFFFFF)
_HALF = np.uint64(32)
_LETTERS = np.frombuffer(ascii_lowercase.encode(), np.uint8).astype(np.uint64)[:, None]


def build_index(
    words: Iterator[bytes],
    vowels: bytes,
    common: Iterable[str],
    tick: Callable[[], None] = lambda: None,
) -> bytes:
    """The content of a `WordIndex` of sorted words. `tick` is called after each stage."""
    loose, skeleton, continuations = [], [], []
    lines = [b"\n"]
    while some := list(islice(words, _WORDS_AT_ONCE)):
        lines.append(b"\n".join([*some, b""]))
        part = letters_of(lines[-1].decode())
        keys = lines_of(unaccented(part)).undoubled()
        loose.append(keys.hashes())
        skeleton.append(keys.skeletons(vowels).hashes())
        continuations.append(lines_of(part.encode()).continuations())
    tick()
    text = b"".join(lines)
    breaks = np.flatnonzero(np.frombuffer(text, np.uint8) == text[0]).astype(np.uint32)
    sections = [text, breaks.tobytes(), _table(loose), _table(skeleton)]
    sections += build_sieve(loose), build_continuations(continuations)
    tick()
    return pack([*sections, *_keys_by_length(common)])


def _table(parts: list[Hashes]) -> bytes:
    """Each word's hash beside its number, in order."""
    hashes = np.concatenate([hashes_of([]), *parts])
    return np.sort(hashes << _HALF | np.arange(len(hashes), dtype=np.uint64)).tobytes()


def _keys_by_length(words: Iterable[str]) -> list[bytes]:
    """For each length, the sorted loose keys of these words, end to end."""
    lines = lines_of(unaccented(letters_of("\n".join([*words, ""])))).undoubled()
    by_length: list[list[bytes]] = [[] for _ in range(_LONGEST_SCANNED + 1)]
    for key in dict.fromkeys(lines.content.tobytes().split(b"\n")):
        if len(key) <= _LONGEST_SCANNED:
            by_length[len(key)].append(key)
    return [b"".join(sorted(same)) for same in by_length]


class WordIndex:
    """Keys are hashed, so a search may return a stray word: callers measure what they get."""

    def __init__(self, content: memoryview) -> None:
        self._text, breaks, loose, skeleton, listed, following, *self._common = unpack(content)
        self._breaks = breaks.cast("I")
        self._loose, self._skeleton = (
            np.frombuffer(table, np.uint64) for table in (loose, skeleton)
        )
        self._listed = Sieve(listed)
        self.continuations = Continuations(following)
        """Of the words as `letters_of` writes them."""
        self._common_keys = lru_cache(maxsize=100)(self._read_common_keys)

    def with_keys(self, keys: Iterable[bytes]) -> list[str]:
        """The words that have one of these loose keys."""
        return self._find(self._loose, hashes_of(keys))

    def one_edit_from(self, word: str) -> list[str]:
        """The words whose loose key has at most a letter dropped, added, changed or swapped."""
        whole, gapped = neighbours(word)
        blanks = hashes_of([head + b"\0" + tail for head, tail in gapped])
        weights = WEIGHTS.take([len(head) for head, _ in gapped], mode="clip")
        filled = (blanks + _LETTERS * weights) % np.uint64(PRIME)
        hashes = np.concatenate([hashes_of(whole), filled.ravel()])
        return self._find(self._loose, self._listed.sifted(hashes))

    def with_skeleton_of(self, key: bytes, vowels: bytes) -> list[str]:
        """The words that have the same skeleton as a loose key."""
        return self._find(self._skeleton, hashes_of([skeleton_key(key, vowels)]))

    def common_within(self, key: bytes, edits: int) -> list[str]:
        """The closest common words that start as a loose key does, at most this many edits away."""
        from rapidfuzz.distance import OSA
        from rapidfuzz.process import extract

        lengths = range(max(1, len(key) - _MOST_ADDED), min(len(key) + edits, _LONGEST_SCANNED) + 1)
        hits = [
            (distance, found)
            for keys in (self._common_keys(length, key[0]) for length in lengths)
            for found, distance, _ in extract(
                key, keys, scorer=OSA.distance, score_cutoff=edits, limit=_MOST_SCANNED_HITS
            )
        ]
        return self.with_keys(found for _, found in sorted(hits)[:_MOST_SCANNED_HITS])

    def _read_common_keys(self, length: int, initial: int) -> list[bytes]:
        keys = np.frombuffer(self._common[length], f"S{length}")
        first, beyond = keys.searchsorted([bytes([initial]), bytes([initial + 1])])
        found: list[bytes] = keys[first:beyond].tolist()
        return found

    def _find(self, table: Hashes, hashes: Hashes) -> list[str]:
        if not len(table) or not len(hashes):
            return []
        lowest = hashes << _HALF
        starts, ends = table.searchsorted(lowest), table.searchsorted(lowest | _LOW_HALF)
        rows, text, breaks = table.data.cast("B").cast("Q"), self._text, self._breaks
        spans = zip(starts.tolist(), ends.tolist(), strict=True)
        numbers = sorted({row & 0xFFFFFFFF for start, end in spans for row in rows[start:end]})
        return [str(text[breaks[number] + 1 : breaks[number + 1]], "utf-8") for number in numbers]
