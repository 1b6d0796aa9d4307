"""Where the grammar, dictionary and rule files are, in a checkout or an installed copy."""

import os
from collections.abc import Iterator
from pathlib import Path

from corsynt.errors import NotationError
from corsynt.translation import about, os_reason, tr

_PACKAGE = Path(__file__).resolve().parent.parent
DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent.parent

PROLOG = DATA / "prolog"
NOTATIONS = DATA / "grammar"


def file_stamp(path: Path | str) -> tuple[int, ...]:
    """A value that changes whenever the file does."""
    try:
        status = os.stat(path)  # noqa: PTH116
    except OSError:
        return ()
    return status.st_ino, status.st_size, status.st_mtime_ns


def read_source(path: Path) -> str:
    """The text of a grammar, dictionary or rule file."""
    try:
        return path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError as error:
        raise NotationError(
            tr("{path}: not UTF-8 (byte {start})", path=path, start=error.start)
        ) from None
    except OSError as error:
        raise NotationError(about(path, os_reason(error))) from None


def unexpected(found: str, expected: str) -> str:
    """A parser's complaint. Nothing is `found` at the end of the file."""
    if not found:
        return tr("unexpected end of file; expected {expected}", expected=expected)
    return tr("unexpected {found!r}; expected {expected}", found=found, expected=expected)


def data_lines(path: Path) -> Iterator[str]:
    """The lines of a word list, without blank lines and `#` comments."""
    for line in read_source(path).splitlines():
        if content := line.partition("#")[0].strip():
            yield content


def data_words(path: Path) -> frozenset[str]:
    """The words of a data file, however they are spread over its lines."""
    return frozenset(word for line in data_lines(path) for word in line.split())
