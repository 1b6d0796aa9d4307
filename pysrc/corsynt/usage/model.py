"""How likely a sequence of words is, by smoothed counts, as `prolog/engine/usage.pl` has it."""

import math
from collections.abc import Sequence
from functools import lru_cache

from corsynt.support.language import DEFAULT, Language
from corsynt.usage.table import CountTable

START, END = "^", "$"
"""The pseudo-words around a sentence."""

PAIR, ANY = ">", "*"
"""The first key of a governor and its dependent, and the key that stands for every lemma."""

SIZE = (ANY,) * 4
"""The key that counts all words."""

_UNTOLD_SIZE = 100_000_000


class Usage:
    """Words are in lower case."""

    def __init__(self, language: Language = DEFAULT) -> None:
        table = CountTable(language.grammar / "usage.bin")
        self.count = lru_cache(maxsize=1 << 10)(table.count)
        self.size = table.count(*SIZE) or _UNTOLD_SIZE

    def likelihood(self, words: Sequence[str]) -> float:
        """The base-10 logarithm of the probability of all words but the first two, after those."""
        count, total = self.count, 0.0
        for a, b, c in zip(words, words[1:], words[2:], strict=False):
            after_one = _smoothed(count(b, c), count(b), (count(c) + 1) / self.size)
            together = count(a, b) and count(b, c) and count(a, b, c)
            total += math.log10(_smoothed(together, count(a, b), after_one))
        return total

    def affinity(self, governor: str, dependent: str) -> float:
        """The logarithm of how much more often than by chance one lemma hangs from the other."""
        together, governs, depends, anything = (
            self.count(PAIR, above, below)
            for below in (dependent, ANY)
            for above in (governor, ANY)
        )
        return math.log10((together + 0.7) / (governs * depends / (anything + 1) + 0.7))


def _smoothed(count: int, of_context: int, shorter: float) -> float:
    """The commoner a context, the less its unseen continuations are worth."""
    unseen: float = 4 + 2 * of_context**0.7
    return (count + unseen * shorter) / (of_context + unseen)
