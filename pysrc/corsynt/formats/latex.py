"""LaTeX, read token by token. Macros are not expanded, so an unknown one is an opaque word."""

import re
import unicodedata
from collections import deque
from functools import cache

from pylatexenc.latex2text import LatexNodes2Text
from pylatexenc.latexwalker import LatexWalker, LatexWalkerEndOfStream

from corsynt.formats import latex_commands as commands
from corsynt.formats.extraction import Extraction
from corsynt.formats.latex_typography import Typesetter
from corsynt.translation import tr

_SPECIAL = re.compile(r"[\\{}$%~&]|\n[ \t]*\n|---?|``|''|<<|>>|[ \n](?=\\fg\b)")
_LIGATURES = {"~": "\u00a0", "--": "–", "---": "—", "``": "“", "''": "”", "<<": "«", ">>": "»"}
_VERBATIM = re.compile(
    r"\\(?:verb\*?|lstinline)([^\w\s{\[]).*?\1|\\(?:url|href|path)\s*\{[^{}\n]*\}"
)
_BRACES = re.compile(rf"{_VERBATIM.pattern}|\\.|%.*|[{{}}]")
_ACCENT = r"""\\(?:['`^"~=.] ?|[cuvHrk](?![a-zA-Z]) ?)(?:\{\\?[a-zA-Z]\}|\\[ij]\b(?:\{\}| )?|\w)"""
_ACCENTED = re.compile(rf"\{{(?:{_ACCENT}|\\(?:oe|OE|ae|AE))\}}|{_ACCENT}")
_OPTION = re.compile(r"\*|\[[^]]{0,500}\]|<[\d,+|-]+>")
_BEFORE_ARGUMENT = re.compile(r"[ \t]*\n?[ \t]*(?=\{)")
_ENVIRONMENT = re.compile(r"\s*\{([\w*@ -]+)\}")
_DEFINED_NAME = re.compile(r"\*?\s*\\(?:[a-zA-Z@]+|.)[#\d]*")
_TYPEWRITER = re.compile(r"\{\s*\\tt(?:family)?\b")
_SENTENCE_LIKE = re.compile(r"\{\s*(?:[^\s{}=]+\s+){3}[^\s{}]")
_FINAL_STOP = re.compile(r"\.\s*(?:\\label\{[^{}]*\}\s*)?$")
_BODY = re.compile(r"(?m)^[^%\n]*?\\begin\s*\{document\}")
_PREAMBLE_PROSE = re.compile(r"(?m)^[^%\n]*?\\(?:sub)?title(?=\{)|(?<!\\)(%.*)")
_LANGUAGE = re.compile(r"\s*(?:\[[^][]*\])?\s*\{(\w+)\}")
_LANGUAGE_COMMANDS = ("selectlanguage", "foreignlanguage", "foreignquote", "textlang")
_MAIN_LANGUAGE = re.compile(
    r"(?m)^[^%\n]*?\\(?:usepackage\s*\[([^][]*)\]\s*\{babel\}"
    r"|set(?:main|default)language\s*(?:\[[^][]*\])?\s*\{(\w+)\})"
)
_DEFINED_VERBATIM = re.compile(
    r"\\(?:lstnewenvironment|DefineVerbatimEnvironment|(?:new|New|Declare)(?i:tcblisting))\s*"
    r"\{(\w+)\}|\\newminted\[(\w+)\]"
)
_MATHS_ENDS = {"$": "$", "$$": "$$", "\\(": "\\)", "\\[": "\\]"}


def read(extraction: Extraction) -> None:
    """Read a whole document, or a file that another includes."""
    body = _BODY.search(extraction.source)
    ours = extraction.language
    typesetter = Typesetter(extraction.source, extraction.source[: body.end() if body else 0], ours)
    extraction.escape, extraction.sets_right = typesetter.escape, typesetter.sets_right
    if main := _MAIN_LANGUAGE.search(extraction.source, 0, body.end() if body else 0):
        # For babel, the last language named is the main one.
        options = re.findall(r"main\s*=\s*(\w+)", main[0]) or re.findall(
            r"\w+", main[1] or main[2] or ""
        )
        languages = [name for name in options if name in commands.LANGUAGES or ours.is_named(name)]
        extraction.default_language = languages[-1] if languages else None
    _Reader(extraction).run()


@cache
def _character(command: str) -> str:
    letter = LatexNodes2Text().latex_to_text(re.sub(r"\\([ij])\b(?:\{\}| )?", r"\1", command))
    return unicodedata.normalize("NFC", letter) or command[-1]


