"""A dependency tree over a sentence's words."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from corsynt.segmentation.token import Token
from corsynt.syntax.slots import Slot
from corsynt.text.sentence import Word


class Link(NamedTuple):
    """How a word hangs in a tree. Words count from 1, and 0 is the sentence."""

    head: int
    function: str
    probability: float


class Scores(NamedTuple):
    """Probabilities, a row for each word."""

    best: NDArray[np.int64]
    """The likeliest slot, head and function."""
    certainty: NDArray[np.float32]
    """The probability of that slot, of that link, and of the readings the word has as written."""
    tags: NDArray[np.float32]
    heads: NDArray[np.int64]
    """The few likeliest heads."""
    links: NDArray[np.float32]
    """The probability of each function under each of those heads."""


@dataclass(slots=True, eq=False)
class Tree:
    """Parallel lists, an item for each word."""

    tokens: Sequence[Token]
    words: Sequence[Word]
    slots: list[Slot]
    links: list[Link]
    scores: Scores

    def words_under(self, start: int, end: int) -> list[int]:
        """The words that a span of the text covers, counted from 1."""
        return [
            word
            for word, token in enumerate(self.tokens, 1)
            if token.start < end and start < token.end
        ]
