"""Joins a tagged dictionary and a larger one without tags, which also decides the spelling."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from corsynt.morphology.hunspell import Affix, Hunspell
from corsynt.morphology.importing.ties import Marks
from corsynt.morphology.labels import pairs, read_labels

UNTAGGED, _INFLECTED = "untagged", "inflected"
_TAGGED_FLAG, _UNTAGGED_FLAG = "/", "+"
_LONGEST_CONDITION = 7
_NO_MARKS: Marks = frozenset()
_IS_WORD = re.compile(r"[^\W\d_][^\s.]*").fullmatch


class Entry(NamedTuple):
    """A word to tie to models. It inflects like its `root`, which is the word less any prefix."""

    word: str
    lemma: str
    root: str
    marks: Marks


class Entries:
    """The entries of both dictionaries, with the words that their flags derive."""

    def __init__(self, tagged: Path, untagged: Path, recipe: Path) -> None:
        self._labels = labels = read_labels(recipe)
        self._shapes = [(name, re.compile(shape).search) for name, shape in pairs(labels["shape"])]
        self._respellings = _substitutions(labels["respell"])
        self._obligatory = _substitutions(labels["always_respell"])
        self._union = cache(frozenset.union)
        self._tagged = Hunspell(tagged)
        self._roots: dict[str, str] = {}
        hunspell = Hunspell(untagged)
        self._untagged = self._read_untagged(hunspell)
        # For each text added, then each text stripped, the suffixes with their flags.
        self._suffixes: dict[str, dict[str, list[tuple[str, Affix]]]] = {}
        for flag, suffixes in hunspell.suffixes.items():
            for suffix in suffixes:
                alike = self._suffixes.setdefault(suffix.add, {}).setdefault(suffix.strip, [])
                alike.append((_UNTAGGED_FLAG + flag, suffix))
        self._restore_singulars()

    def tagged(self) -> Iterator[tuple[Entry, bool]]:
        """Each tagged entry as it is spelt here, and whether the other dictionary knows it."""
        family = _Family(self._tagged, _TAGGED_FLAG, self._labels)
        listed = [(entry, *_read_tags(entry.tags)) for entry in self._tagged.entries()]
        words = {entry.word for entry, _, _ in listed}
        for entry, lemma, tags in listed:
            if not _IS_WORD(entry.word):
                continue
            others = [
                value for tag, value in pairs(list(tags)) if tag in self._labels["other_spelling"]
            ]
            marks = self._union(tags, family.marks(entry.flags))
            for word, root, derived in family.members(entry.word, entry.flags):
                is_own = word == entry.word
                if not is_own and word in words:
                    continue
                for spelling in self._spellings(word, sorted(others) if is_own else [], words):
                    own = self._union(derived or marks, self.flags(spelling))
                    base = self._spellings(lemma, [], words)[0] if lemma and is_own else spelling
                    like = root if spelling == word else spelling
                    yield (
                        Entry(spelling, base, like, self.shaped(spelling, own)),
                        self._accepts(spelling),
                    )

    def untagged(self) -> Iterator[tuple[str, str, Marks]]:
        """Each word of the dictionary without tags, with its root and its flags."""
        root = self._roots.get
        return ((word, root(word, word), marks) for word, marks in self._untagged.items())

    def flags(self, word: str) -> Marks:
        return self._untagged.get(word, _NO_MARKS)

    def shaped(self, word: str, marks: Marks) -> Marks:
        """These marks, and those that the word's shape gives it."""
        for name, search in self._shapes:
            if search(word):
                marks = self._union(marks, (name,))
        return marks

    def _read_untagged(self, hunspell: Hunspell) -> dict[str, Marks]:
        family = _Family(hunspell, _UNTAGGED_FLAG, self._labels)
        words: dict[str, Marks] = {}
        ignored = frozenset(self._labels["ignore"])
        for listed, flags, _ in hunspell.entries():
            marks = family.marks(flags)
            if not (_IS_WORD(listed) and marks.isdisjoint(ignored)):
                continue
            for word, root, derived in family.members(listed, flags):
                own = derived or marks
                if (earlier := words.setdefault(word, own)) is not own:
                    words[word] = self._union(earlier, own)
                elif root != word:
                    self._roots[word] = root
        return words

    def _restore_singulars(self) -> None:
        for plural, result in pairs(self._labels["singular"]):
            ending, *marks = result.split(",")
            for word in [word for word in self._untagged if word.endswith(plural)]:
                singular = word.removesuffix(plural) + ending
                if singular not in self._untagged and self._accepts(singular):
                    self._untagged[singular] = self._union(self._untagged.pop(word), tuple(marks))

    def _accepts(self, word: str) -> bool:
        """Whether the dictionary without tags has the word, as an entry or as a form of one."""
        return word in self._untagged or any(
            flag in flags and suffix.condition.search(stem)
            for cut in range(len(word), 0, -1)
            if (by_strip := self._suffixes.get(word[cut:]))
            for strip, suffixes in by_strip.items()
            if (flags := self._untagged.get(stem := word[:cut] + strip))
            for flag, suffix in suffixes
        )

    def _spellings(self, word: str, others: list[str], taken: set[str]) -> list[str]:
        """The spellings of a tagged word that the other dictionary has, or else the likeliest."""
        respelt = (pattern.sub(new, word) for pattern, new in self._respellings)
        variants = [other for other in (*respelt, *others) if other not in taken]
        if known := [found for found in dict.fromkeys([word, *variants]) if self._accepts(found)]:
            return known
        for pattern, new in self._obligatory:
            word = pattern.sub(new, word)
        return [word]


