"""YAML, as libyaml parses it: each string value is a passage. Keys are never read."""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from corsynt.formats.extraction import Extraction
from corsynt.formats.languages import language_in_name
from corsynt.formats.messages import record_value, weigh_values
from corsynt.formats.passage import Passage
from corsynt.translation import tr

DEEPEST_NESTING = 200

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NOT_PRINTABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")
_PROPERTIES = re.compile(r"(?:[&!]\S*\s+(?:#[^\r\n]*\s+)*)*+(?:[|>][^\r\n]*)?")
_FOLD = r"(?<![ \t])[ \t]*+(?:(?:\r\n?|\n)[ \t]*+)++"
_SPECIAL = {
    '"': re.compile(rf"\\(?:x..|u....|U.{{8}}|(?:\r\n?|\n)[ \t]*|.)|{_FOLD}"),
    "'": re.compile(f"''|{_FOLD}"),
    "": re.compile(_FOLD),
}
_COMMENT = re.compile(r"(?<!\S)#[ \t]*corsynt:[^\r\n]*")
_BLANK_LINE = re.compile(r"(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]")
_COMMAND_KEYS = frozenset(
    ("run", "script", "command", "cmd", "shell", "sql", "query", "code", "if")
)


class Scalar(NamedTuple):
    """A value, under the keys that lead to it."""

    keys: tuple[str, ...]
    value: str
    style: str
    start: int
    end: int


def read(extraction: Extraction) -> None:
    """Read the values, at any depth."""
    source = extraction.source
    extraction.comments += [comment.span() for comment in _COMMENT.finditer(source)]
    try:
        found = list(scalars(source))
    except yaml.YAMLError as error:
        mark, cause = getattr(error, "problem_mark", None), getattr(error, "problem", error)
        extraction.problems.append(
            (mark.index if mark else 0, tr("not valid YAML: {cause}", cause=cause))
        )
        return
    # Rails puts all the messages of a language under its code.
    roots = {scalar.keys[:1] for scalar in found}
    ours = extraction.language.code
    has_ours = any(_language(root) == ours for root in roots)
    languages = {root: _language(root) if len(roots) == 1 or has_ours else "" for root in roots}
    if len(roots) == 1:
        extraction.declare(*languages.values())
    for scalar in found:
        if languages[scalar.keys[:1]] not in ("", ours):
            extraction.foreign += 1
        elif _COMMAND_KEYS.isdisjoint(scalar.keys[-1:]) or scalar.value[:2].istitle():
            record_value(extraction, passage_of(extraction, scalar))
    weigh_values(extraction)


def _language(root: tuple[str, ...]) -> str:
    is_a_tag = root and re.fullmatch(r"[a-z]{2}(?:[_-]\w{2,4})?", root[0])
    return language_in_name(root[0]) or "" if is_a_tag else ""


def scalars(text: str) -> Iterator[Scalar]:
    """The values that have no tag. Raises `yaml.YAMLError`."""
    keys: list[str | None] = []
    is_mapping: list[bool] = []
    events: Any = yaml.parse(_NOT_PRINTABLE.sub("\ufffd", text), _LOADER)
    for event in events:
        if isinstance(event, yaml.CollectionStartEvent):
            if len(keys) >= DEEPEST_NESTING:
                raise yaml.YAMLError(
                    tr(
                        "nested more than {deepest_nesting} deep, the limit",
                        deepest_nesting=DEEPEST_NESTING,
                    )
                )
            is_mapping.append(isinstance(event, yaml.MappingStartEvent))
            keys.append(None if is_mapping[-1] else "")
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            del keys[-1], is_mapping[-1]
        elif not isinstance(event, yaml.NodeEvent):
            continue
        node: Any = event
        if isinstance(event, yaml.ScalarEvent) and None not in keys and not event.tag:
            path = tuple(key for key in keys if key)
            span = node.start_mark.index, node.end_mark.index
            yield Scalar(path, event.value, event.style or "", *span)
        if keys and is_mapping[-1]:
            keys[-1] = getattr(node, "value", "") if keys[-1] is None else None


def passage_of(extraction: Extraction, scalar: Scalar) -> Passage:
    """The text of a value, with its escapes read and its lines folded."""
    source, style, end = extraction.source, scalar.style, scalar.end
    properties = _PROPERTIES.match(source, scalar.start, end)
    start = properties.end() if properties else scalar.start
    quote = style if style in ("'", '"') else ""
    start, end = start + len(quote), end - len(quote)
    for special in _SPECIAL[quote].finditer(source, start, max(start, end)):
        extraction.copy(start, special.start())
        if special[0][0] in "\\'" or (extraction.last_character and special.end() < end):
            extraction.read_as(_meaning(special[0], style), *special.span())
        start = special.end()
    extraction.copy(start, end)
    outside, extraction.escape = extraction.escape, _ESCAPES[quote]
    passage, extraction.escape = extraction.take(), outside
    return passage


def _meaning(written: str, style: str) -> str:
    if written == "''":
        return "'"
    if written[0] == "\\":
        try:
            return re.sub("[\ud800-\udfff]", "\ufffd", yaml.load(f'"{written}"', _LOADER))
        except yaml.YAMLError:
            return "\ufffd"
    return "\n\n" if _BLANK_LINE.search(written) else "\n" if style == "|" else " "


def _double_quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)[1:-1]


def _single_quoted(text: str) -> str:
    return text.replace("'", "''")


_ESCAPES = {'"': _double_quoted, "'": _single_quoted, "": str.__str__}
