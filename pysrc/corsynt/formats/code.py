"""The comments and docstrings of source code, as Pygments finds them.

Most comments are in English or are code themselves, so only those that show the text's language
are read.
"""

import re
from collections.abc import Iterator
from itertools import compress
from typing import NamedTuple

from corsynt.fault import Fault
from corsynt.formats import lexing
from corsynt.formats.extraction import Extraction
from corsynt.formats.lexing import Lexed
from corsynt.segmentation.token import OPAQUE
from corsynt.translation import tr

LONGEST_SOURCE = 2_000_000
LONGEST_LINE = 5_000

_LINE = re.compile(r"[^\r\n]+")
_OPENING = re.compile(r"""\s*(?:[rRuU]?(?:\"\"\"|''')|/\*+!?|\(\*+|\{-\|?|--\[=*\[|\#=|=begin)""")
_CLOSING = re.compile(r"""(?:\"\"\"|'''|\*/|\*\)|-\}|\]=*\]|=\#|=end)\s*\Z""")
_MARGIN = re.compile(r"[ \t]*(?:(?://+[!<]?|#+['!:]?|--+[ ]?[|^]?|\*+(?!\w))(?P<indent>[ \t]*))?")
# What starts a passage of its own: an item, a tag with its names, or a label such as TODO.
_ENTRY = re.compile(
    r"(?:[-*+•]|\d+[.)])\s+|[@\\](?:t?param|throws|exception|arg|prop(?:erty)?|raises?)\b"
    r"(?:\[\w+\])?\s*(?:\{[^{}]*\}\s*)?(?:\S+\s+(?=\$))?\S*\s*(?:- )?|[@\\]\w+\s*(?:\{[^{}]*\}\s*)?"
    r"|:\w[^:]{0,60}:\s*|(?:[A-Z]{3,}|\*{0,2}[a-z_]\w*(?:\s\([^()]*\))?|[A-Z]\w+(?=:))(?:\(\w+\))?:(?:\s+|$)"
)
_CODE_LINE = re.compile(
    r"[\w.\[\]$]+\s*(?:[-+*/:|]?=|<-)\s*\S|[\w.$:>-]+\(.*\)[;,]?\s*$|[$%#<{}@]|.*(?:[{}]|\S;)\s*$"
    r"|(?:def|class|import|from|return|if|elif|for|while|let|var|const|function|print|SELECT)\b"
    r"|[-=~^*#_+]{3}|.*corsynt:"
)
_EXAMPLE = re.compile(r">>>|\.\. |[@\\](?:examples?|code)\b")
_FENCE = re.compile(r"```|~~~|</?pre>|[@\\](?:end)?(?:code|verbatim)\b")
_NOT_PROSE = re.compile(
    r"(?P<word>(?::[\w:]{1,40}:)?`+[^`]+`+|\{[^{}]*\}|<(code|c|tt)>[^<>]*</\2>|<\w[^<>]*/>"
    r"|\b\w{2,8}://\S*[\w/]"
    r"|\[[\w:.]+\]|(?<![\w\u0300-\u036f])(?:(?:[$@%\\]|--?)\w[\w-]*|'[\w.-]+'(?!\w))"
    r"|(?<![\w.])(?=[\w.]*?(?:_|[a-z][A-Z]|\w\.\w|\w[(\[]))[\w.]*\w(?:\([^()]*\)|\[[^][]*\])?)"
    r"|</?\w[^<>]*>|\*\*"
)
_BLANK_LINES = re.compile(r"\n\s{8,}\n")
_NAME = re.compile(r"\w+")
_PROSE_ROLE = re.compile(f"[{lexing.COMMENT}{lexing.DOCSTRING}]")


class _Line(NamedTuple):
    start: int
    end: int
    opens_block: bool


def read(extraction: Extraction, language: str) -> None:
    """Read a source file in the language that Pygments knows by this name."""
    source = extraction.source
    if len(source) > LONGEST_SOURCE:
        message = tr(
            "source code over the limit of {longest_source:,} characters is not checked",
            longest_source=LONGEST_SOURCE,
        )
        extraction.problems.append((0, message))
        return
    if long := next((m for m in _LINE.finditer(source) if len(m[0]) > LONGEST_LINE), None):
        message = tr(
            "code with a line of over {longest_line:,} characters is not checked",
            longest_line=LONGEST_LINE,
        )
        extraction.problems.append((long.start(), message))
        return
    try:
        lexed = _lexed(extraction, language)
    except TimeoutError:
        extraction.problems.append(
            (0, tr("too slow to read as {language}, so it was not checked", language=language))
        )
        return
    spans, names = list(_comments(lexed, language)), _names(lexed)
    extraction.comments += [
        line.span()
        for span in spans
        for line in _LINE.finditer(source, *span)
        if "corsynt:" in line[0]
    ]
    _Reader(extraction).run(list(_lines(source, spans)))
    # A comment speaks of the code's own names, which are spelt as they are.
    for passage in extraction.passages:
        for word in _NAME.finditer(passage.text):
            if word[0] in names:
                extraction.protect(*passage.locate(*word.span()))

    def is_a_name(fault: Fault) -> bool:
        return fault.category == "spelling" and fault.text in names

    extraction.sets_right = is_a_name


