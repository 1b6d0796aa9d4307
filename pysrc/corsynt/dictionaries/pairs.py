"""A word list with its affix file: which files go together, and whose notation they are in."""

import os
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from corsynt.dictionaries import directives
from corsynt.dictionaries.affixes import Expander, has_flag
from corsynt.dictionaries.ispell import Ispell, is_ispell
from corsynt.errors import NotationError
from corsynt.morphology.hunspell import Entry, Hunspell
from corsynt.morphology.spellings import normalise
from corsynt.translation import about, tr

_ISPELL_LISTS = (".dico", ".dict", ".mwl", ".mwl.gz")
_SAMPLE_SIZE, _MOST_FORMS_COUNTED = 300, 2_000


def files_of(path: Path) -> list[Path]:
    """The files of the dictionary that `path` names: a word list and its affixes, or itself."""
    if path.suffix == ".aff":
        lists = [
            folder / (path.stem + suffix)
            for folder in _folders(path, "lib", "share")
            for suffix in (".dic", *_ISPELL_LISTS)
        ]
        return [next(filter(os.path.exists, lists), lists[0]), path]
    if path.suffix == ".dic" and os.path.exists(aff := path.with_suffix(".aff")):  # noqa: PTH110
        return [path, aff]
    if suffix := next(filter(path.name.endswith, _ISPELL_LISTS), None):
        name = path.name.removesuffix(suffix) + ".aff"
        found = [folder / name for folder in _folders(path, "share", "lib")]
        # Several lists may share the one affix file of their folder.
        if len(beside := list(path.parent.glob("*.aff"))) == 1:
            found += beside
        for aff in found:
            if os.path.isfile(aff) and is_ispell(aff):  # noqa: PTH113
                return [path, aff]
    return [path]


def _folders(path: Path, own: str, other: str) -> list[Path]:
    """Debian keeps affixes in lib/ispell, and word lists in share/ispell."""
    if path.parent.parts[-2:] == (own, "ispell"):
        return [path.parent, path.parents[2] / other / "ispell"]
    return [path.parent]


class HunspellPair:
    """A Hunspell or MySpell dictionary. With `as_tokens`, it has no elided prefix."""

    def __init__(self, dic: Path, aff: Path, *, as_tokens: bool = False) -> None:
        if dic.suffix != ".dic":
            raise NotationError(about(aff.with_suffix(".dic"), tr("No such file or directory")))
        self.hunspell = hunspell = Hunspell(dic)
        self.options = hunspell.options
        self.unsupported = directives.unknown(self.options)
        has_affixes = hunspell.prefixes or hunspell.suffixes
        if self.options and len(self.unsupported) == len(self.options) and not has_affixes:
            raise NotationError(
                tr("{aff}: not an affix file of Hunspell, MySpell or ispell", aff=aff)
            )
        if as_tokens:
            for flag, prefixes in list(hunspell.prefixes.items()):
                hunspell.prefixes[flag] = [p for p in prefixes if "'" not in normalise(p.add)]
                if not hunspell.prefixes[flag]:
                    del hunspell.prefixes[flag]
        self.entries, self.entry = hunspell.entries, hunspell.entry
        self._expander = Expander(hunspell)

    def forms(self, entry: Entry) -> Iterator[str]:
        """The forms of an entry, possibly with repeats."""
        return self._expander.forms(entry)

    def has_flag(self, entry: Entry, *directives: str) -> bool:
        return has_flag(self.hunspell, entry, *directives)

    def is_forbidden(self, entry: Entry) -> bool:
        is_rare = "FORBIDWARN" in self.options and self.has_flag(entry, "WARN")
        return is_rare or self.has_flag(entry, "FORBIDDENWORD")

    def estimated_size(self, entries: list[Entry]) -> int:
        """About how many forms these entries have."""
        step = len(entries) // _SAMPLE_SIZE + 1
        counts = (len(set(islice(self.forms(e), _MOST_FORMS_COUNTED))) for e in entries[::step])
        return step * sum(counts)


def open_pair(words: Path, aff: Path, *, as_tokens: bool = False) -> HunspellPair | Ispell:
    """The dictionary that two files make."""
    return (Ispell if is_ispell(aff) else HunspellPair)(words, aff, as_tokens=as_tokens)
