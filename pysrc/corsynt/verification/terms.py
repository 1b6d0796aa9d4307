"""Writes a decorated tree as a Prolog term."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from corsynt.morphology.reading import Reading
from corsynt.syntax.slots import Slot
from corsynt.syntax.tree import Tree, Word
from corsynt.verification.bridge import atom
from corsynt.verification.word_classes import classes_of

_GAPS = {"": "none", " ": "space", "\xa0": "no_break", "\u202f": "no_break", "\u2009": "no_break"}


def entry_term(word: Word, slot: Slot) -> str:
    """A word with all its readings, in the place that the parser gave it."""
    readings = ",".join(_reading_term(word, reading) for reading in word.readings)
    forms = f"{atom(word.form)},{atom(word.form.lower())}"
    return f"entry({forms},{slot.category},{slot.kind or 'plain'},[{readings}])"


def _reading_term(word: Word, reading: Reading) -> str:
    classes = classes_of(word.form, reading)
    if word.kind in ("enclitic", "opaque"):
        classes.append(word.kind)
    return f"reading({atom(reading.lemma)},{_values_term(reading[1:], *classes)})"


@cache
def _values_term(features: tuple[Any, ...], *classes: str) -> str:
    values = [*Reading("", *features).describe().split(), *classes]
    return f"[{','.join(value if value.isdigit() else atom(value) for value in values)}]"


def word_terms(text: str, tree: Tree, entry: Callable[[Word, Slot], str] = entry_term) -> list[str]:
    """A w/7 term for each word of a tree over `text`; `prolog/engine/tree.pl` describes them."""
    places, _, readings = (tree.scores.certainty * 1000).astype(np.int32).tolist()
    terms = []
    previous_end = -1
    for token, word, slot, (head, function, link), place, reading in zip(
        tree.tokens, tree.words, tree.slots, tree.links, places, readings, strict=True
    ):
        gap = "line"
        if previous_end >= 0:
            between = text[previous_end : token.start]
            gap = _GAPS.get(between) or ("line" if between.strip(" \xa0") else "spaces")
        previous_end = token.end
        terms.append(
            f"w({entry(word, slot)},{head},{function},{gap},{place},{int(link * 1000)},{reading})"
        )
    return terms


def tree_clause(text: str, tree: Tree) -> str:
    """A tree(Text, Words) fact that `verify_file/1` can check under plain `swipl`."""
    sentence = atom(text[tree.tokens[0].start : tree.tokens[-1].end])
    words = ",\n       ".join(word_terms(text, tree))
    return f"tree({sentence},\n     [ {words}\n     ])."
