"""What the speller knows of a language besides its words: `slips.txt` and `fragments.txt`.

Those files explain their labels. A language lacks whatever its files leave out.
"""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.morphology.labels import pairs, read_labels
from corsynt.support.language import Language
from corsynt.support.resources import data_lines, unexpected
from corsynt.translation import about, either

Items = tuple[str, ...]


class Letters(NamedTuple):
    """The lines of `slips.txt`, and the ligatures of `writing.txt`."""

    row: Items = ()
    alike: Items = ()
    silent: Items = ()
    silent_at_end: Items = ()
    accented: Items = ()
    vowels: Items = ()
    run_together: Items = ()
    misinflected_stems: Items = ()
    eliding: Items = ()
    eliding_unless_aspirated: Items = ()
    ligatures: tuple[tuple[str, str], ...] = ()

    def opened(self, word: str) -> str:
        """`word` without its ligatures."""
        for letters, ligature in self.ligatures:
            word = word.replace(ligature, letters)
        return word


class Fragments(NamedTuple):
    """The lines of `fragments.txt`."""

    number_marks: Items = ()
    singular: Items = ()
    plural: Items = ()
    conjugated: Items = ()
    misplaced_number: Items = ()
    misplaced_gender: Items = ()
    never_after_acronym: Items = ()
    ordinal: Items = ()
    linking: Items = ()
    learned: Items = ()
    coined: Items = ()
    latin: Items = ()
    only_latin: Items = ()
    genus: Items = ()
    languages: Items = ()
    in_language: Items = ()
    before_language: Items = ()
    cites: Items = ()
    defines: Items = ()
    addition: Items = ()
    alternative: Items = ()
    opening_quote: Items = ()
    borrowed: Items = ()
    unelided: Items = ()
    euphonic: Items = ()
    apart: Items = ()
    weak: Items = ()
    free_names: Items = ()
    particles: Items = ()
    units: Items = ()


@cache
def letters_in(language: Language) -> Letters:
    ligatures = pairs(read_labels(language.dictionaries / "writing.txt")["ligatures"])
    slips = _checked(language.dictionaries / "slips.txt", Letters._fields[:-1])
    return Letters(**slips, ligatures=tuple(ligatures))


@cache
def fragments_in(language: Language) -> Fragments:
    return Fragments(**_checked(language.dictionaries / "fragments.txt", Fragments._fields))


def lines_if_any(path: Path) -> list[str]:
    """The lines of a file that a language may do without."""
    return list(data_lines(path)) if path.exists() else []


def existing(*paths: Path) -> list[Path]:
    return [path for path in paths if path.exists()]


def _checked(path: Path, labels: Items) -> dict[str, Items]:
    found = read_labels(path)
    if unknown := sorted(found.keys() - set(labels)):
        raise NotationError(about(path, unexpected(unknown[0], either(labels))))
    return {label: tuple(items) for label, items in found.items()}
