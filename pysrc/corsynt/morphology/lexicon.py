"""The compiled lexicon: from a form to its readings, and from a lemma to its forms."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from pathlib import Path
from typing import Any

import ducer

from corsynt.morphology.grammar import RECORDS, Grammar, Piece
from corsynt.morphology.phrases import read_phrases
from corsynt.morphology.reading import Reading, merged
from corsynt.morphology.sources import Sources
from corsynt.morphology.spellings import Spellings
from corsynt.morphology.storage import Row, Table, Tables, unpack
from corsynt.morphology.transducer import Transducer
from corsynt.support.cache import cached_bytes
from corsynt.support.language import DEFAULT, Language
from corsynt.support.plain_data import decode

_PARADIGMS_REMEMBERED = 128
_RECIPES_REMEMBERED = 8_000
# Faster than `Reading(...)`, which runs Python code.
_reading: Callable[[tuple[Any, ...]], Reading] = partial(tuple.__new__, Reading)


class Lexicon:
    """A dictionary as our grammar inflects it. The first one built compiles it into the cache."""

    def __init__(
        self,
        hunspell_folder: Path | None = None,
        grammar: Path | None = None,
        language: Language = DEFAULT,
    ) -> None:
        self.language = language = replace(language, own_grammar=grammar) if grammar else language
        self.spellings = Spellings(language)
        self.phrases = read_phrases(language)
        self._hunspell_folder = hunspell_folder
        self._sources = sources = Sources.of(language, hunspell_folder)
        self.sources = sources.paths()
        """The files that the compiled lexicon depends on."""

        def build() -> bytes:
            from corsynt.morphology.importing.compiler import compile_lexicon

            return compile_lexicon(sources)

        name = "lexicon" if language.code == DEFAULT.code else f"lexicon-{language.code}"
        header, withdrawn, *automata = unpack(cached_bytes(name, self.sources, build))
        self._tables: Tables = decode(header, Tables, *RECORDS)
        self.automaton_size = len(automata[0])
        self.automaton, self._bases, self._lemmas = (ducer.Map(data) for data in automata)  # type: ignore[arg-type]
        self._withdrawn = ducer.Set(withdrawn)  # type: ignore[arg-type]
        self.grammar: Grammar = self._tables.grammar
        self.transducer = Transducer(self.grammar, self._tables.affixes, self.bases)
        self._longest_ending = max(map(len, self._tables.rare_endings), default=0)
        self.paradigm = lru_cache(maxsize=_PARADIGMS_REMEMBERED)(self._paradigm)
        self._recipes = lru_cache(maxsize=_RECIPES_REMEMBERED)(self._read_recipes)

    def __contains__(self, form: object) -> bool:
        return isinstance(form, str) and (_key(form) in self.automaton or bool(self._rare(form)))

    def __iter__(self) -> Iterator[str]:
        return (form.decode() for form in self.automaton)

    @property
    def has_unlisted_forms(self) -> bool:
        """Whether it knows more forms than it yields: those of its rare bases."""
        return bool(self._tables.rare_endings)

    def is_unlisted(self, form: str) -> bool:
        """Whether this is one of those."""
        return _key(form) not in self.automaton and bool(self._rare(form))

    def grouped(self, forms: Iterable[str]) -> list[list[str]]:
        """Those of these forms that it has, in groups whose readings differ only by their stem."""
        groups: dict[int | str, list[str]] = defaultdict(list)
        for form in forms:
            if (number := self.automaton.get(_key(form))) is not None:
                groups[number].append(form)
            elif self._rare(form):
                groups[form].append(form)
        return list(groups.values())

    @property
    def may_have_withdrawn(self) -> bool:
        return bool(len(self._withdrawn)) or self._unedited is not None

    def has_withdrawn(self, form: str) -> bool:
        """Whether the dictionary has a form that the grammar, as edited, no longer makes."""
        if _key(form) in self._withdrawn:
            return True
        return self._unedited is not None and form in self._unedited and form not in self

    @cached_property
    def _unedited(self) -> "Lexicon | None":
        """Ties say nothing of forms, so what an edit withdrew is told by the shipped grammar."""
        if self._sources.importer != "ties" or not self._sources.is_edited:
            return None
        return Lexicon(self._hunspell_folder, language=Language(self.language.code))

    def readings(self, form: str) -> tuple[Reading, ...]:
        """The readings of a form spelt exactly so."""
        if (number := self.automaton.get(form.encode("utf-8", "surrogatepass"))) is None:
            return self._rare(form)
        return tuple(
            [_reading((form[:end] + add, *rest)) for end, add, rest in self._recipes(number)]
        )

    def _rare(self, form: str) -> tuple[Reading, ...]:
        """The readings of a form that is not listed, from a base and an ending."""
        if not (endings := self._tables.rare_endings):
            return ()
        readings = (
            Reading.of(base.lemma, merged(base.features, features))
            for cut in range(max(0, len(form) - self._longest_ending), len(form) + 1)
            if (models := endings.get(form[cut:]))
            for base in self.bases(form[:cut])
            for features in models.get(base.model, ())
        )
        return tuple(dict.fromkeys(readings))

    def _read_recipes(self, number: int) -> list[tuple[int | None, str, tuple[Any, ...]]]:
        """For each reading, where to cut and what to add to get the lemma, and the rest."""
        rows, fields = decode(self._tables.forms[number]), self._tables.reading_fields
        return [(-cut or None, add, fields[features]) for cut, add, features, _ in rows]

    def bases(self, text: str) -> list[Piece]:
        """The bases spelt exactly so."""
        return [
            Piece(text, model, self._tables.feature_sets[features], text[: len(text) - cut] + add)
            for cut, add, features, model in _rows(self._bases, self._tables.bases, text)
        ]

    def bases_of(self, lemma: str) -> list[Piece]:
        """The linked bases of a lemma: one for each of its stems."""
        feature_sets = self._tables.feature_sets
        return [
            Piece(lemma[: len(lemma) - cut] + add, model, feature_sets[features], lemma)
            for cut, add, features, model in _rows(self._lemmas, self._tables.lemmas, lemma)
        ]

    def _paradigm(self, lemma: str) -> list[tuple[str, Reading]]:
        """Every form of a lemma, as the transducer generates it."""
        forms = [
            (form, Reading.of(lemma, features))
            for base in self.bases_of(lemma)
            for form, features in self.transducer.inflect(base)
        ]
        if self._tables.rare_endings:
            # A common word hides a rare form that is spelt like it.
            return [pair for pair in dict.fromkeys(forms) if pair[1] in self.readings(pair[0])]
        return forms


def _key(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")


def _rows(automaton: ducer.Map, table: Table, text: str) -> tuple[Row, ...]:
    number = automaton.get(_key(text))
    return () if number is None else decode(table[number])
