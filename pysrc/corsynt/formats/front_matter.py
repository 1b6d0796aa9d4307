"""The YAML or TOML that opens a Markdown page: its title and summary are prose, the rest is not."""

import re

from corsynt.formats.extraction import Extraction
from corsynt.formats.messages import without_placeholders

# The parser's own option also takes prose between two later rules for front matter.
_FRONT_MATTER = re.compile(
    r"(?s)(---|\+\+\+)[ \t]*\r?[\r\n](?=\S).*?[\r\n](?=(?:\1|\.\.\.)[ \t]*(?![^\r\n]))"
)
_PROSE_KEYS = ("title", "subtitle", "description", "summary", "abstract", "excerpt")
_LANGUAGE_KEYS = ("lang", "language", "locale")
_LANGUAGE_TAG = re.compile(r"[a-z]{2}(?:[_-]\w+)?")
# tomllib gives no positions. A string with an escape in it is left alone.
_TOML_STRING = re.compile(r"""(?<![^\r\n])(\w+)[ \t]*=[ \t]*(["'])((?:(?!\2)[^\\\r\n])+)\2""")
_YAML_LINE = re.compile(r"(?<=[\r\n])(\w+):[^\S\r\n]+(\w[^\r\n]*)")
_TOML_TABLE = re.compile(r"[\r\n]\[")


def read(extraction: Extraction) -> int:
    """Read the front matter, if there is any, and return where the body starts."""
    found = _FRONT_MATTER.match(extraction.source)
    if found is None:
        return 0
    (_read_yaml if found[1] == "---" else _read_toml)(extraction, found.end())
    return found.end() + len("---")


def _read_yaml(extraction: Extraction, end: int) -> None:
    import yaml

    from corsynt.formats.yaml_values import passage_of, scalars

    try:
        found = [each for each in scalars(extraction.source[:end]) if len(each.keys) == 1]
    except yaml.YAMLError:
        # Generators differ in what they allow, such as a colon in a title with no quotes.
        for line in _YAML_LINE.finditer(extraction.source, 0, end):
            if _is_prose(extraction, line[1], line[2]):
                extraction.copy(*line.span(2))
                extraction.record(without_placeholders(extraction.take()))
                extraction.protect(*line.span())
        return
    for scalar in found:
        if _is_prose(extraction, scalar.keys[0], scalar.value):
            extraction.record(without_placeholders(passage_of(extraction, scalar)))


def _read_toml(extraction: Extraction, end: int) -> None:
    table = _TOML_TABLE.search(extraction.source, 0, end)
    for string in _TOML_STRING.finditer(extraction.source, 0, table.start() if table else end):
        if _is_prose(extraction, string[1], string[3]):
            extraction.escape = _in_basic_string if string[2] == '"' else _in_literal_string
            extraction.copy(*string.span(3))
            extraction.record(without_placeholders(extraction.take()))
    extraction.escape = str


def _is_prose(extraction: Extraction, key: str, value: str) -> bool:
    if key in _LANGUAGE_KEYS and _LANGUAGE_TAG.fullmatch(value):
        extraction.declare(value)
    return key in _PROSE_KEYS and not re.fullmatch(r"[a-z\d_./-]*", value)


def _in_basic_string(text: str) -> str:
    return text.replace("\\", "\\\\").replace('"', '\\"')


def _in_literal_string(text: str) -> str:
    """It cannot hold a straight apostrophe."""
    return text.replace("'", "’")
