"""Compiled data, kept in the user's cache folder and mapped into memory."""

import contextlib
import hashlib
import mmap
import os
import pickle
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

from corsynt.errors import NotationError

T = TypeVar("T")

CHECKSUM_BYTES = 4
_VERSIONS_KEPT = 6


def cache_folder() -> Path:
    """`CORSYNT_CACHE` if it is set, else the platform's cache folder."""
    if chosen := os.environ.get("CORSYNT_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("corsynt")


def cached_bytes(name: str, inputs: Iterable[Path], build: Callable[[], bytes]) -> memoryview:
    """What `build` returns, built again only when an input changes or the file is damaged.

    List the code that builds among the inputs. An unwritable cache only costs time.
    """
    path = cache_folder() / f"{name}-{_fingerprint(inputs)}.bin"
    if (content := _load(path)) is not None:
        return content
    built = build()
    with contextlib.suppress(OSError):
        _store(path, built)
        _prune(path.parent, name)
    return memoryview(built)


def cached_object(name: str, inputs: Iterable[Path], build: Callable[[], T]) -> T:
    """Like `cached_bytes`, for a Python value."""
    value: T = pickle.loads(cached_bytes(name, inputs, lambda: pickle.dumps(build())))
    return value


def _fingerprint(inputs: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in inputs:
        try:
            content = path.read_bytes()
        except OSError as error:
            raise NotationError(f"{path}: {error.strerror}") from None
        digest.update(len(content).to_bytes(8))
        digest.update(content)
    return digest.hexdigest()[:20]


def _load(path: Path) -> memoryview | None:
    try:
        with path.open("rb") as file:
            mapped = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    except (OSError, ValueError):
        return None
    content = mapped[:-CHECKSUM_BYTES]
    return content if content and mapped[-CHECKSUM_BYTES:] == checksum(content) else None


def checksum(content: bytes | memoryview) -> bytes:
    """Enough to tell that a file was damaged."""
    return zlib.crc32(content).to_bytes(CHECKSUM_BYTES)


def _store(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}.tmp")
    try:
        draft.write_bytes(content + checksum(content))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _prune(folder: Path, name: str) -> None:
    versions = sorted(folder.glob(f"{name}-{'?' * 20}.bin"), key=lambda path: path.stat().st_mtime)
    for path in versions[:-_VERSIONS_KEPT]:
        path.unlink()
