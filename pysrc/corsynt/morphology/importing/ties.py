"""Ties a word to bases and models by its marks and its ending, as a table says."""

import re
import unicodedata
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
    category: str
    is_rare: bool

    def base(self, word: str) -> str:
        text = word[: len(word) - self.cut] + self.tail
        if self.unstressed and not text.isascii():
            return unicodedata.normalize("NFC", _STRESS.sub("", unicodedata.normalize("NFD", text)))
        return text


class _Line(NamedTuple):
    """A condition holds if one of its first marks is there, or one of its second is not."""

    conditions: list[tuple[Marks, Marks]]
    cut: str
    alternatives: list[list[str]]

    def holds(self, marks: Marks) -> bool:
        return not any(
            marks.isdisjoint(wanted) and marks >= unwanted for wanted, unwanted in self.conditions
        )


class Ties:
    """The table. Words with the same marks and the same longest ending are tied only once."""

    def __init__(self, path: Path, grammar: Grammar) -> None:
        self._grammar = grammar
        self._steps: dict[str, dict[str, list[_Line]]] = {}
        self._traits: set[str] = set()
        self._tested: set[str] = set()
        for number, text in _statements(path):
            if cause := self._read(text):
                raise NotationError(f"{path}:{number}: {cause}")
        endings = {ending for step in self._steps.values() for ending in step}
        self._tails = {ending[start:] for ending in endings for start in range(len(ending))}
        self.of = cache(self._ties)
        self._lines = cache(self._find_lines)
        self._tie = cache(self._make_tie)
        self._followed = cache(self._follow)

    def ending(self, word: str) -> str:
        """All of the word that the table may ask about."""
        word, length, tails = _START + word, 1, self._tails
        while word[-length:] in tails and length <= len(word):
            length += 1
        return word[len(word) - length + 1 :]

    def _ties(self, marks: Marks, ending: str, values: tuple[str, ...] = ()) -> list[Tie]:
        """The bases of a word with these marks, this `ending`, and these features of its own."""
        return self._followed(0, (marks & self._tested).union(values), values, ending)

    def _follow(self, first: int, marks: Marks, values: tuple[str, ...], end: str) -> list[Tie]:
        """The bases that the steps give, from number `first` on."""
        ties: list[Tie] = []
        for step, lines in enumerate(self._lines(end)[first:], first):
            if (line := next((line for line in lines if line.holds(marks)), None)) is None:
                continue
            for results in line.alternatives:
                added = tuple(result for result in results if "+" not in result)
                bases = (result for result in results if result not in added)
                ties += [self._tie(base, line.cut, values + added) for base in bases]
                if _DONE not in added:
                    ties += self._follow(step + 1, marks.union(added), values + added, end)
            break
        return ties

    def _find_lines(self, end: str) -> list[list[_Line]]:
        """For each step, the lines that fit a word which ends so, longest ending first."""
        endings = [end[start:] for start in range(len(end) + 1)]
        return [
            [line for ending in endings for line in step.get(ending, ())]
            for step in self._steps.values()
        ]

    def _make_tie(self, result: str, cut: str, values: tuple[str, ...]) -> Tie:
        tail, _, rest = result.partition("+")
        model, *own = rest.split(",")
        kept = (
            value for value in values if value in self._grammar.families or value in self._traits
        )
        features = merged(*map(self._grammar.features, (kept, set(own) - {_RARE})))
        text = tail.removeprefix(_UNSTRESSED).replace(_AS_WRITTEN, cut)
        category, unstressed = dict(features).get("category", ""), tail.startswith(_UNSTRESSED)
        return Tie(len(cut), text, unstressed, model, features, category, _RARE in own)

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
        tests = [_condition(condition.split("|")) for condition in conditions.split()]
        self._tested.update(mark for test in tests for marks in test for mark in marks)
        for written in endings.split():
            ending = "" if written == _NOTHING else written
            line = _Line(tests, ending.rpartition(".")[2].removeprefix(_START), alternatives)
            self._steps.setdefault(step, {}).setdefault(ending.replace(".", ""), []).append(line)
        return ""


def _condition(marks: list[str]) -> tuple[Marks, Marks]:
    wanted = frozenset(mark for mark in marks if not mark.startswith("!"))
    return wanted, frozenset(mark[1:] for mark in marks if mark not in wanted)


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
