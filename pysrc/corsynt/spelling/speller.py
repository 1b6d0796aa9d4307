"""Gives every token the word that the parser will see, and reports the unknown ones."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from corsynt.dictionaries.personal import PersonalDictionary
from corsynt.fault import Edit
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading
from corsynt.segmentation.readings import token_readings
from corsynt.segmentation.token import Kind, Token
from corsynt.settings import Settings
from corsynt.spelling.compounds import misinflected_compound
from corsynt.syntax.tree import Tree, Word
from corsynt.verification.corrections import Correction

RULES = ("unknown-word",)
"""The ids of the spelling faults."""

Fit = Callable[[str, Edit], tuple[Edit, int]]
"""Mends an edit's elision in a sentence, and counts the grammar faults that then touch it."""


class Speller:
    """The lexicon and the user's dictionaries, as the checker sees them."""

    def __init__(self, lexicon: Lexicon, settings: Settings) -> None:
        self._lexicon = lexicon
        self._word = lru_cache(maxsize=40_000)(self._look_up)
        self.refresh()

    def refresh(self) -> None:
        """Read again the dictionaries that have changed. Cheap enough to call before each check."""
        self._personal = {entry.word for entry in PersonalDictionary().entries()}

    def knows(self, word: str) -> bool:
        """Whether a word, taken alone, is accepted."""
        return word in self._personal or bool(self._word(word, "word").readings)

    def suggestions(self, word: str) -> list[str]:
        """What a misspelt word may have been meant for, best first."""
        return []

    def words(self, tokens: Sequence[Token]) -> list[Word]:
        """A word for each token."""
        return [self._word(token.form, token.kind) for token in tokens]

    def analyses(self, token: Token) -> list[tuple[list[str], Reading]]:
        """Each reading of a token, with the pieces that the transducer finds in it."""
        pieces = {
            Reading.of(found.lemma, found.features): [p.text for p in found.pieces if p.text]
            for form in {token.form, token.form.lower()}
            for found in self._lexicon.transducer.analyse(form)
        }
        readings = token_readings(token.form, token.kind, self._lexicon)
        return [(pieces.get(reading, [token.form]), reading) for reading in readings]

    def paradigm(self, lemma: str) -> list[tuple[str, Reading]]:
        """Every form of a lemma that `words` may return."""
        return self._lexicon.paradigm(lemma)

    def has_faults(self, tree: Tree) -> bool:
        """A quick test of whether `corrections` may find anything."""
        return not all(word.readings for word in tree.words)

    def corrections(self, text: str, tree: Tree, fit: Fit) -> Iterator[Correction]:
        """The spelling faults of a sentence."""
        for token, word in zip(tree.tokens, tree.words, strict=True):
            if not word.readings and word.form.islower() and not self.knows(word.form):
                message = f"Le mot «\xa0{word.form}\xa0» est inconnu."
                yield Correction(RULES[0], message, token.start, token.end)

    def _look_up(self, form: str, kind: Kind) -> Word:
        readings = token_readings(form, kind, self._lexicon)
        return Word(form, kind, readings or misinflected_compound(form, self._lexicon))
