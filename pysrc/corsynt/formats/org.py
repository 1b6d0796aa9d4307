"""Org documents. The parsers for Python give no columns or misread maths, so they are read here."""

import re

from corsynt.formats.extraction import Extraction
from corsynt.formats.inline import record_marked_up
from corsynt.translation import tr

_LINE = re.compile(r"([ \t]*)([^\r\n]*)(?:\r\n?|\n|\Z)")
_STATES = "TODO DONE NEXT WAIT WAITING STARTED CANCELED CANCELLED COMMENT"
_OWN_STATES = re.compile(r"(?i)#\+(?:SEQ_|TYP_)?TODO:([^\r\n]*)")
_TAGS = re.compile(r"[ \t]:[\w@#%:]+:\Z")
_BLOCK = re.compile(r"(?i)#\+(begin|end)(?:_(\S+)|:)")
_ENVIRONMENT = re.compile(r"\\begin(\{[\w*]+\})")
_KEYWORD = re.compile(r"#\+(\w+)(?:\[[^]]*\])?:?[ \t]*")
_DRAWER = re.compile(r":([\w-]+):")
_NO_TEXT = re.compile(
    r":(?:[ \t]|$)|-{5,}$|(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):|\|-|\+-[-+]+$|%%\("
)
_ITEM = re.compile(
    r"(?:[-+*]|\d+[.)]|[a-z][.)])[ \t]+(?:\[@\w+\][ \t]+)?(?:\[[ Xx-]\][ \t]+)?|\[fn:[\w-]+\][ \t]"
)
_CELL = re.compile(r"[^|]+")
_PROSE_KEYWORDS = ("title", "subtitle", "caption", "description")
_UNREAD_BLOCKS = ("src", "example", "export", "comment", "latex", "html", "")
_QUOTING_BLOCKS = ("quote", "verse")
_MARKUP = re.compile(
    r"""\[\[[^][]++\]\[(?P<nested_link>[^][]++)\]\]
    | [ ]?\[fn:[\w-]*+:(?P<aside>(?:[^][]++|\[\[[^][]*+\](?:\[[^][]*+\])?\]|\[[^][]*+\])*+)\]
    | [ ]?\[fn:[\w-]++\] | <<<?[^<>]++>>>? | @@\w+:[^@]*+@@ | \[\d*(?:%|/\d*)\] | \\\\(?=[ ]|$)
    | (?P<entity>\\(?:[a-zA-Z](?:acute|grave|circ|uml|cedil)|oelig|nbsp|[lr]aquo)\b(?:\{\})?)
    | (?P<word>
        \[\[[^][]++\]\] | \[cite[/:][^][]*+\] | [<\[]\d{4}-\d\d-\d\d[^][<>]*+[]>]
      | \{\{\{[^{}]*+\}\}\} | \\\((?:[^\\]++|\\[^()])*+\\\) | \\\[(?:[^\\]++|\\[^][])*+\\\]
      | \$\$[^$]++\$\$ | (?<!\w)\$[^\s$][^$]*+(?<!\s)\$(?!\w)
      | \\[a-zA-Z]++\*?(?:\[[^][]*+\]|\{[^{}]*+\})*+
      | \b(?:src|call)_\w++(?:\[[^][]*+\])?[{(][^{}()]*+(?:\([^()]*+\)[^{}()]*+)*+[})]
      | (?<![\w=])=[^\s=](?:[^=]++|(?<=\s)=|=(?=\w)){0,20}+=(?!\w) | (?<![\w~])~[^\s~][^~]*+~(?!\w)
      | (?<!\w)[a-z]{2,12}:(?://)?[\w~./][^\s<>()]*[\w/] | [_^]\{[^{}]*+\}
    )
    | (?<![\w/*+])(?:
        \*(?P<nested_bold>[^\s*][^*]*+)(?<!\s)\* | /(?P<emphasis>[^\s/][^/]*+)(?<!\s)/
      | _(?P<nested_underlined>[^\s_][^_]*+)(?<!\s)_ | \+(?P<nested_struck>[^\s+][^+]*+)(?<!\s)\+
    )(?![^\W_])
    """,
    re.VERBOSE,
)


