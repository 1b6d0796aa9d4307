"""Turns Dicollecte's entries into paradigms with our features."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.morphology.grammar import Grammar
from corsynt.morphology.hunspell import Entry, Hunspell
from corsynt.morphology.reading import Features, merged
from corsynt.resources import DICTIONARIES, data_lines

TAGS = DICTIONARIES / "dicollecte-tags.txt"
FUNCTION_WORDS = DICTIONARIES / "function-words.txt"
REPAIRS = DICTIONARIES / "repairs.txt"

_VERB_CODE = re.compile(r"po:(v[0-3].{8})")
_GRAMMATICAL = "po:mg"
_PARTICIPLE = ("tense", "participle")


class Paradigm(NamedTuple):
    """The forms of a lemma in one category; `shared` holds for all of them."""

    lemma: str
    shared: Features
    forms: list[tuple[str, Features]]


class Dicollecte:
    """Dicollecte, with our function words and repairs laid over it."""

    def __init__(self, dic: Path, grammar: Grammar) -> None:
        self._hunspell = Hunspell(dic)
        self._grammar = grammar
        self._meanings = {tag: values for tag, *values in map(str.split, data_lines(TAGS))}
        self._inflections = cache(self._read_inflections)
        self._classes = cache(self._read_classes)
        self._multipliers = {
            flag: [prefix for prefix in prefixes if "'" not in prefix.add]
            for flag, prefixes in self._hunspell.prefixes.items()
        }
        self.entries = [
            variant for entry in self._hunspell.entries() for variant in self._with_prefixes(entry)
        ]
        self._words = {entry.word for entry in self.entries}

    def paradigms(self) -> Iterator[Paradigm]:
        """Every paradigm; those of our own lists come first."""
        function_words = list(self._listed(FUNCTION_WORDS))
        repairs = list(self._listed(REPAIRS))
        yield from (listed for listed in function_words + repairs if listed.lemma != "-")
        replaced = {listed.forms[0][0] for listed in function_words}
        repaired = defaultdict(set)
        for listed in repairs:
            repaired[listed.forms[0][0]].add(dict(listed.shared).get("category"))
        for entry in self.entries:
            if entry.word in replaced and _GRAMMATICAL in entry.tags:
                continue
            for lemma, shared, forms in self._paradigms(entry):
                category = dict(shared)["category"]
                kept = [form for form in forms if category not in repaired.get(form[0], ())]
                if kept:
                    yield Paradigm(lemma, shared, kept)

    def _listed(self, path: Path) -> Iterator[Paradigm]:
        for line in data_lines(path):
            if len(fields := line.split()) < 3:
                raise NotationError(f"{path}: {line!r} needs a form, a lemma and a category")
            yield Paradigm(fields[1], self._grammar.features(fields[2:]), [(fields[0], ())])

    def _with_prefixes(self, entry: Entry) -> Iterator[Entry]:
        """The entry and its multiples (kilo-, méga-). Elided words are left to the grammar."""
        prefixed = [
            Entry(prefix.add + entry.word, prefix.flags, entry.tags)
            for flag in entry.flags
            for prefix in self._multipliers.get(flag, ())
        ]
        yield from (entry, *prefixed)

    def _paradigms(self, entry: Entry) -> Iterator[Paradigm]:
        classes = self._classes(entry.tags)
        if not classes:
            return
        is_verb = ("category", "verb") in classes[0]
        # Tense and person on the entry itself belong to its one form, not to the verb.
        own = entry.tags if is_verb else ()
        forms = [
            (form, features)
            for form, tags in self._hunspell.expand(entry)
            for features in self._inflections(tags + own)
        ]
        for shared in classes:
            yield Paradigm(self._lemma(entry), shared, list(dict.fromkeys(forms)))

    def _lemma(self, entry: Entry) -> str:
        for tag in entry.tags:
            if tag.startswith("st:"):
                return tag[3:]
        if "-" in entry.word and "is:pl" in entry.tags:
            singular = re.sub(r"[sx](?=-|$)", "", entry.word)
            if singular in self._words:
                return singular
        return entry.word

    def _read_classes(self, tags: tuple[str, ...]) -> list[Features]:
        """What an entry's tags say of all its forms: one set of features for each category."""
        meanings = [self._meanings.get(tag, []) for tag in tags]
        if ["skip"] in meanings:
            return []
        if code := next(filter(None, map(_VERB_CODE.fullmatch, tags)), None):
            keys = (f"v{position}:{letter}" for position, letter in enumerate(code[1]))
            traits = [trait for key in keys for trait in self._meanings.get(key, ())]
            return [self._grammar.features(["verb", *traits])]
        kinds = [values for values in meanings if self._family(values) == "category"]
        common = [value for values in meanings if values not in kinds for value in values]
        by_category = defaultdict(list)
        for values in kinds or [["x"]]:
            by_category[values[0]].extend(values)
        return [self._grammar.features(common + values) for values in by_category.values()]

    def _read_inflections(self, tags: tuple[str, ...]) -> list[Features]:
        """The readings that an affix's tags give: each tense with each person."""
        choices = defaultdict(list)
        for tag in tags:
            values = self._meanings.get(tag, [])
            choices[self._family(values)].append(self._grammar.features(values))
        if "skip" in choices:
            return []
        fixed = merged(*choices["gender"], *choices["number"])
        readings = []
        for tense in choices["tense"] or [()]:
            if _PARTICIPLE in tense and not fixed:
                # Dicollecte marks a participle that never varies as of any gender and number.
                fixed = self._grammar.features(["m", "sg"])
            readings += [merged(fixed, tense, person) for person in choices["person"] or [()]]
        return readings

    def _family(self, values: list[str]) -> str:
        return self._grammar.families.get(values[0], values[0]) if values else ""
