"""Decides whether a word that the lexicon lacks is a mistake.

Each reason to take it as written (a name, a derivative, English) gives it a likelihood, on the
scale of the suggestions' scores. It is a mistake if a suggestion scores higher.
"""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from corsynt.morphology.reading import Reading
from corsynt.spelling.derivation import TOLERATED, has_mark
from corsynt.spelling.keys import SLIPS, listed, unaccented
from corsynt.spelling.shapes import FRAGMENTS, is_accepted_shape
from corsynt.spelling.suggester import Suggester, Suggestion
from corsynt.spelling.surroundings import Place
from corsynt.spelling.vocabulary import Vocabulary

_INCLUSIVE = re.compile(r"([^·()]+)((?:[·(][^·()]+\)?[^·()]*)+)")
_LONGEST_SYMBOL = 3


class _Prior(NamedTuple):
    """The longer a word, the less likely it is to come near a French one by chance."""

    base: float
    per_letter: float = 0.0
    floor: float = -math.inf

    def of(self, form: str) -> float:
        return max(self.floor, self.base + self.per_letter * len(form))


_NAME = {
    Place.PLAIN: _Prior(-1, -1.6, -17),
    Place.SENTENCE_START: _Prior(-5, -2.2, -26),
    Place.AMONG_NAMES: _Prior(2, -1.5, -14),
    Place.AMONG_FOREIGN_WORDS: _Prior(2, -1.5, -13),
}
_UNLISTED = {
    Place.AMONG_FOREIGN_WORDS: _Prior(-6, -1.2, -16),
    Place.QUOTED: _Prior(-4, -2, -22),
    Place.IN_CODE: _Prior(-4, -2, -22),
}
_ENGLISH = _Prior(-4, -2, -22)
_SYMBOL = _Prior(-11)
_COMPOUND = _Prior(-22)
_DERIVATIVE, _PER_GUESS = -20.0, -2.0
# Edited prose has its typos too, so having met a word there counts for less than its frequency.
_ATTESTED = -2.0


class Verdict(NamedTuple):
    """An accepted word, with its readings if they are known, or a mistake."""

    accepted: bool
    readings: tuple[Reading, ...] = ()
    suggestions: tuple[Suggestion, ...] = ()
    as_written: float = -math.inf


_ACCEPTED = Verdict(True)


