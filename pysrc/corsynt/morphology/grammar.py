"""The rules and models of a validation/saturation grammar, and its dictionary entries."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.morphology.reading import Features, merged
from corsynt.support.resources import read_source
from corsynt.translation import tr


class Rule(NamedTuple):
    """A step through a word. `val` lists the rules allowed next, `sat` those barred for good."""

    name: str
    features: Features
    val: frozenset[str]
    sat: frozenset[str]
    final: bool


class Model(NamedTuple):
    """How a kind of piece behaves: the rules it may be entered by, and what it adds to them."""

    name: str
    rules: tuple[str, ...]
    features: Features
    val: frozenset[str]
    sat: frozenset[str]


class Piece(NamedTuple):
    """A dictionary entry: a base, an affix or an ending."""

    text: str
    model: str
    features: Features = ()
    lemma: str = ""
    indivisible: bool = False


@dataclass
class Grammar:
    """Rules and models by name, and the family of each declared feature value."""

    families: dict[str, str] = field(default_factory=dict)
    initial: frozenset[str] = frozenset()
    rules: dict[str, Rule] = field(default_factory=dict)
    models: dict[str, Model] = field(default_factory=dict)

    def features(self, values: Iterable[str]) -> Features:
        """These values with their families; an undeclared value is a trait."""
        return merged((self.families.get(value, value), value) for value in values)

    def read_pieces(self, path: Path) -> list[Piece]:
        """The entries of a piece dictionary: a line is a text, a model and features.

        A hyphen alone is the empty text, and `!` after the text marks it indivisible.
        """
        pieces = []
        for number, fields in numbered_fields(path):
            if len(fields) < 2 or fields[1] not in self.models:
                cause = (
                    tr("unknown model {model!r}", model=fields[1])
                    if fields[1:]
                    else tr("a model is missing")
                )
                raise NotationError(f"{path}:{number}: {cause}")
            text = "" if fields[0] == "-" else fields[0].removesuffix("!")
            features = self.features(fields[2:])
            pieces.append(Piece(text, fields[1], features, indivisible=fields[0].endswith("!")))
        return pieces


RECORDS = (Grammar, Rule, Model, Piece)
"""The classes that a cached grammar is decoded with."""


def numbered_fields(path: Path) -> Iterator[tuple[int, list[str]]]:
    """The fields of each line that has any, with its number. Accents are composed."""
    for number, line in enumerate(unicodedata.normalize("NFC", read_source(path)).splitlines(), 1):
        if fields := line.partition("#")[0].split():
            yield number, fields
