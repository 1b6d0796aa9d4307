"""Makes of a sentence the other things that people write: headings, labels, orders, capitals.

A recipe's `variety` table names the `subjects_of_orders`, and the `dropped_subjects` of manuals.
Its `jargon` is a file of foreign words, and `inflected_orders` the share of statements to put in
the imperative.
"""

import random

import numpy as np

from corsynt.morphology.reading import Reading
from corsynt.segmentation.token import OPAQUE
from corsynt.support.resources import DATA, data_words
from corsynt.syntax.slots import FUNCTIONS, SLOTS, Slot
from training.example import (
    FUNCTION,
    HEAD,
    INTENDED,
    RIVAL_PERCENT,
    SLOT,
    WRITTEN,
    Example,
    Words,
    descendants,
    without,
)
from training.recipe import recipe_of
from training.rivals import without_accents

_HEADING, _NO_SUBJECT, _ORDER = 0.04, 0.1, 0.15
_NO_STOP, _COLON, _SMALL_START, _CAPITALS = 0.08, 0.04, 0.02, 0.008
_STRANGE_WORD = 0.008

_NOUN, _FINITE = SLOTS.index(Slot("noun")), SLOTS.index(Slot("verb", "finite"))
_IMPERATIVE = SLOTS.index(Slot("verb", "imperative"))
_NAMING = (_NOUN, SLOTS.index(Slot("propn")))
_CONTENT = [n for n, slot in enumerate(SLOTS) if slot.category in ("noun", "propn", "adj", "verb")]
_ROOT, _SUBJECT, _DETERMINER = map(FUNCTIONS.index, ("root", "nsubj", "det"))
_OUTSIDE_A_PHRASE = [
    FUNCTIONS.index(f) for f in ("case", "cc", "mark", "punct", "cop", "aux", "nsubj")
]


class Variety:
    """Every result is still correct."""

    def __init__(self, words: Words, seed: int) -> None:
        self._words = words
        self._random = random.Random(seed)
        self._recipe = recipe_of(words.lexicon.language).variety
        english = sorted(data_words(DATA / self._recipe["jargon"]))
        self._jargon = [word for word in english[::5] if word not in words.lexicon]

    def vary(self, example: Example) -> Example:
        example, happens = example.copy(), self._happens
        example = self._heading(example) if happens(_HEADING) else self._without_subject(example)
        if (
            len(example) > 1
            and self._form(example, -1) == "."
            and len(example) not in example[:, HEAD]
        ):
            if happens(_NO_STOP):
                example = without(example, np.arange(len(example)) == len(example) - 1)
            elif happens(_COLON):
                example[-1, [WRITTEN, INTENDED]] = self._words.number(":", "punctuation")
        if happens(_STRANGE_WORD * len(example)):
            self._make_strange(example, self._random.randrange(len(example)))
        if happens(_SMALL_START) and example[0, SLOT] != _NAMING[1]:
            self._rewrite(example, 0, self._form(example, 0).lower())
        return example

    def capitalise(self, example: Example) -> Example:
        """Now and then, the sentence in capitals, accented or not. It may hold faults."""
        if self._happens(_CAPITALS):
            plain = without_accents if self._happens(0.3) else str
            for row in example:
                for column in (WRITTEN, INTENDED):
                    form, kind = self._words.keys[row[column]]
                    row[column] = self._words.number(plain(form.upper()), kind)
        return example

    def _happens(self, chance: float) -> bool:
        return self._random.random() < chance

    def _form(self, example: Example, index: int) -> str:
        return self._words.keys[example[index, INTENDED]][0]

    def _rewrite(self, example: Example, index: int, form: str) -> None:
        kind = self._words.keys[example[index, INTENDED]][1]
        example[index, [WRITTEN, INTENDED]] = self._words.number(form, kind)

    def _opened(self, example: Example) -> Example:
        first = self._form(example, 0)
        self._rewrite(example, 0, first[0].upper() + first[1:])
        return example

    def _make_strange(self, example: Example, index: int) -> None:
        """Code, jargon or a word that the lexicon lacks."""
        form, slot = self._form(example, index), example[index, SLOT]
        if slot in _NAMING and self._happens(0.3):
            example[index, [WRITTEN, INTENDED]] = self._words.number(OPAQUE, "opaque")
        elif slot in _NAMING and self._happens(0.5):
            self._rewrite(example, index, self._random.choice(self._jargon))
        elif slot in _CONTENT and len(form) > 4 and form.isalpha():
            self._rewrite(example, index, form[:2] + form[1:])

    def _heading(self, example: Example) -> Example:
        """One of the sentence's noun phrases, with or without its determiner."""
        nouns = np.flatnonzero(example[:, SLOT] == _NOUN).tolist()
        if not nouns:
            return example
        noun = self._random.choice(nouns)
        dropped = [*_OUTSIDE_A_PHRASE, *[_DETERMINER] * self._happens(0.6)]
        outside = (example[:, HEAD] == noun + 1) & np.isin(example[:, FUNCTION], dropped)
        kept = descendants(example, np.arange(len(example)) == noun) & ~descendants(
            example, outside
        )
        if not kept[noun] or np.ptp(np.flatnonzero(kept)) >= kept.sum():
            return example
        example[noun, [HEAD, FUNCTION, RIVAL_PERCENT]] = 0, _ROOT, 0
        return self._opened(without(example, ~kept))

    def _without_subject(self, example: Example) -> Example:
        """Manuals leave the subject out, and give orders."""
        root = int(example[:, HEAD].argmin())
        if not root or example[root, HEAD] or example[root, SLOT] != _FINITE:
            return example
        is_subject = (example[:, FUNCTION] == _SUBJECT) & (example[:, HEAD] == root + 1)
        subject = descendants(example, is_subject)
        if self._form(example, -1) != "." or subject[root] or not subject[:root].all():
            return example
        readings, first = self._words.readings(example[root, INTENDED]), self._form(example, 0)
        if root == 1 and first in self._recipe["subjects_of_orders"]:
            if not (any(r.tense == "imperative" for r in readings) and self._happens(_ORDER)):
                return example
            example[root, SLOT] = _IMPERATIVE
        elif order := self._order(readings):
            self._rewrite(example, root, order)
            example[root, SLOT] = _IMPERATIVE
        elif not (
            (root > 1 or first in self._recipe["dropped_subjects"])
            and any(reading[3:6] == ("sg", "3", "present") for reading in readings)
            and self._happens(_NO_SUBJECT)
        ):
            return example
        return self._opened(without(example, subject))

    def _order(self, readings: tuple[Reading, ...]) -> str | None:
        """Now and then, the verb's imperative of the same person."""
        verbs = [reading for reading in readings if reading.person and reading.category == "verb"]
        share = self._recipe.get("inflected_orders")
        if not (share and verbs and self._happens(share)):
            return None
        wanted = verbs[-1]._replace(tense="imperative")[:6]
        paradigm = self._words.lexicon.paradigm(verbs[-1].lemma)
        return next((form for form, found in paradigm if found[:6] == wanted), None)
