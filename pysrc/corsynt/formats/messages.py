"""A program's messages, in any catalogue: placeholders are opaque, tags are read through."""

import re

from corsynt.formats.extraction import Extraction
from corsynt.formats.passage import Passage
from corsynt.segmentation.token import OPAQUE

_NOT_PROSE = re.compile(
    r"""(?P<usage>(?m:^[ \t]+--?\w(?:\S|[ ](?![ ]))*))
    | (?P<word>
        %(?:\(\w+\)|<\w+>|\d+\$)?[-+\#0']*[\d*]*(?:\.[\d*]+)?(?:hh|ll|[hlzjtL])?[a-zA-Z@] | %\d+
      | [$%\#]?\{(?:[^{}]++|\{(?:[^{}]++|\{[^{}]*+\})*+\})*+\} | \$[A-Za-z_]\w*(?:\([^()]*\)|\$)?
      | (?::[\w:-]{1,40}:)?``?[^`]+``?_{0,2}
      | <(?P<tag>code|tt|kbd|literal|command|filename|option|varname|replaceable)\b[^<>]*>
        [^<>]*</(?P=tag)>
      | (?<![\w\u0300-\u036f-])--?[a-zA-Z][\w-]*(?:=\S+)?
    )
    | (?P<gap><br\s*/?>|&nbsp;)
    | (?P<block></?(?:p|li|div|h[1-6]|td|th)\b[^<>]*>)
    | </?(?:[a-zA-Z][^<>]*|\d+/?)>
    | (?P<entity>&\#?\w+;)
    """,
    re.VERBOSE,
)
# The notations of Symfony, Laravel, vue-i18n and Markdown, which gettext's messages do not use.
_IN_LOCALES = re.compile(
    r"(?P<word>%[a-zA-Z_]\w*%|(?<![\w:]):[a-zA-Z_]\w*|@(?:\.\w+)?:[\w.]+|\[\[?[\w.]+\]\]?(?!\())"
    r"|(?P<block>\|)|\*\*|\[(?=[^][]*\]\()|\]\([^()\s]*\)"
)
_MAY_BE_CODE = re.compile(r"\A\s*+(?:[a-z]|\S*+\s*+\S*+\s*+\Z)|&&|==")
_NO_SENTENCE = re.compile(r"\s*(?:[^\sA-ZÀ-Ý]\S*|\S+[\d_/.:=A-Z]\w\S*)\s*")


def without_placeholders(message: Passage) -> Passage:
    """A message as the checker is to read it."""
    return message.substituted(_NOT_PROSE, _reading)


def record_value(extraction: Extraction, value: Passage) -> None:
    """Keep a string of a data file, unless it is a name, a path or a code."""
    text = value.text
    if not _NO_SENTENCE.fullmatch(text) or (
        text.isalpha() and extraction.markers.leaning(text) > 0
    ):
        extraction.record(without_placeholders(value.substituted(_IN_LOCALES, _reading)))


def weigh_values(extraction: Extraction) -> None:
    """A data file may be in any language or none, so only what shows ours is corrected."""
    texts = [passage.text for passage in extraction.passages]
    markers = extraction.markers
    if markers.leaning_of_most(texts) < 0 and not markers.are_mostly_ours(texts):
        extraction.keep_ours()
    for passage in extraction.passages:
        if markers.leaning(passage.text) <= 0 or _MAY_BE_CODE.search(passage.text):
            extraction.protect(*passage.span)


def _reading(match: re.Match[str]) -> str:
    found = match.groupdict()
    # In a command's help, an option opens a new entry and is no part of its description.
    if found.get("usage") or found["block"]:
        return "\n\n"
    if found.get("gap"):
        return " "
    return OPAQUE if found["word"] or found.get("entity") else ""
