"""The small model, which sketches a tree for every sentence at a fraction of the scorer's cost."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from corsynt.syntax.embedding import WIDTH, Embedding
from corsynt.syntax.runtime import Model, batches
from corsynt.syntax.slots import FRAGMENT_NUMBER, TAGS
from corsynt.text.sentence import Word

_SENTENCES_PER_BATCH = 32


class Sketches(NamedTuple):
    """Like `Scores`, for the words of several sentences end to end.

    The links have no cycle, but they may cross, and the relations have not filtered them.
    """

    best: NDArray[np.int64]
    certainty: NDArray[np.float32]
    tags: NDArray[np.float32]
    doubt: NDArray[np.float32]
    """The probability that a word is a mistake, in careless text."""


class Scout:
    """Many sentences at once are faster."""

    def __init__(self, path: Path, embedding: Embedding) -> None:
        self._model = Model(path, WIDTH, optimised=True)
        self._embedding = embedding

    def sketch(self, sentences: Sequence[Sequence[Word]]) -> Sketches:
        """Each word's likeliest slot and link."""
        rows, lengths = self._embedding.rows(sentences), list(map(len, sentences))
        best, certainty = np.empty((3, len(rows)), np.int64), np.empty((3, len(rows)), np.float32)
        tags, doubt = np.empty((len(rows), len(TAGS)), np.float32), np.empty(len(rows), np.float32)
        for _, words in batches(lengths, _SENTENCES_PER_BATCH):
            results = self._model(self._embedding.vectors(rows[words]))
            best[:, words], certainty[:, words], tags[words], doubt[words] = results
        _, heads, functions = best
        loose = weakest_of_cycles(heads, certainty[1], lengths)
        heads[loose], functions[loose] = 0, FRAGMENT_NUMBER
        return Sketches(best, certainty, tags, doubt)


def weakest_of_cycles(
    heads: NDArray[np.int64], probabilities: NDArray[np.float32], lengths: Sequence[int]
) -> list[int]:
    """In each cycle of links, the word whose link is the least likely.

    Words are numbered from 0 through all the sentences, and heads from 1 within each.
    """
    outside = len(heads)
    starts = np.repeat(np.cumsum([0, *lengths[:-1]]), lengths)
    above = np.append(np.where(heads > 0, starts + heads - 1, outside), outside)
    # Climbing twice as far each time, a word ends outside its sentence or on a cycle.
    reached = above
    for _ in range(max(lengths).bit_length()):
        reached = reached[reached]
    on_cycles, weakest = set(reached[reached != outside].tolist()), []
    while on_cycles:
        cycle = [min(on_cycles)]
        while (word := int(above[cycle[-1]])) != cycle[0]:
            cycle.append(word)
        on_cycles.difference_update(cycle)
        weakest.append(min(cycle, key=probabilities.__getitem__))
    return weakest
