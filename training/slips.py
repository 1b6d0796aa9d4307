"""What a writer may put for a word, and how often: a recipe's `slips` table.

Each number is a chance, and a key of two parts reads `meant > written`. `marks` gives, by slot, the
chance of leaving out a mark of number or gender, and of adding one. `both_marks`, `heard_mark` and
`seldom` multiply other chances. A form with an `unwritten` trait is never put, and one with a
`kept` trait only for another that has it. A pair in `words` has that chance and no other.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from corsynt.morphology.homophones import Homophones
from corsynt.morphology.reading import Reading
from corsynt.spelling.correctors.slips import LEFT_OUT
from corsynt.spelling.correctors.slips import Slips as Typing
from corsynt.spelling.habits import letters_in
from corsynt.syntax.slots import Slot, slot_of
from training.example import Words
from training.recipe import recipe_of
from training.rivals import (
    Rivals,
    accent_alikes,
    look_alikes,
    look_alikes_among,
    sound_alikes,
    spelling_alikes,
)

# A mistaken word is rare beside the uses of a very common one.
_COMMON = 3e-4
_RAREST_LOOK_ALIKE = 3e-7

_CONTENT = ("noun", "propn", "adj", "verb", "aux")


def _rate(table: Mapping[str, Any], *keys: str) -> Any:
    return next(table[key] for key in (*keys, "other") if key in table)


def _pairs(table: Mapping[str, float]) -> dict[tuple[str, ...], float]:
    return {tuple(map(str.strip, key.split(">"))): chance for key, chance in table.items()}


def _inverted(rivals: Rivals) -> Rivals:
    found = defaultdict(list)
    for written, others in rivals.items():
        for meant in others:
            found[meant].append(written)
    return found


class Inflections:
    """`frequencies`, if given, choose among a word's lemmas."""

    def __init__(self, words: Words, frequencies: Mapping[str, float] | None = None) -> None:
        self._words, self._frequencies = words, frequencies or {}
        self.paradigm = cache(words.lexicon.paradigm)
        self._rates = recipe_of(words.lexicon.language).slips

    def of(self, number: int, slot: Slot) -> dict[str, float]:
        """The other forms that differ only in gender, number or person, with their chances."""
        form, readings = self._words.keys[number][0].lower(), self.readings(number, slot)
        return dict(self._others(form, readings[0], slot)) if readings else {}

    def readings(self, number: int, slot: Slot) -> list[Reading]:
        wanted = Slot("verb", slot.kind) if slot.category == "aux" else slot
        readings = self._words.readings(number)
        found = [reading for reading in readings if slot_of(reading) == wanted] or [
            reading for reading in readings if slot == Slot("adj") and reading.tense == "participle"
        ]
        return sorted(found, key=self._usualness, reverse=True)

    def _usualness(self, reading: Reading) -> tuple[float, bool, bool]:
        frequency = self._frequencies.get(reading.lemma, 0)
        return frequency, reading.tense == "present", reading.person == "3"

    def _others(self, form: str, meant: Reading, slot: Slot) -> Iterator[tuple[str, float]]:
        rates = self._rates
        omitted, added = _rate(rates["marks"], slot.kind or slot.category)
        for other, found in self.paradigm(meant.lemma):
            if (
                other == form
                or (found.tense, slot_of(found)) != (meant.tense, slot_of(meant))
                or (slot.category == "noun" and found.gender != meant.gender)
                or set(found.traits).intersection(rates["unwritten"])
                or (set(found.traits) ^ set(meant.traits)).intersection(rates.get("kept", ()))
                or (found.category == "pron" and found.person != meant.person)
            ):
                continue
            if found.person != meant.person:
                numbers = f"{meant.number} > {found.number}"
                persons = f"{meant.person} {meant.number} > {found.person} {found.number}"
                yield other, _rate(rates["persons"], persons, numbers)
                continue
            changes = [
                omitted if own in ("f", "pl") else added
                for own, new in ((meant.gender, found.gender), (meant.number, found.number))
                if own and new and own != new
            ]
            if changes:
                is_heard = not (other.startswith(form) or form.startswith(other))
                is_gender = slot.category == "det" and meant.number == found.number
                damping = _rate(rates["heard_mark"], slot.category)
                chance = changes[0] if len(changes) == 1 else min(changes) * rates["both_marks"]
                yield other, chance * (damping if is_heard and not is_gender else 1)


