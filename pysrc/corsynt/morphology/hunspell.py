"""Reads a Hunspell or MySpell dictionary and expands its entries."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError


class Entry(NamedTuple):
    """A line of a `.dic` file."""

    word: str
    flags: tuple[str, ...]
    tags: tuple[str, ...]


class Affix(NamedTuple):
    """A prefix or suffix rule of an `.aff` file."""

    strip: str
    add: str
    condition: re.Pattern[str]
    flags: tuple[str, ...]
    tags: tuple[str, ...]
    combines: bool


class Hunspell:
    """A `.dic` file and the `.aff` file beside it."""

    def __init__(self, dic: Path) -> None:
        self._dic = dic
        self._aff = dic.with_suffix(".aff")
        self.options: dict[str, str] = {}
        self.prefixes: dict[str, list[Affix]] = {}
        self.suffixes: dict[str, list[Affix]] = {}
        self._read_affixes()

    def entries(self) -> Iterator[Entry]:
        """The entries, in file order."""
        for line in self._lines(self._dic)[1:]:
            if fields := line.split():
                word, _, flags = fields[0].partition("/")
                yield Entry(word, self._flags(flags), tuple(fields[1:]))

    def expand(self, entry: Entry) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Every form of an entry, with the tags that its affixes add."""
        word = entry.word
        if self.options.get("NEEDAFFIX") not in entry.flags:
            yield word, ()
        for flag in entry.flags:
            for suffix in self.suffixes.get(flag, ()):
                if word.endswith(suffix.strip) and suffix.condition.search(word):
                    yield word[: len(word) - len(suffix.strip)] + suffix.add, suffix.tags

    def _read_affixes(self) -> None:
        combines: dict[tuple[str, str], bool] = {}
        for number, line in enumerate(self._lines(self._aff), 1):
            directive, *fields = line.split() or ["#"]
            if directive not in ("PFX", "SFX"):
                self.options.setdefault(directive, " ".join(fields))
            elif len(fields) < 3:
                raise NotationError(f"{self._aff}:{number}: incomplete {directive} line")
            elif (directive, fields[0]) not in combines:
                combines[directive, fields[0]] = fields[1] == "Y"
            else:
                flag, strip, addition, condition, *tags = fields if fields[3:] else [*fields, "."]
                add, _, flags = addition.partition("/")
                pattern = re.compile(f"^{condition}" if directive == "PFX" else f"{condition}$")
                table = self.prefixes if directive == "PFX" else self.suffixes
                table.setdefault(flag, []).append(
                    Affix(
                        "" if strip == "0" else strip,
                        "" if add == "0" else add,
                        pattern,
                        self._flags(flags),
                        tuple(tags),
                        combines[directive, flag],
                    )
                )

    def _flags(self, text: str) -> tuple[str, ...]:
        if self.options.get("FLAG") == "long":
            return tuple(text[start : start + 2] for start in range(0, len(text), 2))
        return tuple(text)

    @staticmethod
    def _lines(path: Path) -> list[str]:
        try:
            return path.read_text(encoding="utf-8-sig").splitlines()
        except (OSError, UnicodeDecodeError) as error:
            raise NotationError(f"{path}: cannot be read ({error})") from None
