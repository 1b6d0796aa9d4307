"""The inline markup of reStructuredText."""

import re

from corsynt.formats.extraction import Extraction
from corsynt.formats.inline import record_marked_up

_MARKUP = re.compile(
    r"""\\(?:[ ]|(?P<text>.))
    | (?<![\w`])(?:
        (?P<word>``(?:[^`]++|`(?!`))++``+)
      | :(?:emphasis|strong|sup|superscript):`(?P<text_of_role>[^`]++)`
      | (?::(?:ref|doc|term|download|numref|any):)?
        `(?P<text_of_link>[^`<]++)(?<=[ ])<[^`<>]++>`_{0,2}
      | (?P<word_marked>(?::[\w:.+-]{1,40}:|_)?`[^`]++`(?:__?|:[\w:.+-]{1,40}:)?
          | \|[^\s|][^|]*+\|_{0,2} | (?<![.-])\w[\w.-]*+(?<=_))
      | \*\*(?P<nested>[^\s*][^*]*+)\*\*
      | \*(?P<emphasis>[^\s*][^*]*+)\*
    )
    | [ ]?\[(?:\d+|\*|\#[\w-]*)\]_ | (?P<word_cited>\[[\w.-]+\]_)
    """,
    re.VERBOSE,
)


def record_inline(extraction: Extraction) -> None:
    """Record the passage under way, without its markup."""
    record_marked_up(extraction, _MARKUP)
