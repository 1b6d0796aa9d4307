"""Compiled data, kept in the user's cache folder and mapped into memory."""

import contextlib
import hashlib
import marshal
import mmap
import os
import zlib
from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from corsynt.errors import NotationError
from corsynt.support.resources import file_stamp
from corsynt.translation import about, os_reason

T = TypeVar("T")

CHECKSUM_BYTES = 4
_VERSIONS_KEPT = 6
_LARGE_INPUT = 100_000
_ATOMS = frozenset({type(None), bool, int, float, str, bytes})
_COLLECTIONS = (tuple, list, set, frozenset)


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


def cached_object(name: str, inputs: Iterable[Path], build: Callable[[], T], *records: type) -> T:
    """Like `cached_bytes`, for a value that `encode` takes, made of these kinds of record."""
    value: T = decode(cached_bytes(name, inputs, lambda: encode(build())), *records)
    return value


def encode(value: object) -> bytes:
    """Numbers, texts, built-in collections, named tuples and dataclasses, as plain data.

    Anything else is refused, so that no library's version shows in the cache.
    """
    return marshal.dumps(_plain(value, {}))


def decode(content: bytes | memoryview, *records: type) -> Any:
    """What `encode` was given, whose named tuples and dataclasses are among `records`."""
    plain = marshal.loads(content)
    if not records:
        return plain
    makers: dict[str, Callable[[list[Any]], Any]] = {
        kind.__name__: kind for kind in (*_COLLECTIONS, dict)
    }
    classes = {record.__name__: record for record in records}
    made: dict[int, Any] = {}

    def revived(node: Any) -> Any:
        if not _is_marked(node):
            return node
        if (known := made.get(id(node))) is None:
            _, name, items = node
            items = list(map(revived, items))
            known = classes[name](*items) if name in classes else makers[name](items)
            made[id(node)] = known
        return known

    return revived(plain)


def _plain(value: Any, seen: dict[int, tuple[Any, Any]]) -> Any:
    """A record becomes `(..., name, items)`, as does whatever holds one; the rest stays as it is.

    So `decode` need not look inside a large table of plain data. What was shared stays shared.
    """
    kind = type(value)
    if kind in _ATOMS:
        return value
    if kind in _COLLECTIONS and _ATOMS.issuperset(map(type, value)):
        return value
    if id(value) in seen:
        return seen[id(value)][1]
    if kind in _COLLECTIONS or isinstance(value, dict):
        kind, own = (dict, value.items()) if isinstance(value, dict) else (kind, value)
        items = [_plain(item, seen) for item in own]
        plain = (..., kind.__name__, items) if any(map(_is_marked, items)) else kind(items)
    elif fields := getattr(kind, "_fields", None) or getattr(kind, "__dataclass_fields__", None):
        plain = ..., kind.__name__, [_plain(getattr(value, field), seen) for field in fields]
    else:
        raise TypeError(f"{kind.__module__}.{kind.__name__} is not plain data")
    # Holding the value keeps its id from being used again.
    seen[id(value)] = value, plain
    return plain


def _is_marked(node: Any) -> bool:
    return type(node) is tuple and len(node) == 3 and node[0] is ...


def _fingerprint(inputs: Iterable[Path]) -> str:
    digest = hashlib.sha256(b"marshal %d" % marshal.version)
    for path in inputs:
        try:
            status = path.stat()
            if status.st_size < _LARGE_INPUT:
                digest.update(_digest(path))
            else:
                digest.update(_remembered_digest(path, file_stamp(path), status.st_ctime_ns))
        except OSError as error:
            raise NotationError(about(path, os_reason(error))) from None
    return digest.hexdigest()[:20]


def _digest(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).digest()


@lru_cache(maxsize=64)
def _remembered_digest(path: Path, *version: object) -> bytes:
    """Several caches depend on the same large dictionaries."""
    return _digest(path)


def _load(path: Path) -> memoryview | None:
    try:
        with path.open("rb") as file:
            mapped = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    except (OSError, ValueError):
        return None
    content = mapped[:-CHECKSUM_BYTES]
    return content if content and mapped[-CHECKSUM_BYTES:] == checksum(content) else None


def cached_file(
    name: str, inputs: Iterable[Path], details: str, build: Callable[[], bytes]
) -> Path | None:
    """Like `cached_bytes`, for a reader that wants a file and ignores the checksum at its end.

    It is also built again when `details` change, and not at all if the cache is unwritable.
    """
    key = hashlib.sha256(os.fsencode(details + _fingerprint(inputs))).hexdigest()[:20]
    path = cache_folder() / f"{name}-{key}.bin"
    if _load(path) is not None:
        return path
    if not is_writable():
        return None
    built = build()
    try:
        _store(path, built)
    except OSError:
        return None
    with contextlib.suppress(OSError):
        _prune(path.parent, name)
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
