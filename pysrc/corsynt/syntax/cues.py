"""What the scorer sees of a word. Training and parsing share this file, so they cannot differ."""

from functools import cache
from typing import Any

from corsynt.morphology.reading import Profile, Reading, profile_of
from corsynt.segmentation.token import Kind
from corsynt.support.language import DEFAULT, Language
from corsynt.support.resources import data_lines

MOST_CUES = 20
START, END = "^", "$"
"""The cues of the two pseudo-words around a sentence."""

_SAME_SIGN = {"«": '"', "»": '"', "“": '"', "”": '"', "…": "...", "–": "-", "—": "-", "--": "-"}
_MOST_LEMMAS = 2


def cues_of(
    form: str, kind: Kind, readings: tuple[Reading, ...], language: Language = DEFAULT
) -> list[str]:
    """Form, lemmas, last letters, shape and lexicon tags, each named by its first letter."""
    return (own_cues(form, kind, readings) + tag_cues(profile_of(readings), language))[:MOST_CUES]


def own_cues(form: str, kind: Kind, readings: tuple[Reading, ...]) -> list[str]:
    """Those that come before the tags."""
    lower = _SAME_SIGN.get(form, form.lower())
    cues = [f"s {kind} {_shape(form)}", f"w {lower}"]
    if kind == "word":
        cues.append(f"e {lower[-3:]}")
        cues += sorted({f"l {reading.lemma.lower()}" for reading in readings})[:_MOST_LEMMAS]
    elif lower != form:
        cues.append(f"e {form}")
    return cues


@cache
def tag_cues(profile: Profile, language: Language) -> list[str]:
    """Those that many words share."""
    tags = {tag for features in profile for tag in _tags(features, _verb_traits(language))}
    return sorted(f"t {tag}" for tag in tags or {"unknown"})


@cache
def _verb_traits(language: Language) -> list[str]:
    return list(data_lines(language.grammar_file("valency.txt")))


def _tags(features: tuple[Any, ...], verb_traits: list[str]) -> list[str]:
    category, gender, number, person, tense, traits = features
    if category != "verb":
        return [category, " ".join((category, gender, number, person, *traits))]
    valency = "valency " + " ".join(trait for trait in verb_traits if trait in traits)
    if person and tense != "imperative":
        return [valency, tense, f"finite {person} {number}"]
    return [valency, tense, f"{tense} {gender} {number}"]


def _shape(form: str) -> str:
    if form.isalpha() and form.islower():
        return "lower"
    if form.isdigit():
        return f"digits{min(len(form), 5)}"
    if any(map(str.isdigit, form)):
        return "some digits"
    case = "lower" if form.islower() else "title" if form.istitle() else "mixed"
    case = "upper" if len(form) > 1 and form.isupper() else case
    return f"{case} compound" if "-" in form else case
