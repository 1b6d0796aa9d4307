"""Runs a validation/saturation grammar, from a word to its pieces and from a base to its forms."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from corsynt.morphology.grammar import Grammar, Piece, Rule
from corsynt.morphology.reading import Features, merged

# Bounds a grammar whose empty pieces validate one another.
_MOST_EMPTY_PIECES = 4
_MOST_SUFFIXES = 6


class Decomposition(NamedTuple):
    """The pieces of a word, the rule each was entered by, and the features they add up to."""

    pieces: tuple[Piece, ...]
    rules: tuple[str, ...]
    features: Features

    @property
    def text(self) -> str:
        return "".join(piece.text for piece in self.pieces)

    @property
    def lemma(self) -> str:
        return next((piece.lemma for piece in self.pieces if piece.lemma), "")


class _State(NamedTuple):
    val: frozenset[str]
    sat: frozenset[str]
    path: Decomposition


class Transducer:
    """A grammar with its affixes, and a way to look up the bases spelt a given way.

    If bases are only entered by `base_rules`, naming them spares looking for one elsewhere.
    """

    def __init__(
        self,
        grammar: Grammar,
        affixes: Iterable[Piece],
        bases: Callable[[str], Iterable[Piece]] = lambda text: (),
        base_rules: Iterable[str] = (),
    ) -> None:
        self.grammar = grammar
        self.affixes = list(affixes)
        self._bases = bases
        self._base_rules = frozenset(base_rules or grammar.rules)
        self._by_text: dict[str, list[Piece]] = defaultdict(list)
        for piece in self.affixes:
            self._by_text[piece.text].append(piece)
        self._start = _State(grammar.initial, frozenset(), Decomposition((), (), ()))
        self._endings: dict[str, list[tuple[str, Features]]] = {}

    def analyse(self, word: str) -> list[Decomposition]:
        """Every decomposition of `word`, longest first piece first."""
        return list(self._decompose(word, self._start, 0))

    def endings(self, model: str) -> list[tuple[str, Features]]:
        """All that may follow a base of this model, with the features it brings."""
        if model not in self._endings:
            paths = self._extend(self._start, [Piece("", model)])
            self._endings[model] = [(path.text, path.features) for path in paths]
        return self._endings[model]

    def inflect(self, base: Piece) -> Iterator[tuple[str, Features]]:
        """Every form built on `base`, with its features."""
        for ending, features in self.endings(base.model):
            yield base.text + ending, merged(base.features, features)

    def compose(self) -> Iterator[Decomposition]:
        """Every word that the affixes make by themselves."""
        return self._extend(self._start, self.affixes)

    def steps(
        self, val: frozenset[str], sat: frozenset[str], piece: Piece
    ) -> list[tuple[Rule, frozenset[str], frozenset[str]]]:
        """Each rule by which `piece` may come next, with the VAL and SAT that then hold."""
        model = self.grammar.models[piece.model]
        steps = []
        for name in model.rules:
            if name in val:
                rule = self.grammar.rules[name]
                barred = sat | rule.sat | model.sat
                steps.append((rule, (rule.val | model.val) - barred, barred))
        return steps

    def _decompose(self, rest: str, state: _State, empty_run: int) -> Iterator[Decomposition]:
        models, takes_base = self.grammar.models, not self._base_rules.isdisjoint(state.val)
        for length in range(len(rest), -1 if empty_run < _MOST_EMPTY_PIECES else 0, -1):
            text, indivisible = rest[:length], False
            for piece in (*self._by_text.get(text, ()), *(self._bases(text) if takes_base else ())):
                if state.val.isdisjoint(models[piece.model].rules):
                    continue
                for rule, after in self._enter(state, piece):
                    indivisible |= piece.indivisible
                    if rule.final and length == len(rest):
                        yield after.path
                    if after.val:
                        run = 0 if length else empty_run + 1
                        yield from self._decompose(rest[length:], after, run)
            if indivisible:
                return

    def _extend(self, state: _State, pieces: list[Piece]) -> Iterator[Decomposition]:
        for piece in pieces:
            for rule, after in self._enter(state, piece):
                if rule.final:
                    yield after.path
                if after.val and len(after.path.pieces) <= _MOST_SUFFIXES:
                    yield from self._extend(after, self.affixes)

    def _enter(self, state: _State, piece: Piece) -> Iterator[tuple[Rule, _State]]:
        model = self.grammar.models[piece.model]
        for rule, val, sat in self.steps(state.val, state.sat, piece):
            pieces, rules, features = state.path
            features = merged(features, rule.features, model.features, piece.features)
            path = Decomposition((*pieces, piece), (*rules, rule.name), features)
            yield rule, _State(val, sat, path)
