"""Keys under which a misspelling meets the word that was meant."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from string import ascii_lowercase

from corsynt.support.resources import DICTIONARIES, data_lines

SLIPS = DICTIONARIES / "slips.txt"

_LETTERS = [letter.encode() for letter in ascii_lowercase]
_REPEATED = re.compile(rb"([^\n])(?=\1)")


@cache
def listed(file_name: str, label: str) -> tuple[str, ...]:
    """The items of the lines that start with `label` in one of our word lists."""
    rows = map(str.split, data_lines(DICTIONARIES / file_name))
    return tuple(item for first, *items in rows if first == label for item in items)


def letters_of(text: str) -> str:
    """`text` in small letters, without hyphens or apostrophes."""
    return text.lower().replace("-", "").replace("'", "")


def unaccented(text: str) -> bytes:
    """`text` in ASCII."""
    opened = text.replace("œ", "oe").replace("æ", "ae")
    return unicodedata.normalize("NFD", opened).encode("ascii", "ignore")


def loose_key(text: str) -> bytes:
    """What is left without capitals, accents, hyphens and doubled letters."""
    return _REPEATED.sub(b"", unaccented(letters_of(text)))


def skeleton_keys(keys: list[bytes]) -> Iterator[bytes]:
    """Pollock and Zamora's: the first letter, the other consonants once each, then the vowels."""
    vowels = "".join(listed(SLIPS.name, "vowels")).encode()
    consonants = bytes(range(128)).translate(None, vowels)
    for key in keys:
        others = bytes(dict.fromkeys(key))[1:]
        yield key[:1] + others.translate(None, vowels) + others.translate(None, consonants)


def neighbours(word: str) -> list[bytes]:
    """A word's loose key and those one edit away: a letter dropped, added, changed, or swapped."""
    key, letters = loose_key(word), unaccented(letters_of(word))
    found = [key]
    # A letter left out may have brought two alike together: eemple.
    for double in _REPEATED.finditer(letters):
        halves = letters[: double.end()], letters[double.end() :]
        head, tail = (_REPEATED.sub(b"", half) for half in halves)
        found += [head + letter + tail for letter in _LETTERS]
    for cut in range(len(key) + 1):
        head, tail, rest = key[:cut], key[cut:], key[cut + 1 :]
        found += [head + letter + tail for letter in _LETTERS]
        if tail:
            found += [head + letter + rest for letter in _LETTERS]
            found.append(_REPEATED.sub(b"", head + rest))
            found.append(_REPEATED.sub(b"", head + rest[:1] + tail[:1] + rest[1:]))
    return found
