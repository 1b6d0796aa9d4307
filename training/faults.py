"""Injects faults into sentences. The labels stay those of the intended sentence."""

import random
from collections.abc import Iterator
from functools import cache

import numpy as np

from corsynt.morphology.homophones import Homophones
from corsynt.morphology.reading import Reading
from corsynt.morphology.spellings import in_style_of
from corsynt.segmentation.token import OPAQUE
from corsynt.syntax.slots import FUNCTIONS, SLOTS, Slot, slot_of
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
    descendants,
    without,
)

# How often each kind of word is open to each kind of fault, relative to the base rate.
_INFLECTION = {"noun": 0.6, "det": 0.5, "adj": 2.0, "participle": 3.0, "finite": 1.6}
_SAME_SOUND = {"noun": 0.4, "adj": 0.3, "participle": 2.0, "infinitive": 2.0}
_SAME_SOUND_ELSEWHERE = 0.8
_OTHER_VERB_FORM = 0.4
_LISTED_HOMOPHONE = 1.0
_COMMONEST_WORDS = {"de": 0.03, "la": 0.15, "les": 0.1, "et": 0.4, "des": 0.2, "par": 0.3}
_UNKNOWN = 0.2
_MOST_WEIGHT = 6.0

_CONTENT = ("noun", "propn", "adj", "verb")
_SUBJECT_DROP_RATE = 0.3

_Choices = tuple[list[tuple[int, ...]], list[float]]


