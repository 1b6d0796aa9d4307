"""The readings that a token has by its kind or in the lexicon."""

from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.phrases import PHRASES
from corsynt.morphology.reading import Reading
from corsynt.morphology.spellings import readings_in_any_case
from corsynt.segmentation.token import Kind, bare_enclitic

_CATEGORIES = {"number": "num", "punctuation": "punct", "symbol": "sym", "opaque": "x"}


def token_readings(form: str, kind: Kind, lexicon: Lexicon) -> tuple[Reading, ...]:
    """Empty only for a word that the lexicon does not have."""
    if kind in _CATEGORIES:
        return (Reading(form, _CATEGORIES[kind]),)
    if kind == "abbreviation":
        return (Reading(form, "noun", traits=("abbreviation",)),)
    if kind == "enclitic":
        found = lexicon.readings(bare_enclitic(form).lower())
        return tuple(reading for reading in found if reading.category in ("pron", "adv"))
    if (lower := form.lower()) in PHRASES:
        return (Reading.of(lower, lexicon.grammar.features(PHRASES[lower])),)
    return readings_in_any_case(form, lexicon.readings)
