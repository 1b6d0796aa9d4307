"""Puts a word in its other gender or number, with no help from the checker under test."""

from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

_ENDINGS = Path(__file__).with_name("endings.txt")


class Forms:
    def __init__(self, is_word: Callable[[str], bool]) -> None:
        self._is_word = is_word
        self._pairs: dict[str, list[list[str]]] = defaultdict(list)
        for line in _ENDINGS.read_text(encoding="utf-8").splitlines():
            if line and not line.startswith("#"):
                series, *pairs = line.split()
                self._pairs[series] += [pair.split("/") for pair in pairs]

    def swapped(self, written: str, series: str, is_unmarked: bool) -> str | None:
        """`is_unmarked` says that the word is masculine, or singular."""
        word = "^" + written.lower()
        pairs = [pair if is_unmarked else pair[::-1] for pair in self._pairs[series]]
        for old, new in sorted(pairs, key=lambda pair: -len(pair[0])):
            other = (word.removesuffix(old) + new).removeprefix("^")
            if word.endswith(old) and self._is_word(other):
                if old == new:
                    return None
                if written.isupper() and len(written) > 1:
                    return other.upper()
                return other.capitalize() if written[0].isupper() else other
        return None
