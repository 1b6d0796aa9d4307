"""Ties a word to bases and models by its marks and its ending, as a table says."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from corsynt.errors import NotationError
from corsynt.morphology.grammar import Grammar
from corsynt.morphology.reading import Features, merged
from corsynt.support.resources import read_source
from corsynt.translation import tr

Marks = frozenset[str]

_NOTHING, _START, _AS_WRITTEN, _UNSTRESSED = "-", "^", "@", "~"
_RARE, _DONE = "rare", "done"
_LINE = re.compile(r"(\S+)([^:]*):([^=]+)=(.+)", re.DOTALL)
_STRESS = re.compile("[\u0301\u0302]")


class Tie(NamedTuple):
    """A base: the word less `cut` letters, plus `tail`, without its stress mark if `unstressed`."""

    cut: int
    tail: str
    unstressed: bool
    model: str
    features: Features
    is_rare: bool

    def base(self, word: str) -> str:
        text = word[: len(word) - self.cut] + self.tail
        if self.unstressed and not text.isascii():
            return unicodedata.normalize("NFC", _STRESS.sub("", unicodedata.normalize("NFD", text)))
        return text


class _Line(NamedTuple):
    """Each condition lists marks, of which one must be there or, after `!`, not be."""

    conditions: list[list[str]]
    cut: str
    alternatives: list[list[str]]

    def holds(self, marks: Marks) -> bool:
        return all(
            any((mark.removeprefix("!") in marks) != mark.startswith("!") for mark in condition)
            for condition in self.conditions
        )


class Ties:
    """The table. Words with the same marks and the same longest ending are tied only once."""

    def __init__(self, path: Path, grammar: Grammar) -> None:
        self._grammar = grammar
        self._steps: dict[str, dict[str, list[_Line]]] = {}
        self._traits: set[str] = set()
        for number, text in _statements(path):
            if cause := self._read(text):
                raise NotationError(f"{path}:{number}: {cause}")
        self._endings = {ending for step in self._steps.values() for ending in step}
        self._tails = {ending[start:] for ending in self._endings for start in range(len(ending))}
        self.of = cache(self._ties)

    def ending(self, word: str) -> str:
        """All of the word that the table may ask about."""
        word, length, tails = _START + word, 1, self._tails
        while word[-length:] in tails and length <= len(word):
            length += 1
        return word[len(word) - length + 1 :]

    def _ties(self, marks: Marks, ending: str, values: tuple[str, ...] = ()) -> list[Tie]:
        """The bases of a word with these marks, this `ending`, and these features of its own."""
        return list(self._follow(list(self._steps.values()), marks.union(values), values, ending))

    def _follow(
        self, steps: list[dict[str, list[_Line]]], marks: Marks, values: tuple[str, ...], end: str
    ) -> Iterator[Tie]:
        if not steps or _DONE in marks:
            return
        lines = (line for start in range(len(end) + 1) for line in steps[0].get(end[start:], ()))
        line = next((line for line in lines if line.holds(marks)), _Line([], "", [[]]))
        for results in line.alternatives:
            added = tuple(result for result in results if "+" not in result)
            for result in results:
                if result not in added:
                    yield self._tie(result, line.cut, values + added)
            yield from self._follow(steps[1:], marks.union(added), values + added, end)

    def _tie(self, result: str, cut: str, values: tuple[str, ...]) -> Tie:
        tail, _, rest = result.partition("+")
        model, *own = rest.split(",")
        kept = (
            value for value in values if value in self._grammar.families or value in self._traits
        )
        features = merged(*map(self._grammar.features, (kept, set(own) - {_RARE})))
        text = tail.removeprefix(_UNSTRESSED).replace(_AS_WRITTEN, cut)
        return Tie(len(cut), text, tail.startswith(_UNSTRESSED), model, features, _RARE in own)

    def _read(self, text: str) -> str:
        """Adds a statement to the table, or says what is wrong with it."""
        if text.startswith("traits "):
            self._traits.update(text.split()[1:])
            return ""
        if not (match := _LINE.fullmatch(text)):
            return tr("expected a step, conditions, ':', endings, '=' and results")
        step, conditions, endings, results = match.groups()
        for model in re.findall(r"\+([^\s,]*)", results):
            if model not in self._grammar.models:
                return tr("unknown model {model!r}", model=model)
        alternatives = [
            [result for result in alternative.split() if result != _NOTHING]
            for alternative in results.split("|")
        ]
        tests = [condition.split("|") for condition in conditions.split()]
        for written in endings.split():
            ending = "" if written == _NOTHING else written
            line = _Line(tests, ending.rpartition(".")[2].removeprefix(_START), alternatives)
            self._steps.setdefault(step, {}).setdefault(ending.replace(".", ""), []).append(line)
        return ""


def _statements(path: Path) -> list[tuple[int, str]]:
    """Each statement with the number of its first line. An indented line continues the last."""
    statements: list[tuple[int, str]] = []
    for number, line in enumerate(unicodedata.normalize("NFC", read_source(path)).splitlines(), 1):
        if not (text := line.partition("#")[0].strip()):
            continue
        if line[0].isspace() and statements:
            statements[-1] = statements[-1][0], f"{statements[-1][1]} {text}"
        else:
            statements.append((number, text))
    return statements
