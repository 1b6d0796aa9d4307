"""Spares the full parse to the sentences in whose sketch nothing looks wrong.

The screen reports nothing itself: every grammar fault comes from the rules, on the full parse.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from corsynt.settings import Settings
from corsynt.syntax.embedding import Embedding
from corsynt.syntax.scout import Scout
from corsynt.text.sentence import Sentence
from corsynt.verification.packing import Columns
from corsynt.verification.verifier import Verifier
from corsynt.verification.word_sets import Doubts

# The odds of each word's place and link are multiplied by this, so that the rules give the writer
# less benefit of the doubt on a sketch than they will on the full parse.
_FIRMNESS = 10
_WORDS_AROUND = 2

Span = tuple[int, int]


class Screen:
    """Tells which sentences need neither the scorer nor the chart."""

    def __init__(self, settings: Settings, embedding: Embedding, verifier: Verifier) -> None:
        self._verifier = verifier
        # A user's rule or grammar must meet the very tree that `corsynt parse` shows.
        is_off = settings.thorough or settings.rules or settings.grammar
        scout = verifier.language.grammar / "scout.onnx"
        self._scout = None if is_off or not scout.is_file() else Scout(scout, embedding)
        self._long, self._most_doubt, odds = verifier.trust_in_scout()
        self._suspicion = np.array([[_FIRMNESS], [_FIRMNESS], [odds]], np.float32)

    @property
    def is_on(self) -> bool:
        """Whether the sieve and the prospects may spare work too."""
        return self._scout is not None

    def cleared(
        self, sentences: Sequence[Sentence], focus: Span | None = None
    ) -> dict[int, NDArray[np.float32]]:
        """By number, the tags of each sentence with no doubted word and no rule against it.

        With a `focus` in their text, only the words around it and their links are looked at.
        """
        if self._scout is None or self._verifier.needs_full_parse():
            return {}
        sketches = self._scout.sketch([sentence.words for sentence in sentences])
        lengths = np.array([len(sentence.words) for sentence in sentences])
        starts = np.cumsum([0, *lengths])
        watched = _around(sentences, focus) if focus else np.ones(starts[-1], bool)
        doubt = np.maximum.reduceat(sketches.doubt * watched, starts[:-1])
        # A short sentence is cheap to parse, and tells the scout less.
        is_left = doubt <= np.minimum(self._most_doubt, (lengths / self._long) ** 3)
        if not (left := np.flatnonzero(is_left).tolist()):
            return {}
        theirs = is_left.repeat(lengths)
        columns = Columns.of(
            [sentences[number] for number in left],
            sketches.best[:, theirs],
            _with_odds(sketches.certainty[:, theirs], self._suspicion),
        )
        objections = self._verifier.screen(columns, Doubts(sketches.doubt[theirs], watched[theirs]))
        return {
            number: sketches.tags[starts[number] : starts[number + 1]]
            for number, objection in zip(left, objections, strict=True)
            if not objection
        }


def _around(sentences: Sequence[Sentence], focus: Span) -> NDArray[np.bool_]:
    start, end = focus
    tokens = [token for sentence in sentences for token in sentence.tokens]
    first = sum(token.end <= start for token in tokens)
    beyond = sum(token.start < end for token in tokens)
    near = np.zeros(len(tokens), bool)
    near[max(0, first - _WORDS_AROUND) : beyond + _WORDS_AROUND] = True
    return near


def _with_odds(certainty: NDArray[np.float32], factors: NDArray[np.float32]) -> NDArray[np.float32]:
    likely = np.minimum(certainty, 1)
    weighted = likely * factors
    suspicious: NDArray[np.float32] = weighted / (weighted + (1 - likely))
    return suspicious