class _Reader:
    def __init__(self, extraction: Extraction) -> None:
        self._out, self._language = extraction, extraction.language
        self._symbols = commands.SYMBOLS | dict(self._language.conventions.latex_symbols)
        # The tokenizer knows one kind of line ending. This copy has the same length.
        self._source = extraction.source.replace("\r\n", " \n").replace("\r", "\n")
        self._walker = LatexWalker(self._source, tolerant_parsing=True)
        self._group_ends = self._match_braces()
        self._asides: deque[tuple[int, int]] = deque()
        self._passage_ends: set[int] = set()
        self._tables = 0
        self._quotations: list[int] = []
        self._verbatim = {m[1] or m[2] for m in _DEFINED_VERBATIM.finditer(self._source)}

    def run(self) -> None:
        body = _BODY.search(self._source)
        body_start = body.end() if body else 0
        for found in _PREAMBLE_PROSE.finditer(self._source, 0, body_start):
            if found[1]:
                self._out.comments.append(found.span())
            else:
                self._set_aside(found.end())
        self._asides.append((body_start, len(self._source)))
        while self._asides:
            position, end = self._asides.popleft()
            while position < end and (special := _SPECIAL.search(self._source, position, end)):
                self._out.flow(position, special.start())
                position = self._special(special[0], *special.span())
            self._out.flow(position, end)
            self._out.select_language(self._language.code)
        for start in self._quotations:
            self._out.protect(start, len(self._source))

    def _in_language(self, language: str, start: int, position: int) -> int:
        """Read the group at `position`, which is one opaque word if it is foreign."""
        position = self._after_arguments(position, 0)
        if self._language.is_named(language) or position not in self._group_ends:
            return position
        self._out.foreign += 1
        self._out.opaque(start, self._group_ends[position])
        return self._group_ends[position]

    def _match_braces(self) -> dict[int, int]:
        ends, opened = {}, []
        for token in _BRACES.finditer(self._source):
            if token[0] == "{":
                opened.append(token.start())
            elif token[0] == "}" and opened:
                ends[opened.pop()] = token.end()
            elif token[0].endswith("}") and "{" in token[0] and token[0][0] != "%":
                ends[token.start() + token[0].index("{")] = token.end()
        return ends

    def _special(self, token: str, start: int, end: int) -> int:
        """Read what starts with `token`, and return where it ends."""
        if accented := _ACCENTED.match(self._source, start):
            self._out.read_as(_character(accented[0]), *accented.span())
            return accented.end()
        if token in ("\\", "$"):
            return self._command(start)
        if token == "%":
            comment = self._walker.get_token(start)
            self._out.comments.append((start, start + 1 + len(comment.arg)))
            return start + int(comment.len)
        if token in _LIGATURES:
            self._out.read_as(_LIGATURES[token], start, end)
        elif token == "{" and _TYPEWRITER.match(self._source, start):
            end = self._group_ends.get(start, end)
            self._out.opaque(start, end)
        elif token not in ("{", "}", " ", "\n") or end in self._passage_ends:
            self._out.end_passage()
        return end

    def _command(self, start: int) -> int:
        verbatim = _VERBATIM.match(self._source, start)
        if verbatim and not verbatim[0].startswith("\\href"):
            self._out.opaque(*verbatim.span())
            return verbatim.end()
        try:
            token = self._walker.get_token(start, environments=False)
        except LatexWalkerEndOfStream:
            return start + 1
        name: str = token.arg
        end: int = start + token.len
        if token.tok != "macro":
            return self._maths(name, start, end)
        name_end = start + 1 + len(name)
        if name in ("begin", "end") and (named := _ENVIRONMENT.match(self._source, name_end)):
            return self._environment(name, named[1], start, named.end())
        if name in self._symbols or name in commands.LETTERS:
            return self._symbol(name, start, end)
        if name in _LANGUAGE_COMMANDS and (named := _LANGUAGE.match(self._source, name_end)):
            if name != "selectlanguage":
                return self._in_language(named[1], start, named.end())
            self._out.select_language(named[1])
            return named.end()
        if name.startswith("text") and name.removeprefix("text") in commands.LANGUAGES:
            return self._in_language(name.removeprefix("text"), start, name_end)
        if name in commands.QUOTES:
            self._out.protect(start, self._after_arguments(name_end, 1))
        elif name in commands.ITALICS:
            self._out.emphasise(start, self._after_arguments(name_end, 1))
        if name == "\\" and self._tables:
            self._out.end_passage()
        elif name in commands.SPACES:
            self._out.space(start, name_end)
        elif name in commands.TRANSPARENT:
            count = commands.TRANSPARENT[name]
            return self._after_arguments(name_end if count else end, count)
        elif name in commands.BREAKS:
            self._out.end_passage()
            return self._after_arguments(end, commands.BREAKS[name])
        elif name in commands.HEADINGS:
            self._out.end_passage()
            end = self._after_arguments(end, 0)
            self._passage_ends.add(self._group_ends.get(end, -1))
        elif name in commands.ASIDES:
            return self._set_aside(self._after_arguments(end, 0))
        elif name in commands.DEFINITIONS:
            defined = _DEFINED_NAME.match(self._source, end)
            return self._after_arguments(defined.end() if defined else end, 3)
        else:
            return self._unknown(name, start, name_end)
        return self._after_arguments(end, 0) if name == "\\" else end

    def _symbol(self, name: str, start: int, end: int) -> int:
        text = self._symbols.get(name) or _character(f"\\{name}")
        if self._source.startswith("{}", end):
            end += 2
        elif not (name in commands.LETTERS and text.isalpha()) and name != "og":
            # TeX eats the space after a command, but these are mostly set to give it back.
            end = start + 1 + len(name)
        self._out.read_as(text, start, end)
        return end

    def _unknown(self, name: str, start: int, end: int) -> int:
        """An opaque word, with its arguments. One that reads like a sentence is checked apart."""
        while True:
            if option := _OPTION.match(self._source, end):
                end = option.end()
            elif end not in self._group_ends:
                break
            elif name not in commands.CODE and _SENTENCE_LIKE.match(self._source, end):
                end = self._set_aside(end)
            else:
                end = self._group_ends[end]
        self._out.opaque(start, end)
        return end

    def _set_aside(self, position: int) -> int:
        """Keep the group at `position` to be read as a passage of its own."""
        if position not in self._group_ends:
            return position
        self._asides.append((position + 1, self._group_ends[position] - 1))
        return self._group_ends[position]

    def _after_arguments(self, position: int, count: int) -> int:
        """Skip options, and up to `count` arguments in braces."""
        while True:
            if option := _OPTION.match(self._source, position):
                position = option.end()
                continue
            before = _BEFORE_ARGUMENT.match(self._source, position)
            if not count or before is None or before.end() not in self._group_ends:
                return position
            position, count = self._group_ends[before.end()], count - 1

    def _maths(self, opening: str, start: int, end: int) -> int:
        if opening not in _MATHS_ENDS:
            return end
        # As in TeX, maths cannot run past the end of its paragraph.
        closing = re.compile(rf"({re.escape(_MATHS_ENDS[opening])})|\\.|%.*|\n[ \t]*\n")
        for token in closing.finditer(self._source, end):
            if token[1]:
                return self._formula(start, token.start(), token.end())
            if token[0].isspace() or token[0] == opening:
                break
        self._out.opaque(start, end)
        return end

    def _formula(self, start: int, content_end: int, end: int) -> int:
        self._out.opaque(start, end)
        if _FINAL_STOP.search(self._source, max(start, content_end - 200), content_end):
            self._out.end_passage()
        return end

    def _environment(self, command: str, full_name: str, start: int, end: int) -> int:
        name = full_name.removesuffix("*")
        language = name if name in commands.LANGUAGES else self._language.code
        if name == "otherlanguage" and (named := _LANGUAGE.match(self._source, end)):
            language = named[1] if command == "begin" else language
        is_code = name in commands.UNREAD or name in self._verbatim
        is_code = is_code or commands.CODE_ENVIRONMENT.fullmatch(name) is not None
        is_foreign = not self._language.is_named(language)
        if command == "begin" and (name in commands.MATHS or is_code or is_foreign):
            self._out.foreign += is_foreign
            closing = re.compile(rf"\\end\s*\{{{re.escape(full_name)}\}}").search(self._source, end)
            if closing is None:
                message = tr(
                    "{opening} is never closed, so what follows was not checked",
                    opening=f"\\begin{{{full_name}}}",
                )
                self._out.problems.append((start, message))
                return len(self._source)
            if name in commands.MATHS:
                return self._formula(start, *closing.span())
            self._out.end_passage()
            return closing.end()
        self._out.end_passage()
        if name in commands.QUOTING and command == "begin":
            self._quotations.append(start)
        elif name in commands.QUOTING and self._quotations:
            self._out.protect(self._quotations.pop(), end)
        if name in commands.TABLES:
            self._tables = max(0, self._tables + (1 if command == "begin" else -1))
        if command == "end":
            return len(self._source) if name == "document" else end
        while (end := self._after_arguments(end, 0)) in self._group_ends:
            end = self._set_aside(end) if name in commands.TITLED else self._group_ends[end]
        return end
