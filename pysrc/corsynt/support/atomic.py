"""Replacing a file so that, whatever happens, it holds either its old content or its new one."""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from corsynt.errors import CorsyntError
from corsynt.translation import os_reason, tr


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream whose bytes become the content of `path` if the block ends without an exception.

    The file keeps its permissions and, where the system allows, its owner. A symbolic link stays
    a link. A read-only file is refused. Raises `OSError`.
    """
    target = Path(os.path.realpath(path))
    old = target.stat() if target.exists() else None
    if old is not None and not stat.S_ISREG(old.st_mode):
        raise OSError(errno.EINVAL, tr("not a regular file"))
    if old is not None and not (old.st_mode & 0o222 and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, tr("the file is read-only"))
    draft = target.with_name(f".corsynt-{os.urandom(6).hex()}.tmp")
    # A private file's draft must not be readable by others, even for a moment.
    mode = 0o666 if old is None else 0o600
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if old is not None:
            with suppress(PermissionError, AttributeError):
                os.chown(draft, old.st_uid, old.st_gid)
            draft.chmod(stat.S_IMODE(old.st_mode))
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def write_atomically(path: Path, content: bytes) -> None:
    """Make `content` the content of `path`, as `replacing` does, or raise `CorsyntError`."""
    try:
        with replacing(path) as stream:
            stream.write(content)
    except OSError as error:
        raise CorsyntError(
            tr("{path}: cannot write: {reason}", path=path, reason=os_reason(error))
        ) from None
