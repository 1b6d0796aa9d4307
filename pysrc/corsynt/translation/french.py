"""French messages: the catalogue, plurals, and how numbers and quotations are written."""

import sys
from collections.abc import Mapping
from pathlib import Path
from string import Formatter
from typing import Any

from corsynt.translation.catalogue import read_catalogue

CATALOGUE = Path(__file__).with_name("fr.po")

_PLAINER = {"’": "'", "…": "...", "œ": "oe", "\xa0": " ", "«": '"', "»": '"'}


class French(Formatter):
    """A message that the catalogue lacks stays in English."""

    def __init__(self) -> None:
        self._forms = read_catalogue(CATALOGUE)
        self._plainer = {ord(sign): plain for sign, plain in _PLAINER.items() if _is_lacking(sign)}

    def translation(self, message: str) -> str:
        return self.counted(message, message, 1)

    def counted(self, singular: str, plural: str, count: int) -> str:
        """French has the singular for zero too."""
        forms = self._forms.get(singular) or (singular, plural)
        return forms[0 if count < 2 else -1].translate(self._plainer)

    def filled(self, message: str, values: Mapping[str, object]) -> str:
        return self.vformat(message, (), values) if values else message

    def convert_field(self, value: Any, conversion: str | None) -> Any:
        """`{word!r}` gives « mot », with its controls still spelt out."""
        if conversion == "r" and isinstance(value, str):
            opening, closing = (mark.translate(self._plainer) for mark in ("«\xa0", "\xa0»"))
            spelt = (sign if sign.isprintable() else repr(sign)[1:-1] for sign in value)
            return opening + "".join(spelt) + closing
        return super().convert_field(value, conversion)

    def format_field(self, value: Any, format_spec: str) -> str:
        """`{count:,}` gives 12 000, and `{share:.0%}` gives 80 %."""
        text = format(value, format_spec)
        if format_spec.endswith((",", "%")):
            return text.replace(",", "\xa0").replace("%", "\xa0%").translate(self._plainer)
        return text


def _is_lacking(sign: str) -> bool:
    """A terminal in Latin-1 has accents, but no curly apostrophe."""
    encodings = (getattr(stream, "encoding", None) for stream in (sys.stdout, sys.stderr))
    return not all(sign.encode(encoding or "utf-8", "ignore") for encoding in encodings)
