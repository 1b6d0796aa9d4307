"""The other ways in which the same word may have been typed."""

import re
import unicodedata
from collections.abc import Callable

from corsynt.morphology.labels import pairs, read_labels
from corsynt.morphology.reading import Reading
from corsynt.support.language import Language

_PLAIN = str.maketrans(
    {"’": "'", "ʼ": "'", "‐": "-", "‑": "-", "\xad": "", "\u200b": "", "\u2060": ""}
    | {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl"}
)
_FANCY = re.compile(f"[{''.join(map(chr, _PLAIN))}]")


def normalise(text: str) -> str:
    """`text` with composed accents, the straight apostrophe and the plain hyphen."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", text.translate(_PLAIN) if _FANCY.search(text) else text)


class Spellings:
    """What capitals and missing ligatures hide in a language."""

    def __init__(self, language: Language) -> None:
        writing = read_labels(language.dictionaries / "writing.txt")
        self._accented = dict(pairs(writing["capitals"]))
        self._ligatures = pairs(writing["ligatures"])
        digraphs = [re.escape(letters) for letters, _ in self._ligatures]
        self._has_digraph = re.compile("|".join(digraphs) or "(?!)").search

    def hidden(self, form: str) -> list[str]:
        """`form`, then the words that its capitals or a missing ligature may hide."""
        spellings = [form]
        if (lower := form.lower()) != form and (form.isupper() or form[1:] == lower[1:]):
            spellings += [lower, form.capitalize(), form.title()] if form.isupper() else [lower]
            for accented in self._accented.get(lower[0], ""):
                spellings += [accented + lower[1:], accented.upper() + lower[1:]]
        elif lower != form and "-" in form:
            spellings.append(lower)
        for letters, ligature in self._ligatures:
            if letters in lower:
                spellings += [spelling.replace(letters, ligature) for spelling in spellings]
        return spellings

    def readings(
        self, form: str, lookup: Callable[[str], tuple[Reading, ...]]
    ) -> tuple[Reading, ...]:
        """The readings of all the spellings that `form` may hide."""
        if form.islower() and not self._has_digraph(form):
            return lookup(form)
        return tuple(dict.fromkeys(sum(map(lookup, self.hidden(form)), ())))


def in_style_of(model: str, word: str) -> str:
    """`word` with the capitals and the apostrophe of `model`."""
    if "’" in model:
        word = word.replace("'", "’")
    letters = [letter for letter in model if letter.isalpha()]
    if len(letters) > 1 and model.isupper():
        return word.upper()
    return word[:1].upper() + word[1:] if model[:1].isupper() else word
