"""A labelled sentence, and the table of the words that sentences refer to."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading
from corsynt.segmentation.readings import token_readings
from corsynt.segmentation.token import Kind
from corsynt.syntax.cues import MOST_CUES, cues_of
from corsynt.syntax.slots import TAGS, tags_of

Example = NDArray[np.int32]
"""A row for each word, with these columns. Heads count from 1; 0 is the sentence.
`TREEBANK` names a cue for the whole sentence, counted from the vocabulary's end; 0 is none."""
WRITTEN, INTENDED, SLOT, HEAD, FUNCTION, RIVAL_HEAD, RIVAL_PERCENT, TREEBANK = range(8)
COLUMNS = 8

_CAPACITY = 1_500_000


@dataclass
class Words:
    """Numbers each distinct form. `index` must be called before cues are needed."""

    lexicon: Lexicon

    def __post_init__(self) -> None:
        self.keys: list[tuple[str, Kind]] = []
        self._numbers: dict[tuple[str, Kind], int] = {}
        self.vocabulary: dict[str, int] = {}
        self.cues = np.zeros((_CAPACITY, MOST_CUES), np.int32)
        self.tags = np.zeros((_CAPACITY, len(TAGS)), np.bool_)

    def number(self, form: str, kind: Kind = "word") -> int:
        key = (form, kind)
        if key not in self._numbers:
            self._numbers[key] = len(self.keys)
            self.keys.append(key)
            if self.vocabulary:
                self._encode(len(self.keys) - 1)
        return self._numbers[key]

    def readings(self, number: int) -> tuple[Reading, ...]:
        return token_readings(*self.keys[number], self.lexicon)

    def cue_names(self, number: int) -> list[str]:
        return cues_of(*self.keys[number], self.readings(number), self.lexicon.language)

    def index(self, vocabulary: list[str]) -> None:
        """Fix the cues that have an embedding; the first one is padding."""
        self.vocabulary = {cue: row for row, cue in enumerate(vocabulary)}
        for number in range(len(self.keys)):
            self._encode(number)

    def _encode(self, number: int) -> None:
        readings = self.readings(number)
        cues = cues_of(*self.keys[number], readings, self.lexicon.language)
        rows = [self.vocabulary.get(cue, 0) for cue in cues]
        self.cues[number, : len(rows)] = rows
        self.tags[number, tags_of(readings)] = True


def without(example: Example, dropped: NDArray[np.bool_]) -> Example:
    """The example less some words, none of which may govern a word that stays."""
    renumbered = np.concatenate([[0], np.cumsum(~dropped) * ~dropped])
    kept = example[~dropped]
    kept[:, RIVAL_PERCENT] *= (renumbered[kept[:, RIVAL_HEAD]] > 0) | (kept[:, RIVAL_HEAD] == 0)
    kept[:, [HEAD, RIVAL_HEAD]] = renumbered[kept[:, [HEAD, RIVAL_HEAD]]]
    return kept


def descendants(example: Example, chosen: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """The chosen words and all that they govern."""
    while True:
        grown = chosen | np.concatenate([[False], chosen])[example[:, HEAD]]
        if (grown == chosen).all():
            return chosen
        chosen = grown
