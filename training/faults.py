"""Injects faults into sentences. The labels stay those of the intended sentence."""

import random
from functools import cache
from itertools import accumulate

import numpy as np

from corsynt.morphology.spellings import in_style_of
from corsynt.segmentation.token import bare_enclitic
from corsynt.syntax.slots import FUNCTIONS, SLOTS, Slot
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

_MOST_CHANCE = 0.4
_JOINED = 0.03
_NO_HYPHEN = 0.2
_LEFT_OUT = 0.002
_SMALL_WORDS = [FUNCTIONS.index(name) for name in ("case", "mark", "aux", "cop", "det", "advmod")]

_Choices = tuple[list[tuple[int, ...]], list[float]]


class FaultInjector:
    """Makes the mistakes of `Slips`, `rate` times as often as it says."""

    def __init__(self, words: Words, slips: Slips, rate: float, seed: int) -> None:
        self._words, self._slips, self._rate = words, slips, rate
        self._random = random.Random(seed)
        self._generator = np.random.default_rng(seed)
        self._choices = cache(self._list_choices)

    def inject(self, example: Example) -> Example:
        example = example.copy()
        draws = self._generator.random(len(example)) / self._rate
        for index in np.flatnonzero(draws < _MOST_CHANCE)[::-1].tolist():
            draw = draws[index]
            if index >= len(example):
                continue
            if draw < _JOINED and (joined := self._join(example, index)):
                example[index, WRITTEN] = joined
                example = without(example, np.arange(len(example)) == index - 1)
            elif draw > _MOST_CHANCE - _LEFT_OUT and _is_small_leaf(example, index):
                example = without(example, np.arange(len(example)) == index)
            else:
                written, limits = self._choices(*example[index, [INTENDED, SLOT]].tolist())
                if limits and draw < limits[-1]:
                    [chosen] = self._random.choices(written, cum_weights=limits)
                    *first, example[index, WRITTEN] = chosen
                    if first:
                        example = _insert_half(example, index, first[0])
        return example

    def _list_choices(self, number: int, slot: int) -> _Choices:
        form, kind = self._words.keys[number]
        if kind == "enclitic":
            return [(self._words.number(bare_enclitic(form)),)], [_NO_HYPHEN]
        slips = list(self._slips.of(number, SLOTS[slot])) if kind == "word" else []
        written = [
            tuple(map(self._words.number, in_style_of(form, other).replace("'", "' ").split()[-2:]))
            for other, _ in slips
        ]
        return written, list(accumulate(chance for _, chance in slips))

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


def _is_small_leaf(example: Example, index: int) -> bool:
    is_small = example[index, FUNCTION] in _SMALL_WORDS and example[index, HEAD] > 0
    return bool(index and is_small and index + 1 not in example[:, HEAD])


def _insert_half(example: Example, index: int, half: int) -> Example:
    """The example with the first half of a word wrongly written as two (l'a for la)."""
    for column in (HEAD, RIVAL_HEAD):
        example[:, column] += example[:, column] > index
    row = np.zeros_like(example[0])
    row[[WRITTEN, INTENDED, SLOT]] = half, half, SLOTS.index(Slot("x"))
    row[[HEAD, FUNCTION, RIVAL_PERCENT]] = index + 2, FUNCTIONS.index("goeswith"), 0
    return np.insert(example, index, row, axis=0)
