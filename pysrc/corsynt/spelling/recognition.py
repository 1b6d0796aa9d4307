"""Decides whether a word that the lexicon lacks is a mistake.

Each reason to take it as written (a name, a derivative, English) gives it a likelihood, on the
scale of the candidates' scores. It is a mistake if a candidate scores higher.
"""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from corsynt.morphology.reading import Reading
from corsynt.spelling.accents import (
    accented_twins,
    differ_by_capitals_accents,
    has_foreign_letter,
    is_usual_name,
)
from corsynt.spelling.correctors.candidate import EDIT, GENERATION, SPLIT, Candidate
from corsynt.spelling.correctors.search import Search
from corsynt.spelling.correctors.slips import SEPARATOR, SILENT_LETTER
from corsynt.spelling.derivation.derivatives import TOLERATED, has_mark
from corsynt.spelling.habits import Items
from corsynt.spelling.inclusive import Inclusive, are_endings, cut_inclusive
from corsynt.spelling.keys import letters_of, loose_key, unaccented
from corsynt.spelling.rare_words import commoner_twins
from corsynt.spelling.shapes import is_accepted_shape
from corsynt.spelling.supplement import supplement_readings
from corsynt.spelling.surroundings import Place
from corsynt.spelling.vocabulary import Vocabulary

_INFLECTED_ACRONYM = re.compile(r"([A-Z]{2,})([a-z]+)")
_DRAWN_OUT = re.compile(r"(.)\1{2,}")
_LONGEST_SYMBOL = 3
_SHORTEST_TERM, _SHORTEST_LATIN = 8, 7
_LONGEST_WITH_ONE_SLIP = 5


class _Prior(NamedTuple):
    """The longer a word, the less likely it is to come near a listed one by chance."""

    base: float
    per_letter: float = 0.0
    floor: float = -math.inf

    def of(self, form: str) -> float:
        return max(self.floor, self.base + self.per_letter * len(form))


_NAME = {
    Place.PLAIN: _Prior(-1.5, -2, -18.5),
    Place.SENTENCE_START: _Prior(-6, -2.2, -24),
    Place.BEFORE_DEFINITION: _Prior(-3, -2, -20),
    Place.AMONG_NAMES: _Prior(-1, -1.8, -16),
    Place.AMONG_FOREIGN_WORDS: _Prior(2, -1.5, -13),
}
_UNLISTED = {
    Place.AMONG_FOREIGN_WORDS: _Prior(-6, -1.2, -16),
    Place.QUOTED: _Prior(-4, -2, -22),
    Place.IN_CODE: _Prior(-4, -2, -22),
    Place.AFTER_SLASH: _Prior(-4, -2, -22),
    Place.CITED: _Prior(-5, -1.5, -18),
}
_JARGON = _Prior(-5, -2.2, -24)
_ENGLISH = _Prior(-8, -2, -24)
_SYMBOL = _Prior(-14)
_SCIENTIFIC_TERM = _Prior(-26)
_COINED = _Prior(-30)
_LATIN = _Prior(-20)
_MISPLACED_CAPITAL = _Prior(-8, -2.2, -26)
_UNMISTAKABLE = -14.0
_COMPOUND = _Prior(-22)
_DERIVATIVE, _PER_GUESS = -20.0, -2.0
# Edited prose has its typos too, so having met a word there counts for less than its frequency.
_ATTESTED = -4.0
# Any short string is a name or a code somewhere.
_SHORT_WORD, _SHORT_ATTESTED = 4, 1.5
_RARER_AS_A_WHOLE = 4.0


class Verdict(NamedTuple):
    """An accepted word, with its readings if they are known, or a mistake."""

    accepted: bool
    readings: tuple[Reading, ...] = ()
    candidates: tuple[Candidate, ...] = ()
    as_written: float = -math.inf


_ACCEPTED = Verdict(True)


def as_jargon(form: str) -> float:
    """The likelihood that a word which nothing explains is meant as it is written."""
    return _JARGON.of(form)


