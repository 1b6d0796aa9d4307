"""Pools the correctors' candidates for a word and ranks them, without its sentence."""

import heapq
import math
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from pathlib import Path

from corsynt.settings import Settings
from corsynt.spelling.correctors import slips
from corsynt.spelling.correctors.candidate import (
    DERIVATION,
    EDIT,
    GENERATION,
    JOIN,
    PHONETIC,
    SKELETON,
    SPLIT,
    Candidate,
)
from corsynt.spelling.correctors.index import WordIndex, build_index
from corsynt.spelling.correctors.joints import Joined, Joints
from corsynt.spelling.correctors.phonetics import Phonetics
from corsynt.spelling.correctors.regeneration import Regenerator
from corsynt.spelling.correctors.splits import Splits
from corsynt.spelling.habits import existing
from corsynt.spelling.keys import letters_of, loose_key, unaccented
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.support.cache import cached_bytes
from corsynt.support.terminal import show_progress
from corsynt.translation import tr

MOST_CANDIDATES = 8

_LONGEST_WORD = 40
# A word that sounds right costs this, and this share of its slips.
_BY_EAR, _SLIPS_BY_EAR = 2.5, 0.3
# A short ending may be there by chance; a long one was meant.
_WRONG_ENDING = {False: 3.2, True: 2.5}
_WRONG_JOIN = 3.0
_WRONG_SUFFIX = 6.0
# How much rarer a verb is with a given pronoun than at all.
_WITH_PRONOUN = 3.0
# Unless the best candidate is this cheap and this likely, words further away are searched too.
_CONVINCING_COST, _CONVINCING_SCORE = 4.7, -20.0
_SHORT_WORD, _LONG_WORD = 4, 9
_HIGHEST_COST = 18.0
_WIDEST_GAP = 12.0
_ROUNDING = 1e-9
_EXTRA_COST = {"balanced": (0.0, 0.0), "typing": (0.0, 4.0), "ear": (4.0, 0.0)}
"""What each bias adds to a slip of the keyboard, and to a spelling by ear."""

# In a billion words.
_COMMON_COUNT = 100
_LARGEST_UNCACHED_LIST = 5_000
_LARGEST_SCANNED_LIST = 60_000
_CODE = [
    Path(__file__).parent / name for name in ("index.py", "hashing.py", "sieves.py", "../keys.py")
]


def _is_searchable(word: str) -> bool:
    return len(word) <= _LONGEST_WORD and bool(unaccented(letters_of(word)))


