"""Lists the real words that a writer may put for one another."""

import csv
import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from pathlib import Path

from training.rows import read_text

Rivals = dict[str, list[str]]

# Lexique tells open vowels from closed ones, which most speakers do not.
_SAME_VOWELS = str.maketrans("EO9°1", "eo225")


def sound_alikes(lexique: Path, known: Container[str]) -> Rivals:
    """The words of each sound, by Lexique's table: spelling first, sounds second."""
    by_sound = defaultdict(set)
    rows = csv.reader(read_text(lexique).splitlines()[1:], delimiter="\t")
    for form, sounds, *_ in rows:
        if form in known and len(form) > 1:
            by_sound[sounds.translate(_SAME_VOWELS)].add(form)
    return _rivals(by_sound.values())


def spelling_alikes(forms: Iterable[str], changes: Sequence[Sequence[str]]) -> Rivals:
    """The words that these changes, each a pattern and its replacement, make the same."""

    def sounds(form: str) -> list[str]:
        for pattern, sound in changes:
            form = re.sub(pattern, sound, form)
        return [form]

    return _sharing_a_key(forms, sounds)


def accent_alikes(forms: Iterable[str]) -> Rivals:
    """The words that differ only by their accents: côté, coté, côte and cote."""
    return _sharing_a_key(forms, lambda form: [without_accents(form)])


def look_alikes(forms: Iterable[str]) -> Rivals:
    """The words that one letter parts: left out, added, changed or swapped with the next."""
    return _sharing_a_key(forms, _slip_keys)


def look_alikes_among(forms: Iterable[str], usual: Iterable[str]) -> Rivals:
    """For each of many forms, the few `usual` words that one letter parts it from."""
    by_key = defaultdict(set)
    for word in usual:
        for key in _slip_keys(word):
            by_key[key].add(word)
    found = ((form, {o for key in _slip_keys(form) for o in by_key.get(key, ())}) for form in forms)
    return {form: sorted(others - {form}) for form, others in found if others}


def without_accents(form: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", form) if not unicodedata.combining(c))


def _slip_keys(form: str) -> Iterator[str]:
    for at in range(len(form) + 1):
        yield f"{form[:at]}?{form[at:]}"
        yield f"{form[:at]}?{form[at + 1 :]}"
        yield f"{form[:at]}({''.join(sorted(form[at : at + 2]))}){form[at + 2 :]}"


def _sharing_a_key(forms: Iterable[str], keys: Callable[[str], Iterable[str]]) -> Rivals:
    groups = defaultdict(set)
    for form in forms:
        for key in keys(form):
            groups[key].add(form)
    return _rivals(groups.values())


def _rivals(groups: Iterable[set[str]]) -> Rivals:
    rivals: dict[str, set[str]] = defaultdict(set)
    for group in groups:
        if len(group) > 1:
            for form in group:
                rivals[form] |= group - {form}
    return {form: sorted(others) for form, others in rivals.items()}
