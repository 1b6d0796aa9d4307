"""Everyday words that the lexicon lacks: email, webinaire."""

from collections import defaultdict
from functools import cache

from corsynt.morphology.reading import Reading
from corsynt.spelling.habits import fragments_in, lines_if_any
from corsynt.support.language import Language


def supplement_readings(form: str, language: Language) -> tuple[Reading, ...]:
    """The readings of a form in lower case."""
    return tuple(_by_form(language).get(form, ()))


def supplement_paradigm(lemma: str, language: Language) -> list[tuple[str, Reading]]:
    """Every form of a lemma."""
    forms = (lemma + mark for mark in ("", *fragments_in(language).number_marks))
    return [(f, r) for f in forms for r in supplement_readings(f, language) if r.lemma == lemma]


@cache
def _by_form(language: Language) -> dict[str, list[Reading]]:
    marks = fragments_in(language).number_marks
    readings = defaultdict(list)
    for line in lines_if_any(language.dictionaries / "supplement.txt"):
        features, _, words = line.partition(":")
        category, _, gender = features.strip().partition(" ")
        for word in words.split():
            base = Reading(word, category, gender)
            if category not in ("noun", "adj") or not marks or word.endswith(marks):
                readings[word].append(base)
            else:
                # A borrowed or clipped adjective may stay invariable.
                readings[word].append(base._replace(number="sg" if category == "noun" else ""))
                readings[word + marks[0]].append(base._replace(number="pl"))
    return dict(readings)
