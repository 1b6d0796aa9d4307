"""Typst, as its own parser reads it. Markup is prose, and code is not but for the markup in it."""

import re
from collections import deque
from typing import Any

from typst_syntax import parse

from corsynt.fault import Fault
from corsynt.formats.extraction import Extraction
from corsynt.formats.names import names_in
from corsynt.formats.offsets import for_a_parser
from corsynt.translation import tr

DEEPEST_NESTING = 200

_READ_THROUGH = names_in(
    "emph strong text underline overline strike smallcaps highlight link upper lower box super"
)
_LEAVING_NO_WORD = names_in("footnote h v label index")
_HOLDING_PROSE = names_in(
    "footnote figure table grid heading block align pad par rect quote list enum terms title"
)
_BLOCKS = ("heading", "list item", "enum item", "term list item")
_SILENT = ("hash", "label", "semicolon", "star", "underscore")
_STATEMENTS = tuple(f"`{name}` expression" for name in ("set", "let", "show", "import", "include"))
_SHORTHANDS = {"~": "\xa0", "--": "–", "---": "—", "...": "…", "-?": "", "-": "−"}
_SPECIAL = re.compile(r"[\\#$*_`<@\[\]~]")
_LANGUAGE = re.compile(r'\blang\s*:\s*"(\w+)"')
_WIDE = re.compile(r"[^\x00-\x7f]")
_NESTING = re.compile(
    r"\\.|\[[^][\n,]{1,30},[^][\n]{1,30}\[(?=[\s$.,])|(?P<opens>[\[({])|(?P<closes>[])}])"
    # Lists within a line, and chains of operators, nest without a bracket.
    rf"|(?P<chain>[-+/.^_*](?:[\w ]{{0,8}}+[-+/.^_*](?![-+/.^_*])){{{DEEPEST_NESTING}}})"
)
_TITLE = re.compile(r'(?:title|subtitle|caption|alt)\s*:\s*"([^"\\]* [^"\\]*)"')

Placed = tuple[Any, int, int]
"""A node with its span."""


def read(extraction: Extraction) -> None:
    """Read a document. Imports and includes are not followed."""
    extraction.escape, extraction.sets_right = _escaped, _is_set_by_typst
    # With one byte for each character, the parser's lengths are ours.
    text = _WIDE.sub(
        lambda wide: "z" if wide[0].isalnum() else "%", for_a_parser(extraction.source)
    )
    if (offset := _too_deep(text)) is not None:
        message = tr(
            "nested more than {limit} deep, the limit; the file was not checked",
            limit=DEEPEST_NESTING,
        )
        extraction.problems.append((offset, message))
        return
    try:
        _Reader(extraction).run((parse(text), 0, len(text)))
    except RecursionError:
        extraction.problems.append((0, tr("nested too deeply, so not all of it was checked")))


def _too_deep(text: str) -> int | None:
    """Where the parser would overflow its stack, and so end the process."""
    depth = 0
    for token in _NESTING.finditer(text):
        depth = max(0, depth + bool(token["opens"]) - bool(token["closes"]))
        if depth > DEEPEST_NESTING or token["chain"]:
            return token.start()
    return None


def _escaped(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text).replace("\xa0", "~").replace("’", "'")


def _is_set_by_typst(fault: Fault) -> bool:
    return fault.rule in ("typographic-apostrophe", "guillemets")


def _children(placed: Placed) -> list[Placed]:
    node, start, _ = placed
    children = []
    for child in node.children():
        end = start + len(child)
        children.append((child, start, end))
        start = end
    return children


def _kind(placed: Placed) -> str:
    return str(placed[0].kind().name)


