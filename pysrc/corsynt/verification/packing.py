"""Packs many trees into one request, which `prolog/engine/packing.pl` unpacks.

A word's readings cross the bridge once, and are then named by number. Prolog reads a string much
faster than a list, so each number travels as one character.
"""

from collections.abc import Sequence
from itertools import chain, pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from corsynt.support.language import Language
from corsynt.syntax.slots import FRAGMENT, FUNCTIONS, SLOTS
from corsynt.syntax.tree import Tree
from corsynt.text.sentence import Sentence, Word
from corsynt.text.word_classes import word_classes
from corsynt.verification.bridge import atom
from corsynt.verification.terms import GAPS, certainties, gaps_before, place_term, values_terms

_ZERO = 0xE000
"""The character for 0. From there on none is a quote, a control or half of a pair."""
_CHARACTERS_PER_WORD = 7
_ENTRIES_REMEMBERED = 12_000

_FUNCTION_NUMBERS = {name: number for number, name in enumerate((*FUNCTIONS, FRAGMENT))}
_SLOT_NUMBERS = {slot: number for number, slot in enumerate(SLOTS)}
_PLACES = list(map(place_term, SLOTS))
_NAMES = f"names({','.join(_FUNCTION_NUMBERS)}),names({','.join(GAPS)})"


class Columns(NamedTuple):
    """Trees, with a column for each of their words."""

    sentences: Sequence[Sentence]
    best: NDArray[np.int64]
    """As in `Scores`."""
    thousandths: NDArray[np.int64]
    """Of `Scores.certainty`."""

    @classmethod
    def of(
        cls, sentences: Sequence[Sentence], best: NDArray[np.int64], certainty: NDArray[np.float32]
    ) -> "Columns":
        return cls(sentences, best, (certainty * 1000).astype(np.int64))

    @classmethod
    def of_trees(cls, trees: Sequence[tuple[str, Tree]]) -> "Columns":
        """Each tree is given with the text that its tokens point into."""
        links = [link for _, tree in trees for link in tree.links]
        best = [
            [_SLOT_NUMBERS[slot] for _, tree in trees for slot in tree.slots],
            [link.head for link in links],
            [_FUNCTION_NUMBERS[link.function] for link in links],
        ]
        sentences = [Sentence(text, tree.tokens, tree.words) for text, tree in trees]
        return cls.of(sentences, np.array(best), certainties([tree for _, tree in trees]))

    def starts(self) -> NDArray[np.intp]:
        """The column at which each tree starts, and where the last one ends."""
        return np.cumsum([0, *(len(sentence.words) for sentence in self.sentences)])


class Tries(NamedTuple):
    """Places in order, each with the number of a rule to try there."""

    places: NDArray[np.intp]
    """Twice the column of a word, or one more for its link."""
    rules: NDArray[np.intp]


class Packer:
    """Remembers which entries it has sent. Drop it whenever the engine forgets them."""

    def __init__(self, language: Language) -> None:
        self.language = language
        # Hashing a word's readings is slow, so entries go by identity, and `_words` keeps it valid.
        self._entries: dict[int, int] = {}
        self._words: list[Word] = []
        self._shapes: dict[tuple[object, ...], int] = {}
        self._values: dict[str, str] = {}

    @property
    def is_full(self) -> bool:
        return len(self._words) > _ENTRIES_REMEMBERED

    def packed(self, columns: Columns, tries: Tries | None = None) -> str:
        """The term for these trees. Without `tries`, every rule is tried."""
        sentences, best, thousandths = columns
        words = list(chain.from_iterable(words for _, _, words in sentences))
        numbers = np.empty((len(words), _CHARACTERS_PER_WORD), np.int64)
        numbers[:, 0], definitions = self._number(words, best[0])
        numbers[:, 1:3] = best[1:].T
        numbers[:, 3] = [gap for text, tokens, _ in sentences for gap in gaps_before(text, tokens)]
        numbers[:, 4:] = thousandths.T
        starts = columns.starts()
        trees = _strings(numbers, starts)
        if tries:
            cuts = tries.places.searchsorted(2 * starts)
            arguments = tries.places + 1 - 2 * starts[:-1].repeat(np.diff(cuts))
            sifted = _strings(np.stack([arguments, tries.rules], 1), cuts)
            trees = list(map('"-"'.join, zip(trees, sifted, strict=True)))
        strings = '","'.join(trees)
        return f'packed([{",".join(definitions)}],{_NAMES},["{strings}"])'

    def _number(self, words: list[Word], slots: NDArray[Any]) -> tuple[list[int], list[str]]:
        """The number of each word in its slot, and the definitions that the engine lacks."""
        keys = (np.fromiter(map(id, words), np.int64, len(words)) * len(SLOTS) + slots).tolist()
        entries, definitions = self._entries, list[str]()
        for key, word in dict(zip(keys, words, strict=True)).items():
            if key not in entries:
                entries[key] = self._define(word, key % len(SLOTS), definitions)
        return list(map(entries.__getitem__, keys)), definitions

    def _define(self, word: Word, slot: int, definitions: list[str]) -> int:
        values = values_terms(word, word_classes(self.language))
        if (shape := self._shapes.get(key := (slot, *values))) is None:
            shape = self._shapes[key] = len(self._shapes)
            numbers = [self._values.get(term) or self._name(term, definitions) for term in values]
            definitions.append(f"shape({shape},{_PLACES[slot]},[{','.join(numbers)}])")
        self._words.append(word)
        number, form = len(self._words), word.form
        written, lower = atom(form), form.lower()
        lemmas = ",".join([atom(reading[0]) for reading in word.readings])
        forms = f"{written},{written if lower == form else atom(lower)}"
        definitions.append(f"entry({number},{forms},{shape},[{lemmas}])")
        return number

    def _name(self, values: str, definitions: list[str]) -> str:
        number = self._values[values] = str(len(self._values))
        definitions.append(f"values({number},{values})")
        return number


def _strings(rows: NDArray[Any], cuts: NDArray[np.intp]) -> list[str]:
    """A string for the rows between each two cuts."""
    packed = (rows + _ZERO).astype("<u4").tobytes().decode("utf-32-le")
    return [packed[start:end] for start, end in pairwise((cuts * rows.shape[1]).tolist())]