def _lexed(extraction: Extraction, language: str) -> Lexed:
    text = extraction.source.replace("\r\n", " \n").replace("\r", "\n") + "\n"
    text = _BLANK_LINES.sub(lambda run: "\n" + "\n".rjust(len(run[0]) - 1), text)
    memory = extraction.memory
    memory[language] = lexed = lexing.lex(text, language, memory.get(language))
    return lexed


def _comments(lexed: Lexed, language: str) -> Iterator[tuple[int, int]]:
    """The span of each comment."""
    text, roles, length = lexed.text, lexed.roles, len(lexed.text) - 1
    start = end = depth = counted = 0
    for found in _PROSE_ROLE.finditer(roles):
        index = found.start()
        # The lexer also takes for a docstring any long string that starts a line.
        if found[0] == lexing.DOCSTRING and language == "python":
            depth += roles.count("(", counted, index) - roles.count(")", counted, index)
            counted = index
            if depth or roles[index - 1 : index] == "\\":
                continue
        offset = lexed.starts[index]
        if offset != end or text[end - 1] == "\n":
            yield start, min(end, length)
            start = offset
        end = offset + len(lexed.tokens[index])
    yield start, min(end, length)


def _names(lexed: Lexed) -> set[str]:
    names = set(compress(lexed.tokens, map(lexing.NAME.__eq__, lexed.roles)))
    return {name.lstrip("$@") for name in names}


def _lines(source: str, spans: list[tuple[int, int]]) -> Iterator[_Line]:
    """The lines of the comments, without what opens and closes them. Blank ones too."""
    previous_end, was_alone = 0, False
    for start, end in spans:
        opening = _OPENING.match(source, start, end)
        gap = source[previous_end:start]
        is_alone = not gap.rpartition("\n")[2].rpartition("\r")[2].strip()
        breaks = len(re.findall("\r\n?|\n", source[max(previous_end - 1, 0) : start]))
        opens_block = bool(opening or gap.strip() or breaks > 1 or not was_alone)
        previous_end, was_alone = end, is_alone and not opening
        if opening:
            closing = _CLOSING.search(source, max(opening.end(), end - 12), end)
            start, end = opening.end(), closing.start() if closing else end
        for line in _LINE.finditer(source, start, end):
            is_after_blank = source[start : line.start()].replace("\r\n", "\n") not in (
                "",
                "\n",
                "\r",
            )
            yield _Line(*line.span(), opens_block or is_after_blank)
            start, opens_block = line.end(), False


class _Reader:
    def __init__(self, extraction: Extraction) -> None:
        self._out, self._source = extraction, extraction.source
        self._last_line = ""

    def run(self, lines: list[_Line]) -> None:
        in_example = in_fence = False
        for start, end, opens_block in lines:
            margin = _MARGIN.match(self._source, start, end)
            start = margin.end() if margin else start
            text = self._source[start:end].rstrip(" \t*#")
            if opens_block or not text:
                self._end_passage()
                in_example = False
            if _FENCE.match(text):
                in_fence = not in_fence
            in_example = in_example or _EXAMPLE.match(text) is not None
            entry = _ENTRY.match(text)
            if (
                in_fence
                or in_example
                or _FENCE.match(text)
                or (not entry and _CODE_LINE.match(text))
            ):
                self._end_passage()
                continue
            if entry or (text[:1].isupper() and self._last_line[-1:].isalnum()):
                self._end_passage()
            self._out.space(start - 1, start)
            self._out.flow(start + (entry.end() if entry else 0), start + len(text))
            self._last_line = text
        self._end_passage()

    def _end_passage(self) -> None:
        self._last_line = ""
        if not self._out.last_character:
            return
        passage = self._out.take().substituted(_NOT_PROSE, lambda m: OPAQUE if m["word"] else "")
        lean = self._out.markers.leaning(passage.text)
        if lean > 0 or (lean == 0 and self._out.markers.has_function_word(passage.text)):
            self._out.record(passage)
            if not lean or len(passage.text.split()) < 3:
                self._out.protect(*passage.span)
        self._out.foreign += lean < 0
