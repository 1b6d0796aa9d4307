"""What a writer may put for a word, and how often.

The rates are the kinds of mistake counted among real writers' own fixes, divided by how often prose
gives the occasion for each, and scaled to about one fault in thirty words.
"""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from corsynt.morphology.homophones import Homophones
from corsynt.morphology.reading import Reading
from corsynt.syntax.slots import Slot, slot_of
from training.example import Words
from training.rivals import accent_alikes, look_alikes, sound_alikes

# The chance of leaving out a mark of number or gender, and of adding one.
_MARKS = {
    "noun": (0.06, 0.012),
    "det": (0.02, 0.014),
    "adj": (0.12, 0.024),
    "participle": (0.15, 0.025),
    "finite": (0.13, 0.018),
    "contracted": (0.07, 0.012),
    "subject": (0.04, 0.004),
    "": (0.02, 0.01),
}
_BOTH_MARKS = 0.25
_OTHER_PERSON, _HEARD_PERSON = 0.025, 0.002
_SAME_ENDING = {"noun": 0.004, "adj": 0.008, "participle": 0.05, "infinitive": 0.025}
_SAME_ENDING_ELSEWHERE = 0.015
# The ending meant and the ending written, where that makes another word.
_VERB_ENDINGS = {
    ("er", "é"): 0.015,
    ("er", "ez"): 0.012,
    ("er", "e"): 0.008,
    ("é", "er"): 0.035,
    ("é", "e"): 0.015,
    ("ée", "e"): 0.01,
    ("és", "es"): 0.008,
    ("ées", "es"): 0.008,
    ("ez", "er"): 0.08,
    ("e", "er"): 0.008,
    ("e", ""): 0.02,
    ("t", ""): 0.03,
    ("t", "e"): 0.02,
    ("i", "it"): 0.06,
    ("u", "ut"): 0.02,
    ("is", "it"): 0.03,
    ("ant", "ants"): 0.04,
    ("ant", "ent"): 0.02,
}
_NOUN_ENDINGS = {("e", "er"): 0.002, ("e", ""): 0.004, ("", "e"): 0.004, ("ie", "ir"): 0.004}
# Slips in the commonest words that are heard, and so are seldom left in.
_SELDOM = {
    ("le", "les"): 0.2,
    ("la", "les"): 0.3,
    ("les", "le"): 0.5,
    ("la", "le"): 0.5,
    ("ce", "ces"): 0.4,
    ("ces", "ce"): 0.5,
    ("des", "du"): 0.4,
    ("des", "dès"): 0.2,
    ("de", "ne"): 0.15,
    ("de", "dé"): 0.2,
    ("la", "là"): 0.3,
    ("est", "es"): 0.2,
    ("est", "suis"): 0.03,
    ("sont", "est"): 0.4,
    ("est", "sont"): 0.5,
    ("dans", "d'en"): 0.2,
    ("les", "l'est"): 0.1,
    ("les", "l'ai"): 0.1,
}
_OTHER_VERB_FORM, _OTHER_MOOD = 0.01, 0.04
# A mistaken word is rare beside the uses of a very common one.
_LISTED, _SOUND, _ACCENT, _LOOK = 0.04, 0.005, 0.01, 0.004
_COMMON = 3e-4
_RAREST_LOOK_ALIKE = 3e-7

_CONTENT = ("noun", "propn", "adj", "verb", "aux")


class Inflections:
    """`frequencies`, if given, choose among a word's lemmas."""

    def __init__(self, words: Words, frequencies: Mapping[str, float] | None = None) -> None:
        self._words, self._frequencies = words, frequencies or {}
        self.paradigm = cache(words.lexicon.paradigm)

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
        name = slot.kind or slot.category
        omitted, added = _MARKS.get(name, _MARKS[""])
        for other, found in self.paradigm(meant.lemma):
            if (
                other == form
                or (found.tense, slot_of(found)) != (meant.tense, slot_of(meant))
                or (slot.category == "noun" and found.gender != meant.gender)
                or {"elided", "inverted"} & set(found.traits)
                or (found.category == "pron" and found.person != meant.person)
            ):
                continue
            if found.person != meant.person:
                if found.number == meant.number == "sg":
                    yield other, _OTHER_PERSON
                else:
                    yield other, _HEARD_PERSON
                continue
            changes = [
                omitted if own in ("f", "pl") else added
                for own, new in ((meant.gender, found.gender), (meant.number, found.number))
                if own and new and own != new
            ]
            if changes:
                is_heard = not (other.startswith(form) or form.startswith(other))
                is_gender = slot.category == "det" and meant.number == found.number
                damping = (
                    (0.25 if slot.category in ("det", "adp") else 0.5)
                    if is_heard and not is_gender
                    else 1
                )
                yield (
                    other,
                    damping * (changes[0] if len(changes) == 1 else min(changes) * _BOTH_MARKS),
                )


class Slips:
    """`frequencies` gives each known word's share of the prose."""

    def __init__(self, words: Words, frequencies: Mapping[str, float], lexique: Path) -> None:
        self._words = words
        self._frequencies = frequencies
        self.homophones = Homophones(words.lexicon)
        self._inflections = Inflections(words, frequencies)
        usual = [form for form, share in frequencies.items() if share > _RAREST_LOOK_ALIKE]
        self._rivals = (
            (sound_alikes(lexique, frequencies), _SOUND),
            (accent_alikes(frequencies), _ACCENT),
            (look_alikes(usual), _LOOK),
        )

    def of(self, number: int, slot: Slot) -> Iterator[tuple[str, float]]:
        """Each thing that may be written for a word in this slot, with its chance."""
        form = self._words.keys[number][0].lower()
        for other, chance in self._usual(form, number, slot):
            yield other, chance * _SELDOM.get((form, other), 1)

    def _usual(self, form: str, number: int, slot: Slot) -> Iterator[tuple[str, float]]:
        name = slot.kind if slot.category in ("verb", "aux") else slot.category
        readings = self._inflections.readings(number, slot)
        inflected = self._inflections.of(number, slot)
        yield from inflected.items()
        damping = min(1, _COMMON / self._frequencies.get(form, _COMMON)) ** 0.35
        yield from self._shared(self.homophones.listed(form), _LISTED * damping)
        if "'" in form:
            return
        for rivals, chance in self._rivals:
            others = [other for other in rivals.get(form, ()) if other not in inflected]
            yield from self._shared(others, chance * damping)
        if readings and slot.category in _CONTENT:
            twins = [twin for twin in self.homophones.by_ending(form) if twin not in inflected]
            yield from self._shared(twins, _SAME_ENDING.get(name, _SAME_ENDING_ELSEWHERE))
        if readings and slot.category in ("verb", "aux", "noun") and len(form) > 2:
            endings = _NOUN_ENDINGS if slot.category == "noun" else _VERB_ENDINGS
            for (meant, written), chance in endings.items():
                other = form.removesuffix(meant) + written
                if form.endswith(meant) and other in self._words.lexicon:
                    yield other, chance * (damping if slot.category == "aux" else 1)
        if readings and slot.category == "verb":
            yield from self._shared(self._other_verb_forms(form, readings[0]), _OTHER_VERB_FORM)
        if readings and all(reading.tense == "subjunctive" for reading in readings):
            yield from self._shared(self._indicatives(readings[0]), _OTHER_MOOD)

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
