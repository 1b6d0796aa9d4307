"""Tells which rules are worth trying at each word, for thousands of words at once."""

from collections.abc import Container
from functools import lru_cache
from itertools import chain
from typing import Any

import ducer
import numpy as np
from numpy.typing import NDArray

from corsynt.morphology.reading import Reading
from corsynt.syntax.slots import SLOTS, Slot, slot_of
from corsynt.text.sentence import Word
from corsynt.text.word_classes import WordClasses
from corsynt.verification.conditions import LONGEST_ENDING, Conditions, form_print, key
from corsynt.verification.packing import Columns, Tries
from corsynt.verification.word_sets import Doubts, WordSets

_WORDS_REMEMBERED = 12_000
_SLOT_BITS = {slot: 1 << number for number, slot in enumerate(SLOTS)}


class Sieve:
    """A rule that is left out at a word could not have applied there, or waits for doubt."""

    def __init__(self, conditions: Conditions, classes: WordClasses) -> None:
        self._conditions, self._classes = conditions, classes
        self._keys = ducer.Map(conditions.keys)
        self._mask_bytes = (conditions.bits + 7) // 8
        self._record = np.dtype(
            [("mask", np.uint8, (self._mask_bytes,)), ("slots", "<u4"), ("print", "<u4")]
        )
        self._of_features = lru_cache(4096)(self._features_mask)
        self._of_ending = lru_cache(4096)(self._ending_mask)
        self._of_lemma = lru_cache(4096)(self._lemma_mask)
        self._of_common = lru_cache(1024)(self._mask)
        # Hashing a word's readings is slow, so records go by identity, and `_words` keeps it valid.
        self._records: dict[int, bytes] = {}
        self._words: list[Word] = []

    def tries(
        self, columns: Columns, rules_on: Container[str], doubts: Doubts | None = None
    ) -> Tries:
        """Where each rule that is on may apply."""
        words = list(chain.from_iterable(sentence.words for sentence in columns.sentences))
        batch = WordSets(self._conditions, self._described(words), columns)
        found = {}
        for number, rule, takes_a_pair, least, node in self._conditions.rules:
            if rule in rules_on:
                places = batch.doubted(doubts, least, takes_a_pair) if doubts else batch.everywhere
                if places and (places := places & batch.where(node)):
                    found[number, takes_a_pair] = places
        return batch.listed(found)

    def _described(self, words: list[Word]) -> NDArray[Any]:
        if len(self._words) > _WORDS_REMEMBERED:
            self._records.clear()
            self._words.clear()
        identities, records = list(map(id, words)), self._records
        for identity, word in dict(zip(identities, words, strict=True)).items():
            if identity not in records:
                records[identity] = self._describe(word)
                self._words.append(word)
        return np.frombuffer(b"".join(map(records.__getitem__, identities)), self._record)

    def _describe(self, word: Word) -> bytes:
        form, readings = word.form.lower(), word.readings
        mask, slots = self._mask("form", form) | self._of_common("initial", form[:1]), 0
        mask |= self._of_ending(form[-LONGEST_ENDING:])
        for reading in readings:
            labels, slot = self._of_features(reading[1:])
            mask |= labels | self._of_lemma(reading[0])
            slots |= slot
        # These are the labels of `terms.values_terms`.
        for label in self._classes.of_form(form) if readings else ["unknown"]:
            mask |= self._of_common("label", label)
        if readings and word.kind in ("enclitic", "opaque"):
            mask |= self._of_common("label", word.kind)
        mask |= (slots | form_print(form) << 32) << 8 * self._mask_bytes
        return mask.to_bytes(self._record.itemsize, "little")

    def _mask(self, aspect: str, value: str) -> int:
        number = self._keys.get(key(aspect, value))
        return 0 if number is None else self._conditions.masks[number]

    def _features_mask(self, features: tuple[Any, ...]) -> tuple[int, int]:
        reading, mask = Reading("", *features), 0
        for label in reading.describe().split():
            mask |= self._of_common("label", label)
        slot = slot_of(reading)
        slots = [slot, Slot("aux", slot.kind)] if slot.category == "verb" else [slot]
        return mask, sum(_SLOT_BITS.get(found, 0) for found in slots)

    def _ending_mask(self, ending: str) -> int:
        mask = self._mask("ending", ending)
        return mask | self._of_ending(ending[1:]) if ending else mask

    def _lemma_mask(self, lemma: str) -> int:
        mask = self._mask("lemma", lemma)
        for label in self._classes.of_lemma(lemma):
            mask |= self._of_common("label", label)
        return mask