class Recogniser:
    """`judge(form, place)` gives the verdict, and remembers it."""

    def __init__(self, vocabulary: Vocabulary, search: Search) -> None:
        self._vocabulary = vocabulary
        self._fragments = vocabulary.fragments
        self._search = search
        self.judge = lru_cache(maxsize=2_000)(self._judge)

    def _judge(self, form: str, place: Place) -> Verdict:
        vocabulary, fragments = self._vocabulary, self._fragments
        if vocabulary.shelf.forbids(form):
            return Verdict(False, candidates=tuple(self._search.thorough(form.lower())))
        if vocabulary.is_added(form) or place is Place.AFTER_TITLE_OR_FIRST_NAME:
            return _ACCEPTED
        if alike := commoner_twins(form, vocabulary, self._search):
            return Verdict(False, candidates=tuple(alike), as_written=alike[0].score)
        acronym = place is not Place.AMONG_FOREIGN_WORDS and _INFLECTED_ACRONYM.fullmatch(form)
        if acronym and acronym[2] in fragments.never_after_acronym:
            # The ending may be part of a name, so the fix is unsure.
            singular = self._search.scored(acronym[1], SILENT_LETTER, GENERATION)
            return Verdict(False, candidates=(singular,), as_written=singular.score)
        if readings := supplement_readings(form.lower(), vocabulary.language):
            return Verdict(True, readings)
        if place is not Place.AMONG_NAMES and (misread := self._with_l_for_i(form)):
            return Verdict(False, candidates=(misread,), as_written=misread.score)
        if is_accepted_shape(form, fragments.ordinal) or self._is_drawn_out_cry(form.lower()):
            return _ACCEPTED
        if place is Place.AFTER_SLASH and are_endings([form], fragments):
            return _ACCEPTED
        if place is Place.AFTER_NUMBER and form in fragments.units:
            return _ACCEPTED
        if place is Place.AMONG_NAMES and form in fragments.particles:
            return _ACCEPTED
        if has_foreign_letter(form, vocabulary) and form[1:].islower():
            place = Place.AMONG_FOREIGN_WORDS
        may_be_verb = form.islower() or (place.opens_sentence and form[1:].islower())
        if may_be_verb and (verdict := self._with_pronouns(form.lower())):
            return verdict
        if (cut := cut_inclusive(form, fragments)) and (
            not form.replace("-", "").isalpha() or cut.readings(vocabulary)
        ):
            return self._inclusive(form, cut, place)
        if "-" in form:
            return self._compound(form, place)
        if form[0].isupper():
            return self._capitalised(form, place)
        return self._plain(form, place)

    def _with_l_for_i(self, form: str) -> Candidate | None:
        """Scanned text has a capital I for an l: Ià, iI."""
        meant = form.replace("I", "l")
        if meant == form or form.isupper() or not meant.islower() or len(form) == 1:
            return None
        vocabulary = self._vocabulary
        is_ordinal = form[1:] in self._fragments.ordinal
        if (
            is_ordinal
            or vocabulary.frequencies.count(form)
            or not vocabulary.frequencies.count(meant)
        ):
            return None
        return self._search.scored(meant, SEPARATOR, EDIT) if vocabulary.lists(meant) else None

    def _is_drawn_out_cry(self, form: str) -> bool:
        """Pffff, ouiii."""
        return bool(_DRAWN_OUT.search(form)) and any(
            reading.category == "intj"
            for times in (1, 2, 3)
            for short in [_DRAWN_OUT.sub(r"\1" * times, form)]
            for reading in self._vocabulary.readings(short)
            + supplement_readings(short, self._vocabulary.language)
        )

    def _with_pronouns(self, form: str) -> Verdict | None:
        """A verb that is new, misspelt, or wrongly joined to its pronouns; None if it is none."""
        if not (hosts := self._search.joints.hosts(form)):
            return None
        is_listed = any(map(self._vocabulary.readings, hosts))
        if not is_listed and any(self.judge(host, Place.PLAIN).readings for host in hosts):
            return _ACCEPTED
        if joined := self._search.with_pronouns(form):
            return Verdict(False, candidates=tuple(joined), as_written=_COMPOUND.of(form))
        return None

    def _plain(self, form: str, place: Place) -> Verdict:
        frequencies, fragments = self._vocabulary.frequencies, self._fragments
        is_english = frequencies.is_english(form)
        if place in _UNLISTED and (is_english or form in frequencies.foreign_markers):
            return _ACCEPTED
        reasons = [
            frequencies.attested(form) + _ATTESTED - (len(form) <= _SHORT_WORD) * _SHORT_ATTESTED
        ]
        if is_english:
            reasons.append(_ENGLISH.of(form))
        if place in _UNLISTED:
            reasons.append(_UNLISTED[place].of(form))
        if len(form) <= _LONGEST_SYMBOL and not _has_vowel(form, self._vocabulary.letters.vowels):
            reasons.append(_SYMBOL.of(form))
        for endings, prior in ((fragments.learned, _SCIENTIFIC_TERM), (fragments.coined, _COINED)):
            if len(form) >= _SHORTEST_TERM and _ends_with(form, endings, fragments.number_marks):
                reasons.append(prior.of(form))
        if len(form) >= _SHORTEST_LATIN and form.endswith(fragments.only_latin):
            reasons.append(_LATIN.of(form))
        readings: tuple[Reading, ...] = ()
        if not is_english and (analyses := self._vocabulary.derivation.best(form)):
            if self._search.derivational(form):
                return Verdict(False, candidates=tuple(self._search.thorough(form)))
            readings = self._vocabulary.derived_readings(form)
            reasons.append(_DERIVATIVE + _PER_GUESS * analyses[0].guesses)
        # What is well attested is only mistaken for a word that is very near.
        rivals = self._search.nearest(form)
        if max(reasons) <= max(_UNMISTAKABLE, _best_score(rivals)):
            rivals = self._search.thorough(form)
        if is_english and _best_score(_cognates(form, rivals)) < max(reasons):
            rivals = _cognates(form, rivals)
        if readings:
            # Some prefixes are words too: suractivation is not sur activation.
            rivals = [
                found for found in rivals if not found.word.startswith(f"{analyses[0].prefix} ")
            ]
        if place not in _UNLISTED and accented_twins(form, rivals, self._vocabulary):
            return Verdict(False, candidates=tuple(rivals), as_written=max(reasons))
        return self._weigh(max(reasons), rivals, readings)

    def _capitalised(self, form: str, place: Place) -> Verdict:
        frequencies, search = self._vocabulary.frequencies, self._search
        if "'" in form and not place.opens_sentence and form[1] != "'":
            return _ACCEPTED
        if not (form.isupper() or form[1:].islower()):
            # Shift held for a letter too long, or a capital in the middle of an accented word.
            return self._weigh(_MISPLACED_CAPITAL.of(form), search.thorough(form))
        as_written = max(_NAME[place].of(form), frequencies.attested(form.capitalize()))
        if search.with_same_letters(form) and (
            verdict := self._if_unaccented(form, place, as_written)
        ):
            return verdict
        lower, starts = form.lower(), place.opens_sentence
        if frequencies.is_english(form.capitalize()) and not (
            starts and frequencies.is_english(lower)
        ):
            return _ACCEPTED
        if starts and (verdict := self.judge(lower, Place.PLAIN)).accepted:
            return verdict
        if starts and self._is_phrase_run_together(form):
            as_written += _ATTESTED
        if not starts and not any(
            map(self._may_be_capitalised, search.near_and_likelier(form, as_written))
        ):
            return _ACCEPTED
        # Names have many spellings, so one name is no reason to doubt another.
        rivals = search.thorough(form)
        if _best_score([found for found in rivals if found.word.islower()]) < as_written:
            return _ACCEPTED
        return Verdict(False, candidates=tuple(rivals), as_written=as_written)

    def _if_unaccented(self, form: str, place: Place, as_written: float) -> Verdict | None:
        """The verdict on a capitalised word that may only lack its accents."""
        count, near = self._vocabulary.frequencies.count, self._search.nearest(form)
        if not (accented := accented_twins(form, near, self._vocabulary)):
            return None
        if (
            form.isupper()
            or self._is_free_name(form)
            or is_usual_name(form, accented, self._vocabulary)
        ):
            return _ACCEPTED
        # Inside a sentence, a name in use is not a common word without its accent: Petri.
        is_name = count(form) and near[0].word.islower() and as_written > near[0].score
        is_bare = place is Place.PLAIN and form.isascii() and not is_name
        if place.opens_sentence or (is_bare and not all(map(self._is_conjugated, accented))):
            return Verdict(False, candidates=tuple(near), as_written=as_written)
        return None

    def _is_conjugated(self, word: str) -> bool:
        """Such a form takes no capital inside a sentence: Integra is not intégra."""
        readings = self._vocabulary.readings(word)
        return bool(readings) and all(found.tense and found.person for found in readings)

    def _is_free_name(self, form: str) -> bool:
        return bool(traits := self._fragments.free_names) and any(
            trait in traits
            for name in self._search.with_same_letters(form)
            for reading in self._vocabulary.lexicon.readings(name)
            for trait in reading.traits
        )

    def _is_phrase_run_together(self, form: str) -> bool:
        """Mamère. With an article it may as well be a surname: Laporte."""
        phrases = [
            found.word
            for found in self._search.splits.as_typed(form.lower())
            for reading in self._vocabulary.readings(found.word.partition(" ")[0])
            if "possessive" in reading.traits
        ]
        return bool(phrases) and any(
            found.word in phrases for found in self._search.thorough(form)[:1]
        )

    def _may_be_capitalised(self, word: str) -> bool:
        """Inside a sentence, a grammatical word never is."""
        categories = {reading.category for reading in self._vocabulary.readings(word)}
        return word.islower() and categories.isdisjoint(("det", "pron", "adp", "cconj", "sconj"))

    def _compound(self, form: str, place: Place) -> Verdict:
        vocabulary, search = self._vocabulary, self._search
        parts = form.split("-")
        if form.lower() in self._fragments.apart:
            apart = Candidate(" ".join(parts), _UNMISTAKABLE, SEPARATOR, SPLIT)
            return Verdict(False, candidates=(apart,))
        if vocabulary.is_left_to_rules(form.lower()):
            return _ACCEPTED
        is_name = not form[1:].islower() or (form[0].isupper() and not place.opens_sentence)
        if not is_name and (respelt := search.derivational(form.lower())):
            return Verdict(False, candidates=tuple(search.ranked(respelt)))
        analyses = [] if is_name else vocabulary.derivation.best(form.lower())
        near = search.nearest(form)
        if any(differ_by_capitals_accents(form, found.word) for found in near):
            return _ACCEPTED
        if analyses:
            if not all(
                has_mark(found.prefixes[0], TOLERATED) for found in analyses if found.prefixes
            ):
                near = [found for found in near if found.word.count("-") >= form.count("-")]
            # A listed word that nobody writes is no rival: sous-comités, sous-comites.
            near = [found for found in near if not self._is_unheard_of(found.word, form)]
            return self._weigh(_COMPOUND.of(form), near, vocabulary.derived_readings(form))
        mended = [
            found._replace(word="-".join([*parts[:number], found.word, *parts[number + 1 :]]))
            for number in range(len(parts))
            for found in self._part_candidates(parts, number, place)
        ]
        as_written = _NAME[Place.AMONG_NAMES].floor if is_name else _COMPOUND.of(form)
        if _best_score(near) <= as_written and not (mended and near):
            return self._weigh(as_written, search.ranked(mended))
        near = near + [found._replace(score=found.score - _RARER_AS_A_WHOLE) for found in mended]
        return Verdict(False, candidates=tuple(search.ranked(near)), as_written=as_written)

    def _is_unheard_of(self, rival: str, form: str) -> bool:
        is_respelling = letters_of(rival) == letters_of(form)
        return not (is_respelling or self._vocabulary.frequencies.count(rival))

    def _part_candidates(
        self, parts: list[str], number: int, place: Place
    ) -> tuple[Candidate, ...]:
        part = parts[number]
        links = number < len(parts) - 1 and part.endswith(self._fragments.linking)
        # A name loses its capital in an identifier: debian-installer.
        if not part or links or any(map(self._vocabulary.readings, (part, part.upper()))):
            return ()
        if part[0].isupper():
            return self.judge(part, Place.AMONG_NAMES).candidates
        frequencies = self._vocabulary.frequencies
        others = [other for other in parts if other != part]
        if frequencies.is_english(part) and all(len(other) <= _LONGEST_SYMBOL for other in others):
            return ()
        is_native = any(len(o) > 1 and self._vocabulary.readings(o) for o in others) and not any(
            map(frequencies.is_english, others)
        )
        is_plain = is_native and len(part) > _LONGEST_SYMBOL
        if not is_plain and place not in _UNLISTED:
            place = Place.AMONG_FOREIGN_WORDS
        return self.judge(part, place).candidates

    def _inclusive(self, form: str, cut: Inclusive, place: Place) -> Verdict:
        readings = cut.readings(self._vocabulary)
        if not readings:
            verdict = self.judge(cut.stem, place)
            if not verdict.accepted:
                rest = form.removeprefix(cut.stem)
                mended = (found._replace(word=found.word + rest) for found in verdict.candidates)
                return verdict._replace(candidates=tuple(mended))
            readings = verdict.readings
        return Verdict(True, cut.opened(readings, self._fragments))

    @staticmethod
    def _weigh(
        as_written: float, rivals: list[Candidate], readings: tuple[Reading, ...] = ()
    ) -> Verdict:
        if as_written > _best_score(rivals):
            return Verdict(True, readings)
        return Verdict(False, candidates=tuple(rivals), as_written=as_written)


def _best_score(candidates: list[Candidate]) -> float:
    return candidates[0].score if candidates else -math.inf


def _cognates(form: str, rivals: list[Candidate]) -> list[Candidate]:
    """English is written for a word spelt nearly alike (connection), not for one that rhymes."""
    from rapidfuzz.distance import OSA

    key, most = loose_key(form), 1 if len(form) <= _LONGEST_WITH_ONE_SLIP else 2
    return [found for found in rivals if OSA.distance(key, loose_key(found.word)) <= most]


def _ends_with(form: str, endings: Items, number_marks: Items) -> bool:
    return any(form.removesuffix(mark).endswith(endings) for mark in ("", *number_marks[:1]))


def _has_vowel(form: str, vowels: Items) -> bool:
    return not set(unaccented(form).decode()).isdisjoint("".join(vowels))
