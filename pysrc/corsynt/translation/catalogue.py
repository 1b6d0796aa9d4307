"""Reads a gettext catalogue from its source, so that no compiled copy can go stale.

A general library takes ten times as long, at every start. The tests hold this reader to polib's.
"""

import re
from pathlib import Path

_ENTRY = re.compile(
    r'^msgid "(.+)"\n(?:msgid_plural .*\n)?msgstr\S* "(.+)"(?:\nmsgstr\S* "(.+)")?', re.M
)
_ESCAPE = re.compile(r"\\(.)")
_MEANINGS = {"n": "\n", "t": "\t"}


def read_catalogue(path: Path) -> dict[str, tuple[str, str]]:
    """The singular and the plural of each translated message, the same where it counts nothing."""
    source = path.read_text(encoding="utf-8").replace('"\n"', "")
    return {
        _unescaped(message): (_unescaped(first), _unescaped(second or first))
        for message, first, second in _ENTRY.findall(source)
    }


def _unescaped(text: str) -> str:
    if "\\" not in text:
        return text
    return _ESCAPE.sub(lambda escape: _MEANINGS.get(escape[1], escape[1]), text)
