"""The large model, which ranks several readings and links for each word."""

from collections.abc import Sequence
from pathlib import Path

from corsynt.syntax.embedding import WIDTH, Embedding
from corsynt.syntax.runtime import Model, batches
from corsynt.syntax.tree import Scores
from corsynt.text.sentence import Word

READS_PADDING = "reads padding"
"""In a model's metadata: see `training/padding.py`."""

# A sentence alone costs twice as much, so those of nearly one length go together. Matrix units take
# sixteen rows at once.
_SENTENCES_PER_BATCH, _LEAST_SHARE = 16, 0.6


class Scorer:
    """Many sentences at once are faster."""

    def __init__(self, path: Path, embedding: Embedding) -> None:
        self._model = Model(path, WIDTH)
        self._embedding = embedding
        self._least_share = _LEAST_SHARE if READS_PADDING in self._model.metadata else 1

    def score(self, sentences: Sequence[Sequence[Word]]) -> list[Scores]:
        """The scores of each sentence."""
        rows, lengths = self._embedding.rows(sentences), list(map(len, sentences))
        scores: dict[int, Scores] = {}
        for numbers, words in batches(lengths, _SENTENCES_PER_BATCH, self._least_share):
            vectors = self._embedding.vectors(rows.take(words, mode="clip"))
            for framed, number in zip(vectors, numbers, strict=True):
                framed[lengths[number] + 1] = framed[-1]
                framed[lengths[number] + 2 :] = 0
            for number, best, certainty, *others in zip(
                numbers, *self._model(vectors), strict=True
            ):
                own = slice(lengths[number])
                scores[number] = Scores(best[:, own], certainty[:, own], *(o[own] for o in others))
        return [scores[number] for number in range(len(sentences))]