class Slips:
    """`frequencies` gives each known word's share of the prose.

    Sounds come from `lexique`, a table of them, or else from the recipe's `same_sounds`.
    """

    def __init__(
        self,
        words: Words,
        frequencies: Mapping[str, float],
        lexique: Path | None = None,
        *,
        true_to_life: bool = False,
    ) -> None:
        self._rates = rates = recipe_of(words.lexicon.language).slips
        self.no_hyphen: float = rates["no_hyphen"]
        self._pairs = {
            name: _pairs(rates.get(name, {}))
            for name in ("verb_endings", "noun_endings", "seldom", "words")
        }
        self._words = words
        self._frequencies = frequencies
        self.homophones = Homophones(words.lexicon)
        self._inflections = Inflections(words, frequencies)
        usual = [form for form, share in frequencies.items() if share > _RAREST_LOOK_ALIKE]
        same_sound = (
            sound_alikes(lexique, frequencies)
            if lexique
            else spelling_alikes(frequencies, rates.get("same_sounds", ()))
        )
        if true_to_life:
            self._pairs["words"] |= _pairs(rates.get("true_words", {}))
        self._typing = Typing(letters_in(words.lexicon.language))
        self._true_look = rates.get("true_look", 0) if true_to_life else 0
        self._look_alikes = (
            _inverted(look_alikes_among(words.lexicon, usual)) if self._true_look else {}
        )
        self._rivals = (
            (same_sound, rates["sound"]),
            (accent_alikes(frequencies), rates["accent"]),
            ({} if self._true_look else look_alikes(usual), rates["look"]),
        )

    def of(self, number: int, slot: Slot) -> Iterator[tuple[str, float]]:
        """Each thing that may be written for a word in this slot, with its chance."""
        form = self._words.keys[number][0].lower()
        seldom, words = self._pairs["seldom"], self._pairs["words"]
        yield from ((other, chance) for (meant, other), chance in words.items() if meant == form)
        for other, chance in self._usual(form, number, slot):
            if (form, other) not in words:
                yield other, chance * seldom.get((form, other), 1)

    def _usual(self, form: str, number: int, slot: Slot) -> Iterator[tuple[str, float]]:
        rates, name = self._rates, slot.kind if slot.category in ("verb", "aux") else slot.category
        readings = self._inflections.readings(number, slot)
        inflected = self._inflections.of(number, slot)
        yield from inflected.items()
        damping = min(1, _COMMON / self._frequencies.get(form, _COMMON)) ** 0.35
        yield from self._shared(self.homophones.listed(form), rates["listed"] * damping)
        if "'" in form:
            return
        for rivals, chance in self._rivals:
            others = [other for other in rivals.get(form, ()) if other not in inflected]
            yield from self._shared(others, chance * damping)
        for other in self._look_alikes.get(form, ()):
            if other not in inflected and other.islower():
                ease = math.exp(LEFT_OUT - max(LEFT_OUT, self._typing.cost(other, form)))
                yield other, self._true_look * ease * damping
        if readings and slot.category in _CONTENT:
            twins = [twin for twin in self.homophones.by_ending(form) if twin not in inflected]
            yield from self._shared(twins, _rate(rates["same_ending"], name))
        if readings and slot.category in ("verb", "aux", "noun") and len(form) > 2:
            endings = self._pairs["noun_endings" if slot.category == "noun" else "verb_endings"]
            for (meant, written), chance in endings.items():
                other = form.removesuffix(meant) + written
                if form.endswith(meant) and other in self._words.lexicon:
                    yield other, chance * (damping if slot.category == "aux" else 1)
        if readings and slot.category == "verb":
            others = self._other_verb_forms(form, readings[0])
            yield from self._shared(others, rates["other_verb_form"])
        if readings and all(reading.tense == "subjunctive" for reading in readings):
            yield from self._shared(self._indicatives(readings[0]), rates["other_mood"])

    def _shared(self, others: list[str], chance: float) -> Iterator[tuple[str, float]]:
        """Writers mostly fall into a word that they know well."""
        weights = [
            self._frequencies.get(other, 1e-6 if "'" in other else 1e-9) ** 0.3 for other in others
        ]
        return ((o, chance * w / sum(weights)) for o, w in zip(others, weights, strict=True))

    def _indicatives(self, reading: Reading) -> list[str]:
        wanted = reading._replace(tense="present")
        return [
            other
            for other, found in self._inflections.paradigm(reading.lemma)
            if found[:6] == wanted[:6]
        ]

    def _other_verb_forms(self, form: str, reading: Reading) -> list[str]:
        common = [("infinitive", "", ""), ("participle", "m", "sg"), ("present", "", "sg")]
        return [
            other
            for other, found in self._inflections.paradigm(reading.lemma)
            if (found.tense, found.gender, found.number) in common
            and found.person in ("", "3")
            and other != form
        ]