class Recogniser:
    """`judge(form, place)` gives the verdict, and remembers it."""

    def __init__(self, vocabulary: Vocabulary, suggester: Suggester) -> None:
        self._vocabulary = vocabulary
        self._suggester = suggester
        self.judge = lru_cache(maxsize=20_000)(self._judge)

    def _judge(self, form: str, place: Place) -> Verdict:
        vocabulary = self._vocabulary
        if form in vocabulary.shelf.forbidden or form.lower() in vocabulary.shelf.forbidden:
            return Verdict(False, suggestions=tuple(self._suggester.suggest(form.lower())))
        if vocabulary.is_added(form) or is_accepted_shape(form):
            return _ACCEPTED
        if place is Place.AFTER_NUMBER and form in listed(FRAGMENTS, "units"):
            return _ACCEPTED
        if match := _INCLUSIVE.fullmatch(form):
            return self._inclusive(form, match[1], re.findall(r"[^·()]+", match[2]), place)
        if "-" in form:
            return self._compound(form, place)
        if form[0].isupper():
            return self._capitalised(form, place)
        return self._plain(form, place)

    def _plain(self, form: str, place: Place) -> Verdict:
        usage = self._vocabulary.usage
        if is_english := usage.is_english(form):
            if place in _UNLISTED:
                return _ACCEPTED
        elif place is Place.AMONG_FOREIGN_WORDS and form in usage.foreign_markers:
            return _ACCEPTED
        reasons = [usage.attested(form) + _ATTESTED]
        if is_english:
            reasons.append(_ENGLISH.of(form))
        if place in _UNLISTED:
            reasons.append(_UNLISTED[place].of(form))
        if len(form) <= _LONGEST_SYMBOL and not _has_vowel(form):
            reasons.append(_SYMBOL.of(form))
        readings: tuple[Reading, ...] = ()
        if not is_english and (analyses := self._vocabulary.derivation.best(form)):
            readings = self._vocabulary.derived_readings(form)
            if not self._suggester.derivational(form):
                reasons.append(_DERIVATIVE + _PER_GUESS * analyses[0].guesses)
        return self._weigh(max(reasons), self._suggester.suggest(form), readings)

    def _capitalised(self, form: str, place: Place) -> Verdict:
        usage, suggester = self._vocabulary.usage, self._suggester
        lower, starts = form.lower(), place is Place.SENTENCE_START
        if not form.isupper() and not form[1:].islower():
            place = Place.SENTENCE_START if self._vocabulary.lists(lower) else Place.AMONG_NAMES
        elif usage.is_english(form.capitalize()) and not (starts and usage.is_english(lower)):
            return _ACCEPTED
        as_written = max(_NAME[place].of(form), usage.attested(form.capitalize()))
        if form.isupper():
            # Capitals are often typed without accents.
            plain = unaccented(lower)
            if any(unaccented(found.word.lower()) == plain for found in suggester.nearest(form)):
                return _ACCEPTED
        if starts and (verdict := self.judge(lower, Place.PLAIN)).accepted:
            return verdict
        if not starts and _best_score(suggester.nearest(form)) <= as_written:
            return _ACCEPTED
        return self._weigh(as_written, suggester.suggest(form))

    def _compound(self, form: str, place: Place) -> Verdict:
        vocabulary, suggester = self._vocabulary, self._suggester
        parts = form.split("-")
        if _are_marks(parts[1:]) and vocabulary.readings(parts[0]) and len(parts[0]) > 1:
            return self._inclusive(form, parts[0], parts[1:], place)
        is_name = not form[1:].islower() or (
            form[0].isupper() and place is not Place.SENTENCE_START
        )
        if not is_name and (respelt := suggester.derivational(form.lower())):
            return Verdict(False, suggestions=tuple(suggester.ranked(respelt)))
        analyses = [] if is_name else vocabulary.derivation.best(form.lower())
        near = suggester.nearest(form)
        if analyses:
            if not all(
                has_mark(found.prefixes[0], TOLERATED) for found in analyses if found.prefixes
            ):
                near = [found for found in near if found.word.count("-") >= form.count("-")]
            return self._weigh(_COMPOUND.of(form), near, vocabulary.derived_readings(form))
        mended = [
            found._replace(word="-".join([*parts[:number], found.word, *parts[number + 1 :]]))
            for number in range(len(parts))
            for found in self._part_suggestions(parts, number, place)
        ]
        as_written = _NAME[Place.PLAIN].floor if is_name else _COMPOUND.of(form)
        if _best_score(near) > as_written or (mended and near):
            return Verdict(False, suggestions=tuple(suggester.ranked(near)))
        return self._weigh(as_written, suggester.ranked(mended))

    def _part_suggestions(
        self, parts: list[str], number: int, place: Place
    ) -> tuple[Suggestion, ...]:
        part = parts[number]
        links = number < len(parts) - 1 and part.endswith(listed(FRAGMENTS, "linking"))
        if not part or links or self._vocabulary.readings(part):
            return ()
        if part[0].isupper():
            return self.judge(part, Place.AMONG_NAMES).suggestions
        usage = self._vocabulary.usage
        others = [other for other in parts if other != part]
        is_french = any(len(o) > 1 and self._vocabulary.readings(o) for o in others) and not any(
            map(usage.is_english, others)
        )
        is_plain = is_french and len(part) > _LONGEST_SYMBOL and not usage.is_english(part)
        if not is_plain and place not in _UNLISTED:
            place = Place.AMONG_FOREIGN_WORDS
        return self.judge(part, place).suggestions

    def _inclusive(self, form: str, first: str, marks: list[str], place: Place) -> Verdict:
        """étudiant·e·s, fichier(s)."""
        readings = self._vocabulary.readings(first)
        if not readings:
            verdict = self.judge(first, place)
            if not verdict.accepted:
                rest = form.removeprefix(first)
                mended = (found._replace(word=found.word + rest) for found in verdict.suggestions)
                return verdict._replace(suggestions=tuple(mended))
            readings = verdict.readings
        if "(" in form or not _are_marks(marks):
            return _ACCEPTED
        is_plural = any(mark in listed(FRAGMENTS, "plural") for mark in marks)
        declined = (
            reading._replace(gender="", number="pl" if is_plural else reading.number)
            for reading in readings
            if reading.tense in ("", "participle")
        )
        return Verdict(True, tuple(dict.fromkeys(declined)))

    @staticmethod
    def _weigh(
        as_written: float, rivals: list[Suggestion], readings: tuple[Reading, ...] = ()
    ) -> Verdict:
        if as_written > _best_score(rivals):
            return Verdict(True, readings)
        return Verdict(False, suggestions=tuple(rivals), as_written=as_written)


def _best_score(suggestions: list[Suggestion]) -> float:
    return suggestions[0].score if suggestions else -math.inf


def _are_marks(parts: list[str]) -> bool:
    marks = listed(FRAGMENTS, "singular") + listed(FRAGMENTS, "plural")
    return all(part.lower() in marks for part in parts)


def _has_vowel(form: str) -> bool:
    return not set(unaccented(form).decode()).isdisjoint("".join(listed(SLIPS.name, "vowels")))
