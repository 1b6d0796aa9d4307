"""A progress bar on standard error, when that is a terminal and the run lasts."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_SECONDS_BEFORE_SHOWING = 1.0


class ProgressBar:
    """Counts bytes of input. With a total of 0, it shows no percentage."""

    def __init__(self, total: int, wanted: bool) -> None:
        self._total = total
        self._due = time.monotonic() + _SECONDS_BEFORE_SHOWING
        self._wanted = wanted and sys.stderr.isatty()
        self._bar: Any = None

    def reach(self, done: int) -> None:
        """Show that this many bytes are checked."""
        if self._bar is not None:
            self._bar.update(done - self._bar.n)
        elif self._wanted and time.monotonic() >= self._due:
            from tqdm import tqdm

            self._bar = tqdm(
                total=self._total or None, initial=done, unit="B", unit_scale=True, leave=False
            )

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """Take the bar off the screen while something else is printed."""
        if self._bar is None:
            yield
        else:
            with self._bar.external_write_mode():
                yield

    def close(self) -> None:
        """Remove the bar."""
        if self._bar is not None:
            self._bar.close()
