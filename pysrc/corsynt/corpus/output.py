"""Where results go: standard output, or a file with a record of progress for `--resume`."""

import json
import os
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import BinaryIO

from corsynt.corpus.reading import EndOfFile, Section
from corsynt.corpus.summary import Summary
from corsynt.errors import CorsyntError
from corsynt.support.atomic import write_atomically
from corsynt.support.positions import Position
from corsynt.translation import os_reason, tr

_RECORD_VERSION = 1
_SECONDS_BETWEEN_RECORDS = 1.0


@dataclass
class Progress:
    """How far a run has got. Taken between two sections, it is all that resuming needs."""

    summary: Summary = field(default_factory=Summary)
    position: Position = field(default_factory=Position)
    """Where the next section starts in its file."""
    problems_in_file: int = 0
    bytes_of_files: int = 0
    items: int = 0
    digest: str = ""
    """Of the items done, to know them again."""


def digest_after(digest: str, item: Section | EndOfFile) -> str:
    """The digest of a run's items, with one more."""
    from hashlib import sha256

    content = item.document.source if isinstance(item, Section) else repr(item.errors)
    joined = "\0".join((digest, item.input.name, content))
    return sha256(joined.encode("utf-8", "surrogatepass")).hexdigest()


def record_path(output: Path) -> Path:
    """Where the progress of a run into `output` is kept until it ends."""
    return output.with_name(f"{output.name}.resume")


class Output:
    """Standard output, in UTF-8 whatever the locale."""

    def __init__(self, stream: BinaryIO | None = None, name: str = "") -> None:
        self._stream, self._name = stream or sys.stdout.buffer, name
        self.is_terminal = self._stream.isatty()
        self.progress = Progress()

    def write(self, blocks: Iterable[bytes]) -> None:
        """Write and flush."""
        with self._explained():
            self._stream.writelines(blocks)
            self._stream.flush()

    def remaining(self, items: Iterable[Section | EndOfFile]) -> Iterator[Section | EndOfFile]:
        """The items that an earlier run did not finish."""
        items, digest = iter(items), ""
        for _, item in zip(range(self.progress.items), items, strict=False):
            digest = digest_after(digest, item)
        if digest != self.progress.digest:
            raise CorsyntError(
                tr("cannot resume: the input has changed; run without --resume to start again")
            )
        return items

    def done_with(self, item: Section | EndOfFile) -> None:
        """Note that everything about this item is written."""

    def close(self, finished: bool) -> None:
        """End the output."""

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except BrokenPipeError:
            raise
        except OSError as error:
            raise CorsyntError(
                tr(
                    "{path}: cannot write: {reason}",
                    path=self._name or tr("standard output"),
                    reason=os_reason(error),
                )
            ) from None


class OutputFile(Output):
    """A file. With a `fingerprint` of the run's options, it can be resumed."""

    def __init__(self, path: Path, fingerprint: str | None, resume: bool) -> None:
        self._name, self._record = str(path), record_path(path)
        with self._explained():
            is_device = path.exists() and not path.is_file()
            self._fingerprint = None if is_device else fingerprint
            size, progress = self._recorded(path) if resume else (0, Progress())
            if not size:
                self._record.unlink(missing_ok=True)
            super().__init__(path.open("r+b" if size else "wb"), str(path))
            if size:
                # What was written after the last record will be written again.
                self._stream.truncate(size)
                self._stream.seek(size)
        self.progress = progress
        self._next_record = 0.0

    def done_with(self, item: Section | EndOfFile) -> None:
        if self._fingerprint is None:
            return
        self.progress.items += 1
        self.progress.digest = digest_after(self.progress.digest, item)
        if time.monotonic() >= self._next_record:
            with self._explained():
                os.fsync(self._stream.fileno())
            record = {
                "version": _RECORD_VERSION,
                "options": self._fingerprint,
                "size": self._stream.tell(),
                "progress": asdict(self.progress),
            }
            write_atomically(self._record, json.dumps(record).encode())
            self._next_record = time.monotonic() + _SECONDS_BETWEEN_RECORDS

    def close(self, finished: bool) -> None:
        # Every write was flushed, and its failure reported then.
        with suppress(OSError):
            self._stream.close()
        if finished and self._fingerprint is not None:
            self._record.unlink(missing_ok=True)

    def _recorded(self, path: Path) -> tuple[int, Progress]:
        if not self._record.exists():
            return 0, Progress()
        try:
            record = json.loads(self._record.read_bytes())
            if (record["version"], record["options"]) != (_RECORD_VERSION, self._fingerprint):
                reason = tr("the options, rules, dictionaries or Corsynt's version have changed")
            elif not path.is_file() or path.stat().st_size < record["size"]:
                reason = tr("{path} has been shortened or removed", path=path)
            else:
                progress = Progress(**record["progress"])
                progress.summary = Summary(**record["progress"]["summary"])
                progress.position = Position(*progress.position)
                return record["size"], progress
        except (ValueError, LookupError, TypeError):
            reason = tr("{record} is damaged", record=self._record)
        raise CorsyntError(
            tr("cannot resume: {reason}; run without --resume to start again", reason=reason)
        )
