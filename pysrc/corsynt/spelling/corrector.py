"""After the parse: reports the words that the `Speller` did not accept."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from corsynt.fault import Edit
from corsynt.spelling.capitals import Unaccented
from corsynt.spelling.misspelt import Misspelt
from corsynt.spelling.speller import CAPITAL_ACCENT, UNKNOWN_WORD, Speller
from corsynt.syntax.tree import Sentence
from corsynt.verification.corrections import Correction

if TYPE_CHECKING:
    from corsynt.spelling.fitting import Rules, Tags
    from corsynt.spelling.replacing import Replacer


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
            found += _accent_corrections(sentence.alone())
        if Misspelt in kinds:
            found += self._replacer.corrections(UNKNOWN_WORD, sentence.alone(), tags)
        return found

    @cached_property
    def _replacer(self) -> "Replacer":
        from corsynt.spelling.replacing import Replacer

        return Replacer(self._speller.vocabulary, self._speller.unknown.suggester, self._rules)


def _accent_corrections(sentence: Sentence) -> Iterator[Correction]:
    text, tokens, words = sentence
    for token, word in zip(tokens, words, strict=True):
        if isinstance(word, Unaccented):
            edit = Edit(
                token.start, token.end, word.accented[0] + text[token.start + 1 : token.end]
            )
            message = f"La majuscule de «\xa0{word.accented}\xa0» garde son accent."
            if word.accented[0] == "Ç":
                message = f"La majuscule de «\xa0{word.accented}\xa0» garde sa cédille."
            yield Correction(
                CAPITAL_ACCENT,
                message,
                token.start,
                token.end,
                [edit],
                safe=True,
                correctors=["edit"],
            )
