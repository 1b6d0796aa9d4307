"""Compiles the grammar and Dicollecte into the automata that `Lexicon` maps into memory."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from functools import cache
from pathlib import Path
from typing import TypeVar

import ducer

from corsynt.cache import encode
from corsynt.morphology.dicollecte import Dicollecte
from corsynt.morphology.grammar import Piece
from corsynt.morphology.grammar_reader import read_grammar
from corsynt.morphology.importer import Importer
from corsynt.morphology.reading import Features, Reading, merged
from corsynt.morphology.storage import Table, Tables, edit, pack
from corsynt.morphology.transducer import Transducer
from corsynt.terminal import show_progress

T = TypeVar("T", bound=Hashable)

_PROGRESS_STEP = 10_000


def compile_lexicon(dic: Path, rules: Path, endings: Path) -> bytes:
    """The content of the lexicon's cache file."""
    show_progress("corsynt: compiling the lexicon for the first run ")
    grammar = read_grammar(rules)
    transducer = Transducer(grammar, grammar.read_pieces(endings))
    source = Dicollecte(dic, grammar)
    importer = Importer(transducer)
    bases = [base for paradigm in source.paradigms() for base in importer.bases(paradigm)]

    feature_sets: dict[Features, int] = {}

    def number(features: Features) -> int:
        return feature_sets.setdefault(features, len(feature_sets))

    @cache
    def inflections(model: str, features: Features) -> list[tuple[str, int]]:
        return [(text, number(merged(features, own))) for text, own in transducer.endings(model)]

    by_form, by_base, by_lemma = defaultdict(list), defaultdict(list), defaultdict(list)
    for done, base in enumerate(bases):
        if done % _PROGRESS_STEP == 0:
            show_progress(".")
        by_base[base.text].append(_link(base.text, base.lemma, base, number(base.features)))
        by_lemma[base.lemma].append(_link(base.lemma, base.text, base, number(base.features)))
        for ending, features in inflections(base.model, base.features):
            form = base.text + ending
            by_form[form].append((*edit(form, base.lemma), features, ""))

    automata, tables = zip(*map(_automaton, (by_form, by_base, by_lemma)), strict=True)
    header = Tables(
        grammar,
        transducer.affixes,
        list(feature_sets),
        [Reading.of("", features)[1:] for features in feature_sets],
        *tables,
    )
    show_progress(f" {len(by_form):,} forms\n")
    return pack([encode(header), *automata])


def _link(key: str, target: str, base: Piece, features: int) -> tuple[int, str, int, str]:
    return (*edit(key, target), features, base.model)


def _automaton(rows: dict[str, list[tuple[int, str, int, str]]]) -> tuple[bytes, Table]:
    """A map from each key to the number of its rows; keys that inflect alike share a number."""
    classes = {key.encode(): _distinct(found) for key, found in rows.items()}
    numbers: dict[tuple[tuple[int, str, int, str], ...], int] = {}
    pairs = [(key, numbers.setdefault(classes[key], len(numbers))) for key in sorted(classes)]
    automaton = ducer.Map.build(":memory:", pairs)
    return bytes(automaton), [encode(found) for found in numbers]  # type: ignore[arg-type]


def _distinct(items: Iterable[T]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(items))
