"""Hunspell itself, for what no list of forms can hold: compounds, breaks, conversions, case."""

from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from corsynt.errors import NotationError


def has_engine() -> bool:
    return find_spec("hunspell") is not None


class Engine:
    """A pair of files, loaded at the first question."""

    def __init__(self, dic: Path, is_undeclared_utf8: bool) -> None:
        self._dic = dic
        self._is_undeclared_utf8 = is_undeclared_utf8

    def accepts(self, word: str) -> bool:
        """Whether Hunspell does, with either apostrophe."""
        return self._spells(word) or ("'" in word and self._spells(word.replace("'", "’")))

    def _spells(self, word: str) -> bool:
        try:
            # Without SET, Hunspell takes each byte for a letter.
            written = word.encode().decode("latin-1") if self._is_undeclared_utf8 else word
            return bool(self._hunspell.spell(written))
        except UnicodeError:
            return False

    @cached_property
    def _hunspell(self) -> Any:
        from hunspell import Hunspell  # type: ignore[import-untyped]

        try:
            return Hunspell(self._dic.stem, str(self._dic.parent), "utf-8")
        except OSError as error:
            raise NotationError(f"{self._dic}: {error}") from None
