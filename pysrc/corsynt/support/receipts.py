"""Spares a run the reading of every source and cached file, as Git's index spares `git status`."""

import os
import time
import zlib
from pathlib import Path
from typing import NamedTuple

# Some file systems count time by two seconds, so a younger file may change and keep its stamp.
_SETTLING_NANOSECONDS = 2_000_000_000


class Stamp(NamedTuple):
    """What the system says of a file. A copy may keep `modified`, but not `changed`."""

    path: str
    inode: int
    size: int
    modified: int
    changed: int


def stamp(path: str) -> Stamp:
    """Raises `OSError`."""
    status = os.stat(path)  # noqa: PTH116
    return Stamp(path, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns)


class Vouched(NamedTuple):
    file: Path
    checksum: bytes


class Receipt:
    """A note that a cached file was found whole, and made from these inputs as they now are."""

    def __init__(self, folder: Path, name: str, inputs: list[Stamp], details: str) -> None:
        self._inputs, self._details = inputs, details
        subject = "\0".join([details, *(found.path for found in inputs)])
        self._path = folder / f"{name}-{zlib.crc32(os.fsencode(subject)):08x}.receipt"
        self.pattern = f"{name}-{'?' * 8}.receipt"
        """It matches the receipts for other copies of the inputs too."""

    def read(self) -> Vouched | None:
        """The cached file, if neither it nor an input has been touched since the receipt."""
        try:
            name, checksum, noted = self._path.read_text("ascii").split("\n")
            file = self._path.with_name(name)
            if noted == self._state(stamp(os.fspath(file))):
                return Vouched(file, bytes.fromhex(checksum))
        except (OSError, ValueError):
            pass
        return None

    def write(self, checked: Vouched) -> None:
        """Vouch for a file that has just been checked, unless it is too soon. Raises `OSError`."""
        own = stamp(os.fspath(checked.file))
        latest = max(max(found.modified, found.changed) for found in (own, *self._inputs))
        if time.time_ns() - latest > _SETTLING_NANOSECONDS:
            lines = checked.file.name, checked.checksum.hex(), self._state(own)
            self._path.write_text("\n".join(lines), "ascii", "replace")

    def _state(self, own: Stamp) -> str:
        return ascii([self._details, *map(tuple, (own, *self._inputs))])
