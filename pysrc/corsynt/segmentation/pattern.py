"""The regular expression that finds the raw tokens of a language."""

import re
from functools import cache

from corsynt.morphology.labels import read_labels
from corsynt.segmentation.token import OPAQUE
from corsynt.support.language import Language

LONGEST_WORD = 100
"""A longer run of letters is taken for data and not checked."""

APOSTROPHES = "'’ʼ"
HYPHENS = "-‐‑"
_LETTER = r"[\w\u0300-\u036f\xad\u2060]"
_SPACE = r"[ \xa0\u202f\u2009]"
_LINE_END = r"[ \t]*+(?:\r\n?+|\n)[ \t]*+"
_URL_END = r"[^\s<>\"«»]*[^\s<>\"«».,;:!?)\]'’…]"
_SMALL_WORD = rf"[a-zà-öø-ÿ]{{1,{LONGEST_WORD - 3}}}+(?=[ ,\n]|\.\s|\.?\Z)"
_NOTHING = "(?!)"

CUT = re.compile(rf"[{re.escape(HYPHENS)}\xad]{_LINE_END}")
"""Where a typesetter cut a word at the end of a line."""


@cache
def token_pattern(language: Language) -> re.Pattern[str]:
    """The name of the group that matches says what was found. The first three are shortcuts."""
    writing = read_labels(language.dictionaries / "writing.txt")
    fragments = read_labels(language.dictionaries / "fragments.txt")
    # The optional endings of inclusive writing, after a bullet or in brackets.
    mark = _any(fragments["plural"] + fragments["singular"])
    return re.compile(
        rf"""\ ?+(?:
          (?P<plain>[A-Z]?+{_SMALL_WORD})
        | (?P<mark>[,;«»()])
        | (?P<elided>[A-Za-z][a-z]?+['’]{_SMALL_WORD})
        | (?P<abbreviation>{_any(writing["abbreviation"])})
        | (?P<symbol>{_any(writing["symbol"])})
        | (?P<whole>{_any([shape.partition("=")[0] for shape in writing["shapes"]])})
        | (?P<opaque>
              (?:[a-zA-Z][a-zA-Z0-9+]{{1,15}}://|www\.|mailto:){_URL_END}
            | [\w.+-]{{1,64}}@\w[\w-]*(?:\.\w[\w-]*)+
            | (?:(?<![\w/<])(?:[$@#\\~]|\.{{0,2}}/)|(?<=[ (\xa0])(?:--?(?=[a-z])|\.))
              [^\W\d][\w/\\-]*(?:\.\w[\w/\\-]*)*
            | {OPAQUE}+
          )
        | (?P<number>
              \d{{1,3}}(?:{_SPACE}\d{{3}})+(?:,\d+)?(?!\w)
            | \d+(?:[.,:/]\d+)*+(?![\w]|[{HYPHENS}][^\W\d])
          )
        | (?P<word>
              {_LETTER}+
              (?:(?:[{APOSTROPHES}·\\]|[{re.escape(HYPHENS)}]|::|->|\.(?=[a-z0-9]|[A-Z]\.))
                 {_LETTER}+
                |(?:[{re.escape(HYPHENS)}]|(?<=\xad)){_LINE_END}(?=[^\W\d_]){_LETTER}+
                |[•⋅∙‧・](?:{mark})(?!\w)
                |(?:\(-?(?:{mark})(?:[-·](?:{mark}))?\)|\[(?:{_any(writing["bracketed"])})\])
                 {_LETTER}*)*
              (?:\(\)|\+\+|[{APOSTROPHES}])?
          )
        | (?P<punctuation>\.{{2,}}|--+|[^\s\u200b\ufeff])
        )""",
        re.VERBOSE,
    )


def _any(patterns: list[str]) -> str:
    return "|".join(patterns) or _NOTHING
