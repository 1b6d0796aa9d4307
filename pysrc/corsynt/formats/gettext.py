"""Gettext catalogues: each translation is a passage, and its placeholders are opaque."""

import re

from corsynt.formats.extraction import Extraction
from corsynt.formats.messages import without_placeholders
from corsynt.translation import tr

# Catalogue libraries give no columns, so the file is read here. As for msgfmt, lines do not count.
_TOKEN = re.compile(
    r"(?P<comment>#[^\r\n]*)|(?P<keyword>msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d+\s*\])?"
    r'|domain)(?![\w[])|"(?P<string>(?:[^"\\\r\n]|\\.)*+)"|\S[^\r\n]*'
)
_ESCAPE = re.compile(r"\\(.)")
_MEANINGS = {"n": "\n", "t": "\t", '"': '"', "\\": "\\"}
_SHORTCUT = re.compile(r"[_&~](?=[^\W\d_])")
_LANGUAGE = re.compile(r"(?:^|\\n)Language: *([a-zA-Z][\w@-]*)")


def read(extraction: Extraction) -> None:
    """Read the translations of a catalogue, but not its header, originals or obsolete entries."""
    extraction.escape = _escaped
    keyword, context = "", False
    original: list[str] = []
    header: list[str] = []
    for token in _TOKEN.finditer(extraction.source):
        if token["comment"]:
            extraction.comments.append(token.span())
        elif token["keyword"]:
            _end_translation(extraction, original)
            if token["keyword"] == "msgid":
                original, context = [], keyword == "msgctxt"
            keyword = token["keyword"]
        elif token["string"] is None:
            extraction.problems.append((token.start(), tr("not a line of a gettext catalogue")))
        elif keyword == "msgid" and token["string"]:
            original.append(token["string"])
        elif keyword.startswith("msgstr") and (original or context):
            _read_string(extraction, *token.span("string"))
        elif keyword == "msgstr":
            header.append(token["string"])
    _end_translation(extraction, original)
    # A template has the word LANGUAGE there.
    if (language := _LANGUAGE.search("".join(header))) and language[1] != "LANGUAGE":
        extraction.declare(language[1])


def _escaped(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")


def _read_string(extraction: Extraction, start: int, end: int) -> None:
    for escape in _ESCAPE.finditer(extraction.source, start, end):
        extraction.copy(start, escape.start())
        extraction.read_as(_MEANINGS.get(escape[1], " "), *escape.span())
        start = escape.end()
    extraction.copy(start, end)


def _end_translation(extraction: Extraction, original: list[str]) -> None:
    if not extraction.last_character:
        return
    passage = without_placeholders(extraction.take())
    # One mark in both languages is a menu's shortcut, as in "_Fichier" for "_File".
    if len(_SHORTCUT.findall(passage.text)) == 1 == len(_SHORTCUT.findall("".join(original))):
        passage = passage.substituted(_SHORTCUT, lambda _: "")
    extraction.record(passage)
