"""All the words that the speller draws on: the lexicon, the user's dictionaries, derivatives."""

import math
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from corsynt.dictionaries.shelf import Shelf, stamp_of
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Reading
from corsynt.segmentation.clitics import clitics_of
from corsynt.settings import Settings
from corsynt.spelling.habits import fragments_in, letters_in, lines_if_any
from corsynt.spelling.keys import unaccented
from corsynt.spelling.supplement import supplement_paradigm, supplement_readings
from corsynt.text.word_classes import word_classes
from corsynt.usage.model import Usage

if TYPE_CHECKING:
    from corsynt.spelling.derivation.derivatives import Derivation
    from corsynt.spelling.frequencies import Frequencies

# Whoever adds a word means to use it.
_ADDED_WORD_LIKELIHOOD = math.log(1e-6)


class Vocabulary:
    """What a correct sentence does not need is loaded when first asked for."""

    def __init__(self, lexicon: Lexicon, settings: Settings) -> None:
        self.lexicon = lexicon
        self.language = replace(
            lexicon.language, own_grammar=settings.grammar or lexicon.language.own_grammar
        )
        self.letters, self.fragments = letters_in(self.language), fragments_in(self.language)
        self._settings = settings
        self._stamp = stamp_of(settings.dictionaries, self.language)
        self.shelf = Shelf(settings.dictionaries, lexicon)

    def refresh(self) -> bool:
        """Read the dictionaries again if one has changed, and say whether one had."""
        if (stamp := stamp_of(self._settings.dictionaries, self.language)) == self._stamp:
            return False
        self.shelf = Shelf(self._settings.dictionaries, self.lexicon)
        self._stamp = stamp
        return True

    @cached_property
    def frequencies(self) -> "Frequencies":
        from corsynt.spelling.frequencies import Frequencies

        return Frequencies(self.lexicon)

    @cached_property
    def usage(self) -> Usage:
        return Usage(self.language)

    @cached_property
    def derivation(self) -> "Derivation":
        from corsynt.spelling.derivation.derivatives import Derivation

        return Derivation(self.lexicon, self.language)

    def lists(self, form: str) -> bool:
        """Whether the lexicon or a dictionary has a form spelt exactly so."""
        return form in self.lexicon or form in self.shelf

    def is_added(self, form: str) -> bool:
        """Whether a dictionary has this form, in these capitals or in fewer."""
        return bool(self.shelf.size) and self.shelf.accepts(form)

    def readings(self, form: str) -> tuple[Reading, ...]:
        """The readings of a form in the lexicon, or of a word added with a model."""
        return self.lexicon.spellings.readings(
            form, lambda text: self.lexicon.readings(text) + self.shelf.readings(text)
        )

    def is_weak(self, form: str) -> bool:
        """Whether a form is listed, but only by a source that lists words which nobody uses."""
        if not (traits := self.fragments.weak) or self.is_added(form):
            return False
        readings = self.lexicon.readings(form)
        if not readings or any(set(found.traits).isdisjoint(traits) for found in readings):
            return False
        return not supplement_readings(form, self.language)

    def derived_readings(self, form: str) -> tuple[Reading, ...]:
        """The readings of a word's likeliest derivations."""
        derivation = self.derivation
        analyses = derivation.best(form.lower())
        return tuple(dict.fromkeys(r for found in analyses for r in derivation.readings(found)))

    def candidate_readings(self, word: str) -> tuple[Reading, ...]:
        """The readings of a candidate; none if it is several words."""
        if " " in word or "'" in word[:-1] or self.lists(word):
            return self.readings(word)
        clitics = clitics_of(self.language)
        if (
            clitics.has_joints
            and "-" in word
            and (joined := clitics.detach(word.split("-"), self.readings))
        ):
            return tuple(found for found in self.readings(joined.verb) if found.category == "verb")
        return self.derived_readings(word)

    def paradigm(self, lemma: str) -> list[tuple[str, Reading]]:
        """Every form of a lemma."""
        forms = self.lexicon.paradigm(lemma) + self.shelf.paradigm(lemma)
        return forms or supplement_paradigm(lemma, self.language) or self.derivation.paradigm(lemma)

    def likelihood(self, word: str) -> float:
        """The natural logarithm of a word's frequency."""
        likelihood = self.frequencies.likelihood(word)
        if self.shelf.size and word in self.shelf and word not in self.lexicon:
            return max(likelihood, _ADDED_WORD_LIKELIHOOD)
        return likelihood

    def stands_alone(self, form: str) -> bool:
        """Whether a form is a word of its own: not a letter, a prefix or a unit's symbol."""
        readings = self.lexicon.readings(form)
        if len(form) > 2:
            return form in self.shelf or any(reading.category != "x" for reading in readings)
        return any(reading.category not in ("noun", "x", "num") for reading in readings)

    def starts_with_vowel(self, form: str) -> bool:
        """Whether an elided word may stand before this one."""
        lower = form.lower()
        if lower.startswith(self.letters.eliding_unless_aspirated):
            classes = word_classes(self.language).of_form(lower)
            return "aspirated" not in classes or "mute_h" in classes
        return unaccented(lower)[:1].decode() in self.letters.eliding

    def takes_enclitic(self, form: str, following: str) -> bool:
        """Whether two words may be a verb and its inverted subject."""
        return following in clitics_of(self.language).listed and any(
            verb.person and (verb.person, verb.number) == (pronoun.person, pronoun.number)
            for verb in self.lexicon.readings(form)
            for pronoun in self.lexicon.readings(following)
            if verb.category == "verb" and "subject" in pronoun.traits
        )

    def is_left_to_rules(self, form: str) -> bool:
        """Whether a word's only fault is a hyphen that a grammar rule mends: y-a, va-t il."""
        verb, _, last = form.rpartition("-")
        if last in self.fragments.euphonic and any(
            reading.person for reading in self.readings(verb)
        ):
            return True
        return form in self._unhyphenated

    @cached_property
    def _unhyphenated(self) -> frozenset[str]:
        lines = lines_if_any(self.language.dictionaries / "tables" / "unhyphenated.txt")
        return frozenset(word for line in lines for word in line.split() if "-" in word)
