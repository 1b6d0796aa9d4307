"""Writes a decorated tree as a Prolog term that a person can read."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from corsynt.morphology.reading import Reading
from corsynt.segmentation.token import Token
from corsynt.support.language import Language
from corsynt.syntax.slots import Slot
from corsynt.syntax.tree import Tree
from corsynt.text.sentence import Word
from corsynt.text.word_classes import WordClasses, word_classes
from corsynt.verification.bridge import atom

GAPS = ("none", "space", "no_break", "spaces", "line")
_NONE, _SPACE, _NO_BREAK, _SPACES, _LINE = range(len(GAPS))
_USUAL_GAPS = {"": _NONE, " ": _SPACE, "\xa0": _NO_BREAK, "\u202f": _NO_BREAK, "\u2009": _NO_BREAK}


def word_terms(text: str, tree: Tree, language: Language) -> list[str]:
    """A w/7 term for each word of a tree over `text`; `prolog/engine/tree.pl` describes them."""
    thousandths = (certainties([tree]).T * 1000).astype(np.int32).tolist()
    classes = word_classes(language)
    return [
        f"w({_entry_term(word, slot, classes)},{head},{function},{GAPS[gap]},"
        f"{place},{link},{reading})"
        for word, slot, (head, function, _), gap, (place, link, reading) in zip(
            tree.words,
            tree.slots,
            tree.links,
            gaps_before(text, tree.tokens),
            thousandths,
            strict=True,
        )
    ]


def tree_clause(text: str, tree: Tree, language: Language) -> str:
    """A tree(Text, Words) fact that `verify_file/1` can check under plain `swipl`."""
    sentence = atom(text[tree.tokens[0].start : tree.tokens[-1].end])
    words = ",\n       ".join(word_terms(text, tree, language))
    return f"tree({sentence},\n     [ {words}\n     ])."


def certainties(trees: Sequence[Tree]) -> NDArray[np.float32]:
    """`Scores.certainty` of the trees end to end, for the links they have, likeliest or not."""
    certainty = np.hstack([tree.scores.certainty for tree in trees])
    certainty[1] = [link.probability for tree in trees for link in tree.links]
    return certainty


def gaps_before(text: str, tokens: Sequence[Token]) -> list[int]:
    """What stands before each token of a sentence, as an index of `GAPS`."""
    return [
        _LINE,
        *[
            _USUAL_GAPS[between]
            if (between := text[left[1] : right[0]]) in _USUAL_GAPS
            else (_LINE if between.strip(" \xa0") else _SPACES)
            for left, right in pairwise(tokens)
        ],
    ]


def place_term(slot: Slot) -> str:
    """A slot as two arguments, its category and its kind."""
    return f"{slot.category},{slot.kind or 'plain'}"


def values_terms(word: Word, classes: WordClasses) -> list[str]:
    """For each reading, the list of its category, features and word classes."""
    kind = [word.kind] if word.kind in ("enclitic", "opaque") else []
    of_form = classes.of_form(word.form)
    return [
        _values_term(reading[1:], *classes.of_lemma(reading.lemma), *of_form, *kind)
        for reading in word.readings
    ]


def _entry_term(word: Word, slot: Slot, classes: WordClasses) -> str:
    readings = ",".join(
        f"reading({atom(reading.lemma)},{values})"
        for reading, values in zip(word.readings, values_terms(word, classes), strict=True)
    )
    return f"entry({atom(word.form)},{atom(word.form.lower())},{place_term(slot)},[{readings}])"


@lru_cache(maxsize=4096)
def _values_term(features: tuple[Any, ...], *classes: str) -> str:
    values = [*Reading("", *features).describe().split(), *dict.fromkeys(classes)]
    return f"[{','.join(value if value.isdigit() else atom(value) for value in values)}]"
