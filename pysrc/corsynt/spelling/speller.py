"""Before the parse: gives every token the word that the parser will see."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import TYPE_CHECKING

from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading
from corsynt.morphology.spellings import normalise
from corsynt.segmentation.readings import token_readings
from corsynt.segmentation.token import Kind, Token
from corsynt.segmentation.tokenizer import Tokenizer
from corsynt.settings import Settings
from corsynt.spelling.capitalised_text import CapitalsReader, is_in_capitals
from corsynt.spelling.capitals import Unaccented, unaccented_capital
from corsynt.spelling.compounds import misinflected_compound
from corsynt.spelling.rules import CAPITAL_ACCENT, explanations
from corsynt.spelling.vocabulary import Vocabulary
from corsynt.text.sentence import Word

if TYPE_CHECKING:
    from corsynt.spelling.unknown import UnknownWords

_FORM, _KIND, _READINGS = map(attrgetter, ("form", "kind", "readings"))


class Speller:
    """The lexicon and the user's dictionaries, as the checker sees them."""

    def __init__(self, lexicon: Lexicon, settings: Settings) -> None:
        self._lexicon = lexicon
        self._settings = settings
        self.vocabulary = Vocabulary(lexicon, settings)
        has_rule = CAPITAL_ACCENT in explanations(self.vocabulary.language)
        self._checks_capitals = has_rule and settings.reports(CAPITAL_ACCENT, "spelling")
        self._word = lru_cache(maxsize=12_000)(self._look_up)

    def refresh(self) -> None:
        """Read again the dictionaries that have changed. Cheap enough to call before each check."""
        if self.vocabulary.refresh():
            self._word.cache_clear()
            self.__dict__.pop("_capitals", None)
            if "unknown" in self.__dict__:
                self.unknown.refresh()

    def knows(self, word: str) -> bool:
        """Whether a word, taken alone, is accepted."""
        return not any(self._is_wrong(part) for part in self._parts(normalise(word)))

    def suggestions(self, word: str) -> list[str]:
        """What a word may have been meant for, best first, in its own capitals."""
        form = normalise(word)
        parts = self._parts(form)
        wrong = next((part for part in parts if self._is_wrong(part)), None)
        if wrong is None:
            return []
        looked_up = self._word(wrong.form, wrong.kind)
        if isinstance(looked_up, Unaccented):
            mended = [looked_up.accented]
        else:
            mended = self.unknown.suggestions(wrong.form, looked_up)
        before, after = form[: wrong.start], form[wrong.end :]
        found = [before + text.removeprefix(before.lower()) + after for text in mended]
        return [text.replace("'", "’") for text in found] if "’" in word else found

    def words(self, tokens: Sequence[Token]) -> list[Word]:
        """A word for each token; for a misspelt one, its best candidate."""
        words = list(map(self._word, map(_FORM, tokens), map(_KIND, tokens)))
        if not all(map(_READINGS, words)):
            words = self.unknown.resolved(tokens, words)
        return self._capitals.in_small_letters(words) if is_in_capitals(tokens) else words

    def analyses(self, token: Token) -> list[tuple[list[str], Reading]]:
        """Each reading of a token, with the pieces that the transducer finds in it."""
        if not (readings := self._listed_readings(token.form, token.kind)):
            return self.unknown.analyses(token.form)
        pieces = {
            Reading.of(found.lemma, found.features): [p.text for p in found.pieces if p.text]
            for form in {token.form, token.form.lower()}
            for found in self._lexicon.transducer.analyse(form)
        }
        return [(pieces.get(reading, [token.form]), reading) for reading in readings]

    def paradigm(self, lemma: str) -> list[tuple[str, Reading]]:
        """Every form of a lemma that `words` may return."""
        return self.vocabulary.paradigm(lemma)

    @cached_property
    def unknown(self) -> "UnknownWords":
        """Loaded with the first word that the lexicon lacks."""
        from corsynt.spelling.unknown import UnknownWords

        return UnknownWords(self.vocabulary, self._settings)

    def _look_up(self, form: str, kind: Kind) -> Word:
        readings = self._listed_readings(form, kind)
        if self.vocabulary.fragments.weak and kind == "word" and self._is_doubted(form):
            return Word(form, kind, ())
        if not readings and "-" in form and not self.vocabulary.is_added(form):
            readings = misinflected_compound(form, self._lexicon, self.vocabulary.fragments)
        word = Word(form, kind, readings)
        if form[0].isupper() and self._checks_capitals:
            return self._with_capital_checked(word)
        return word

    def _is_doubted(self, form: str) -> bool:
        return self.vocabulary.is_weak(form) and self.unknown.doubts(form)

    def _with_capital_checked(self, word: Word) -> Word:
        """Apres is a misspelt Après sooner than an unaccented Âpres."""
        if not (found := unaccented_capital(word, self.vocabulary)):
            return word
        alike = self.unknown.search.with_same_letters(word.form.lower())
        likeliest = max(alike, key=self.vocabulary.likelihood, default=word.form)
        opened = self.vocabulary.letters.opened
        is_initial_alone = opened(likeliest[1:]) == opened(word.form[1:])
        return (
            found
            if is_initial_alone or likeliest[0] != word.form[0].lower()
            else Word(word.form, word.kind, ())
        )

    def _listed_readings(self, form: str, kind: Kind) -> tuple[Reading, ...]:
        readings = token_readings(form, kind, self._lexicon)
        shelf = self.vocabulary.shelf
        if kind != "word" or not shelf.dictionaries:
            return readings
        if shelf.forbids(form):
            return ()
        return tuple(
            dict.fromkeys(readings + self._lexicon.spellings.readings(form, shelf.readings))
        )

    def _is_wrong(self, token: Token) -> bool:
        if self._listed_readings(token.form, token.kind):
            word = self._word(token.form, token.kind)
            return isinstance(word, Unaccented) or not word.readings
        return bool(self._word(token.form, token.kind).readings) or not self.unknown.accepts(
            token.form
        )

    def _parts(self, form: str) -> list[Token]:
        """A word cut from its elisions and enclitics."""
        if self.vocabulary.is_added(form) and not self.vocabulary.shelf.forbids(form):
            return []
        return self._tokenizer.tokens(form, 0, len(form))

    @cached_property
    def _capitals(self) -> CapitalsReader:
        return CapitalsReader(self.vocabulary, self.unknown.search.with_same_letters)

    @cached_property
    def _tokenizer(self) -> Tokenizer:
        return Tokenizer(self._lexicon)
