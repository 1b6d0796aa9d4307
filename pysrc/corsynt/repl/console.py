"""Where the dialogue reads and writes."""

import os
import shutil
import sys
from typing import Literal

from corsynt.errors import CorsyntError
from corsynt.support.terminal import allows_colour, printable, warn
from corsynt.translation import for_later, tr

TEXT_PROMPT, CHOICE_PROMPT = "corsynt> ", for_later("fix> ")

Style = Literal["fault", "other fault", "clash", "good", "key", "faint"]

_CODES: dict[Style, str] = {
    "fault": "1;4;31",
    "other fault": "4",
    "clash": "1;31",
    "good": "32",
    "key": "1;36",
    "faint": "2",
}
_WIDEST = 100


def at_terminal() -> bool:
    """Whether someone is there to type and to read."""
    return all(stream is not None and stream.isatty() for stream in (sys.stdin, sys.stdout))


def can_edit_lines() -> bool:
    """Whether there is a terminal that can move its cursor."""
    return at_terminal() and os.environ.get("TERM", "").lower() not in ("dumb", "unknown")


class Console:
    """Reads plain lines, and prompts only at a terminal. `Terminal` adds line editing."""

    def __init__(self) -> None:
        self.is_interactive = at_terminal()
        self.errors = 0
        self._is_coloured = sys.stdout.isatty() and allows_colour()

    @property
    def width(self) -> int:
        """How many columns a line may take."""
        return max(20, min(shutil.get_terminal_size().columns - 1, _WIDEST))

    def read(self, prompt: str) -> str:
        """The next line. Raises `EOFError` at the end, and `KeyboardInterrupt` on Ctrl-C."""
        print(prompt if self.is_interactive else "", end="", flush=True)
        if sys.stdin is None or not (line := sys.stdin.buffer.readline()):
            raise EOFError
        try:
            return line.decode("utf-8-sig").rstrip("\r\n")
        except UnicodeDecodeError:
            raise CorsyntError(tr("a line of standard input is not UTF-8")) from None

    def edit(self, prompt: str, text: str) -> str:
        """What the user puts in place of `text`."""
        return self.read(prompt)

    def paint(self, text: str, style: Style) -> str:
        """Printable `text` in a style, where colour is wanted."""
        return f"\x1b[{_CODES[style]}m{text}\x1b[0m" if self._is_coloured and text else text

    def say(self, text: str, style: Style | None = None) -> None:
        """Print one line, whatever `text` holds."""
        print(self.paint(printable(text), style) if style else printable(text))

    def complain(self, message: str) -> None:
        """Print an error; the dialogue goes on."""
        self.errors += 1
        sys.stdout.flush()
        for line in message.split("\n"):
            warn(line)
