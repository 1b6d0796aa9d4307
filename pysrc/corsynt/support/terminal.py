"""Text for a terminal. Once `printable`, a user's cannot move the cursor or reorder a line."""

import os
import re
import sys
import unicodedata

# Controls, line separators, direction overrides, and the surrogates of undecodable file names.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def _spelt_out(match: re.Match[str]) -> str:
    return match[0].encode("unicode_escape").decode("ascii")


def printable(text: str) -> str:
    r"""`text` on one line, with each control character spelt out, as in `\x1b`."""
    return _UNSAFE.sub(_spelt_out, text)


def printable_with_tabs(line: str) -> str:
    """Like `printable`, for a line that the user may copy back."""
    return "\t".join(map(printable, line.split("\t")))


def printable_json(serialised: str) -> str:
    """One line of JSON with the same value, and without the controls that JSON lets through."""
    return _UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", serialised)


def display_width(text: str) -> int:
    """How many columns printable text takes: none for an accent, two for an ideogram or emoji."""
    return sum(
        2 if unicodedata.east_asian_width(character) in "WF" else 1
        for character in text
        if unicodedata.category(character) not in ("Mn", "Me", "Cf")
    )


def allows_colour() -> bool:
    """Whether the environment lets a terminal show colours."""
    return not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def as_sentence(phrase: str) -> str:
    """`phrase` with a capital and a full stop."""
    return f"{phrase[:1].upper()}{phrase[1:]}."


def warn(message: str) -> None:
    """Print a one-line message on standard error."""
    print(f"corsynt: {printable(message)}", file=sys.stderr)


def show_progress(text: str) -> None:
    """Add to the current line of standard error."""
    print(text, end="", file=sys.stderr, flush=True)
