"""How often people write a word, and whether it is foreign."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

import ducer

from corsynt.dictionaries.automaton import automaton_of, open_set
from corsynt.errors import NotationError
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Profile, Reading, profile_of
from corsynt.morphology.storage import edit, pack, unpack
from corsynt.spelling.habits import existing, lines_if_any
from corsynt.support.cache import cached_bytes
from corsynt.support.plain_data import decode, encode
from corsynt.translation import tr

FREQUENCIES, _ENGLISH, _MARKERS = "frequencies.txt", "english-words.txt", "language-markers.txt"

_BILLION = 1e9
_UNSEEN_COUNT = 10
# How much of a form's frequency is taken from its lemma's, which more text has measured.
_LEMMA_WEIGHT = 0.25
_OTHER_FORM_SHARE = 0.2
# Beyond this likelihood, the more a word is written the less often it is misspelt.
_FAMILIAR, _FAMILIARITY = -11.0, 0.15

_Cell = tuple[str, str, str]


class Frequencies:
    """Counts are per billion words, and likelihoods are natural logarithms."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        folder = lexicon.language.dictionaries
        self._file = folder / FREQUENCIES
        self.sources = [*lexicon.sources, *existing(self._file), Path(__file__)]
        inputs = [*self.sources, *existing(folder / _ENGLISH, folder / _MARKERS)]
        content = cached_bytes("frequencies", inputs, lambda: _compile(lexicon))
        forms, lemmas, english, self._profiles, tables = unpack(content)
        self._forms, self._lemmas = ducer.Map(forms), ducer.Map(lemmas)  # type: ignore[arg-type]
        self._english = open_set(english)
        self._shares: dict[_Cell, float]
        self.foreign_markers: set[str]
        """The function words of other languages, some of which are French words too."""
        self._shares, self.foreign_markers = decode(tables)
        self.likelihood = lru_cache(maxsize=4_000)(self._likelihood)

    def words(self, least: int = 1) -> list[str]:
        """Those with at least this count."""
        return [word for count, words in _levels(self._file) if count >= least for word in words]

    def profiles(self) -> dict[Profile, int]:
        """How often the lexicon's words have each set of readings."""
        profiles: dict[Profile, int] = decode(self._profiles)
        return profiles

    def count(self, word: str) -> int:
        """0 for a word that was hardly ever seen."""
        return self._forms.get(word.encode(errors="replace")) or 0

    def attested(self, word: str) -> float:
        """The likelihood of a word outside the lexicon."""
        count = self.count(word)
        return math.log(count / _BILLION) if count else -math.inf

    def is_english(self, word: str) -> bool:
        if "'" in word:
            return word.lower().partition("'")[0] + "'" in self.foreign_markers
        return word.isascii() and any(
            spelling.encode() in self._english for spelling in (word, word.lower())
        )

    def _likelihood(self, word: str) -> float:
        from_lemma = max(
            (
                (self._lemmas.get(reading.lemma.encode()) or 0) * self._share(reading)
                for reading in self._lexicon.readings(word)
            ),
            default=0,
        )
        count = (1 - _LEMMA_WEIGHT) * self.count(word) + _LEMMA_WEIGHT * from_lemma
        likelihood = math.log((count + _UNSEEN_COUNT) / _BILLION)
        return likelihood - _FAMILIARITY * max(0, likelihood - _FAMILIAR)

    def _share(self, reading: Reading) -> float:
        return self._shares.get(_cell(reading), 0) if reading.tense else _OTHER_FORM_SHARE


def _cell(reading: Reading) -> _Cell:
    person = "" if "inverted" in reading.traits else reading.person
    return reading.tense, person or reading.gender, reading.number


def _compile(lexicon: Lexicon) -> bytes:
    folder, code = lexicon.language.dictionaries, lexicon.language.code
    counts: dict[str, int] = {}
    for count, words in _levels(folder / FREQUENCIES):
        counts |= dict.fromkeys(words, count)
    if lexicon.may_have_withdrawn:
        counts = {form: count for form, count in counts.items() if not lexicon.has_withdrawn(form)}
    lemmas: dict[str, int] = defaultdict(int)
    cells: dict[_Cell, float] = defaultdict(float)
    profiles: dict[Profile, int] = defaultdict(int)
    for forms in lexicon.grouped(counts):
        readings, count = lexicon.readings(forms[0]), sum(map(counts.__getitem__, forms))
        profiles[profile_of(readings)] += count
        own = [reading for reading in readings if reading.lemma == forms[0]] or readings
        # A form that two lemmas share (sommes, avions) says nothing sure of either.
        if len({reading.lemma for reading in own}) == 1:
            cut, added = edit(forms[0], own[0].lemma)
            for form in forms:
                lemmas[form[: len(form) - cut] + added] += counts[form]
            for reading in own:
                if reading.tense:
                    cells[_cell(reading)] += count / len(own)
    total = sum(cells.values())
    shares = {cell: count / total for cell, count in cells.items()}
    rows = [line.split() for line in lines_if_any(folder / _MARKERS)]
    markers = {word for language, *words in rows if language != code for word in words}
    english = automaton_of(" ".join(lines_if_any(folder / _ENGLISH)).split())
    return pack(
        [_map(counts), _map(lemmas), english, encode(dict(profiles)), encode((shares, markers))]
    )


def _levels(path: Path) -> Iterator[tuple[int, list[str]]]:
    for level, *words in map(str.split, lines_if_any(path)):
        try:
            yield round(10 ** float(level)), words
        except (ValueError, OverflowError):
            raise NotationError(
                tr("{frequencies}: {level!r} is not a number", frequencies=path, level=level)
            ) from None


def _map(counts: dict[str, int]) -> bytes:
    words = sorted(counts)
    pairs = zip(map(str.encode, words), map(counts.__getitem__, words), strict=True)
    return bytes(ducer.Map.build(":memory:", pairs))  # type: ignore[arg-type]
