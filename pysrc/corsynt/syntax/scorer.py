"""The large model, which ranks several readings and links for each word."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from corsynt.syntax.embedding import WIDTH, Embedding
from corsynt.syntax.runtime import Model, batches
from corsynt.syntax.tree import Word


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


class Scorer:
    """Many sentences at once are faster."""

    def __init__(self, path: Path, embedding: Embedding) -> None:
        self._model = Model(path, WIDTH)
        self._embedding = embedding

    def score(self, sentences: Sequence[Sequence[Word]]) -> list[Scores]:
        """The scores of each sentence."""
        rows = self._embedding.rows(sentences)
        scores: dict[int, Scores] = {}
        for numbers, words in batches(list(map(len, sentences))):
            results = self._model(self._embedding.vectors(rows[words]))
            scores.update(zip(numbers, map(Scores, *results), strict=True))
        return [scores[number] for number in range(len(sentences))]
