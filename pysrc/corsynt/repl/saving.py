"""Keeps a file up to date with its draft, without ever overwriting someone else's change."""

import errno
import os
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from corsynt.errors import CorsyntError
from corsynt.fault import Fault
from corsynt.formats.packaged.copies import write_copy
from corsynt.support.atomic import replacing
from corsynt.support.terminal import warn
from corsynt.translation import os_reason, tr


class Saver:
    """If the file changes behind our back or cannot be written, `path` becomes a copy of it."""

    def __init__(self, path: Path, content: bytes) -> None:
        if not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
            raise CorsyntError(tr("{path}: the file is read-only", path=path))
        self.path = path
        self.is_diverted = False
        self._expected = [content]

    def save(self, content: bytes) -> None:
        """Write `content` whole or not at all."""
        # If we are interrupted, the file may hold either.
        self._expected.append(content)
        try:
            with replacing(self.path) as stream:
                stream.write(content)
                if self.path.read_bytes() not in self._expected:
                    raise OSError(errno.EBUSY, tr("another program has changed it"))
        except OSError as error:
            copy = self._write_copy(content)
            warn(
                tr(
                    "{path}: not saved: {reason}; your corrections now go to {copy}",
                    path=self.path,
                    reason=os_reason(error),
                    copy=copy,
                )
            )
            self.path, self.is_diverted = copy, True
        self._expected = [content]

    def _write_copy(self, content: bytes) -> Path:
        prefix, cause = f"{self.path.stem[:100]}.reviewed-", ""
        for folder in (self.path.parent, None):
            try:
                handle, name = tempfile.mkstemp(self.path.suffix, prefix, folder)
                with os.fdopen(handle, "wb") as stream:
                    stream.write(content)
            except OSError as error:
                cause = os_reason(error)
            else:
                return Path(name)
        raise CorsyntError(
            tr(
                "{path}: cannot write it or a copy ({cause}); nothing changed",
                path=self.path,
                cause=cause,
            )
        )


class TrackedCopy:
    """The copy of a word processor's file, made when there is first something to put in it."""

    def __init__(self, original: Path, revised: Callable[[str, Sequence[Fault]], bytes]) -> None:
        self._original, self._revised = original, revised
        self.saver: Saver | None = None

    def save(self, text: str, faults: Sequence[Fault] = ()) -> None:
        """Write the changes that lead to `text`, and a comment for each of `faults`."""
        content = self._revised(text, faults)
        if self.saver is None:
            self.saver = Saver(write_copy(self._original, content, reuse=False), content)
        else:
            self.saver.save(content)
