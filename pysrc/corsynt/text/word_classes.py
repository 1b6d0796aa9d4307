"""The word classes that rules ask about: collectives, state verbs, colours and so on."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from corsynt.support.language import Language
from corsynt.support.resources import data_lines

_SHORTEST_STEM = 3


class WordClasses:
    """The files of a language's `classes` folder."""

    def __init__(self, folder: Path) -> None:
        self.names: set[str] = set()
        members = defaultdict(list)
        for path in sorted(folder.glob("*.txt")):
            name = ""
            for line in data_lines(path):
                if line.startswith("["):
                    self.names.add(name := line.strip("[]"))
                else:
                    for member in line.split():
                        members[member].append(name)
        self._members = dict(members)
        self._stem_starts = {member[:_SHORTEST_STEM] for member in members if member[-1] == "*"}

    def of_lemma(self, lemma: str) -> Sequence[str]:
        """The classes that list this lemma."""
        return self._members.get(lemma, ())

    def of_form(self, form: str) -> Sequence[str]:
        """The classes that list this form, or a stem of it that ends in a star."""
        lower = form.lower()
        if lower[:_SHORTEST_STEM] not in self._stem_starts:
            return self._members.get(lower, ())
        keys = [lower, *(lower[:end] + "*" for end in range(_SHORTEST_STEM, len(lower) + 1))]
        return [name for key in keys for name in self._members.get(key, ())]


@cache
def word_classes(language: Language) -> WordClasses:
    """The classes of a language, read once."""
    return WordClasses(language.dictionaries / "classes")
