"""Words that differ from a listed one by their accents alone, and names that may."""

from collections.abc import Iterable

from corsynt.spelling.correctors.candidate import Candidate
from corsynt.spelling.keys import unaccented
from corsynt.spelling.rare_words import is_obscure
from corsynt.spelling.vocabulary import Vocabulary

# A name is a spelling of its own unless the accented one is more than this many times as common.
_TIMES_COMMONER = 10


def accented_twins(form: str, rivals: Iterable[Candidate], vocabulary: Vocabulary) -> list[str]:
    """Those rivals that differ from a word by their accents, and may well have been meant."""
    plain, count = unaccented(form.lower()), vocabulary.frequencies.count
    return [
        word
        for word, *_ in rivals
        if unaccented(word.lower()) == plain
        and word.lower() != form.lower()
        and (form[0].isupper() or word.islower())
        and (form.isupper() or word.istitle() or count(word))
        and (form.islower() or not is_obscure(word, vocabulary))
    ]


def is_usual_name(form: str, twins: list[str], vocabulary: Vocabulary) -> bool:
    """A name that people write without its accents, or whose accents are not ours: Taiwan."""
    count = vocabulary.frequencies.count
    return all(
        name.istitle()
        and (
            has_foreign_letter(name, vocabulary)
            or _TIMES_COMMONER * count(form) >= max(1, count(name), count(name.lower()))
        )
        for name in twins
    )


def has_foreign_letter(form: str, vocabulary: Vocabulary) -> bool:
    accented = "".join(vocabulary.letters.accented)
    return any(s.isalpha() and not s.isascii() and s not in accented for s in form.lower())


def differ_by_capitals_accents(form: str, name: str) -> bool:
    """Saint-Etienne and HAUTS-DE-SEINE pass, as Etienne does."""
    if form.isupper():
        return unaccented(form) == unaccented(name.upper())
    plain = (unaccented(letter).decode() if letter.isupper() else letter for letter in name)
    return form == "".join(plain)
