"""The language that a file declares, and whether its text bears that out."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import PurePath

from corsynt.support.language import Language
from corsynt.support.resources import data_lines
from corsynt.support.scripts import count_other_script

_WORD = re.compile(r"(?<![\w/\\.@=-])[^\W\d_]\w*+'?+(?![/\\@=]|\.\w)")
_TAG_IN_NAME = re.compile(r"(?:^|[._-])([a-z]{2})(?:[_-](?:[A-Z]{2}|[A-Z][a-z]{3}))?$")
_CODES = (
    "af ar be bg bn br ca cs cy da de el en eo es et eu fa fi fr ga gl he hi hr hu hy id is it ja"
    " ka kk ko lt lv mk ms nb nl nn no oc pl pt ro ru sk sl sq sr sv sw ta th tr uk ur vi zh"
)


def language_in_name(path: str | PurePath) -> str | None:
    """The language in a name such as `es.json`, `film.en.srt` or `pt-BR/common.yml`."""
    path = PurePath(path)
    found = _TAG_IN_NAME.search(path.stem), _TAG_IN_NAME.fullmatch(path.parent.name)
    return next((tag[1] for tag in found if tag and tag[1] in _CODES.split()), None)


class Markers:
    """The words and letters that tell one language, ours, from the others."""

    def __init__(self, language: Language) -> None:
        self.code = language.code
        self.languages_by_word: dict[str, tuple[str, ...]] = {}
        for line in data_lines(language.dictionaries / "language-markers.txt"):
            code, *words = line.split()
            for word in words:
                self.languages_by_word[word] = (*self.languages_by_word.get(word, ()), code)
        # 1 for a function word that only ours has, -1 for one that it lacks, else 0.
        self._leanings = {
            word: (self.code in codes) - (set(codes) != {self.code})
            for word, codes in self.languages_by_word.items()
            if len(word) > 1 or (self.code in codes and not word.isascii())
        }
        letters = language.conventions.telling_letters
        self.telling_word = re.compile(rf"[{letters}]\w*" if letters else "(?!)")
        self._foreign_letters = frozenset(language.conventions.foreign_letters)
        self.leaning = lru_cache(maxsize=4096)(self._leaning)

    def has_function_word(self, text: str) -> bool:
        """Whether a text has one of ours that English lacks. A third language may have it too."""
        words = _WORD.findall(text.lower().replace("’", "'"))
        found = (self.languages_by_word.get(word, ()) for word in words if word[1:])
        return any(self.code in codes and "en" not in codes for codes in found)

    def _leaning(self, text: str) -> int:
        """Above 0 if a text shows that it is ours, below if it shows that it is not."""
        total = 0
        for word in _WORD.findall(unicodedata.normalize("NFC", text).lower().replace("’", "'")):
            if word in self._leanings:
                total += self._leanings[word]
            elif count_other_script(word) or not self._foreign_letters.isdisjoint(word):
                total -= 1
            elif self.telling_word.search(word):
                total += 1
        return total

    def leaning_of_most(self, texts: Sequence[str]) -> int:
        """The same for many texts, each with one vote."""
        return sum((lean > 0) - (lean < 0) for lean in map(self.leaning, texts))

    def are_mostly_ours(self, texts: Sequence[str]) -> bool:
        """Whether some of the texts show our language, and hardly any another."""
        leanings = list(map(self.leaning, texts))
        return sum(lean > 0 for lean in leanings) > 4 * sum(lean < 0 for lean in leanings)


@cache
def markers_of(language: Language) -> Markers:
    """The markers of a language, read once."""
    return Markers(language)
