"""Runs the learnt model, which ranks readings and links and judges nothing."""

import json
from array import array
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import onnxruntime
from numpy.typing import NDArray

from corsynt.errors import SetupError
from corsynt.syntax.cues import MOST_CUES, cues_of
from corsynt.syntax.slots import TAGS, tags_of
from corsynt.syntax.tree import Word

START, END = "^", "$"
"""The cues of the two pseudo-words around a sentence."""

_WORDS_REMEMBERED = 24_000
_WORDS_PER_BATCH = 400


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
    """Batches sentences of one length. The model is built so that no result depends on that."""

    def __init__(self, path: Path) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.log_severity_level = 4
        try:
            self._session = onnxruntime.InferenceSession(
                str(path), options, providers=["CPUExecutionProvider"]
            )
            cues = json.loads(self._session.get_modelmeta().custom_metadata_map["cues"])
        except Exception as error:  # The runtime's errors share no other base.
            raise SetupError(f"{path}: not a Corsynt scorer ({error})") from None
        self._rows = dict(zip(cues, range(len(cues)), strict=True))
        self._start, self._end = self._encode([START], []), self._encode([END], [])
        self._encoded: dict[str, tuple[Word, bytes]] = {}

    def score(self, sentences: Sequence[Sequence[Word]]) -> list[Scores]:
        """The scores of each sentence."""
        if len(self._encoded) > _WORDS_REMEMBERED:
            self._encoded.clear()
        by_length = defaultdict(list)
        for index, words in enumerate(sentences):
            by_length[len(words)].append(index)
        scores: dict[int, Scores] = {}
        for length, indices in by_length.items():
            size = 1 + _WORDS_PER_BATCH // length
            for batch in (indices[at : at + size] for at in range(0, len(indices), size)):
                rows = b"".join([row for index in batch for row in self._rows_of(sentences[index])])
                table = np.frombuffer(rows, np.int32).reshape(len(batch), length + 2, -1)
                results = self._session.run(None, {"words": table})
                scores.update(zip(batch, map(Scores, *results), strict=True))
        return [scores[index] for index in range(len(sentences))]

    def _rows_of(self, words: Sequence[Word]) -> list[bytes]:
        rows = [self._start]
        for word in words:
            known = self._encoded.get(word.form)
            if known is None or (known[0] is not word and known[0] != word):
                encoded = self._encode(cues_of(*word), tags_of(word.readings))
                known = self._encoded[word.form] = word, encoded
            rows.append(known[1])
        rows.append(self._end)
        return rows

    def _encode(self, cues: list[str], tags: list[int]) -> bytes:
        row = array("i", bytes(4 * (MOST_CUES + len(TAGS))))
        for index, cue in enumerate(cues):
            row[index] = self._rows.get(cue, 0)
        for tag in tags:
            row[MOST_CUES + tag] = 1
        return row.tobytes()
