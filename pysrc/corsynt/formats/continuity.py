"""What looks like a fault in a passage alone, and is explained by the passages around it."""

import re
from collections.abc import Iterable, Sequence

from corsynt.fault import Fault
from corsynt.formats.passage import Passage
from corsynt.segmentation.token import OPAQUE
from corsynt.support.language import Language

_LONGEST_QUOTATION = 30
"""In passages."""
_PAIRS = ("«»", "“”", "()")
_LAST = re.compile(r"(\b\w+|\S)\s*\Z")
_UNFINISHED = (":", ";", ",", OPAQUE)


def is_explained(
    passages: Sequence[Passage], number: int, fault: Fault, language: Language
) -> bool:
    """Whether this fault of `passages[number]` is none, in view of the others."""
    if fault.rule == "unpaired-mark":
        return _has_partner(passages, number, fault.text)
    if fault.rule == "sentence-capital" and number and fault.start == 0:
        # The item of a list, or the words after a formula, go on with an earlier sentence.
        last = _LAST.search(passages[number - 1].text.rstrip()[-30:])
        return last is not None and last[1] in (*_UNFINISHED, *language.conventions.coordinators)
    return False


def _has_partner(passages: Sequence[Passage], number: int, mark: str) -> bool:
    for opening, closing in map(tuple, _PAIRS):
        if mark == opening:
            later = passages[number + 1 : number + _LONGEST_QUOTATION]
            # Each paragraph of a quotation may open with the mark again.
            texts = (passage.text.removeprefix(_repeated(passage, mark)) for passage in later)
            return _has_unmatched(texts, closing, opening)
        if mark == closing:
            earlier = passages[max(0, number - _LONGEST_QUOTATION) : number]
            return _has_unmatched((each.text[::-1] for each in reversed(earlier)), opening, closing)
    return False


def _repeated(passage: Passage, mark: str) -> str:
    """The mark, unless the passage holds a whole quotation and more."""
    return "" if re.search(r"[»”)]\W*\w", passage.text) else mark


def _has_unmatched(texts: Iterable[str], sought: str, partner: str) -> bool:
    depth = 0
    for text in texts:
        for mark in re.findall(f"[{sought}{partner}]", text):
            depth += 1 if mark == partner else -1
            if depth < 0:
                return True
    return False
