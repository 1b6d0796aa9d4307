"""Keys under which a misspelling meets the word that was meant."""

import re
import unicodedata

_REPEATED = re.compile(rb"([^\n])(?=\1)")


def letters_of(text: str) -> str:
    """`text` in small letters, without hyphens or apostrophes."""
    return text.lower().replace("-", "").replace("'", "")


def unaccented(text: str) -> bytes:
    """`text` in ASCII."""
    if text.isascii():
        return text.encode()
    opened = text.replace("\N{LATIN SMALL LIGATURE OE}", "oe")
    opened = opened.replace("\N{LATIN SMALL LETTER AE}", "ae")
    return unicodedata.normalize("NFD", opened).encode("ascii", "ignore")


def loose_key(text: str) -> bytes:
    """What is left without capitals, accents, hyphens and doubled letters."""
    return _REPEATED.sub(b"", unaccented(letters_of(text)))


def skeleton_key(key: bytes, vowels: bytes) -> bytes:
    """Pollock and Zamora's: the first letter, the other consonants once each, then the vowels."""
    return key[:1] + bytes(sorted(list(dict.fromkeys(key))[1:], key=vowels.__contains__))


def neighbours(word: str) -> tuple[list[bytes], list[tuple[bytes, bytes]]]:
    """A word's loose key and those one edit away: whole, or as what surrounds any one letter."""
    key, letters = loose_key(word), unaccented(letters_of(word))
    whole, gapped = [key], [(key, b"")]
    # A letter left out may have brought two alike together: eemple.
    for double in _REPEATED.finditer(letters):
        head, tail = letters[: double.end()], letters[double.end() :]
        gapped.append((_REPEATED.sub(b"", head), _REPEATED.sub(b"", tail)))
    for cut in range(len(key)):
        head, rest = key[:cut], key[cut + 1 :]
        gapped += [(head, key[cut:]), (head, rest)]
        whole += [head + rest, head + rest[:1] + key[cut : cut + 1] + rest[1:]]
    return _REPEATED.sub(b"", b"\n".join(whole)).split(b"\n"), gapped
