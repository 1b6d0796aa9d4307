"""The compiled lexicon: from a form to its readings, and from a lemma to its forms."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import ducer

from corsynt.morphology.grammar import RECORDS, Grammar, Piece
from corsynt.morphology.locate import find_dicollecte
from corsynt.morphology.phrases import read_phrases
from corsynt.morphology.reading import Reading
from corsynt.morphology.spellings import Spellings
from corsynt.morphology.storage import Row, Table, Tables, unpack
from corsynt.morphology.transducer import Transducer
from corsynt.support.cache import cached_bytes, decode
from corsynt.support.language import DEFAULT, Language
from corsynt.support.resources import DICTIONARIES, NOTATIONS, grammar_file

_LISTS = ("dicollecte-tags.txt", "function-words.txt", "repairs.txt")
_REPLACEABLE = ("endings.txt", "bases.txt", "dicollecte-models.txt")
_COMPILER = (
    *("bases", "compiler", "dicollecte", "grammar", "grammar_reader", "hunspell", "importer"),
    *("reading", "signatures", "storage", "transducer"),
)

_PARADIGMS_REMEMBERED = 256
_RECIPES_REMEMBERED = 8_000


class Lexicon:
    """Dicollecte as our grammar inflects it. The first one built compiles it into the cache."""

    def __init__(
        self,
        hunspell_folder: Path | None = None,
        grammar: Path | None = None,
        language: Language = DEFAULT,
    ) -> None:
        self.language = language = replace(language, own_grammar=grammar) if grammar else language
        self.spellings = Spellings(language)
        self.phrases = read_phrases(language)
        grammar = language.own_grammar
        dic = find_dicollecte(hunspell_folder)
        rules = grammar_file("morphology.vs", grammar)
        endings, bases, signatures = (
            grammar / name if grammar and (grammar / name).is_file() else DICTIONARIES / name
            for name in _REPLACEABLE
        )
        self.sources = [
            *(dic, dic.with_suffix(".aff"), rules, endings, bases, signatures),
            NOTATIONS / "morphology.lark",
            *(DICTIONARIES / name for name in _LISTS),
            *(Path(__file__).with_name(f"{module}.py") for module in _COMPILER),
        ]
        """The files that the compiled lexicon depends on."""

        def build() -> bytes:
            from corsynt.morphology.compiler import compile_lexicon

            return compile_lexicon(dic, rules, endings, bases, signatures)

        header, withdrawn, *automata = unpack(cached_bytes("lexicon", self.sources, build))
        self._tables: Tables = decode(header, Tables, *RECORDS)
        self.automaton_size = len(automata[0])
        self.automaton, self._bases, self._lemmas = (ducer.Map(data) for data in automata)  # type: ignore[arg-type]
        self._withdrawn = ducer.Set(withdrawn)  # type: ignore[arg-type]
        self.grammar: Grammar = self._tables.grammar
        self.transducer = Transducer(self.grammar, self._tables.affixes, self.bases)
        self.paradigm = lru_cache(maxsize=_PARADIGMS_REMEMBERED)(self._paradigm)
        self._recipes = lru_cache(maxsize=_RECIPES_REMEMBERED)(self._read_recipes)

    def __contains__(self, form: object) -> bool:
        return isinstance(form, str) and _key(form) in self.automaton

    def __iter__(self) -> Iterator[str]:
        return (form.decode() for form in self.automaton)

    def has_withdrawn(self, form: str) -> bool:
        """Whether Dicollecte has a form that the grammar, as edited, no longer makes."""
        return _key(form) in self._withdrawn

    def readings(self, form: str) -> tuple[Reading, ...]:
        """The readings of a form spelt exactly so."""
        if (number := self.automaton.get(_key(form))) is None:
            return ()
        length, make = len(form), Reading._make
        return tuple(
            [make((form[: length - cut] + add, *rest)) for cut, add, rest in self._recipes(number)]
        )

    def _read_recipes(self, number: int) -> list[tuple[int, str, tuple[Any, ...]]]:
        """For each reading, the letters to cut and to add to get the lemma, and the rest."""
        rows, fields = decode(self._tables.forms[number]), self._tables.reading_fields
        return [(cut, add, fields[features]) for cut, add, features, _ in rows]

    def bases(self, text: str) -> list[Piece]:
        """The bases spelt exactly so."""
        return [
            Piece(text, model, self._tables.feature_sets[features], text[: len(text) - cut] + add)
            for cut, add, features, model in _rows(self._bases, self._tables.bases, text)
        ]

    def bases_of(self, lemma: str) -> list[Piece]:
        """The linked bases of a lemma: all-, aill-, i- and va for aller."""
        feature_sets = self._tables.feature_sets
        return [
            Piece(lemma[: len(lemma) - cut] + add, model, feature_sets[features], lemma)
            for cut, add, features, model in _rows(self._lemmas, self._tables.lemmas, lemma)
        ]

    def _paradigm(self, lemma: str) -> list[tuple[str, Reading]]:
        """Every form of a lemma, as the transducer generates it."""
        return [
            (form, Reading.of(lemma, features))
            for base in self.bases_of(lemma)
            for form, features in self.transducer.inflect(base)
        ]


def _key(text: str) -> bytes:
    return text.encode(errors="surrogatepass")


def _rows(automaton: ducer.Map, table: Table, text: str) -> tuple[Row, ...]:
    number = automaton.get(_key(text))
    return () if number is None else decode(table[number])
