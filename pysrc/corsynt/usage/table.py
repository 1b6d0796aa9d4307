"""Reads `usage.bin`, a hash table of counts. `prolog/engine/counts.pl` reads it too.

The file is a row of buckets, each of 32 records: the low 16 bits of a key, then the count on a
logarithmic scale. About one absent key in 2,000 is taken for another.
"""

from functools import lru_cache
from pathlib import Path
from typing import Any

from corsynt.errors import SetupError
from corsynt.translation import about, os_reason, tr

RECORDS, RECORD_BYTES, PRINT_BITS = 32, 3, 16
BUCKET_BYTES = RECORDS * RECORD_BYTES
LEVELS_PER_DOUBLING = 8

_PRIME = 1_099_511_627_689
_COUNTS = [0, *(round(2 ** (level / LEVELS_PER_DOUBLING)) for level in range(255))]


@lru_cache(maxsize=1 << 13)
def word_hash(word: str) -> int:
    """All that starts with a digit is one word."""
    value = 1
    for character in "0" if "0" <= word[:1] <= "9" else word:
        value = (value + ord(character)) * 2_654_435 % _PRIME
    return value


def key_of(*hashes: Any) -> Any:
    """The key of a sequence of word hashes: numbers, or arrays of them."""
    key = 0
    for value in (*hashes, 0, 0):
        key = (key * 1_000_003 + value) % _PRIME
    return key


class CountTable:
    """Reads one bucket at a time, so that the table takes no memory."""

    def __init__(self, path: Path) -> None:
        try:
            self._buckets, rest = divmod(path.stat().st_size, BUCKET_BYTES)
        except OSError as error:
            raise SetupError(about(path, os_reason(error))) from None
        if rest or not self._buckets:
            raise SetupError(tr("{path}: not a table of usage; install Corsynt again", path=path))
        self._file = path.open("rb", buffering=0)

    def __del__(self) -> None:
        if file := getattr(self, "_file", None):
            file.close()

    def count(self, *words: str) -> int:
        """About how often the prose has these words in a row."""
        key: int = key_of(*map(word_hash, words))
        self._file.seek((key >> PRINT_BITS) % self._buckets * BUCKET_BYTES)
        bucket, wanted = self._file.read(BUCKET_BYTES), (key & 0xFFFF).to_bytes(2, "little")
        at = bucket.find(wanted)
        while at > 0 and at % RECORD_BYTES:
            at = bucket.find(wanted, at + 1)
        return _COUNTS[bucket[at + 2]] if at >= 0 else 0
