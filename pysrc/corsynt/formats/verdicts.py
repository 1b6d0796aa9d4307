"""Checks the text of passages. Nothing here knows of their source, so it can run anywhere."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, compress, count
from operator import eq
from typing import Protocol

from corsynt.fault import Edit, Fault, apply_edits
from corsynt.formats.foreign import foreign_spans
from corsynt.segmentation.token import OPAQUE
from corsynt.support.language import Language
from corsynt.support.positions import shifted
from corsynt.translation import tr

LONGEST_WORD = 10_000
MOST_REPEATS = 12

_SEPARATOR = "\n\n"
_OVERLONG_WORD = re.compile(rf"(?<!\S)\S{{{LONGEST_WORD + 1},}}")
# Such a run is no prose, and would draw a fault and its corrections for every word.
_REPETITION = re.compile(
    rf"(?<!\S)((?:\S{{1,30}}+\s{{1,4}}+){{1,4}}?)\1(\1{{{MOST_REPEATS - 1},}})"
)
_UNDECODABLE = "\ufffd"


class TextChecker(Protocol):
    """The part of `Checker` that documents need."""

    @property
    def language(self) -> str: ...

    def check(self, text: str) -> list[Fault]: ...


@dataclass(slots=True)
class Verdict:
    """What checking one passage gave. Offsets count from the start of its text."""

    faults: list[Fault] = field(default_factory=list)
    words: int = 0
    foreign: int = 0
    problems: list[tuple[int, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    """About the user's rules, on their way back from a worker."""


def judge(checker: TextChecker, texts: Sequence[str]) -> list[Verdict]:
    """A verdict on each text, from one call to the checker."""
    verdicts = [Verdict() for _ in texts]
    masked, hidden = [], []
    for text, verdict in zip(texts, verdicts, strict=True):
        foreign = foreign_spans(text, Language(checker.language))
        text = _mask(text, foreign)
        words = _OVERLONG_WORD.finditer(text) if len(text) > LONGEST_WORD else ()
        overlong = [word.span() for word in words]
        text = _mask(text, overlong)
        repeated = _repetitions(text)
        masked.append(_mask(text, repeated))
        hidden.append(foreign + overlong + repeated)
        verdict.words, verdict.foreign = len(masked[-1].split()), len(foreign)
        verdict.problems = [
            (
                start,
                tr(
                    "a word of {length:,} characters was skipped (limit: {longest_word:,})",
                    length=end - start,
                    longest_word=LONGEST_WORD,
                ),
            )
            for start, end in overlong
        ]
    starts = list(accumulate((len(text) + len(_SEPARATOR) for text in texts), initial=0))
    for fault in checker.check(_SEPARATOR.join(masked)) if texts else ():
        index = bisect_right(starts, fault.start) - 1
        fault = shifted(fault, -starts[index])
        if _is_about_the_prose(fault, masked[index], hidden[index]):
            verdicts[index].faults.append(fault)
    return verdicts


def _repetitions(text: str) -> list[tuple[int, int]]:
    """The pattern is slow, and can only match where every third or fourth word is the same."""
    words = text.split()
    for first in compress(count(), map(eq, words, words[MOST_REPEATS:])):
        if any(len({*words[first : first + MOST_REPEATS : step]}) == 1 for step in (3, 4)):
            return [run.span(2) for run in _REPETITION.finditer(text)]
    return []


def _mask(text: str, spans: list[tuple[int, int]]) -> str:
    """`text`, of the same length, with one opaque word in place of each span."""
    if not spans:
        return text
    return apply_edits(text, [Edit(start, end, OPAQUE.ljust(end - start)) for start, end in spans])


def _is_about_the_prose(fault: Fault, text: str, hidden: list[tuple[int, int]]) -> bool:
    start, end = fault.start, fault.end
    if end > len(text) or any(start < high and low < end for low, high in hidden):
        return False
    # A mask also hides the spaces and the marks at its edges.
    if fault.category == "typography" and any(start <= high and low <= end for low, high in hidden):
        return False
    # Letters stuck to code or to a lost byte are only part of a word: "des `widget`s".
    surroundings = text[max(start - 1, 0) : end + 1]
    return fault.category != "spelling" or not {OPAQUE, _UNDECODABLE} & set(surroundings)
