"""Ranks a misspelt word's candidates again in its sentence, so that the first also agrees."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from corsynt.fault import Edit
from corsynt.morphology.spellings import in_style_of
from corsynt.spelling.correctors.candidate import EDIT, GENERATION, SKELETON, Candidate
from corsynt.spelling.correctors.search import MOST_CANDIDATES, Search
from corsynt.spelling.correctors.slips import LEFT_OUT
from corsynt.spelling.keys import loose_key
from corsynt.spelling.recognition import as_jargon
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.suggestion.tag_shares import tag_shares
from corsynt.syntax.slots import tags_of
from corsynt.text.sentence import Sentence
from corsynt.usage.model import END, START

Tags = NDArray[np.float32]
"""For each word of a sentence, the probability of each tag."""

_TAG_WEIGHT = 0.5
_USAGE_WEIGHT = 0.5
_LEAST_USAGE, _MOST_USAGE = -3.0, 9.0
# Frequencies favours the commonest words, which must not outbid a mere accent: cable, câble, cible.
_SAME_LETTERS = 1.5
# A corrector gives one cost to all that it finds, and the sentence may favour any common word. So
# what looks or sounds more like the written word gains a little: génére, génère, générale.
_DISTANCE_WEIGHT, _OTHER_SOUND = 0.5, 1.0
# A rule explains however many letters change: karo, chevals.
_FURTHEST_BY_RULE, _FURTHEST_REGULARISED = 10.0, 5.0
_SMOOTHING = 0.001
_LEAST_ODDS = 0.25
_GRAMMAR_FAULT = 4.0
_BROKEN_ELISION = 4.0
_SILENT_INFLECTION, _HEARD_INFLECTION = 0.5, 4.0
_LONGEST_MARK = 3
_MOST_VERIFIED = 3


class Choice(NamedTuple):
    edit: Edit
    score: float
    corrector: str


class Rules(Protocol):
    """The grammar, as suggestions meet it."""

    def fit(self, text: str, edit: Edit) -> tuple[Edit, int]:
        """Mends an edit's elision in a sentence, and counts the faults that then touch it."""


def _elision_before(sentence: Sentence, index: int) -> str:
    before = sentence.tokens[index - 1]
    is_elided = index and before.kind == "word" and before.form.endswith("'")
    return before.form.lower() if is_elided else ""