def read(extraction: Extraction) -> None:
    """Read a document. Includes are not followed."""
    _Reader(extraction).run()


class _Reader:
    def __init__(self, extraction: Extraction) -> None:
        self._out = extraction
        self._lines = _LINE.finditer(extraction.source)
        listed = " ".join([_STATES, *_OWN_STATES.findall(extraction.source)])
        states = "|".join(re.findall(r"(?<!\()\b\w[\w-]*", listed))
        self._heading = re.compile(rf"\*+[ \t]+(?:(?:{states})(?:[ \t]+|$))?(?:\[#\w+\][ \t]+)?")
        self._quotations: list[int] = []
        self._is_output = False
        """Whether the lines up to the next blank one were written by a block of code."""

    def run(self) -> None:
        for line in self._lines:
            start, text = line.start(2), line[2].rstrip()
            self._is_output &= bool(text)
            if not line[1] and (heading := self._heading.match(text)):
                tags = _TAGS.search(text)
                self._passage(start + heading.end(), start + (tags.start() if tags else len(text)))
            elif not text or _NO_TEXT.match(text) or self._structure(start, text):
                self._record()
            elif self._is_output:
                continue
            elif text[0] == "|":
                for cell in _CELL.finditer(text):
                    self._passage(start + cell.start(), start + cell.end())
            else:
                self._text(start, text)
        self._record()
        for start in self._quotations:
            self._out.protect(start, len(self._out.source))

    def _structure(self, start: int, text: str) -> bool:
        """Read a line that is no part of a paragraph, or return False."""
        if block := _BLOCK.match(text):
            name, opens = (block[2] or "").lower(), block[1].lower() == "begin"
            if opens and name in _UNREAD_BLOCKS:
                self._skip(start, block[0], f"#+end_{name}".rstrip("_"))
            elif opens and name in _QUOTING_BLOCKS:
                self._quotations.append(start)
            elif name in _QUOTING_BLOCKS and self._quotations:
                self._out.protect(self._quotations.pop(), start)
        elif keyword := _KEYWORD.match(text):
            name = keyword[1].lower()
            self._is_output |= name == "results"
            if name == "language":
                self._out.declare(text[keyword.end() :])
            elif name in _PROSE_KEYWORDS:
                self._passage(start + keyword.end(), start + len(text))
        elif text[:2].rstrip() == "#":
            self._out.comments.append((start, start + len(text)))
        elif drawer := _DRAWER.fullmatch(text):
            if drawer[1].lower() in ("properties", "logbook", "results"):
                self._skip(start, text, ":end:")
        elif environment := _ENVIRONMENT.match(text):
            if f"\\end{environment[1]}" not in text:
                self._skip(start, environment[0], f"\\end{environment[1].lower()}")
        else:
            return False
        return True

    def _skip(self, start: int, opening: str, closing: str) -> None:
        self._is_output = False
        if not any(line[2].lower().startswith(closing) for line in self._lines):
            message = tr(
                "{opening} is never closed, so what follows was not checked", opening=opening
            )
            self._out.problems.append((start, message))

    def _text(self, start: int, text: str) -> None:
        end = start + len(text)
        if item := _ITEM.match(text):
            self._record()
            term = text.find(" :: ", item.end())
            if term >= 0:
                self._passage(start + item.end(), start + term)
            start += term + len(" :: ") if term >= 0 else item.end()
        self._out.space(start - 1, start)
        self._out.flow(start, end)

    def _passage(self, start: int, end: int) -> None:
        self._record()
        self._out.flow(start, end)
        self._record()

    def _record(self) -> None:
        record_marked_up(self._out, _MARKUP)
