"""Recognises a known compound whose parts carry the wrong endings: arc-en-ciels, demie-heure."""

from itertools import product

from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading
from corsynt.spelling.habits import Fragments

MISINFLECTED = "misinflected"
"""The trait by which the rule on compound plurals knows such a word."""

_MOST_PARTS = 3


def misinflected_compound(form: str, lexicon: Lexicon, fragments: Fragments) -> tuple[Reading, ...]:
    """The compound's readings, with their number left open; empty if it is no such word."""
    parts = form.lower().split("-")
    if fragments.misplaced_number and 1 < len(parts) <= _MOST_PARTS:
        for variant in product(*(_endings_changed(part, fragments) for part in parts)):
            if readings := [r for r in lexicon.readings("-".join(variant)) if r.category == "noun"]:
                return tuple(r._replace(number="", traits=(MISINFLECTED,)) for r in readings)
    return ()


def _endings_changed(part: str, fragments: Fragments) -> list[str]:
    bare = min(map(part.removesuffix, fragments.misplaced_number), key=len)
    return list(dict.fromkeys([part, bare, *map(bare.removesuffix, fragments.misplaced_gender)]))
