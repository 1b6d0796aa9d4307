"""A common word whose capital has lost its accent: Etat, Ecoutez."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from corsynt.fault import Edit
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.syntax.tree import Sentence, Word

if TYPE_CHECKING:
    from corsynt.verification.corrections import Correction


class Unaccented(Word):
    """A word that is parsed as it stands, and should have been written `accented`."""

    accented: str


def unaccented_capital(word: Word, vocabulary: Vocabulary) -> Unaccented | None:
    """Names, and words wholly in capitals, are left as their writer typed them."""
    form = word.form
    if word.kind != "word" or not form[1:].islower() or not form[0].isascii():
        return None
    if not word.readings or any(reading.category == "propn" for reading in word.readings):
        return None
    if vocabulary.lists(form) or vocabulary.readings(form.lower()):
        return None
    for initial in dict.fromkeys(reading.lemma[0].lower() for reading in word.readings):
        if not initial.isascii() and vocabulary.lists(initial + form[1:]):
            found = Unaccented(*word)
            found.accented = initial.upper() + form[1:]
            return found
    return None


def accent_corrections(rule: str, sentence: Sentence) -> Iterator["Correction"]:
    """Inside a sentence such a word may be a name, so only the first word's fix is safe."""
    from corsynt.verification.corrections import Correction

    text, tokens, words = sentence
    for index, (token, word) in enumerate(zip(tokens, words, strict=True)):
        if isinstance(word, Unaccented):
            edit = Edit(
                token.start, token.end, word.accented[0] + text[token.start + 1 : token.end]
            )
            message = f"La majuscule de «\xa0{word.accented}\xa0» garde son accent."
            if word.accented[0] == "Ç":
                message = f"La majuscule de «\xa0{word.accented}\xa0» garde sa cédille."
            yield Correction(
                rule, message, token.start, token.end, [edit], safe=not index, correctors=["edit"]
            )
