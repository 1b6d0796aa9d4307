"""Words that are accepted for their shape alone: acronyms, identifiers, Roman numerals."""

import re
import unicodedata

from corsynt.spelling.habits import Items

_LONGEST_ACRONYM = 5
_ROMAN = re.compile(
    r"(?=[mdclxvi])m{0,3}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})", re.IGNORECASE
)
_SMALL_ROMAN_DIGITS = set("ivx")
_SHIFT_HELD_TOO_LONG = re.compile(r"[A-Z\xc0-\xdd]{2}[a-z\xe0-\xff]{4,}")


def is_accepted_shape(form: str, ordinal_endings: Items) -> bool:
    """Whether a word is of a kind that no dictionary could list."""
    if len(form) == 1 or "." in form or not _is_latin(form) or _is_roman(form, ordinal_endings):
        return True
    if form.isupper():
        return len(form) <= _LONGEST_ACRONYM
    return _is_camel_case(form)


def _is_latin(form: str) -> bool:
    """Digits and other scripts make a word none of our business."""
    if form.isascii():
        return not any(map(str.isdigit, form))
    return all(
        not sign.isalnum() or unicodedata.name(sign, "").startswith("LATIN") for sign in form
    )


def _is_roman(form: str, ordinal_endings: Items) -> bool:
    if not (match := _ROMAN.match(form)):
        return False
    numeral, rest = match[0], form[match.end() :]
    is_plausible = numeral.isupper() or (len(numeral) > 1 and set(numeral) <= _SMALL_ROMAN_DIGITS)
    return is_plausible and (not rest or (len(numeral) > 1 and rest in ordinal_endings))


def _is_camel_case(form: str) -> bool:
    if _SHIFT_HELD_TOO_LONG.fullmatch(form) or "-" in form:
        return False
    return any(letter.isupper() and letter.isascii() for letter in form[1:])
