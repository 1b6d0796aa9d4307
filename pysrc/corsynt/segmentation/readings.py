"""The readings that a token has by its kind or in the lexicon."""

import re
from functools import cache

from corsynt.morphology.labels import pairs, read_labels
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading
from corsynt.segmentation.clitics import clitics_of
from corsynt.segmentation.token import Kind, bare_enclitic
from corsynt.support.language import Language

_CATEGORIES = {"number": "num", "punctuation": "punct", "symbol": "sym", "opaque": "x"}


def token_readings(form: str, kind: Kind, lexicon: Lexicon) -> tuple[Reading, ...]:
    """Empty only for a word that the lexicon does not have."""
    if kind in _CATEGORIES:
        return (Reading(form, _CATEGORIES[kind]),)
    if kind == "abbreviation":
        return (Reading(form, "noun", traits=("abbreviation",)),)
    if kind == "enclitic":
        return _enclitic_readings(form, lexicon)
    if (lower := form.lower()) in lexicon.phrases:
        return (Reading.of(lower, lexicon.grammar.features(lexicon.phrases[lower])),)
    return lexicon.spellings.readings(form, lexicon.readings) or _by_shape(form, lexicon)


def _by_shape(form: str, lexicon: Lexicon) -> tuple[Reading, ...]:
    return tuple(
        Reading.of(form, lexicon.grammar.features(values))
        for shape, values in _shapes(lexicon.language)
        if shape.fullmatch(form)
    )


def _enclitic_readings(form: str, lexicon: Lexicon) -> tuple[Reading, ...]:
    clitics = clitics_of(lexicon.language)
    place = ("mesoclitic",) if form.endswith("-") else ()
    return tuple(
        reading._replace(traits=tuple(sorted(reading.traits + place)))
        for pronoun in clitics.plain(bare_enclitic(form).lower())
        for reading in lexicon.readings(pronoun)
        if clitics.may_be_enclitic(reading)
    )


@cache
def _shapes(language: Language) -> list[tuple[re.Pattern[str], list[str]]]:
    """The words that are known by their shape, as ordinals in digits are, with their features."""
    shapes = pairs(read_labels(language.dictionaries / "writing.txt")["shapes"])
    return [(re.compile(shape), values.split(",")) for shape, values in shapes]
