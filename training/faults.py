"""Injects faults into sentences. The labels stay those of the intended sentence."""

import random
from functools import cache
from itertools import accumulate

import numpy as np

from corsynt.morphology.spellings import in_style_of
from corsynt.segmentation.token import bare_enclitic
from corsynt.syntax.slots import FUNCTIONS, SLOTS, Slot, readings_in
from training.example import (
    FUNCTION,
    HEAD,
    INTENDED,
    RIVAL_HEAD,
    RIVAL_PERCENT,
    SLOT,
    WRITTEN,
    Example,
    Words,
    without,
)
from training.slips import Slips

_MOST_CHANCE = 0.5
# Mistakes come in clusters: most sentences are written with care, and some without.
_CARELESSNESS = (0.4, 0.4, 2.2)
_MOST_RATE = 4
_ATTRACTION = 2.5
"""How much likelier a wrong inflection is when it agrees with the noun just before."""
_JOINED = 0.03
_LEFT_OUT = 0.002
_SMALL_WORDS = [FUNCTIONS.index(name) for name in ("case", "mark", "aux", "cop", "det", "advmod")]

_NOUN = SLOTS.index(Slot("noun"))
_AGREEING = {
    number
    for number, slot in enumerate(SLOTS)
    if slot.category == "adj" or slot.kind in ("finite", "participle")
}

_Choices = tuple[list[tuple[int, ...]], list[float]]
_Marks = frozenset[tuple[str, str]]
_UNMARKED: _Marks = frozenset()


class FaultInjector:
    """Makes the mistakes of `Slips`, `rate` times as often as it says."""

    def __init__(self, words: Words, slips: Slips, rate: float, seed: int) -> None:
        self._words, self._slips, self._rate = words, slips, rate
        self._random = random.Random(seed)
        self._generator = np.random.default_rng(seed)
        self._choices, self._marks = cache(self._list_choices), cache(self._list_marks)

    def inject(self, example: Example) -> Example:
        example = example.copy()
        rate = min(self._rate * self._random.choice(_CARELESSNESS), _MOST_RATE)
        draws = self._generator.random(len(example)) / rate
        for index in np.flatnonzero(draws < _MOST_CHANCE)[::-1].tolist():
            draw = draws[index]
            if index >= len(example):
                continue
            if draw < _JOINED and (joined := self._join(example, index)):
                example[index, WRITTEN] = joined
                example = without(example, np.arange(len(example)) == index - 1)
            elif self._random.random() < _LEFT_OUT / _MOST_CHANCE and _is_small_leaf(
                example, index
            ):
                example = without(example, np.arange(len(example)) == index)
            else:
                number, slot = example[index, INTENDED : SLOT + 1].tolist()
                lure = self._lure(example, index) if slot in _AGREEING else _UNMARKED
                written, limits = self._choices(number, slot, lure)
                # However careless the writer, a word is more often right than wrong.
                if limits and draw < limits[-1] / (1 + limits[-1] * rate):
                    [chosen] = self._random.choices(written, cum_weights=limits)
                    *first, example[index, WRITTEN] = chosen
                    if first:
                        example = _insert_half(example, index, first[0])
        return example

    def _lure(self, example: Example, index: int) -> _Marks:
        """The gender and number of the last noun, if the word does not agree with it."""
        for number, slot in example[max(0, index - 4) : index, INTENDED : SLOT + 1].tolist()[::-1]:
            if slot == _NOUN:
                marks = self._marks(number, slot)
                own = self._marks(*example[index, INTENDED : SLOT + 1].tolist())
                return _UNMARKED if _agree(marks, own) else marks
        return _UNMARKED

    def _list_marks(self, number: int, slot: int) -> _Marks:
        readings = readings_in(SLOTS[slot], self._words.readings(number))
        return frozenset((found.gender, found.number) for found in readings)

    def _list_choices(self, number: int, slot: int, lure: _Marks) -> _Choices:
        form, kind = self._words.keys[number]
        if kind == "enclitic":
            return [(self._words.number(bare_enclitic(form)),)], [self._slips.no_hyphen]
        slips = list(self._slips.of(number, SLOTS[slot])) if kind == "word" else []
        written = [
            tuple(map(self._words.number, in_style_of(form, other).replace("'", "' ").split()[-2:]))
            for other, _ in slips
        ]
        chances = [
            chance * (_ATTRACTION if lure and _agree(lure, self._marks(other[-1], slot)) else 1)
            for other, (_, chance) in zip(written, slips, strict=True)
        ]
        return written, list(accumulate(chances))

    def _join(self, example: Example, index: int) -> int:
        """The word that a writer may put for this one and the elided one before it, or 0."""
        if not index or index in example[:, HEAD]:
            return 0
        first, second = (self._words.keys[n][0] for n in example[index - 1 : index + 1, WRITTEN])
        if not first.endswith("'"):
            return 0
        others = [
            o for o in self._slips.homophones.listed((first + second).lower()) if "'" not in o
        ]
        return self._words.number(in_style_of(first, self._random.choice(others))) if others else 0


def _agree(first: _Marks, second: _Marks) -> bool:
    return any(
        all(a == b or not a or not b for a, b in zip(one, other, strict=True))
        for one in first
        for other in second
    )


def _is_small_leaf(example: Example, index: int) -> bool:
    is_small = example[index, FUNCTION] in _SMALL_WORDS and example[index, HEAD] > 0
    return bool(index and is_small and index + 1 not in example[:, HEAD])


def _insert_half(example: Example, index: int, half: int) -> Example:
    """The example with the first half of a word wrongly written as two."""
    for column in (HEAD, RIVAL_HEAD):
        example[:, column] += example[:, column] > index
    row = np.zeros_like(example[0])
    row[[WRITTEN, INTENDED, SLOT]] = half, half, SLOTS.index(Slot("x"))
    row[[HEAD, FUNCTION, RIVAL_PERCENT]] = index + 2, FUNCTIONS.index("goeswith"), 0
    return np.insert(example, index, row, axis=0)