class Search:
    """Its indexes are compiled and loaded when first needed."""

    def __init__(self, vocabulary: Vocabulary, settings: Settings) -> None:
        self._vocabulary = vocabulary
        self._vowels = "".join(vocabulary.letters.vowels).encode()
        self.slip_cost = slips.Slips(vocabulary.letters).cost
        self._extra_for_slip, self._extra_by_ear = _EXTRA_COST[settings.spelling_bias]
        self.joints = Joints(vocabulary.lexicon, self._one_edit_from)
        self.splits = Splits(vocabulary)
        self.nearest = lru_cache(maxsize=200)(self._nearest)
        self.thorough = lru_cache(maxsize=200)(self._thorough)
        # A word that opens a sentence is looked for with its capital, then without.
        self._near_letters = lru_cache(maxsize=8)(self._find_near)
        self._sounding_like = lru_cache(maxsize=8)(self._find_by_ear)

    def refresh(self) -> None:
        """Forget all that came from the user's dictionaries."""
        self.__dict__.pop("_indexes", None)
        for found in (self.nearest, self.thorough, self._near_letters, self._sounding_like):
            found.cache_clear()

    def scored(self, word: str, cost: float, corrector: str) -> Candidate:
        return Candidate(word, self._vocabulary.likelihood(word) - cost, cost, corrector)

    def ranked(self, suggestions: Iterable[Candidate]) -> list[Candidate]:
        """The best few, each word once."""
        best: dict[str, Candidate] = {}
        for found in sorted(suggestions, key=lambda found: (-found.score, found.word)):
            is_elided = found.word.endswith("'")
            if not is_elided and not self._vocabulary.shelf.forbids(found.word):
                best.setdefault(found.word.lower(), found)
        kept = list(best.values())[:MOST_CANDIDATES]
        return [found for found in kept if found.score > kept[0].score - _WIDEST_GAP]

    def sound_alike(self, first: str, second: str) -> bool:
        return self._phonetics.sound_alike(first, second)

    def with_same_letters(self, word: str) -> list[str]:
        """The words that differ only by their accents, hyphens and apostrophes."""
        letters, keys = unaccented(letters_of(word)), [loose_key(word)]
        alike = (found for index in self._indexes for found in index.with_keys(keys))
        return [found for found in alike if unaccented(letters_of(found)) == letters]

    def _nearest(self, word: str) -> list[Candidate]:
        """The quick search: words one edit away, accents and doubled letters apart."""
        if not _is_searchable(word):
            return []
        return self.ranked(self._as_slips(word, self._one_edit_from(word), EDIT))

    def near_and_likelier(self, word: str, score: float) -> Iterator[str]:
        """Sooner than `nearest`: the words in small letters that it would score above this."""
        likelihood = self._vocabulary.likelihood
        for found in self._one_edit_from(word) if _is_searchable(word) else ():
            if found.islower() and (limit := likelihood(found) - score) > slips.ACCENT_LEFT_OUT:
                cost = self.slip_cost(word, found, limit)
                if self._as_slip(found, cost, EDIT).score > score:
                    yield found

    def _one_edit_from(self, word: str) -> list[str]:
        return self._near_letters(word.lower())

    def _find_near(self, word: str) -> list[str]:
        return [found for index in self._indexes for found in index.one_edit_from(word)]

    def _thorough(self, word: str) -> list[Candidate]:
        """The full search."""
        if not _is_searchable(word):
            return []
        lower = word.lower()
        pool = [*self.nearest(word), *self.by_ear(word), *self.splits.as_typed(lower)]
        for ending, form in self._regenerator.forms(lower):
            pool.append(self.scored(form, _WRONG_ENDING[len(ending) > 2], GENERATION))
        pool += self.derivational(lower)
        pool += self._as_joined(lower, self.joints.parted(lower), SPLIT)
        pool += self.splits.by_ear(lower)
        best = max(pool, key=lambda found: found.score, default=None)
        if (
            best is None
            or best.cost > _CONVINCING_COST + self._extra_for_slip
            or best.score < _CONVINCING_SCORE
        ):
            pool += self._further(word, loose_key(word), {found.word for found in pool})
        return self.ranked(found for found in pool if found.word != word)

    def derivational(self, word: str) -> list[Candidate]:
        """The word with its prefix joined rightly, or with the suffix that usage has chosen."""
        derivation = self._vocabulary.derivation
        return [
            *(self.scored(form, _WRONG_JOIN, DERIVATION) for form in derivation.respellings(word)),
            *(self.scored(form, _WRONG_SUFFIX, DERIVATION) for form in derivation.rivals(word)),
        ]

    def with_pronouns(self, word: str) -> list[Candidate]:
        """For a word that ends in hyphened pronouns: the verbs meant, rightly joined to them."""
        return self.ranked(self._as_joined(word, self.joints.mended(word), JOIN))

    def _as_joined(self, word: str, found: Iterable[Joined], corrector: str) -> Iterator[Candidate]:
        for verb, joined in found:
            if joined != word:
                # The writer may have joined two right words without changing the verb.
                is_unchanged = word == f"{verb}-{joined.partition('-')[2]}"
                cost = slips.ACCENT_LEFT_OUT if is_unchanged else self.slip_cost(word, joined)
                score = self._vocabulary.likelihood(verb) - _WITH_PRONOUN - cost
                yield Candidate(joined, score, cost, corrector)

    def _as_slips(self, word: str, candidates: Iterable[str], corrector: str) -> list[Candidate]:
        """Measuring is the slow part, so it stops at words too rare to be ranked anyway."""
        likelihood = self._vocabulary.likelihood
        found: list[Candidate] = []
        scores = [-math.inf] * MOST_CANDIDATES
        for candidate in sorted(sorted(set(candidates) - {word}), key=likelihood, reverse=True):
            if (affordable := likelihood(candidate) - scores[0]) < slips.ACCENT_LEFT_OUT:
                break
            limit = min(_HIGHEST_COST, affordable + _ROUNDING)
            if (cost := self.slip_cost(word, candidate, limit)) <= limit:
                found.append(self._as_slip(candidate, cost, corrector))
                heapq.heappushpop(scores, found[-1].score)
        return found

    def _as_slip(self, word: str, cost: float, corrector: str) -> Candidate:
        # An accent or a doubled letter is neither kind of mistake more than the other.
        extra = self._extra_for_slip if cost > slips.ACCENT_ADDED else 0
        return self.scored(word, cost + extra, corrector)

    def _further(self, word: str, key: bytes, met: set[str]) -> list[Candidate]:
        """Words more than an edit away: any with the same skeleton, and the common ones."""
        from rapidfuzz.distance import OSA

        edits = 3 if len(key) >= _LONG_WORD else 2
        same_skeleton = {
            found
            for index in self._indexes
            for found in index.with_skeleton_of(key, self._vowels)
            if OSA.distance(key, loose_key(found)) <= edits
        }
        common = {
            found
            for index in (self._indexes if len(key) > _SHORT_WORD else [])
            for found in index.common_within(key, edits)
        }
        return [
            *self._as_slips(word, same_skeleton - met, SKELETON),
            *self._as_slips(word, common - same_skeleton - met, EDIT),
        ]

    def by_ear(self, word: str) -> Iterator[Candidate]:
        """The words that sound the same."""
        for found in self._sounding_like(word.lower()):
            cost = _BY_EAR + _SLIPS_BY_EAR * self.slip_cost(word, found)
            if word.islower() and not found.islower():
                cost += slips.CAPITAL
            yield self.scored(found, cost + self._extra_by_ear, PHONETIC)

    def _find_by_ear(self, word: str) -> list[str]:
        pronunciations, found = self._phonetics.pronunciations(word), []
        for index in self._indexes:
            spellings = self._phonetics.spellings(pronunciations, index.continuations)
            alike = index.with_keys(map(loose_key, spellings))
            found += [other for other in alike if letters_of(other) in spellings]
        return found

    @cached_property
    def _phonetics(self) -> Phonetics:
        return Phonetics(self._vocabulary.language)

    @cached_property
    def _regenerator(self) -> Regenerator:
        return Regenerator(
            self._vocabulary.lexicon, "any" in self._vocabulary.letters.misinflected_stems
        )

    @cached_property
    def _lexicon_index(self) -> WordIndex:
        lexicon, frequencies = self._vocabulary.lexicon, self._vocabulary.frequencies

        def build() -> bytes:
            show_progress("corsynt: " + tr("indexing the lexicon for suggestions") + " ")
            words: Iterator[bytes] = iter(lexicon.automaton)
            # A lexicon may hold more words than it lists. Those in use are suggested too.
            if lexicon.has_unlisted_forms:
                unlisted = sorted(filter(lexicon.is_unlisted, frequencies.words()))
                words = heapq.merge(words, map(str.encode, unlisted))
            common = filter(lexicon.__contains__, frequencies.words(_COMMON_COUNT))
            content = build_index(words, self._vowels, common, lambda: show_progress("."))
            show_progress(" " + tr("done") + "\n")
            return content

        return WordIndex(
            cached_bytes("suggestions", [*frequencies.sources, *self._index_makers], build)
        )

    @cached_property
    def _indexes(self) -> list[WordIndex]:
        shelf = self._vocabulary.shelf
        if not shelf.size:
            return [self._lexicon_index]

        def build() -> bytes:
            words = sorted(set(shelf.suggestible()))
            scanned = words if len(words) <= _LARGEST_SCANNED_LIST else []
            return build_index(map(str.encode, words), self._vowels, scanned)

        if shelf.size <= _LARGEST_UNCACHED_LIST:
            return [self._lexicon_index, WordIndex(memoryview(build()))]
        inputs = [*shelf.files, *self._vocabulary.lexicon.sources, *self._index_makers]
        return [self._lexicon_index, WordIndex(cached_bytes("added-suggestions", inputs, build))]

    @property
    def _index_makers(self) -> list[Path]:
        return [*existing(self._vocabulary.language.dictionaries / "slips.txt"), *_CODE]
