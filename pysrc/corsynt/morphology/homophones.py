"""Finds the words that sound like a given one."""

from collections import defaultdict
from pathlib import Path

from corsynt.morphology.lexicon import Lexicon
from corsynt.support.resources import data_lines

_SHORTEST_STEM = 2


class Homophones:
    """The listed sets of homophones, and those that an ending of the same sound makes."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._known, self.language = lexicon, lexicon.language
        self._listed = _read_sets(lexicon.language.dictionaries / "homophones.txt")
        self._endings = _read_sets(lexicon.language.dictionaries / "homophone-endings.txt")
        self._longest_ending = max(map(len, self._endings), default=0)

    def listed(self, form: str) -> list[str]:
        """The other members of the sets that hold `form`; one may be an elided word and another."""
        return self._listed.get(form, [])

    def by_ending(self, form: str) -> list[str]:
        """The known words that differ from `form` by an ending of the same sound."""
        first_cut = max(_SHORTEST_STEM, len(form) - self._longest_ending)
        twins = (
            form[:cut] + ending
            for cut in range(first_cut, len(form))
            for ending in self._endings.get(form[cut:], ())
        )
        return [twin for twin in dict.fromkeys(twins) if twin in self._known]


def _read_sets(path: Path) -> dict[str, list[str]]:
    others: dict[str, list[str]] = defaultdict(list)
    for members in map(str.split, data_lines(path)):
        for member in members:
            others[member] += [other for other in members if other != member]
    return dict(others)
