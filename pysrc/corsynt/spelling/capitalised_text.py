"""Sentences written wholly in capitals, which may have lost their accents too."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from corsynt.segmentation.readings import token_readings
from corsynt.segmentation.token import Kind, Token
from corsynt.spelling.keys import unaccented
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.text.sentence import Word
from corsynt.usage.model import END, START

_CAPITALS_FOR_EACH_OTHER_WORD = 3
NAME_LIKE = frozenset(("propn", "noun", "adj"))


def is_in_capitals(tokens: Sequence[Token]) -> bool:
    """A unit or a name may keep its small letters: LE PONT EST À 3 km."""
    allowed = len(tokens) // _CAPITALS_FOR_EACH_OTHER_WORD
    capitals = others = 0
    for token in tokens:
        if token.kind == "word" and token.form.isupper():
            capitals += 1
        elif token.kind == "word" and (others := others + 1) > allowed:
            return False
    return capitals > 1 and capitals >= _CAPITALS_FOR_EACH_OTHER_WORD * others


class CapitalsReader:
    """Gives the parser the sentence as it would be in small letters, which is what it learnt."""

    def __init__(
        self, vocabulary: Vocabulary, with_same_letters: Callable[[str], list[str]]
    ) -> None:
        self._vocabulary = vocabulary
        self._with_same_letters = with_same_letters
        self._spellings = lru_cache(maxsize=4_000)(self._look_up)

    def in_small_letters(self, words: list[Word]) -> list[Word]:
        """Each word in the spelling that usage favours between its neighbours."""
        choices = [
            (self._spellings(word.form, word.kind) if type(word) is Word else []) or [word]
            for word in words
        ]
        forms = [START, START, *(options[0].form.lower() for options in choices), END]
        likelihood = self._vocabulary.usage.likelihood
        chosen = []
        for index, options in enumerate(choices):
            best = options[0]
            if len(options) > 1:
                before, after = forms[index : index + 2], forms[index + 3 : index + 5]
                scores = [likelihood([*before, option.form, *after]) for option in options]
                best = options[scores.index(max(scores))]
                forms[index + 2] = best.form
            chosen.append(best)
        return chosen

    def _look_up(self, form: str, kind: Kind) -> list[Word]:
        """A word's spellings, commonest first. Each has the readings of all: MARCHE, marché."""
        vocabulary, lower = self._vocabulary, form.lower()
        if not form.isupper() or vocabulary.shelf.forbids(form):
            return []
        if kind != "word":
            listed = token_readings(form, kind, vocabulary.lexicon)
            return [Word(lower, kind, listed)] if kind == "enclitic" else []
        alike = [
            found
            for found in self._with_same_letters(lower)
            if may_hide(lower, found) or may_hide(lower, vocabulary.letters.opened(found))
        ]
        spellings = sorted(alike, key=lambda found: (-vocabulary.likelihood(found), found))
        own = vocabulary.readings(form)
        readings = tuple(dict.fromkeys(own + sum(map(vocabulary.readings, spellings), ())))
        categories = {reading.category for reading in readings}
        if "propn" in categories and categories <= NAME_LIKE:
            return [Word(form.title(), "word", readings)]
        readings = tuple(reading for reading in readings if reading.category != "propn")
        return [Word(found, "word", readings) for found in spellings if found.islower()]


def may_hide(written: str, meant: str) -> bool:
    """Whether two spellings differ at most by their case, and by accents that were left out."""
    written, meant = written.lower(), meant.lower()
    return len(written) == len(meant) and all(
        typed in (wanted, unaccented(wanted).decode())
        for typed, wanted in zip(written, meant, strict=True)
    )