class _Reader:
    def __init__(self, extraction: Extraction) -> None:
        self._out, self._source = extraction, extraction.source
        self._asides: deque[Placed] = deque()

    def run(self, root: Placed) -> None:
        self._asides.append(root)
        while self._asides:
            self._markup(self._asides.popleft())
            self._out.select_language(self._out.language.code)

    def _markup(self, parent: Placed) -> None:
        out = self._out
        for placed in _children(parent):
            kind, (_, start, end) = _kind(placed), placed
            if kind in ("text", "smart quote"):
                out.copy(start, end)
            elif kind == "space":
                out.flow(start, end)
            elif kind == "line break":
                out.space(start, end)
            elif kind in ("paragraph break", "colon") or kind.endswith("marker"):
                out.end_passage()
            elif kind == "shorthand":
                out.read_as(_SHORTHANDS.get(self._source[start:end], " "), start, end)
            elif kind == "escape sequence":
                out.read_as(_unescaped(self._source[start:end]), start, end)
            elif kind.endswith("comment"):
                out.comments.append((start, end))
            elif kind in ("markup", "strong content", "emphasized content", "content block"):
                if kind == "emphasized content":
                    out.emphasise(start, end)
                self._markup(placed)
            elif kind in _BLOCKS:
                self._markup(placed)
                out.end_passage()
            elif kind == "raw block" and "\n" in self._source[start:end]:
                out.end_passage()
            elif kind in ("raw block", "equation", "reference", "link", "syntax error"):
                out.opaque(start, end)
            elif kind not in _SILENT and not kind.endswith("bracket"):
                self._code(placed, kind)

    def _code(self, placed: Placed, kind: str) -> None:
        _, start, end = placed
        name, arguments = self._call(placed)
        language = self._language(arguments) if name == "text" else None
        contents = [each for each in arguments if _kind(each) == "content block"]
        if kind == "`set` expression" and language:
            self._out.select_language(language)
        elif name in _READ_THROUGH and contents and self._is_ours(language):
            if name == "emph":
                self._out.emphasise(*contents[0][1:])
            self._markup(contents[-1])
        else:
            if kind not in _STATEMENTS and name not in _LEAVING_NO_WORD:
                self._out.opaque(start, end)
            self._set_aside(placed, is_prose=False)

    def _call(self, placed: Placed) -> tuple[str, list[Placed]]:
        """The function's name and its arguments, if this calls or sets one."""
        children = _children(placed)
        if len(children) < 2 or _kind(children[-1]) != "call arguments":
            return "", []
        _, start, end = children[-2]
        return self._source[start:end][:40].partition(".")[0], _children(children[-1])

    def _is_ours(self, language: str | None) -> bool:
        return not language or self._out.language.is_named(language)

    def _language(self, arguments: list[Placed]) -> str | None:
        found = (_LANGUAGE.match(self._source, start, end) for _, start, end in arguments)
        return next((language[1] for language in found if language), None)

    def _set_aside(self, placed: Placed, is_prose: bool) -> None:
        """Keep the markup in some code for later. One word may be a key, as in `#gls[x]`."""
        kind, (_, start, end) = _kind(placed), placed
        if kind == "content block":
            words = len(self._source[start : min(end, start + 200)].split())
            if is_prose or words > 1:
                self._asides.append(placed)
            if not is_prose and words <= 3:
                self._out.protect(start, end)
        elif kind.endswith("comment"):
            self._out.comments.append((start, end))
        elif kind == "named pair" and (title := _TITLE.fullmatch(self._source, start, end)):
            under_way = self._out.take()
            self._out.protect(start, end)
            self._out.copy(*title.span(1))
            self._out.end_passage()
            self._out.resume(under_way)
        elif kind not in ("equation", "raw block") and not placed[0].is_leaf():
            if kind == "function call":
                name, arguments = self._call(placed)
                if not self._is_ours(self._language(arguments)) and name == "text":
                    self._out.foreign += 1
                    return
                if name == "quote":
                    self._out.protect(start, end)
                is_prose = name in _HOLDING_PROSE or (is_prose and name in _READ_THROUGH)
            for child in _children(placed):
                self._set_aside(child, is_prose)


def _unescaped(escape: str) -> str:
    if not escape.startswith("\\u{"):
        return escape[1:]
    code = int(escape[3:-1], 16)
    return chr(code) if code < 0xD800 or 0xDFFF < code < 0x110000 else "\ufffd"
