"""How likely a sequence of words is, by smoothed counts, as `prolog/engine/usage.pl` has it."""

import math
from collections.abc import Sequence
from functools import lru_cache

from corsynt.resources import grammar_file
from corsynt.usage.table import CountTable

START, END = "^", "$"
"""The pseudo-words around a sentence."""

_WORDS = 1e8


class Usage:
    """Words are in lower case."""

    def __init__(self) -> None:
        self.count = lru_cache(maxsize=1 << 10)(CountTable(grammar_file("usage.bin")).count)

    def likelihood(self, words: Sequence[str]) -> float:
        """The base-10 logarithm of the probability of all words but the first two, after those."""
        count, total = self.count, 0.0
        for a, b, c in zip(words, words[1:], words[2:], strict=False):
            after_one = _smoothed(count(b, c), count(b), (count(c) + 1) / _WORDS)
            together = count(a, b) and count(b, c) and count(a, b, c)
            total += math.log10(_smoothed(together, count(a, b), after_one))
        return total


def _smoothed(count: int, of_context: int, shorter: float) -> float:
    """The commoner a context, the less its unseen continuations are worth."""
    unseen: float = 4 + 2 * of_context**0.7
    return (count + unseen * shorter) / (of_context + unseen)
