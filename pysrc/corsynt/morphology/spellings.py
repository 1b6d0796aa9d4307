"""The other ways in which the same word may have been typed."""

import re
import unicodedata
from collections.abc import Callable

from corsynt.morphology.reading import Reading

_PLAIN = str.maketrans(
    {"’": "'", "ʼ": "'", "‐": "-", "‑": "-", "\xad": "", "\u200b": "", "\u2060": ""}
    | {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl"}
)
_FANCY = re.compile(f"[{''.join(map(chr, _PLAIN))}]")
# Capitals are often typed without their accent: Etat, A demain.
_ACCENTED = {"e": "éê", "a": "àâ", "i": "î", "o": "ô", "c": "ç"}


def normalise(text: str) -> str:
    """`text` with composed accents, the straight apostrophe and the plain hyphen."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", text.translate(_PLAIN) if _FANCY.search(text) else text)


def readings_in_any_case(
    form: str, readings: Callable[[str], tuple[Reading, ...]]
) -> tuple[Reading, ...]:
    """The readings of all the `hidden_spellings` of `form`."""
    spellings = hidden_spellings(form)
    if len(spellings) == 1:
        return readings(form)
    return tuple(dict.fromkeys(found for spelling in spellings for found in readings(spelling)))


def hidden_spellings(form: str) -> list[str]:
    """`form`, then the words that its capitals or a missing ligature may hide."""
    spellings = [form]
    if (lower := form.lower()) != form and (form.isupper() or form[1:] == lower[1:]):
        spellings += [lower, form.capitalize(), form.title()] if form.isupper() else [lower]
        for accented in _ACCENTED.get(lower[0], ""):
            spellings += [accented + lower[1:], accented.upper() + lower[1:]]
    elif lower != form and "-" in form:
        spellings.append(lower)
    if "oe" in lower:
        spellings += [spelling.replace("oe", "œ") for spelling in spellings]
    return spellings


def in_style_of(model: str, word: str) -> str:
    """`word` with the capitals and the apostrophe of `model`."""
    if "’" in model:
        word = word.replace("'", "’")
    letters = [letter for letter in model if letter.isalpha()]
    if len(letters) > 1 and model.isupper():
        return word.upper()
    return word[:1].upper() + word[1:] if model[:1].isupper() else word
