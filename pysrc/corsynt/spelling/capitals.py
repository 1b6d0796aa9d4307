"""A common word whose capital has lost its accent: Etat, Ecoutez."""

from corsynt.spelling.vocabulary import Vocabulary
from corsynt.text.sentence import Word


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