class FaultInjector:
    """Replaces about `rate` of the words that can go wrong."""

    def __init__(self, words: Words, rate: float, seed: int) -> None:
        self._words = words
        self._rate = rate
        self._homophones = Homophones(words.lexicon)
        self._random = random.Random(seed)
        self._generator = np.random.default_rng(seed)
        self._choices = cache(self._list_choices)
        self._paradigm = cache(words.lexicon.paradigm)

    def inject(self, example: Example) -> Example:
        example = self._drop_subject(example).copy()
        if not self._rate:
            return example
        draws = self._generator.random(len(example)) / self._rate
        for index in np.flatnonzero(draws < _MOST_WEIGHT)[::-1].tolist():
            if draws[index] < _LISTED_HOMOPHONE and (joined := self._join(example, index)):
                example[index, WRITTEN] = joined
                example = without(example, np.arange(len(example)) == index - 1)
                continue
            written, weights = self._choices(*example[index, [INTENDED, SLOT]].tolist())
            if draws[index] < sum(weights):
                *first, example[index, WRITTEN] = self._random.choices(written, weights)[0]
                if first:
                    example = _insert_half(example, index, first[0])
        return example

    def reinflections(self, number: int, slot: Slot) -> list[str]:
        """The other forms of the word that differ only in gender, number or person."""
        form = self._words.keys[number][0].lower()
        readings = self._readings(number, slot)
        return [
            other
            for reading in readings[:1]
            for other, found in self._paradigm(reading.lemma)
            if (found.category, found.tense) == (reading.category, reading.tense)
            and other != form
            and not (slot.category == "noun" and found.gender != reading.gender)
            and not {"elided", "inverted"} & set(found.traits)
        ]

    def _readings(self, number: int, slot: Slot) -> list[Reading]:
        wanted = Slot("verb", slot.kind) if slot.category == "aux" else slot
        readings = self._words.readings(number)
        return [reading for reading in readings if slot_of(reading) == wanted] or [
            reading for reading in readings if slot == Slot("adj") and reading.tense == "participle"
        ]

    def _list_choices(self, number: int, slot_index: int) -> _Choices:
        form, kind = self._words.keys[number]
        written: list[tuple[int, ...]] = []
        weights: list[float] = []
        if kind == "word":
            for others, weight in self._families(number, SLOTS[slot_index]):
                for other in others:
                    parts = in_style_of(form, other).replace("'", "' ").split()
                    kind = "opaque" if other == OPAQUE else "word"
                    written.append(tuple(self._words.number(part, kind) for part in parts[-2:]))
                    weights.append(weight / len(others))
        return written, weights

    def _families(self, number: int, slot: Slot) -> Iterator[tuple[list[str], float]]:
        form = self._words.keys[number][0].lower()
        name = slot.kind if slot.category in ("verb", "aux") else slot.category
        yield self._homophones.listed(form), _COMMONEST_WORDS.get(form, _LISTED_HOMOPHONE)
        if slot.category in _CONTENT and len(form) > 4 and "'" not in form:
            yield [form[:2] + form[1:]], _UNKNOWN
        if slot.category in ("noun", "propn"):
            yield [OPAQUE], _UNKNOWN / 2
        readings = self._readings(number, slot)
        if not readings or "'" in form:
            return
        others = self.reinflections(number, slot)
        if name == "finite":
            # Writers mostly confuse the two third persons.
            third = {f for f, r in self._paradigm(readings[0].lemma) if r.person == "3"}
            others += [other for other in others if other in third] * 3
        yield others, _INFLECTION.get(name, 0.5 * (slot.kind in ("contracted", "imperative")))
        if slot.category in (*_CONTENT, "aux"):
            twins = [twin for twin in self._homophones.by_ending(form) if twin not in others]
            yield twins, _SAME_SOUND.get(name, _SAME_SOUND_ELSEWHERE)
        if slot.category == "verb":
            yield self._other_verb_forms(form, readings[0]), _OTHER_VERB_FORM

    def _other_verb_forms(self, form: str, reading: Reading) -> list[str]:
        common = [("infinitive", "", ""), ("participle", "m", "sg"), ("present", "", "sg")]
        return [
            other
            for other, found in self._paradigm(reading.lemma)
            if (found.tense, found.gender, found.number) in common
            and found.person in ("", "3")
            and other != form
        ]

    def _join(self, example: Example, index: int) -> int:
        """The word that a writer may put for this one and the elided one before it, or 0."""
        if not index or index in example[:, HEAD] or index >= len(example):
            return 0
        first, second = (self._words.keys[n][0] for n in example[index - 1 : index + 1, WRITTEN])
        if not first.endswith("'"):
            return 0
        others = [o for o in self._homophones.listed((first + second).lower()) if "'" not in o]
        return self._words.number(in_style_of(first, self._random.choice(others))) if others else 0

    def _drop_subject(self, example: Example) -> Example:
        """Manuals leave the subject out (Renvoie la valeur), which the treebanks never do."""
        root = int(example[:, HEAD].argmin())
        if not root or example[root, HEAD] or SLOTS[example[root, SLOT]] != Slot("verb", "finite"):
            return example
        if self._random.random() > _SUBJECT_DROP_RATE:
            return example
        is_subject = example[:, FUNCTION] == FUNCTIONS.index("nsubj")
        subject = descendants(example, is_subject & (example[:, HEAD] == root + 1))
        readings = self._words.readings(example[root, INTENDED])
        is_present = any(reading[3:6] == ("sg", "3", "present") for reading in readings)
        is_statement = self._words.keys[example[-1, INTENDED]][0] == "."
        is_long_subject = root > 1 or self._words.keys[example[0, 0]][0] in ("Il", "Elle", "Cela")
        if not (is_present and is_statement and is_long_subject and subject[:root].all()):
            return example
        example = without(example, subject)
        verb = self._words.keys[example[0, INTENDED]][0].capitalize()
        example[0, [WRITTEN, INTENDED]] = self._words.number(verb)
        return example


def _insert_half(example: Example, index: int, half: int) -> Example:
    """The example with the first half of a word wrongly written as two (l'a for la)."""
    for column in (HEAD, RIVAL_HEAD):
        example[:, column] += example[:, column] > index
    row = np.zeros_like(example[0])
    row[[WRITTEN, INTENDED, SLOT]] = half, half, SLOTS.index(Slot("x"))
    row[[HEAD, FUNCTION, RIVAL_PERCENT]] = index + 2, FUNCTIONS.index("goeswith"), 0
    return np.insert(example, index, row, axis=0)
