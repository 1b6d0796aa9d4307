"""The language of the interface: messages are written in English, and translated as they are made.

Only a command turns French on, so a program that imports Corsynt always gets English.
"""

import errno
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from corsynt.translation.french import French

ENGLISH = "en"

_french: "French | None" = None


def language() -> str:
    """The language in force: `en` or `fr`."""
    return ENGLISH if _french is None else "fr"


def speak(chosen: str) -> None:
    """Make this process's messages in this language from now on."""
    global _french
    if chosen != "fr":
        _french = None
    elif _french is None:
        from corsynt.translation.french import French

        _french = French()


@contextmanager
def speaking(chosen: str) -> Iterator[None]:
    """Like `speak`, for the length of a block."""
    before = language()
    speak(chosen)
    try:
        yield
    finally:
        speak(before)


def tr(message: str, /, **values: object) -> str:
    """`message` translated, with any `values` put in as `str.format` does."""
    if _french is None:
        return message.format(**values) if values else message
    return _french.filled(_french.translation(message), values)


def tr_count(singular: str, plural: str, count: int, /, **values: object) -> str:
    """Like `tr`, in the form that suits `count`, which fills `{count}`."""
    if _french is None:
        return (singular if count == 1 else plural).format(count=count, **values)
    return _french.filled(_french.counted(singular, plural, count), {"count": count, **values})


def for_later(message: str) -> str:
    """Puts `message` in the catalogue, for a constant that goes through `tr` when it is shown."""
    return message


def about(subject: object, message: object) -> str:
    """A message after what it concerns, such as a file."""
    return tr("{subject}: {message}", subject=subject, message=message)


def either(names: Iterable[str]) -> str:
    """`a or b`."""
    return (" " + tr("or") + " ").join(names)


def both(names: Iterable[str]) -> str:
    """`a and b`."""
    return (" " + tr("and") + " ").join(names)


# The C library speaks English until Prolog starts, and then whatever is installed of the locale.
_SYSTEM_REASONS = {
    errno.EACCES: for_later("Permission denied"),
    errno.EADDRINUSE: for_later("Address already in use"),
    errno.EADDRNOTAVAIL: for_later("Cannot assign requested address"),
    errno.EBADF: for_later("Bad file descriptor"),
    errno.EDQUOT: for_later("Disk quota exceeded"),
    errno.EEXIST: for_later("File exists"),
    errno.EFBIG: for_later("File too large"),
    errno.EIO: for_later("Input/output error"),
    errno.EISDIR: for_later("Is a directory"),
    errno.ELOOP: for_later("Too many levels of symbolic links"),
    errno.EMFILE: for_later("Too many open files"),
    errno.ENAMETOOLONG: for_later("File name too long"),
    errno.ENOENT: for_later("No such file or directory"),
    errno.ENOMEM: for_later("Cannot allocate memory"),
    errno.ENOSPC: for_later("No space left on device"),
    errno.ENOTDIR: for_later("Not a directory"),
    errno.EPERM: for_later("Operation not permitted"),
    errno.EROFS: for_later("Read-only file system"),
}


def os_reason(error: OSError) -> str:
    """Why the system refused, without the name of the file."""
    code = error.errno
    if code in _SYSTEM_REASONS and error.strerror == os.strerror(code):
        return tr(_SYSTEM_REASONS[code])
    return error.strerror or str(error)
