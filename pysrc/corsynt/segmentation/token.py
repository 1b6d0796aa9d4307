"""A stretch of text that the parser treats as one word."""

from typing import Literal, NamedTuple

OPAQUE = "\ufffc"
"""Stands in the text for code or mathematics: a word of open gender and number."""

Kind = Literal["word", "enclitic", "abbreviation", "number", "punctuation", "symbol", "opaque"]


class Token(NamedTuple):
    """`form` is the normalised text of `start:end`. An enclitic keeps its hyphen.

    The form of a verb that its enclitic changes or splits is the verb as it is spelt alone.
    """

    start: int
    end: int
    form: str
    kind: Kind


def bare_enclitic(form: str) -> str:
    """The pronoun or particle inside an enclitic."""
    return form.removesuffix("-").rpartition("-")[2]
