"""Imports a language whose entries are tied to models by a table of ties."""

from collections.abc import Callable, Iterator
from pathlib import Path

from corsynt.errors import NotationError
from corsynt.morphology.bases import read_bases
from corsynt.morphology.grammar import Piece, numbered_fields
from corsynt.morphology.importing.entries import UNTAGGED, Entries, Entry
from corsynt.morphology.importing.ties import Ties
from corsynt.morphology.transducer import Transducer
from corsynt.translation import tr

_REMOVED = "not"
_VERB = ("category", "verb")


def tied_bases(
    dictionaries: list[Path],
    files: dict[str, Path],
    transducer: Transducer,
    categories: Callable[[str], frozenset[str]],
) -> Iterator[tuple[Piece, bool]]:
    """Each base, and whether it is rare. `categories` gives those of a form in the core so far."""
    ties = Ties(files["ties.txt"], transducer.grammar)
    entries = Entries(dictionaries[0], dictionaries[1], files["entries.txt"])

    def bases(entry: Entry, is_rare: bool, *values: str) -> Iterator[tuple[Piece, bool]]:
        word, lemma, root, marks = entry
        for tie in ties.of(marks, ties.ending(root), values):
            if (word, dict(tie.features)["category"]) not in replaced or values:
                yield Piece(tie.base(word), tie.model, tie.features, lemma), is_rare or tie.is_rare

    listed = list(_listed(files["words.txt"], transducer))
    replaced = {(word, values[values[0] == _REMOVED]) for word, _, values in listed}
    for base in read_bases(files["function-words.txt"], transducer).added:
        yield base, False
    for word, lemma, values in listed:
        if values[0] != _REMOVED:
            marks = entries.shaped(word, entries.flags(word))
            yield from bases(Entry(word, lemma, word, marks), False, *values)

    doubtful, seen = [], {word for word, _, _ in listed}
    for entry, is_confirmed in entries.tagged():
        if is_confirmed:
            yield from bases(entry, False)
        else:
            doubtful.append(entry)
    # A form of the core hides the rare readings that it has too, so these join the core.
    for entry, is_rare in [(entry, not categories(entry.word)) for entry in doubtful]:
        seen.add(entry.word)
        yield from bases(entry, is_rare)

    for word, root, flags in entries.untagged():
        known = categories(word)
        # An entry without flags may be no more than an irregular form of a verb.
        if word in seen or (known and not flags):
            continue
        entry = Entry(word, word, root, entries.shaped(word, flags | {UNTAGGED}))
        for base, is_rare in bases(entry, not known):
            if _VERB not in base.features:
                if known <= {"verb"}:
                    yield base, is_rare
            elif "verb" not in known:
                yield base, True


def _listed(path: Path, transducer: Transducer) -> Iterator[tuple[str, str, tuple[str, ...]]]:
    """Each word of our own list, with its lemma, then its category and its other marks."""
    for number, fields in numbered_fields(path):
        values = tuple(fields[: fields.index(":")]) if ":" in fields else ()
        category = values[1:2] if values[:1] == (_REMOVED,) else values[:1]
        if not category or transducer.grammar.families.get(category[0]) != "category":
            raise NotationError(f"{path}:{number}: " + tr("expected a category, ':' and words"))
        for word, _, lemma in (field.partition("=") for field in fields[len(values) + 1 :]):
            yield word, lemma or word, values
