"""Compiles the grammar and the bases into the automata that `Lexicon` maps into memory."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import ducer

from corsynt.errors import NotationError
from corsynt.morphology.bases import read_bases
from corsynt.morphology.dicollecte import Dicollecte
from corsynt.morphology.grammar import Piece
from corsynt.morphology.grammar_reader import read_grammar
from corsynt.morphology.importer import WHOLE_WORD, Importer
from corsynt.morphology.reading import Features, Reading, merged
from corsynt.morphology.signatures import read_signatures
from corsynt.morphology.storage import Row, Table, Tables, common_length, edit, pack
from corsynt.morphology.transducer import Transducer
from corsynt.support.cache import encode
from corsynt.support.terminal import show_progress
from corsynt.translation import tr

_PROGRESS_STEP = 10_000


def compile_lexicon(dic: Path, rules: Path, endings: Path, bases: Path, signatures: Path) -> bytes:
    """The content of the lexicon's cache file."""
    grammar = read_grammar(rules)
    transducer = Transducer(grammar, grammar.read_pieces(endings))
    if WHOLE_WORD not in grammar.models:
        raise NotationError(
            tr(
                "{rules}: the model {whole_word!r}, of words listed whole, is missing",
                rules=rules,
                whole_word=WHOLE_WORD,
            )
        )
    own = read_bases(bases, transducer)
    importer = Importer(transducer, read_signatures(signatures, grammar))
    show_progress("corsynt: " + tr("compiling the lexicon for the first run") + " ")
    with _no_garbage_collection():
        compiled = _Compiled(transducer)
        for done, paradigm in enumerate(Dicollecte(dic, grammar).paradigms()):
            if done % _PROGRESS_STEP == 0:
                show_progress(".")
            if own.dropped and (paradigm.lemma, dict(paradigm.shared)["category"]) in own.dropped:
                compiled.withdrawn.update(paradigm.stem + tail for tail, _ in paradigm.forms)
                continue
            for base in importer.bases(paradigm):
                compiled.add(base)
                for ending in importer.withdrawn.get(base.model, ()):
                    compiled.withdrawn.add(base.text + ending)
        for base in own.added:
            compiled.add(base)
        content = compiled.content()
    show_progress(" " + tr("{count:,} forms", count=len(compiled.forms.numbers)) + "\n")
    return content


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """All that is built here lives on, so the collector would only walk it again and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class _Index:
    """A map from each key to the number of its rows; keys that inflect alike share a number."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}
        self._rows: list[tuple[Row, ...]] = []
        self.number = cache(self._new_number)
        self._joined = cache(self._join)

    def add(self, stem: str, tails: list[tuple[str, int]]) -> None:
        """Give each key that `stem` and a tail make the rows of that number, after its own."""
        numbers = self.numbers
        for tail, number in tails:
            if (earlier := numbers.setdefault(stem + tail, number)) != number:
                numbers[stem + tail] = self._joined(earlier, number)

    def built(self) -> tuple[bytes, Table]:
        """The automaton and its table."""
        keys, used = sorted(self.numbers), dict[int, int]()
        values = [used.setdefault(old, len(used)) for old in map(self.numbers.__getitem__, keys)]
        automaton = ducer.Map.build(":memory:", zip(map(str.encode, keys), values, strict=True))
        return bytes(automaton), [encode(self._rows[number]) for number in used]  # type: ignore[arg-type]

    def _new_number(self, rows: tuple[Row, ...]) -> int:
        self._rows.append(rows)
        return len(self._rows) - 1

    def _join(self, first: int, second: int) -> int:
        return self.number(tuple(dict.fromkeys(self._rows[first] + self._rows[second])))


class _Compiled:
    """The three indexes. Bases that differ only by their stem are inflected once."""

    def __init__(self, transducer: Transducer) -> None:
        self._transducer = transducer
        self.forms, self._bases, self._lemmas = _Index(), _Index(), _Index()
        self.withdrawn: set[str] = set()
        self._feature_sets: dict[Features, int] = {}
        self._inflections = cache(self._inflect)
        self._tails = cache(self._find_tails)

    def add(self, base: Piece) -> None:
        text, model, features, lemma, _ = base
        length = common_length(text, lemma)
        stem = text[:length]
        forms, bases, lemmas = self._tails(text[length:], lemma[length:], model, features)
        self.forms.add(stem, forms)
        self._bases.add(stem, bases)
        self._lemmas.add(stem, lemmas)

    def content(self) -> bytes:
        built = [index.built() for index in (self.forms, self._bases, self._lemmas)]
        header = Tables(
            self._transducer.grammar,
            self._transducer.affixes,
            list(self._feature_sets),
            [Reading.of("", features)[1:] for features in self._feature_sets],
            *(table for _, table in built),
        )
        lost = sorted(form.encode() for form in self.withdrawn if form not in self.forms.numbers)
        withdrawn = bytes(ducer.Set.build(":memory:", lost))  # type: ignore[arg-type]
        return pack([encode(header), withdrawn, *(automaton for automaton, _ in built)])

    def _find_tails(
        self, text: str, lemma: str, model: str, features: Features
    ) -> tuple[list[tuple[str, int]], ...]:
        rows: dict[str, dict[Row, None]] = {}
        for ending, number in self._inflections(model, features):
            rows.setdefault(text + ending, {})[*edit(text + ending, lemma), number, ""] = None
        link = (self._number(features), model)
        return (
            [(form, self.forms.number(tuple(found))) for form, found in rows.items()],
            [(text, self._bases.number(((*edit(text, lemma), *link),)))],
            [(lemma, self._lemmas.number(((*edit(lemma, text), *link),)))],
        )

    def _inflect(self, model: str, features: Features) -> list[tuple[str, int]]:
        endings = self._transducer.endings(model)
        return [(text, self._number(merged(features, own))) for text, own in endings]

    def _number(self, features: Features) -> int:
        return self._feature_sets.setdefault(features, len(self._feature_sets))
