"""Recognises a known compound whose parts carry the wrong endings: arc-en-ciels, demie-heure."""

from itertools import product

from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading

MISINFLECTED = "misinflected"
"""The trait by which the rule on compound plurals knows such a word."""

_MOST_PARTS = 3


def misinflected_compound(form: str, lexicon: Lexicon) -> tuple[Reading, ...]:
    """The compound's readings, with their number left open; empty if it is no such word."""
    parts = form.lower().split("-")
    if 1 < len(parts) <= _MOST_PARTS:
        for variant in product(*map(_endings_changed, parts)):
            if readings := [r for r in lexicon.readings("-".join(variant)) if r.category == "noun"]:
                return tuple(r._replace(number="", traits=(MISINFLECTED,)) for r in readings)
    return ()


def _endings_changed(part: str) -> list[str]:
    bare = part[:-1] if part.endswith(("s", "x")) else part
    return list(dict.fromkeys([part, bare, bare.removesuffix("e")]))
