"""One way to read a word."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

FAMILIES = ("category", "gender", "number", "person", "tense")
_DEGREES = ("diminutive", "augmentative", "superlative")

Features = tuple[tuple[str, str], ...]
"""Sorted (family, value) pairs. A trait, such as `transitive`, is a family of its own."""


class Reading(NamedTuple):
    """A lemma and its features. An empty feature is open: it agrees with anything."""

    lemma: str
    category: str
    gender: str = ""
    number: str = ""
    person: str = ""
    tense: str = ""
    traits: tuple[str, ...] = ()

    @classmethod
    def of(cls, lemma: str, features: Features | Mapping[str, str]) -> "Reading":
        """The reading that has these features."""
        values = dict(features)
        category, gender, number, person, tense = (values.pop(name, "") for name in FAMILIES)
        return cls(lemma, category, gender, number, person, tense, tuple(sorted(values.values())))

    @property
    def degree(self) -> str:
        """The trait that sets a form apart from the plain ones of its lemma, if it has one."""
        return next((trait for trait in self.traits if trait in _DEGREES), "")

    def allows(self, wanted: Features) -> bool:
        """Whether this reading has, or leaves open, each wanted feature."""
        for family, value in wanted:
            if family not in FAMILIES:
                if value not in self.traits:
                    return False
            elif (own := getattr(self, family)) != value and (own or family == "tense"):
                return False
        return True

    def has(self, wanted: Features) -> bool:
        """Like `allows`, but only a word that is declined is open in gender and number."""
        is_declined = self.tense in ("", "participle")
        may_be_open = ("gender", "number") if is_declined else ()
        return self.allows(wanted) and all(
            family in may_be_open or getattr(self, family, True) for family, _ in wanted
        )

    def agrees_with(self, other: "Reading") -> bool:
        """Whether the two may have one gender and one number."""
        pairs = ((self.gender, other.gender), (self.number, other.number))
        return all(a == b or not a or not b for a, b in pairs)

    def describe(self) -> str:
        """The features as the grammar files write them."""
        values = (self.category, self.tense, self.person, self.gender, self.number, *self.traits)
        return " ".join(filter(None, values))


Profile = tuple[tuple[Any, ...], ...]
"""A word's readings without their lemmas. Many words share one, so it makes a good cache key."""


def profile_of(readings: Iterable[Reading]) -> Profile:
    return tuple([reading[1:] for reading in readings])


def merged(*layers: Iterable[tuple[str, str]]) -> Features:
    """The features of all layers; in one family, the last value wins."""
    return tuple(sorted({family: value for layer in layers for family, value in layer}.items()))
