"""Word lists as editors save them: in UTF-8, UTF-16 or Windows-1252."""

import re
from contextlib import suppress
from pathlib import Path

from corsynt.errors import NotationError
from corsynt.translation import about, os_reason, tr

_MARK = "\ufeff"
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


def read_word_list(path: Path) -> str:
    """The text of a list."""
    try:
        content = path.read_bytes()
        codec = _wide_codec(content)
        text = content.decode(codec) if codec else "".join(map(_narrow, content.splitlines(True)))
    except OSError as error:
        raise NotationError(about(path, os_reason(error))) from None
    except UnicodeDecodeError:
        text = "\0"
    if _CONTROL.search(text):
        raise NotationError(tr("{path}: not UTF-8, UTF-16 or Windows-1252 text", path=path))
    return text.removeprefix(_MARK)


def encoded_like(path: Path, text: str) -> bytes:
    """`text` in the encoding that the file has now, or in UTF-8 if that one cannot hold it."""
    with suppress(OSError, UnicodeError):
        content = path.read_bytes()
        if codec := _wide_codec(content):
            return (_MARK + text).encode(codec)
        if "\ufffd" in content.decode(errors="replace") and not _is_mistaken_for_utf8(text):
            return text.encode("cp1252")
    return text.encode()


def _wide_codec(content: bytes) -> str | None:
    for codec in ("utf-16-le", "utf-16-be"):
        if content.startswith(_MARK.encode(codec)):
            return codec
    even, odd = content[0::2].count(0), content[1::2].count(0)
    if 4 * max(even, odd) <= len(content):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _narrow(line: bytes) -> str:
    """Line by line, since `echo mot >> list` adds UTF-8 to a file in any encoding."""
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line.decode("cp1252")


def _is_mistaken_for_utf8(text: str) -> bool:
    return any(_narrow(line.encode("cp1252")) != line for line in text.splitlines())
