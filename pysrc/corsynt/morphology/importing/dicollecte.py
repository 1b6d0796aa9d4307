"""Turns Dicollecte's entries into paradigms with our features."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.morphology.grammar import Grammar
from corsynt.morphology.hunspell import Affix, Entry, Hunspell
from corsynt.morphology.reading import Features, merged
from corsynt.support.resources import data_lines
from corsynt.translation import tr

_VERB_CODE = re.compile(r"po:(v[0-3].{8})")
_GRAMMATICAL = "po:mg"
_PARTICIPLE = ("tense", "participle")
_VERB = ("category", "verb")

Forms = tuple[tuple[str, Features], ...]


class Paradigm(NamedTuple):
    """The forms of a lemma in one category, less their stem; `shared` holds for all of them."""

    lemma: str
    shared: Features
    stem: str
    forms: Forms


class Dicollecte:
    """Dicollecte, with our function words and repairs laid over it."""

    def __init__(self, dic: Path, files: dict[str, Path], grammar: Grammar) -> None:
        self._files = files
        self._hunspell = Hunspell(dic)
        self._grammar = grammar
        self._meanings = {
            tag: values for tag, *values in map(str.split, data_lines(files["dicollecte-tags.txt"]))
        }
        self._inflections = cache(self._read_inflections)
        self._classes = cache(self._read_classes)
        self._suffixes = cache(self._group_suffixes)
        self._by_end = cache(self._test_end)
        self._tails = cache(self._inflect_end)
        self._multipliers = cache(self._read_multipliers)
        self.entries = []
        for entry in self._hunspell.entries():
            self.entries.append(entry)
            for prefix in self._multipliers(entry.flags):
                self.entries.append(Entry(prefix.add + entry.word, prefix.flags, entry.tags))
        self._words = {entry.word for entry in self.entries}

    def paradigms(self) -> Iterator[Paradigm]:
        """Every paradigm; those of our own lists come first."""
        function_words = list(self._listed(self._files["function-words.txt"]))
        repairs = list(self._listed(self._files["repairs.txt"]))
        yield from (listed for listed in function_words + repairs if listed.lemma != "-")
        replaced = {listed.stem for listed in function_words}
        repaired = defaultdict(set)
        for listed in repairs:
            repaired[listed.stem].add(dict(listed.shared).get("category"))
        stems_of_repaired = {form[:end] for form in repaired for end in range(len(form) + 1)}
        for entry in self.entries:
            if entry.word in replaced and _GRAMMATICAL in entry.tags:
                continue
            if not (classes := self._classes(entry.tags)):
                continue
            lemma, (stem, forms) = self._lemma(entry), self._forms(entry, _VERB in classes[0])
            for shared in classes:
                kept = forms
                if stem in stems_of_repaired:
                    category = dict(shared)["category"]
                    kept = tuple(f for f in forms if category not in repaired.get(stem + f[0], ()))
                if kept:
                    yield Paradigm(lemma, shared, stem, kept)

    def _listed(self, path: Path) -> Iterator[Paradigm]:
        for line in data_lines(path):
            if len(fields := line.split()) < 3:
                raise NotationError(
                    tr(
                        "{path}: {line!r} needs a form, a lemma and a category",
                        path=path,
                        line=line,
                    )
                )
            yield Paradigm(fields[1], self._grammar.features(fields[2:]), fields[0], (("", ()),))

    def _read_multipliers(self, flags: tuple[str, ...]) -> list[Affix]:
        """The prefixes that make a unit's multiples. Elided words are left to the grammar."""
        prefixes = (prefix for flag in flags for prefix in self._hunspell.prefixes.get(flag, ()))
        return [prefix for prefix in prefixes if "'" not in prefix.add]

    def _group_suffixes(self, flags: tuple[str, ...]) -> tuple[tuple[str, ...], list[Affix], int]:
        """The flags that bear on an entry's forms, their suffixes' distinct tests, their reach."""
        suffixes, needs_affix = self._hunspell.suffixes, self._hunspell.options.get("NEEDAFFIX")
        kept = tuple(flag for flag in flags if flag in suffixes or flag == needs_affix)
        tests = {(s.strip, s.condition): s for flag in kept for s in suffixes.get(flag, ())}
        return kept, list(tests.values()), max((s.reach for s in tests.values()), default=0)

    def _forms(self, entry: Entry, is_verb: bool) -> tuple[str, Forms]:
        """An entry's stem and forms. Entries that end alike are inflected only once."""
        word, flags, tags = entry
        flags, _, reach = self._suffixes(flags)
        # Tense and person on the entry itself belong to its one form, not to the verb.
        cut, forms = self._by_end(word[-reach - 1 :], flags, tags if is_verb else ())
        return word[: len(word) - cut], forms

    def _test_end(
        self, end: str, flags: tuple[str, ...], own: tuple[str, ...]
    ) -> tuple[int, Forms]:
        """How many letters the suffixes strip from a word that ends so, and the forms they make."""
        _, tests, _ = self._suffixes(flags)
        passed = tuple([test for test in tests if self._hunspell.takes_suffix(end, test)])
        cut = max([len(test.strip) for test in passed], default=0)
        return cut, self._tails(end[len(end) - cut :], flags, passed, own)

    def _inflect_end(
        self, end: str, flags: tuple[str, ...], passed: tuple[Affix, ...], own: tuple[str, ...]
    ) -> Forms:
        tests = {(test.strip, test.condition) for test in passed}
        tagged = [
            (end.removesuffix(suffix.strip) + suffix.add, suffix.tags)
            for flag in flags
            for suffix in self._hunspell.suffixes.get(flag, ())
            if (suffix.strip, suffix.condition) in tests
        ]
        if self._hunspell.options.get("NEEDAFFIX") not in flags:
            tagged.insert(0, (end, ()))
        forms = ((tail, found) for tail, tags in tagged for found in self._inflections(tags + own))
        return tuple(dict.fromkeys(forms))

    def _lemma(self, entry: Entry) -> str:
        for tag in entry.tags:
            if tag.startswith("st:"):
                return tag[3:]
        if "-" in entry.word and "is:pl" in entry.tags:
            marks = "|".join(map(re.escape, self._meanings.get("plural_marks", ())))
            singular = re.sub(f"(?:{marks})(?=-|$)", "", entry.word)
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
