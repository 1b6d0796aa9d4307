"""What LaTeX and babel set by themselves, and how new text is written for them."""

import re
from itertools import chain

from pylatexenc.latexencode import unicode_to_latex

from corsynt.fault import Fault
from corsynt.support.language import Language

_COMMENT = re.compile(r"(?<!\\)%.*")
_BABEL_OPTIONS = re.compile(
    r"\\(?:documentclass|usepackage|babelprovide)\s*\[([^]]*)|\\usepackage\s*\{(\w+)\}"
)
_POLYGLOSSIA = re.compile(r"\\set(?:main|default)language\s*(?:\[[^]]*\])?\s*\{(\w+)\}")
_ACTIVE_GUILLEMETS = re.compile(r"\bog\s*=\s*«")
_BABEL_GUILLEMET = re.compile(r"\\(?:og|fg)\b")
_OWN_QUOTES = re.compile(r"``|''")
_LAYOUT = re.compile(r"\\(?:[\\;:]|newline|linebreak|q?quad|hfill|enspace)")

_SPECIAL = re.compile(r"[%&$#_{}]")
_SIGNS = {
    **{"\xa0": "~", "\u202f": r"\,", "’": "'", "…": r"\dots{}"},
    **{"–": "--", "—": "---", "“": "``", "”": "''"},
}
_BABEL_SIGNS = {"«\xa0": r"\og ", "\xa0»": r"\fg{}"}


class Typesetter:
    """The conventions of one file, as its preamble tells them."""

    def __init__(self, source: str, preamble: str, language: Language) -> None:
        preamble = _COMMENT.sub("", preamble)
        has_babel = spaces_all = False
        if language.conventions.latex_spaces_punctuation:
            options = re.findall(r"\w+", " ".join(chain(*_BABEL_OPTIONS.findall(preamble))))
            has_babel = any(map(language.is_named, options))
            has_babel |= _BABEL_GUILLEMET.search(source) is not None
            # A file with no preamble is included by another, which most likely names the language.
            spaces_all = not preamble or any(map(language.is_named, _POLYGLOSSIA.findall(preamble)))
        self._spaces_punctuation = has_babel or spaces_all
        self._spaces_guillemets = spaces_all or bool(_ACTIVE_GUILLEMETS.search(preamble))
        self._signs = (_BABEL_SIGNS if has_babel else {}) | _SIGNS
        self._sign = re.compile(f"({'|'.join(self._signs)})")
        self._is_ascii = source.isascii()

    def escape(self, text: str) -> str:
        """`text` in LaTeX's notation."""
        return "".join(
            self._signs.get(part) or self._plain(part) for part in self._sign.split(text)
        )

    def sets_right(self, fault: Fault) -> bool:
        """Whether a fault, placed in the source, will not be in the printed page."""
        if fault.category != "typography":
            return False
        if fault.rule == "typographic-apostrophe" or _LAYOUT.search(fault.text):
            return True
        if fault.rule == "guillemets":
            return _OWN_QUOTES.search(fault.text) is not None
        if fault.rule == "guillemet-spacing":
            return self._spaces_guillemets or _BABEL_GUILLEMET.search(fault.text) is not None
        if fault.rule in ("punctuation-spacing", "no-break-punctuation"):
            return self._spaces_punctuation and _is_before_high_punctuation(fault)
        return False

    def _plain(self, text: str) -> str:
        # An ASCII file may be compiled in any encoding, so it stays ASCII.
        return str(unicode_to_latex(text)) if self._is_ascii else _SPECIAL.sub(r"\\\g<0>", text)


def _is_before_high_punctuation(fault: Fault) -> bool:
    return all(text.endswith(tuple(";:!?")) for text in (fault.text, *fault.replacements))