class Fitter:
    """Weighs the scorer's opinion of every suggestion, and the rules' of the first few."""

    def __init__(self, vocabulary: Vocabulary, search: Search, rules: Rules) -> None:
        self._rules = rules
        self._vocabulary = vocabulary
        self._search = search
        self._tag_shares = tag_shares(vocabulary)

    def choices(
        self,
        sentence: Sentence,
        index: int,
        tags: Tags,
        candidates: Sequence[Candidate],
    ) -> list[Choice]:
        """The edits that mend word `index` of a sentence, best first."""
        text, token = sentence.text, sentence.tokens[index]
        written = text[token.start : token.end]
        # A suggestion may hold the elision that is already there: c'est-à-dire.
        elision = _elision_before(sentence, index)

        unlike = {found: self._unlikeness(token.form, found) for found in candidates}
        least = min(unlike.values(), default=0)

        def choice(found: Candidate) -> Choice:
            bare = found.word.removeprefix(elision)
            word = bare if written.replace("I", "l") == bare else in_style_of(written, bare)
            edit = Edit(token.start, token.end, word.replace("'", "’") if "’" in text else word)
            fitness = self._fitness(found.word, tags[index], elision)
            fitness += _USAGE_WEIGHT * self._usage_odds(sentence, index, bare)
            fitness += _SAME_LETTERS * (loose_key(bare) == loose_key(token.form))
            fitness -= unlike[found] - least
            return Choice(edit, found.score + fitness, found.corrector)

        by_edit = {(made := choice(found)).edit: (made, found) for found in candidates}
        verified: dict[Edit, Choice] = {}
        while by_edit and len(verified) < _MOST_VERIFIED:
            best, found = max(by_edit.values(), key=lambda pair: pair[0].score)
            if best.score < as_jargon(token.form) or any(
                done.score >= best.score for done in verified.values()
            ):
                break
            del by_edit[best.edit]
            edit, faults = self._rules.fit(text, best.edit)
            verified[best.edit] = best._replace(
                edit=edit, score=best.score - _GRAMMAR_FAULT * bool(faults)
            )
            if faults and len(verified) == 1:
                for other in self._inflections(found):
                    # Its cost already covers one letter left out.
                    beyond = self._search.slip_cost(found.word, other.word) - LEFT_OUT
                    unlike[other] = unlike[found] + _DISTANCE_WEIGHT * max(0, beyond)
                    made = choice(other)
                    if made.edit not in by_edit or by_edit[made.edit][0].score < made.score:
                        by_edit[made.edit] = made, other
        others = (self._with_elision(made, verified) for made, _ in by_edit.values())
        pool = [*verified.values(), *others]
        return sorted(pool, key=lambda made: -made.score)[:MOST_CANDIDATES]

    def _with_elision(self, made: Choice, verified: dict[Edit, Choice]) -> Choice:
        """Gives an unverified choice the mended article of one that begins with the same sound."""
        word = made.edit.replacement
        starts_with_vowel = self._vocabulary.starts_with_vowel
        for plain, (mended, _, _) in verified.items():
            if (
                mended.end == plain.end
                and mended.replacement.endswith(plain.replacement)
                and starts_with_vowel(plain.replacement) == starts_with_vowel(word)
            ):
                lead = mended.replacement.removesuffix(plain.replacement)
                return made._replace(edit=Edit(mended.start, mended.end, lead + word))
        return made

    def _unlikeness(self, form: str, found: Candidate) -> float:
        distance = found.cost
        if found.corrector not in (EDIT, SKELETON):
            furthest = _FURTHEST_REGULARISED if found.corrector == GENERATION else _FURTHEST_BY_RULE
            distance = min(furthest, self._search.slip_cost(form, found.word, furthest))
        sounds_alike = self._search.sound_alike(form, found.word)
        return _DISTANCE_WEIGHT * distance + _OTHER_SOUND * (not sounds_alike)

    def _fitness(self, word: str, expected: NDArray[np.float32], elision: str) -> float:
        fitness = 0.0
        if tags := tags_of(self._vocabulary.candidate_readings(word)):
            # The word's frequency already counts how common its tags are.
            usual = self._tag_shares[tags].sum()
            odds = (expected[tags].sum() + _SMOOTHING) / (usual + _SMOOTHING)
            fitness = _TAG_WEIGHT * math.log(odds + _LEAST_ODDS)
        if elision and not word.startswith(elision):
            fitness -= _BROKEN_ELISION * (not self._vocabulary.starts_with_vowel(word))
        return fitness

    def _usage_odds(self, sentence: Sentence, index: int, word: str) -> float:
        """How much likelier usage makes a word between these neighbours than anywhere."""
        forms = [found.form.lower() for found in sentence.words]
        before = [START, START, *forms[:index]][-2:]
        after = [*forms[index + 1 :], END][:2]
        own = (
            word.lower().replace("'", "' ").split()
            if self._is_elided(word)
            else word.lower().split()
        )
        likelihood = self._vocabulary.usage.likelihood
        apart = likelihood(["", "", *own]) + likelihood(["", "", *after])
        contexts = [before]
        # The word before will be elided once this one is in place.
        if self._vocabulary.starts_with_vowel(word):
            contexts.append([before[0], before[1][:-1] + "'"])
        together = max(likelihood([*context, *own, *after]) for context in contexts)
        odds = (together - apart) * math.log(10)
        # The counts know little of a rare word, and must not bury it.
        return max(_LEAST_USAGE, min(_MOST_USAGE, odds))

    def _is_elided(self, word: str) -> bool:
        return "'" in word and not self._vocabulary.lists(word)

    def _inflections(self, found: Candidate) -> Iterator[Candidate]:
        """The forms of the same lemma that a writer may have meant by this one."""
        from rapidfuzz.distance import Levenshtein

        for lemma in dict.fromkeys(
            reading.lemma for reading in self._vocabulary.candidate_readings(found.word)
        ):
            for form in dict(self._vocabulary.paradigm(lemma)):
                if 0 < Levenshtein.distance(form, found.word) <= _LONGEST_MARK:
                    is_silent = self._search.sound_alike(form, found.word)
                    cost = found.cost + (_SILENT_INFLECTION if is_silent else _HEARD_INFLECTION)
                    yield self._search.scored(form, cost, GENERATION)
