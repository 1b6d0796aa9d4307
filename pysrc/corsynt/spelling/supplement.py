"""Everyday words that the lexicon lacks: email, webinaire."""

from collections import defaultdict
from functools import cache

from corsynt.morphology.reading import Reading
from corsynt.support.resources import DICTIONARIES, data_lines


def supplement_readings(form: str) -> tuple[Reading, ...]:
    """The readings of a form in lower case."""
    return tuple(_by_form().get(form, ()))


def supplement_paradigm(lemma: str) -> list[tuple[str, Reading]]:
    """Every form of a lemma."""
    forms = (lemma, lemma + "s")
    return [(form, r) for form in forms for r in supplement_readings(form) if r.lemma == lemma]


@cache
def _by_form() -> dict[str, list[Reading]]:
    readings = defaultdict(list)
    for line in data_lines(DICTIONARIES / "supplement.txt"):
        features, _, words = line.partition(":")
        category, _, gender = features.strip().partition(" ")
        for word in words.split():
            base = Reading(word, category, gender)
            if category not in ("noun", "adj") or word.endswith(("s", "x")):
                readings[word].append(base)
            else:
                # A borrowed or clipped adjective may stay invariable.
                readings[word].append(base._replace(number="sg" if category == "noun" else ""))
                readings[word + "s"].append(base._replace(number="pl"))
    return dict(readings)
