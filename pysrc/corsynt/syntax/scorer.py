"""The large model, which ranks several readings and links for each word."""

from collections.abc import Sequence
from pathlib import Path

from corsynt.syntax.embedding import WIDTH, Embedding
from corsynt.syntax.runtime import Model, batches
from corsynt.syntax.tree import Scores, Word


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
