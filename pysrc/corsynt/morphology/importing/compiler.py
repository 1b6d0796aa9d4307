"""Compiles the grammar and the bases into the automata that `Lexicon` maps into memory."""

from collections.abc import Iterator
from functools import cache
from typing import TypeVar

import ducer

from corsynt.errors import NotationError
from corsynt.morphology.bases import Bases, read_bases
from corsynt.morphology.grammar import Piece
from corsynt.morphology.grammar_reader import read_grammar
from corsynt.morphology.importing.covering import WHOLE_WORD, Importer
from corsynt.morphology.importing.dicollecte import Dicollecte
from corsynt.morphology.importing.signatures import read_signatures
from corsynt.morphology.importing.tying import Tying
from corsynt.morphology.reading import Features, Reading, merged
from corsynt.morphology.sources import Sources
from corsynt.morphology.storage import Endings, Row, Table, Tables, common_length, edit, pack
from corsynt.morphology.transducer import Transducer
from corsynt.support.collecting import no_collection
from corsynt.support.plain_data import encode, encode_plain
from corsynt.support.terminal import show_progress
from corsynt.translation import tr

T = TypeVar("T")
_Lemmas = set[tuple[str, str]]


def compile_lexicon(sources: Sources) -> bytes:
    """The content of the lexicon's cache file."""
    grammar = read_grammar(rules := sources.files["morphology.vs"])
    transducer = Transducer(grammar, grammar.read_pieces(sources.files["endings.txt"]))
    if WHOLE_WORD not in grammar.models:
        raise NotationError(
            tr(
                "{rules}: the model {whole_word!r}, of words listed whole, is missing",
                rules=rules,
                whole_word=WHOLE_WORD,
            )
        )
    own = read_bases(sources.files["bases.txt"], transducer)
    # Nothing refers to the importer's tables afterwards, so the next collection frees them all.
    with no_collection():
        return _content(sources, _Compiled(transducer), own)


def _content(sources: Sources, compiled: "_Compiled", own: Bases) -> bytes:
    importer = _import_by_ties if sources.importer == "ties" else _import_by_signatures
    importer(sources, compiled, own.dropped)
    for base in own.added:
        compiled.add(base)
    content = compiled.content()
    show_progress(" " + tr("{count:,} forms", count=len(compiled.forms.numbers)) + "\n")
    return content


def _import_by_signatures(sources: Sources, compiled: "_Compiled", dropped: _Lemmas) -> None:
    grammar, files = compiled.transducer.grammar, sources.files
    importer = Importer(
        compiled.transducer, read_signatures(files["dicollecte-models.txt"], grammar)
    )
    for paradigm in _with_progress(
        Dicollecte(sources.dictionaries[0], files, grammar).paradigms(), 10_000
    ):
        if dropped and (paradigm.lemma, dict(paradigm.shared)["category"]) in dropped:
            compiled.withdrawn.update(paradigm.stem + tail for tail, _ in paradigm.forms)
            continue
        for base in importer.bases(paradigm):
            compiled.add(base)
            for ending in importer.withdrawn.get(base.model, ()):
                compiled.withdrawn.add(base.text + ending)


def _import_by_ties(sources: Sources, compiled: "_Compiled", dropped: _Lemmas) -> None:
    bases = Tying(sources, compiled.transducer, compiled.categories).bases()
    for base, is_rare in _with_progress(bases, 100_000):
        if not dropped or (base.lemma, dict(base.features)["category"]) not in dropped:
            compiled.add(base, is_rare)


def _with_progress(items: Iterator[T], step: int) -> Iterator[T]:
    for done, item in enumerate(items):
        if not done:
            show_progress("corsynt: " + tr("compiling the lexicon for the first run") + " ")
        if done % step == 0:
            show_progress(".")
        yield item


class _Index:
    """A map from each key to the number of its rows; keys that inflect alike share a number."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}
        self.rows: list[tuple[Row, ...]] = []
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
        keys, numbers = list(self.numbers), list(self.numbers.values())
        # Looking each key up again would take longer than the sort.
        numbers = list(map(numbers.__getitem__, sorted(range(len(keys)), key=keys.__getitem__)))
        keys.sort()
        used = {old: new for new, old in enumerate(dict.fromkeys(numbers))}
        pairs = zip(map(str.encode, keys), map(used.__getitem__, numbers), strict=True)
        automaton = ducer.Map.build(":memory:", pairs)
        return bytes(automaton), [encode_plain(self.rows[n]) for n in used]  # type: ignore[arg-type]

    def _new_number(self, rows: tuple[Row, ...]) -> int:
        self.rows.append(rows)
        return len(self.rows) - 1

    def _join(self, first: int, second: int) -> int:
        return self.number(tuple(dict.fromkeys(self.rows[first] + self.rows[second])))


class _Compiled:
    """The three indexes. Bases that differ only by their stem are inflected once."""

    def __init__(self, transducer: Transducer) -> None:
        self.transducer = transducer
        self.forms, self._bases, self._lemmas = _Index(), _Index(), _Index()
        self.withdrawn: set[str] = set()
        self._feature_sets: dict[Features, int] = {}
        self._features: list[Features] = []
        self._rare_models: set[str] = set()
        self._categories = cache(self._read_categories)
        self._inflections = cache(self._inflect)
        self._tails = cache(self._find_tails)

    def add(self, base: Piece, is_rare: bool = False) -> None:
        """The forms of a rare base are not listed: `Lexicon` finds them from the base."""
        text, model, features, lemma, _ = base
        length = common_length(text, lemma)
        stem = text[:length]
        forms, bases, lemmas = self._tails(text[length:], lemma[length:], model, features)
        if is_rare:
            self._rare_models.add(model)
        else:
            self.forms.add(stem, forms)
        self._bases.add(stem, bases)
        self._lemmas.add(stem, lemmas)

    def categories(self, form: str) -> frozenset[str]:
        """Those of the form's readings so far."""
        return self._categories(self.forms.numbers.get(form))

    def _read_categories(self, number: int | None) -> frozenset[str]:
        rows = () if number is None else self.forms.rows[number]
        return frozenset(dict(self._features[row[2]])["category"] for row in rows)

    def content(self) -> bytes:
        built = [index.built() for index in (self.forms, self._bases, self._lemmas)]
        header = Tables(
            self.transducer.grammar,
            self.transducer.affixes,
            list(self._feature_sets),
            [Reading.of("", features)[1:] for features in self._feature_sets],
            self._rare_endings(),
            *(table for _, table in built),
        )
        lost = sorted(form.encode() for form in self.withdrawn if form not in self.forms.numbers)
        withdrawn = bytes(ducer.Set.build(":memory:", lost))  # type: ignore[arg-type]
        return pack([encode(header), withdrawn, *(automaton for automaton, _ in built)])

    def _rare_endings(self) -> Endings:
        endings: Endings = {}
        for model in sorted(self._rare_models):
            for text, features in self.transducer.endings(model):
                endings.setdefault(text, {}).setdefault(model, []).append(features)
        return endings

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
        endings = self.transducer.endings(model)
        return [(text, self._number(merged(features, own))) for text, own in endings]

    def _number(self, features: Features) -> int:
        if features not in self._feature_sets:
            self._feature_sets[features] = len(self._features)
            self._features.append(features)
        return self._feature_sets[features]
