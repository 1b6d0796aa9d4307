"""JSON locale files: each string value is a passage. Keys are never read."""

import re

from corsynt.formats import json_text
from corsynt.formats.extraction import Extraction
from corsynt.formats.messages import record_value, weigh_values

_STRING = r'"(?:[^"\\]++|\\.)*+"?'
# Editors and many tools allow comments and a last comma.
_LENIENCE = re.compile(rf"(?s){_STRING}|(//[^\r\n]*|/\*.*?(?:\*/|\Z)|,(?=\s*+[]}}]))")
_MEMBER = re.compile(rf"(?s)({_STRING})(\s*+:)?")


def read(extraction: Extraction) -> None:
    """Read the values, at any depth."""

    def blanked(match: re.Match[str]) -> str:
        if match[1] and match[1] != ",":
            extraction.comments.append(match.span())
        return " " * len(match[0]) if match[1] else match[0]

    text = _LENIENCE.sub(blanked, extraction.source)
    if not text.strip() or not json_text.is_valid(extraction, text):
        return
    extraction.escape, key = json_text.notation_of(text), ""
    for string in _MEMBER.finditer(text):
        if string[2]:
            key = string[1]
        elif key == '"@@locale"':
            extraction.declare(string[1].strip('"'))
        else:
            json_text.read_string(extraction, *string.span())
            record_value(extraction, extraction.take())
    weigh_values(extraction)
