"""Compiled data, kept in the user's cache folder and mapped into memory."""

import contextlib
import marshal
import mmap
import os
import zlib
from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from corsynt.errors import NotationError
from corsynt.support.plain_data import decode, encode
from corsynt.support.receipts import Receipt, Stamp, Vouched, stamp
from corsynt.support.resources import DATA
from corsynt.translation import about, os_reason

T = TypeVar("T")
Inputs = Iterable[Path | str]

PRECOMPILED = DATA / "precompiled"
"""Files that a wheel carries, named as in the cache, which is filled from them."""
CHECKSUM_BYTES = 4
_VERSIONS_KEPT = 6
_LARGE_INPUT = 100_000


def cache_folder() -> Path:
    """`CORSYNT_CACHE` if it is set, else the platform's cache folder."""
    if chosen := os.environ.get("CORSYNT_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("corsynt")


def cached_bytes(name: str, inputs: Inputs, build: Callable[[], bytes]) -> memoryview:
    """What `build` returns, built again only when an input changes or the file is damaged.

    List the code that builds among the inputs. An unwritable cache only costs time.
    """
    path, content = _look_up(name, inputs, "")
    if content is None:
        built = bytes(_whole(PRECOMPILED / path.name)[:-CHECKSUM_BYTES]) or build()
        content = memoryview(built)
        with contextlib.suppress(OSError):
            _store(path, built, name)
    return content


def cached_object(name: str, inputs: Inputs, build: Callable[[], T], *records: type) -> T:
    """Like `cached_bytes`, for a value that `encode` takes, made of these kinds of record."""
    value: T = decode(cached_bytes(name, inputs, lambda: encode(build())), *records)
    return value


def cached_file(name: str, inputs: Inputs, details: str, build: Callable[[], bytes]) -> Path | None:
    """Like `cached_bytes`, for a reader that wants a file and ignores the checksum at its end.

    It is also built again when `details` change, and not at all if the cache is unwritable.
    """
    path, content = _look_up(name, inputs, details)
    if content is not None:
        return path
    if not is_writable():
        return None
    built = build()
    try:
        _store(path, built, name)
    except OSError:
        return None
    return path


def is_writable() -> bool:
    """Whether files can be kept in the cache folder, which this creates."""
    import tempfile

    try:
        cache_folder().mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=cache_folder()).close()
    except OSError:
        return False
    return True


def checksum(content: bytes | memoryview) -> bytes:
    """Enough to tell that a file was damaged."""
    return zlib.crc32(content).to_bytes(CHECKSUM_BYTES)


def _look_up(name: str, inputs: Inputs, details: str) -> tuple[Path, memoryview | None]:
    """Where the file belongs, and its content if it is there and whole."""
    folder, details = cache_folder(), f"{details}marshal {marshal.version}"
    try:
        stamps = [stamp(os.fspath(path)) for path in inputs]
        receipt = Receipt(folder, name, stamps, details)
        if vouched := receipt.read():
            # A crash may have kept the receipt and the size of the file, but not its last blocks.
            path, mapped = vouched.file, _mapped(vouched.file)
            if mapped[-CHECKSUM_BYTES:] == vouched.checksum:
                return path, mapped[:-CHECKSUM_BYTES]
        path = folder / f"{name}-{_fingerprint(stamps, details)}.bin"
    except OSError as error:
        raise NotationError(about(error.filename, os_reason(error))) from None
    if mapped := _whole(path):
        with contextlib.suppress(OSError):
            receipt.write(Vouched(path, bytes(mapped[-CHECKSUM_BYTES:])))
            _prune(folder, receipt.pattern)
    return path, mapped[:-CHECKSUM_BYTES] or None


def _fingerprint(inputs: list[Stamp], details: str) -> str:
    from hashlib import sha256

    digests = (
        _digest(found) if found.size < _LARGE_INPUT else _remembered_digest(found)
        for found in inputs
    )
    return sha256(b"".join([os.fsencode(details), *digests])).hexdigest()[:20]


def _digest(file: Stamp) -> bytes:
    from hashlib import sha256

    return sha256(Path(file.path).read_bytes()).digest()


# Several caches depend on the same large dictionaries.
_remembered_digest = lru_cache(maxsize=64)(_digest)


def _whole(path: Path) -> memoryview:
    """A file with its checksum; empty if it is missing or damaged."""
    mapped = _mapped(path)
    return mapped if mapped[-CHECKSUM_BYTES:] == checksum(mapped[:-CHECKSUM_BYTES]) else mapped[:0]


def _mapped(path: Path) -> memoryview:
    """Empty if the file cannot be read."""
    try:
        with path.open("rb", buffering=0) as file:
            return memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    except (OSError, ValueError):
        return memoryview(b"")


def _store(path: Path, content: bytes, name: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}.tmp")
    try:
        with draft.open("wb") as file:
            file.writelines((content, checksum(content)))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    with contextlib.suppress(OSError):
        _prune(path.parent, f"{name}-{'?' * 20}.bin")


def _prune(folder: Path, pattern: str) -> None:
    versions = sorted(folder.glob(pattern), key=lambda path: path.stat().st_mtime)
    for path in versions[:-_VERSIONS_KEPT]:
        path.unlink()
