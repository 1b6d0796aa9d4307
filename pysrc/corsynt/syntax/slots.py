"""What the scorer ranks: the kinds of word a place may call for, and the functions of links.

One inventory serves every language, and all weights depend on its order. A difference that no tag
shows, such as an infinitive's person, is left to the scorer's odds that a word is a slip.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from corsynt.morphology.reading import Profile, Reading, profile_of


class Slot(NamedTuple):
    """A place in a sentence: a category, and the form of a verb or the kind of a pronoun."""

    category: str
    kind: str = ""


class Tag(NamedTuple):
    """A slot with the features that the word in it has."""

    slot: Slot
    gender: str = ""
    number: str = ""
    person: str = ""


FUNCTIONS = (
    *("root", "nsubj", "csubj", "expl:subj", "expl", "obj", "iobj", "obl", "obl:arg", "obl:agent"),
    *("aux", "cop", "mark", "case", "det", "amod", "nummod", "nmod", "appos", "acl", "acl:relcl"),
    *("advcl", "advmod", "ccomp", "xcomp", "conj", "cc", "fixed", "flat", "goeswith", "parataxis"),
    *("discourse", "dislocated", "vocative", "punct", "dep"),
)
FRAGMENT, FRAGMENT_NUMBER = "fragment", len(FUNCTIONS)
"""The function of a word that could not be attached, which no model ranks."""

_VERB_FORMS = {
    **{form: form for form in ("imperative", "infinitive", "present_participle", "participle")},
    "personal_infinitive": "infinitive",
}
_PRONOUN_KINDS = ("reflexive", "relative", "demonstrative", "subject", "clitic")
_NUMBERS = ("sg", "pl")


def _declined(slot: Slot) -> list[Tag]:
    return [Tag(slot, gender, number) for gender in "mf" for number in _NUMBERS]


def _conjugated(category: str) -> list[Tag]:
    finite = Slot(category, "finite")
    return [
        *(Tag(finite, "", number, person) for number in _NUMBERS for person in "123"),
        *(Tag(Slot(category, "imperative"), "", number) for number in _NUMBERS),
        Tag(Slot(category, "infinitive")),
        Tag(Slot(category, "present_participle")),
        *_declined(Slot(category, "participle")),
    ]


TAGS = (
    *(tag for category in ("noun", "adj", "det") for tag in _declined(Slot(category))),
    *_conjugated("verb"),
    *_conjugated("aux"),
    *(Tag(Slot("adp", "contracted"), "", number) for number in _NUMBERS),
    *(Tag(Slot("pron", kind)) for kind in ("", *_PRONOUN_KINDS)),
    *(Tag(Slot(name)) for name in ("adp", "propn", "adv", "cconj", "sconj", "num", "intj")),
    *(Tag(Slot(name)) for name in ("sym", "punct", "x")),
)
SLOTS = tuple(dict.fromkeys(tag.slot for tag in TAGS))

_DECLINED = (Slot("noun"), Slot("adj"), Slot("verb", "participle"), Slot("aux", "participle"))


def slot_of(reading: Reading) -> Slot:
    """The slot that a reading fills."""
    if reading.category == "verb":
        return Slot("verb", _VERB_FORMS.get(reading.tense, "finite"))
    if reading.category == "pron":
        return Slot("pron", next((kind for kind in _PRONOUN_KINDS if kind in reading.traits), ""))
    if reading.category == "adp" and "contracted" in reading.traits:
        return Slot("adp", "contracted")
    return Slot(reading.category)


def slots_open_to(reading: Reading) -> tuple[Slot, ...]:
    """The slots in which a reading is at home: an adjective may be a noun or a participle."""
    slot = slot_of(reading)
    if slot.category == "noun":
        return (slot, Slot("adj"))
    if slot in _DECLINED:
        return _DECLINED
    if slot.category == "det":
        return (slot, Slot("adj"))
    return (slot, Slot("aux", slot.kind)) if slot.category == "verb" else (slot,)


def readings_in(slot: Slot, readings: Sequence[Reading]) -> list[Reading]:
    """The readings that fill a slot: those of that very slot, or else those at home in it."""
    exact = [reading for reading in readings if slot_of(reading) == slot]
    return exact or [reading for reading in readings if slot in slots_open_to(reading)]


def tags_of(readings: Iterable[Reading]) -> list[int]:
    """The indices of the tags that these readings allow."""
    return tags_of_profile(profile_of(readings))


@cache
def tags_of_profile(profile: Profile) -> list[int]:
    """The same, from the readings' features alone."""
    # A verb's many traits have no bearing on its tags.
    plain = (features[:-1] if features[0] == "verb" else features for features in profile)
    return sorted({index for features in plain for index in _tags_with(*features)})


@cache
def _tags_with(*features: Any) -> list[int]:
    reading = Reading("", *features)
    return [
        index
        for slot in slots_open_to(reading)
        for index, tag in _TAGS_BY_SLOT[slot]
        if all(not a or not b or a == b for a, b in zip(reading[2:5], tag[1:], strict=True))
    ]


_TAGS_BY_SLOT = {
    slot: [(index, tag) for index, tag in enumerate(TAGS) if tag.slot == slot] for slot in SLOTS
}

_KINDRED_FUNCTIONS = (
    {"amod", "acl"},
    {"aux", "cop"},
    {"nsubj", "expl:subj"},
    {"det", "nummod"},
    {"obl", "obl:arg", "obl:agent"},
    {"case", "mark"},
)


def same_function(first: str, second: str) -> bool:
    """Whether two functions differ only by a convention of the treebanks."""
    return first == second or any({first, second} <= kin for kin in _KINDRED_FUNCTIONS)


def same_slot(first: Slot, second: Slot) -> bool:
    """Whether two slots differ only by a convention of the treebanks."""
    if {first.category, second.category} == {"verb", "aux"}:
        return first.kind == second.kind
    return first == second or {first, second} == {Slot("adj"), Slot("verb", "participle")}
