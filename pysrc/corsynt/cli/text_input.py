"""The text that a one-stage command works on."""

import sys

from corsynt.errors import CorsyntError
from corsynt.translation import tr


def given_text(arguments: list[str]) -> str:
    """The arguments, or standard input if there are none or only `-`."""
    if arguments and arguments != ["-"]:
        return " ".join(arguments).encode(errors="replace").decode()
    try:
        return sys.stdin.buffer.read().decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise CorsyntError(
            tr("standard input is not UTF-8 (byte {start})", start=error.start)
        ) from None
