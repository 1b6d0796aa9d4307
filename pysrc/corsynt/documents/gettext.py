"""Gettext catalogues: each translation is a passage, and its placeholders are opaque."""

import re

from corsynt.documents.extraction import Extraction
from corsynt.segmentation.token import OPAQUE

# Catalogue libraries give no columns, so the lines are read here.
_LINE = re.compile(r"[^\r\n]+")
_STATEMENT = re.compile(
    r'\s*(?P<keyword>msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?|domain)?\s*"'
    r'(?P<string>(?:[^"\\]|\\.)*+)"\s*(?:#.*)?'
)
_ESCAPE = re.compile(r"\\(.)")
_MEANINGS = {"n": "\n", "t": "\t", '"': '"', "\\": "\\"}
_NOT_PROSE = re.compile(
    r"""(?P<usage>(?m:^[ \t]+--?\w(?:\S|[ ](?![ ]))*))
    | (?P<word>
        %(?:\(\w+\)|\d+\$)?[-+\#0']*[\d*]*(?:\.[\d*]+)?(?:hh|ll|[hlzjtL])?[a-zA-Z@] | %\d+
      | [$%]?\{\{?[^{}]*\}\}? | \$[A-Za-z_]\w*
      | (?::[\w:-]{1,40}:)?``?[^`]+``?_{0,2}
      | <(?P<tag>code|tt|kbd|literal|command|filename|option|varname|replaceable)\b[^<>]*>
        [^<>]*</(?P=tag)>
      | (?<![\w-])--?[a-zA-Z][\w-]*(?:=\S+)?
    )
    | (?P<gap><br\s*/?>|&nbsp;)
    | </?[a-zA-Z][^<>]*>
    | (?P<entity>&\#?\w+;)
    """,
    re.VERBOSE,
)
_SHORTCUT = re.compile(r"[_&~](?=[^\W\d_])")


def read(extraction: Extraction) -> None:
    """Read the translations of a catalogue, but not its header, originals or obsolete entries."""
    extraction.escape = _escaped
    keyword, original, context = "", "", False
    for line in _LINE.finditer(extraction.source):
        if line[0].lstrip().startswith("#"):
            extraction.comments.append(line.span())
        elif statement := _STATEMENT.fullmatch(extraction.source, *line.span()):
            if statement["keyword"]:
                _end_translation(extraction, original)
                if statement["keyword"] == "msgid":
                    original, context = "", keyword == "msgctxt"
                keyword = statement["keyword"]
            if keyword == "msgid":
                original += statement["string"]
            elif keyword.startswith("msgstr") and (original or context):
                _read_string(extraction, *statement.span("string"))
        elif line[0].strip():
            extraction.problems.append((line.start(), "not a line of a gettext catalogue"))
    _end_translation(extraction, original)


def _escaped(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")


def _read_string(extraction: Extraction, start: int, end: int) -> None:
    for escape in _ESCAPE.finditer(extraction.source, start, end):
        extraction.copy(start, escape.start())
        extraction.read_as(_MEANINGS.get(escape[1], " "), *escape.span())
        start = escape.end()
    extraction.copy(start, end)


def _reading(match: re.Match[str]) -> str:
    if match["usage"]:
        # In a command's help, an option opens a new entry and is no part of its description.
        return "\n\n"
    if match["gap"]:
        return " "
    return OPAQUE if match["word"] or match["entity"] else ""


def _end_translation(extraction: Extraction, original: str) -> None:
    passage = extraction.take().substituted(_NOT_PROSE, _reading)
    # One mark in both languages is a menu's shortcut, as in "_Fichier" for "_File".
    if len(_SHORTCUT.findall(original)) == 1 == len(_SHORTCUT.findall(passage.text)):
        passage = passage.substituted(_SHORTCUT, lambda _: "")
    extraction.record(passage)
