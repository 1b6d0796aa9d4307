"""Tells the letters of other scripts than the Latin one."""

import re
from bisect import bisect

# Where each range starts, and where it stops. As a pattern, they take milliseconds to compile.
_EDGES = "\u0370\u1d00\u1f00\u2000\u3040\ud800"
_UNUSUAL = re.compile("[^\0-\u036f\u2000-\u206f]")


def count_other_script(text: str) -> int:
    """How many characters of a text are Greek, Cyrillic, Arabic, Chinese or the like."""
    return sum([bisect(_EDGES, sign) % 2 for sign in _UNUSUAL.findall(text)])
