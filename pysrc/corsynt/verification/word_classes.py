"""The classes of the default language, for callers that name none."""

from collections.abc import Sequence

from corsynt.support.language import DEFAULT
from corsynt.text.word_classes import word_classes


def classes_of_lemma(lemma: str) -> Sequence[str]:
    """The classes that list this lemma."""
    return word_classes(DEFAULT).of_lemma(lemma)


def classes_of_form(form: str) -> Sequence[str]:
    """The classes that list this form."""
    return word_classes(DEFAULT).of_form(form)
