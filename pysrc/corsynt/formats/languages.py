"""The language that a file declares, and whether its text bears that out."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import PurePath

from corsynt.support.resources import DICTIONARIES, LANGUAGE, data_lines

_OUR_NAMES = re.compile(r"(?i)(?:fr[ae]?|frenchb?|fran[cç]ais|acadian|canadien)(?![a-z])")
_WORD = re.compile(r"(?<![\w/\\.@=-])[^\W\d_]\w*+'?+(?![/\\@=]|\.\w)")
_ACCENT = re.compile("[éèêàçâîôûœ]")
_FOREIGN_LETTER = re.compile("[áíóúñãõìòåøßąęłśżčěřšžőış\u0370-\u1cff\u3040-\ud7ff]")
_TAG_IN_NAME = re.compile(r"(?:^|[._-])([a-z]{2})(?:[_-](?:[A-Z]{2}|[A-Z][a-z]{3}))?$")
_CODES = (
    "af ar be bg bn br ca cs cy da de el en eo es et eu fa fi fr ga gl he hi hr hu hy id is it ja"
    " ka kk ko lt lv mk ms nb nl nn no oc pl pt ro ru sk sl sq sr sv sw ta th tr uk ur vi zh"
)


def is_french(tag: str) -> bool:
    """Whether this is a name of French: `fr`, `fr_CA`, `french`."""
    return _OUR_NAMES.match(tag) is not None


def language_in_name(path: str | PurePath) -> str | None:
    """The language in a name such as `es.json`, `film.en.srt` or `pt-BR/common.yml`."""
    path = PurePath(path)
    found = _TAG_IN_NAME.search(path.stem), _TAG_IN_NAME.fullmatch(path.parent.name)
    return next((tag[1] for tag in found if tag and tag[1] in _CODES.split()), None)


@cache
def _function_words() -> dict[str, set[str]]:
    words: dict[str, set[str]] = {}
    for line in data_lines(DICTIONARIES / "language-markers.txt"):
        language, *listed = line.split()
        words.setdefault(language, set()).update(listed)
    return words


@cache
def _leanings() -> dict[str, int]:
    """1 for a function word that only French has, -1 for one that it lacks, else 0."""
    by_language = dict(_function_words())
    ours, theirs = by_language.pop(LANGUAGE), set().union(*by_language.values())
    return {word: (word in ours) - (word in theirs) for word in ours | theirs}


def has_function_word(text: str) -> bool:
    """Whether a text has one of French that English lacks. Spanish may have it too: `la`."""
    words = _function_words()
    found = _WORD.findall(text.lower().replace("’", "'"))
    return any(word in words[LANGUAGE] and word not in words["en"] for word in found if word[1:])


@lru_cache(maxsize=4096)
def leaning(text: str) -> int:
    """Above 0 if a text shows that it is French, below if it shows that it is not."""
    known, total = _leanings(), 0
    for word in _WORD.findall(unicodedata.normalize("NFC", text).lower().replace("’", "'")):
        if word in known and (len(word) > 1 or word == "à"):
            total += known[word]
        elif _FOREIGN_LETTER.search(word):
            total -= 1
        elif _ACCENT.search(word):
            total += 1
    return total


def leaning_of_most(texts: Sequence[str]) -> int:
    """The same for many texts, each with one vote."""
    return sum((lean > 0) - (lean < 0) for lean in map(leaning, texts))


def mostly_french(texts: Sequence[str]) -> bool:
    """Whether some of the texts show French, and hardly any another language."""
    leanings = list(map(leaning, texts))
    return sum(lean > 0 for lean in leanings) > 4 * sum(lean < 0 for lean in leanings)
