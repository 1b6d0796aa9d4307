"""The corrected copy of a word processor's file, which never takes the place of another file."""

import re
import zlib
from io import BytesIO
from itertools import count
from pathlib import Path

from corsynt.errors import CorsyntError
from corsynt.translation import os_reason, tr

_COPY_NAME = re.compile(r"(?i).*\.corrected(?:-\d+)?\.(?:doc[xm]|dotx|o[dt]t)")
_DATE = re.compile(rb"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ")


def is_copy(path: Path) -> bool:
    """Whether this is a name that `write_copy` gives."""
    return _COPY_NAME.fullmatch(path.name) is not None


def write_copy(original: Path, content: bytes, *, reuse: bool) -> Path:
    """Write `rapport.corrected.docx`, or `-2`…; with `reuse`, not if one is already the same."""
    names = (f"{original.stem}.corrected{f'-{n}' * (n > 1)}{original.suffix}" for n in count(1))
    try:
        # A private document's copy is as private.
        mode = original.stat().st_mode & 0o666 | 0o600
        while True:
            path = original.with_name(next(names))
            try:
                path.touch(mode, exist_ok=False)
                break
            except FileExistsError:
                if reuse and _is_same(path, content):
                    return path
        try:
            path.write_bytes(content)
        except BaseException:
            path.unlink()
            raise
    except OSError as error:
        raise CorsyntError(
            tr("cannot write a corrected copy: {reason}", reason=os_reason(error))
        ) from None
    return path


def _is_same(path: Path, content: bytes) -> bool:
    """But for the dates of the changes."""
    import zipfile

    try:
        with zipfile.ZipFile(path) as old, zipfile.ZipFile(BytesIO(content)) as new:
            sizes = [[(e.filename, e.file_size) for e in each.infolist()] for each in (old, new)]
            return sizes[0] == sizes[1] and all(
                _DATE.sub(b"", old.read(name)) == _DATE.sub(b"", new.read(name))
                for name in new.namelist()
            )
    except (OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error):
        return False
