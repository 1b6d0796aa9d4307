"""Turns words into the vectors that the scorer and the scout read."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import chain

import ducer
import numpy as np
from numpy.typing import NDArray

from corsynt.morphology.reading import Profile, profile_of
from corsynt.support.cache import cached_bytes
from corsynt.support.language import DEFAULT, Language
from corsynt.syntax.cues import END, MOST_CUES, START, own_cues, tag_cues
from corsynt.syntax.runtime import Model
from corsynt.syntax.slots import TAGS, tags_of_profile
from corsynt.text.sentence import Word

_LEARNT_WIDTH = 162
WIDTH = _LEARNT_WIDTH + len(TAGS)
"""A word's vector is the sum of its cues' vectors, then a 1 for each tag that it allows."""

_WORDS_REMEMBERED = 12_000
_CUES_REMEMBERED = 4_000
_WORDS_PER_BATCH = 256
_START_ROW, _END_ROW, _FIRST_WORD_ROW = range(3)


class Embedding:
    """A table with a row for each word met lately."""

    def __init__(self, language: Language = DEFAULT) -> None:
        self._language = language
        path = language.grammar_file("embedding.onnx")
        self._model = Model(path, MOST_CUES)
        # A dict of so many strings would take 12 MB, and long to fill at each start.
        numbered = cached_bytes("cues", [path, __file__], lambda: _numbered_cues(self._model))
        cues = ducer.Map(numbered)  # type: ignore[arg-type]
        self._cue_number = lru_cache(maxsize=_CUES_REMEMBERED)(
            lambda cue: cues.get(cue.encode(errors="surrogatepass")) or 0
        )
        self._of_profile = cache(self._cues_and_tags)
        self._table = np.zeros((_WORDS_REMEMBERED, WIDTH), np.float32)
        self._fill(_START_ROW, [[self._cue_number(START)], [self._cue_number(END)]], [[], []])
        # Hashing a word's readings is slow, so rows go by identity, and `_words` keeps it valid.
        self._rows: dict[int, int] = {}
        self._words: list[Word] = []

    def rows(self, sentences: Sequence[Sequence[Word]]) -> NDArray[np.intp]:
        """The row of each word, sentence after sentence. They hold until the next call."""
        words = list(chain.from_iterable(sentences))
        identities = list(map(id, words))
        distinct = dict(zip(identities, words, strict=True))
        new = [word for identity, word in distinct.items() if identity not in self._rows]
        if _FIRST_WORD_ROW + len(self._words) + len(new) > len(self._table):
            new = list(distinct.values())
            self._forget(room=len(new))
        for at in range(0, len(new), _WORDS_PER_BATCH):
            self._add(new[at : at + _WORDS_PER_BATCH])
        return np.fromiter(map(self._rows.__getitem__, identities), np.intp, len(identities))

    def vectors(self, rows: NDArray[np.intp]) -> NDArray[np.float32]:
        """For sentences of one length, given by their rows, each between two pseudo-words."""
        framed = np.empty((rows.shape[0], rows.shape[1] + 2), np.intp)
        framed[:, 0], framed[:, 1:-1], framed[:, -1] = _START_ROW, rows, _END_ROW
        return self._table.take(framed, axis=0)

    def _forget(self, room: int) -> None:
        self._rows.clear()
        self._words.clear()
        if _FIRST_WORD_ROW + room > len(self._table):
            self._table = np.resize(self._table, (_FIRST_WORD_ROW + room, WIDTH))

    def _add(self, words: list[Word]) -> None:
        first = _FIRST_WORD_ROW + len(self._words)
        cues, tags = [], []
        for word in words:
            shared, allowed = self._of_profile(profile_of(word.readings))
            cues.append([*map(self._cue_number, own_cues(*word)), *shared][:MOST_CUES])
            tags.append(allowed)
        self._fill(first, cues, tags)
        self._words += words
        self._rows.update(zip(map(id, words), range(first, first + len(words)), strict=True))

    def _cues_and_tags(self, profile: Profile) -> tuple[list[int], list[int]]:
        cues = tag_cues(profile, self._language)
        return list(map(self._cue_number, cues)), tags_of_profile(profile)

    def _fill(self, first: int, cues: list[list[int]], tags: list[list[int]]) -> None:
        numbers = np.zeros((len(cues), MOST_CUES), np.int32)
        is_used = np.arange(MOST_CUES) < np.array(list(map(len, cues)))[:, None]
        numbers[is_used] = list(chain.from_iterable(cues))
        rows = self._table[first : first + len(cues)]
        [rows[:, :_LEARNT_WIDTH]] = self._model(numbers)
        rows[:, _LEARNT_WIDTH:] = 0
        owners = np.repeat(np.arange(len(tags)), list(map(len, tags)))
        rows[owners, _LEARNT_WIDTH + np.fromiter(chain.from_iterable(tags), np.intp)] = 1


def _numbered_cues(model: Model) -> bytes:
    cues = model.metadata.get("cues", "").encode().split(b"\n")
    numbers = {cue: number for number, cue in enumerate(cues)}
    return bytes(ducer.Map.build(":memory:", sorted(numbers.items())))  # type: ignore[arg-type]
