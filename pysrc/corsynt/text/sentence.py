"""A sentence whose words have been looked up."""

from collections.abc import Sequence
from typing import NamedTuple

from corsynt.morphology.reading import Reading
from corsynt.segmentation.token import Kind, Token


class Word(NamedTuple):
    """A form and its readings. For a misspelt token it is the word that stands in for it."""

    form: str
    kind: Kind
    readings: tuple[Reading, ...]


class Sentence(NamedTuple):
    """Tokens that point into `text`, and a word for each."""

    text: str
    tokens: Sequence[Token]
    words: Sequence[Word]

    def alone(self) -> "Sentence":
        """The same sentence, without the text around it."""
        offset = self.tokens[0].start
        tokens = [Token(t.start - offset, t.end - offset, t.form, t.kind) for t in self.tokens]
        return Sentence(self.text[offset : self.tokens[-1].end], tokens, self.words)
