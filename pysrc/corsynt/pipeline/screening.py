"""Spares the full parse to the sentences in whose sketch nothing looks wrong.

The screen reports nothing itself: every grammar fault comes from the rules, on the full parse.
"""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from corsynt.settings import Settings
from corsynt.syntax.embedding import Embedding
from corsynt.syntax.scout import Scout, Sketches
from corsynt.syntax.slots import SLOTS
from corsynt.text.sentence import Sentence
from corsynt.verification.verifier import Verifier

# The odds of each word's place, link and reading are multiplied by these, so that the rules give
# the writer less benefit of the doubt on a sketch than they will on the full parse.
_SUSPICION = np.array([[10], [10], [0.1]], np.float32)
# A sentence is parsed in full if the scout doubts an inflected word more than this for each of its
# tokens, since a short one is cheap and tells the scout less; or more than that, however long.
_DOUBT_PER_TOKEN, _MOST_DOUBT = 0.005, 0.25
_INFLECTED = ("noun", "adj", "det", "verb", "aux")
_IS_INFLECTED = np.array([slot.category in _INFLECTED for slot in SLOTS])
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

    def cleared(
        self, sentences: Sequence[Sentence], focus: Span | None = None
    ) -> dict[int, NDArray[np.float32]]:
        """By number, the tags of each sentence with no unlikely form and no rule against it.

        With a `focus` in their text, only the words around it and their links are looked at.
        """
        if self._scout is None or self._verifier.needs_full_parse():
            return {}
        sketches = self._scout.sketch([sentence.words for sentence in sentences])
        starts = list(accumulate((len(sentence.words) for sentence in sentences), initial=0))
        watched = _around(sentences, focus) if focus else np.ones(starts[-1], bool)
        odd = _with_unlikely_form(sentences, starts, sketches, watched)
        left = [number for number in range(len(sentences)) if number not in odd]
        if not left:
            return {}
        theirs = np.repeat([n not in odd for n in range(len(sentences))], np.diff(starts))
        objections = self._verifier.screen(
            [sentences[number] for number in left],
            sketches.best[:, theirs],
            _suspicious(sketches.certainty[:, theirs]),
            watched[theirs],
        )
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


def _suspicious(certainty: NDArray[np.float32]) -> NDArray[np.float32]:
    likely = np.minimum(certainty, 1)
    weighted = likely * _SUSPICION
    suspicious: NDArray[np.float32] = weighted / (weighted + (1 - likely))
    return suspicious


def _with_unlikely_form(
    sentences: Sequence[Sentence], starts: list[int], sketches: Sketches, watched: NDArray[np.bool_]
) -> set[int]:
    """The sentences where the scout might inflect a word otherwise, perhaps on a wrong tree."""
    lengths = np.diff(starts)
    allowed = np.minimum(_MOST_DOUBT, _DOUBT_PER_TOKEN * np.repeat(lengths, lengths))
    doubted = watched & (1 - sketches.certainty[2] > allowed) & _IS_INFLECTED[sketches.best[0]]
    found = set()
    for column in np.flatnonzero(doubted).tolist():
        number = bisect_right(starts, column) - 1
        index = column - starts[number]
        word = sentences[number].words[index]
        may_be_a_name = index > 0 and not word.form.islower()
        if not may_be_a_name and any(found.category in _INFLECTED for found in word.readings):
            found.add(number)
    return found
