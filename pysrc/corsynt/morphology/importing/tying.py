"""Imports a language whose entries are tied to models by a table of ties."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain
from pathlib import Path

from corsynt.errors import NotationError
from corsynt.morphology.bases import read_bases
from corsynt.morphology.grammar import Grammar, Piece, numbered_fields
from corsynt.morphology.importing.entries import UNTAGGED, Entries, Entry
from corsynt.morphology.importing.ties import Marks, Tie, Ties
from corsynt.morphology.sources import Sources
from corsynt.morphology.transducer import Transducer
from corsynt.translation import tr

_REMOVED = "not"
_VERB = "verb"

_Bases = Iterator[tuple[Piece, bool]]


class Tying:
    """Gives each base, and whether it is rare. Our own lists come first, and the rarest words last.

    A form of the core hides the rare readings that it has too, so what is rare depends on
    `categories`, which gives those of a form in the core so far.
    """

    def __init__(
        self, sources: Sources, transducer: Transducer, categories: Callable[[str], frozenset[str]]
    ) -> None:
        files, (tagged, untagged) = sources.files, sources.dictionaries
        self._transducer, self._categories = transducer, categories
        self._ties = Ties(files["ties.txt"], transducer.grammar)
        self._function_words = read_bases(files["function-words.txt"], transducer).added
        self._listed = list(_read_words(files["words.txt"], transducer.grammar))
        self._entries = Entries(tagged, untagged, files["entries.txt"])
        self._settled = {word for word, _, _ in self._listed}

    def bases(self) -> _Bases:
        for base in self._function_words:
            yield base, False
        rare = []
        for base, is_rare in chain(self._own(), self._tagged()):
            if is_rare:
                rare.append(base)
            else:
                yield base, False
        for base in rare:
            yield base, not self._is_listed_degree(base)
        yield from self._untagged()

    def _is_listed_degree(self, base: Piece) -> bool:
        """Whether this makes a form of degree that is an entry too, which would then hide it."""
        for ending, features in self._transducer.endings(base.model)[:1]:
            if known := self._categories(base.text + ending):
                return "degree" in dict(features) and dict(base.features)["category"] in known
        return False

    def _own(self) -> _Bases:
        for word, lemma, values in self._listed:
            if values[0] != _REMOVED:
                marks = self._entries.shaped(word, self._entries.flags(word))
                for tie in self._ties.of(marks, self._ties.ending(word), values):
                    yield _piece(tie, word, lemma), tie.is_rare

    def _tagged(self) -> _Bases:
        replaced = {(word, values[values[0] == _REMOVED]) for word, _, values in self._listed}

        def bases(entry: Entry, is_rare: bool) -> _Bases:
            word, lemma, root, marks = entry
            for tie in self._ties.of(marks, self._ties.ending(root)):
                if (word, tie.category) not in replaced:
                    yield _piece(tie, word, lemma), is_rare or tie.is_rare

        unconfirmed = []
        for entry, is_confirmed in self._entries.tagged():
            if is_confirmed:
                yield from bases(entry, False)
            else:
                unconfirmed.append(entry)
        for entry, is_rare in [(entry, not self._categories(entry.word)) for entry in unconfirmed]:
            self._settled.add(entry.word)
            yield from bases(entry, is_rare)

    def _untagged(self) -> _Bases:
        """The core gains only a noun or the like that is spelt as one of its verb forms."""
        marked: Callable[[Marks], Marks] = cache(lambda flags: flags | {UNTAGGED})
        ties, shaped = self._ties, self._entries.shaped
        for word, root, flags in self._entries.untagged():
            known = self._categories(word)
            # An entry without flags may be no more than an irregular form of a verb.
            if (known and not flags) or word in self._settled:
                continue
            for tie in ties.of(shaped(word, marked(flags)), ties.ending(root)):
                if not known or (tie.category == _VERB and _VERB not in known):
                    yield _piece(tie, word, word), True
                elif tie.category != _VERB and known == {_VERB}:
                    yield _piece(tie, word, word), tie.is_rare


def _piece(tie: Tie, word: str, lemma: str) -> Piece:
    return Piece(tie.base(word), tie.model, tie.features, lemma)


def _read_words(path: Path, grammar: Grammar) -> Iterator[tuple[str, str, tuple[str, ...]]]:
    """Each word of our own list, with its lemma, then its category and its other marks."""
    for number, fields in numbered_fields(path):
        values = tuple(fields[: fields.index(":")]) if ":" in fields else ()
        category = values[1:2] if values[:1] == (_REMOVED,) else values[:1]
        if not category or grammar.families.get(category[0]) != "category":
            raise NotationError(f"{path}:{number}: " + tr("expected a category, ':' and words"))
        for word, _, lemma in (field.partition("=") for field in fields[len(values) + 1 :]):
            yield word, lemma or word, values
