"""Turns the fixes that rules ask for into edits of the text."""

from collections.abc import Callable, Iterator
from itertools import product
from typing import Any

from corsynt.fault import Edit
from corsynt.morphology.homophones import Homophones
from corsynt.morphology.lexicon import Lexicon
from corsynt.morphology.reading import Features, Reading, merged
from corsynt.morphology.storage import edit as ending_change
from corsynt.segmentation.clitics import clitics_of
from corsynt.syntax.slots import readings_in, slot_of, tags_of
from corsynt.syntax.tree import Tree
from corsynt.text.correction import combined
from corsynt.verification.rewriting import Rewriter

_MOST_FORMS = 6

_Form = tuple[str, Reading]


class Generator:
    """Finds the forms that a fix asks for."""

    def __init__(self, lexicon: Lexicon, paradigm: Callable[[str], list[_Form]]) -> None:
        self._lexicon = lexicon
        self._paradigm = paradigm
        self._homophones = Homophones(lexicon)
        self._clitics = clitics_of(lexicon.language)
        self._contextual = frozenset(lexicon.language.conventions.contextual_traits)
        self._kept = frozenset(lexicon.language.conventions.kept_traits)

    def edits(self, text: str, tree: Tree, fix: Any) -> list[Edit]:
        """The ways to carry out a fix, likeliest first. A list of fixes makes one edit."""
        if isinstance(fix, list):
            choices = product(*(self.edits(text, tree, part) for part in fix))
            return [combined(text, list(parts)) for parts in choices][:_MOST_FORMS]
        [(action, [where, *arguments])] = fix.items()
        first, last = _stretch(where)
        if action in ("flag", "retype"):
            return []
        rewriter = Rewriter(text, tree, self._clitics)
        if action == "replace":
            return [rewriter.rewritten(first, last, rewriter.assembled(first, *arguments))]
        find = self._inflections if action == "inflect" else self._homophones_with
        found = _by_likelihood(tree, first, list(find(tree, first, *arguments)))
        original = tree.words[first - 1].form.lower()
        forms = [form for form in dict.fromkeys(found) if form.lower() != original]
        return [rewriter.rewritten(first, first, form) for form in forms[:_MOST_FORMS]]

    def _inflections(self, tree: Tree, position: int, values: list[Any]) -> Iterator[_Form]:
        lemma, asked = self._read(values)
        for source in _sources(tree, position, dict(asked)):
            wanted = merged(_kept_features(source, dict(asked)), asked)
            forms = [
                (form, reading)
                for form, reading in self._paradigm(lemma or source.lemma)
                if reading.allows(wanted) and _same_series(source, reading)
            ]
            kept = self._kept.intersection(source.traits)
            forms = [item for item in forms if self._kept & {*item[1].traits} == kept] or forms
            # A joining rule chooses among these, once the word is in place.
            plain = [item for item in forms if self._contextual.isdisjoint(item[1].traits)]
            yield from plain or forms

    def _homophones_with(self, tree: Tree, position: int, values: list[Any]) -> Iterator[_Form]:
        form = tree.words[position - 1].form.lower()
        lemma, wanted = self._read(values)
        for twin in (*self._homophones.listed(form), *self._homophones.by_ending(form)):
            for reading in self._lexicon.readings(twin.rpartition("'")[2] or twin):
                if reading.allows(wanted) and lemma in ("", reading.lemma):
                    yield twin, reading

    def _read(self, values: list[Any]) -> tuple[str, Features]:
        """The lemma that a fix names, if any, and its features."""
        lemma = next((str(value["lemma"][0]) for value in values if isinstance(value, dict)), "")
        features = (str(value) for value in values if not isinstance(value, dict))
        return lemma, self._lexicon.grammar.features(features)


def words_to_fix(fix: Any) -> list[int]:
    """The positions of the words that a fix, or a list of them, changes."""
    if isinstance(fix, list):
        return [word for part in fix for word in words_to_fix(part)]
    [(where, *_)] = fix.values()
    first, last = _stretch(where)
    return list(range(first, last + 1))


def _stretch(where: Any) -> tuple[int, int]:
    """The first and last word of a position or a First-Last term."""
    return (where, where) if isinstance(where, int) else (where["-"][0], where["-"][1])


def _sources(tree: Tree, position: int, asked: dict[str, str]) -> list[Reading]:
    """The readings to inflect from: those of the asked category, or those that fit the place."""
    readings, slot = tree.words[position - 1].readings, tree.slots[position - 1]
    category = asked.get("category", "verb" if "tense" in asked else "")
    if category:
        return [reading for reading in readings if reading.category == category]
    return readings_in(slot, readings) or list(readings)


def _kept_features(source: Reading, asked: dict[str, str]) -> Features:
    """A verb keeps its tense and a noun its gender, unless the rule asks otherwise."""
    kept = {"category": source.category, "tense": source.tense}
    if asked.get("tense", source.tense) == source.tense or source.person:
        kept |= {"gender": source.gender, "number": source.number, "person": source.person}
    if asked.get("tense") in ("participle", "infinitive", "present_participle"):
        kept = {"category": source.category}
    return tuple((family, value) for family, value in kept.items() if value)


def _same_series(source: Reading, reading: Reading) -> bool:
    """Pronouns and determiners that share a lemma, but not a place, keep apart."""
    return source.category == "verb" or slot_of(source) == slot_of(reading)


def _by_likelihood(tree: Tree, position: int, forms: list[_Form]) -> list[str]:
    """Forms in the order in which the scorer ranks their readings here, then nearest first."""
    tags = tree.scores.tags[position - 1]

    written = tree.words[position - 1].form.lower()

    def likelihood(item: _Form) -> tuple[float, bool, int]:
        form, reading = item
        probability = round(float(tags[tags_of([reading])].sum()), 4)
        return probability, reading.tense == "present", -ending_change(written, form)[0]

    return [form for form, _ in sorted(forms, key=likelihood, reverse=True)]
