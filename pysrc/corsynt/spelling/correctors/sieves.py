"""Tables of bits that rule out most keys at a glance, and never one that the list has."""

import numpy as np
from numpy.typing import NDArray

from corsynt.spelling.correctors.hashing import PRIME, Hashes

_BITS_PER_KEY, _ENTRIES_PER_MASK = 32, 2
# Each small letter has a bit of its own. Other bytes share the rest, and the last ends a word.
BITS = [1 << (byte - 97 if 97 <= byte <= 122 else 26 + byte % 5) for byte in range(256)]
END = BITS[ord("\n")] = 1 << 31


def build_sieve(parts: list[Hashes]) -> bytes:
    """The content of a `Sieve` of these hashes."""
    bits = np.zeros(_BITS_PER_KEY * sum(map(len, parts)) // 8 | 1, np.uint8)
    for hashes in parts:
        places, shifts = _places(hashes, len(bits))
        np.bitwise_or.at(bits, places, np.uint8(1) << shifts)
    return bits.tobytes()


class Sieve:
    """A set of keys, as a bit for each hash. It lets through about one other key in thirty."""

    def __init__(self, content: memoryview) -> None:
        self._bits = np.frombuffer(content, np.uint8)

    def sifted(self, hashes: Hashes) -> Hashes:
        """Those that may be in the set."""
        places, shifts = _places(hashes, len(self._bits))
        kept: Hashes = hashes[(self._bits[places] >> shifts & 1).view(bool)]
        return kept


def _places(hashes: Hashes, size: int) -> tuple[NDArray[np.int64], NDArray[np.uint8]]:
    signed = hashes.view(np.int64)
    return (signed >> 3) % size, (signed & 7).astype(np.uint8)


def build_continuations(parts: list[tuple[Hashes, NDArray[np.uint8]]]) -> bytes:
    """The content of `Continuations`, from those of `Lines`."""
    masks = np.zeros(sum(len(hashes) for hashes, _ in parts) // _ENTRIES_PER_MASK | 1, np.uint32)
    bits = np.array(BITS, np.uint32)
    for hashes, following in parts:
        np.bitwise_or.at(masks, hashes.view(np.int64) % len(masks), bits[following])
    return masks.tobytes()


class Continuations:
    """What may follow the beginning of a word."""

    def __init__(self, content: memoryview) -> None:
        self._masks = content.cast("I")
        self._size = len(self._masks)

    def after(self, prefix: bytes) -> int:
        """The `BITS` of the bytes that may come next, and `END` if the word may stop there."""
        return self._masks[int.from_bytes(prefix, "little") % PRIME % self._size]
