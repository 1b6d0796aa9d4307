"""After the parse: reports the words that the `Speller` did not accept."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from corsynt.fault import Edit
from corsynt.spelling.capitals import Unaccented
from corsynt.spelling.misspelt import Misspelt
from corsynt.spelling.rules import CAPITAL_ACCENT, UNKNOWN_WORD, message
from corsynt.spelling.speller import Speller
from corsynt.support.language import Language
from corsynt.text.correction import Correction
from corsynt.text.sentence import Sentence

if TYPE_CHECKING:
    from corsynt.suggestion.fitting import Rules, Tags
    from corsynt.suggestion.replacing import Replacer


class SpellingCorrector:
    """What ranks suggestions in their sentence is loaded with the first misspelling."""

    def __init__(self, speller: Speller, rules: "Rules") -> None:
        self._speller = speller
        self._rules = rules

    def corrections(self, sentence: Sentence, tags: "Tags") -> list[Correction]:
        """The spelling faults of a sentence. Their offsets count from its start."""
        kinds = set(map(type, sentence.words))
        found: list[Correction] = []
        if Unaccented in kinds:
            found += _accent_corrections(sentence.alone(), self._speller.vocabulary.language)
        if Misspelt in kinds:
            found += self._replacer.corrections(UNKNOWN_WORD, sentence.alone(), tags)
        return found

    @cached_property
    def _replacer(self) -> "Replacer":
        from corsynt.suggestion.replacing import Replacer

        return Replacer(self._speller.vocabulary, self._speller.unknown.search, self._rules)


def _accent_corrections(sentence: Sentence, language: Language) -> Iterator[Correction]:
    text, tokens, words = sentence
    for token, word in zip(tokens, words, strict=True):
        if isinstance(word, Unaccented):
            edit = Edit(
                token.start, token.end, word.accented[0] + text[token.start + 1 : token.end]
            )
            yield Correction(
                CAPITAL_ACCENT,
                message(language, "unaccented", word.accented),
                token.start,
                token.end,
                [edit],
                safe=True,
                correctors=["edit"],
            )
