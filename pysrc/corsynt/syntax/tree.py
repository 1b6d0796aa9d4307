"""A sentence's words, and a dependency tree over them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from corsynt.morphology.reading import Reading
from corsynt.segmentation.token import Kind, Token
from corsynt.syntax.slots import Slot

if TYPE_CHECKING:
    from corsynt.syntax.scorer import Scores


class Word(NamedTuple):
    """A form and its readings. For a misspelt token it is the word that stands in for it."""

    form: str
    kind: Kind
    readings: tuple[Reading, ...]


class Link(NamedTuple):
    """How a word hangs in a tree. Words count from 1, and 0 is the sentence."""

    head: int
    function: str
    probability: float


FRAGMENT = "fragment"
"""The function of a word that no relation could attach."""


@dataclass(slots=True, eq=False)
class Tree:
    """Parallel lists, an item for each word."""

    tokens: Sequence[Token]
    words: Sequence[Word]
    slots: list[Slot]
    links: list[Link]
    scores: "Scores"