class _Family:
    """The words that an entry's prefixes and deriving suffixes make."""

    def __init__(self, hunspell: Hunspell, sign: str, labels: dict[str, list[str]]) -> None:
        self._hunspell, self._sign = hunspell, sign
        self._deriving = {
            flag: [
                (suffix, frozenset(marks.split(",")))
                for suffix in suffixes
                for ending, marks in pairs(labels.get(sign + flag, []))
                if suffix.add.endswith(ending) or (suffix.add and ending.endswith(suffix.add))
            ]
            for flag, suffixes in hunspell.suffixes.items()
        }
        self.marks = cache(self._marks)
        self._affixes = cache(self._find_affixes)
        self._passed = cache(self._test_suffixes)

    def members(self, word: str, flags: tuple[str, ...]) -> list[tuple[str, str, Marks | None]]:
        """Each word with its root, and its own marks if a suffix derives it."""
        prefixes, derives = self._affixes(flags)
        members: list[tuple[str, str, Marks | None]] = [(word, word, None)]
        if prefixes:
            members += [(new, word, None) for new, _ in self._hunspell.prefixed(word, prefixes)]
        if derives and (suffixes := self._passed(word[-_LONGEST_CONDITION:], derives)):
            members += [
                (new := stem[: len(stem) - len(suffix.strip)] + suffix.add, new, marks)
                for stem, _, _ in members
                for suffix, marks in suffixes
            ]
        return members

    def _marks(self, flags: tuple[str, ...]) -> Marks:
        return frozenset(self._sign + flag for flag in flags if flag not in self._hunspell.prefixes)

    def _find_affixes(self, flags: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
        prefixes = tuple(flag for flag in flags if flag in self._hunspell.prefixes)
        return prefixes, tuple(flag for flag in flags if self._deriving.get(flag))

    def _test_suffixes(self, end: str, flags: tuple[str, ...]) -> list[tuple[Affix, Marks]]:
        return [
            (suffix, marks)
            for flag in flags
            for suffix, marks in self._deriving[flag]
            if end.endswith(suffix.strip) and suffix.condition.search(end)
        ]


@cache
def _read_tags(fields: tuple[str, ...]) -> tuple[str, Marks]:
    """The lemma, if it is another word, and the tags: `[$lemma$its tags$this form's tags]`."""
    parts = "".join(fields).strip("[]").split("$")
    lemma = parts[1] if len(parts) > 2 else ""
    tags = dict(pairs(",".join(parts[2:] if lemma else parts).split(",")))
    marks = [f"{name}={value}" for name, value in tags.items()]
    return lemma, frozenset([*marks, _INFLECTED] if lemma else marks)


def _substitutions(values: list[str]) -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(old), new) for old, _, new in (value.rpartition("=") for value in values)]
