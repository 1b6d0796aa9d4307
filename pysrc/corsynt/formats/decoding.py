"""From bytes to text and back."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from corsynt.errors import CorsyntError
from corsynt.support.positions import Position
from corsynt.translation import tr

# UTF-32's mark begins with UTF-16's, so it is tried first.
_MARKED = ("utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_LATEX_NAMES = {"ansinew": "cp1252", "applemac": "mac-roman", "utf8x": "utf-8"}
_CONTROLS = re.compile(rb"[\x00-\x08\x0e-\x1a\x1c-\x1f]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
# A Windows-1252 pair such as "É»" happens to be UTF-8, but not for any character of this set.
_LIKELY_IN_UTF8 = re.compile("[\xa0-\u017f\u0300-\u036f\u2000-\u20ff]")
_ONLY_IN_WINDOWS = re.compile(rb"[\x80-\x9f]|[a-zA-Z]\xb4[a-zA-Z\xc0-\xff]")
_LIKELY_IN_LATIN9 = re.compile(rb"\xa4|[\xbc\xbd][a-zA-Z]")


class Encoding(NamedTuple):
    """How a file's text is stored."""

    codec: str = "utf-8"
    mark: bytes = b""
    """The byte-order mark the file starts with, if any."""

    def can_encode(self, text: str) -> bool:
        """Whether every character of `text` exists in this encoding."""
        try:
            text.encode(self.codec)
        except UnicodeError:
            return False
        return True

    def encode(self, text: str) -> bytes:
        """The bytes of a file that holds `text`."""
        try:
            return self.mark + text.encode(self.codec)
        except UnicodeEncodeError as error:
            raise CorsyntError(
                tr(
                    "{text!r} cannot be written in {codec}, the file's encoding",
                    text=text[error.start],
                    codec=self.codec,
                )
            ) from None


def codec_named(name: str) -> str:
    """Python's name for an encoding."""
    try:
        codec = codecs.lookup(_LATEX_NAMES.get(name, name.replace("latin-9", "latin9"))).name
        b"text".decode(codec, "replace")
    except (LookupError, ValueError):
        raise CorsyntError(
            tr("unknown encoding {name!r}; try utf-8, cp1252 or latin9", name=name)
        ) from None
    return codec


def detect(
    head: bytes,
    rest: Iterable[bytes] = (),
    *,
    named: str | None = None,
    declaration: bytes | None = None,
) -> Encoding:
    """The encoding of a file that starts with `head`.

    A byte-order mark settles it, then the user's word, then valid UTF-8, then the file's own
    declaration, then the bytes that tell Windows-1252 from Latin-9.
    """
    for codec in _MARKED:
        if head.startswith(mark := "\ufeff".encode(codec)):
            return Encoding(codec, mark)
    if named:
        codec = codec_named(named).removesuffix("-sig")
        if codec in ("utf-16", "utf-32"):
            codec += "-be" if head.startswith(b"\0") else "-le"
        return Encoding(codec)
    if unmarked := _unmarked_utf16(head):
        return Encoding(unmarked)
    if _is_binary(head):
        raise CorsyntError(tr("not a text file"))
    return Encoding(_narrow_codec(head, rest, _declared(head, declaration)))


def decode(
    blocks: Iterable[bytes], encoding: Encoding, on_damage: Callable[[str], None]
) -> Iterator[str]:
    """The text of a file, a block at a time. Bytes that make no sense read as U+FFFD."""
    decoder = codecs.getincrementaldecoder(encoding.codec)()
    position, to_skip, last = Position(), len(encoding.mark), ""
    for block, final in _with_end(blocks):
        block, to_skip = block[to_skip:], 0
        state = decoder.getstate()
        try:
            text = decoder.decode(block, final)
        except UnicodeDecodeError as error:
            before = error.object[: error.start].decode(encoding.codec, "replace")
            on_damage(
                tr(
                    "line {line}: byte 0x{byte:02X} is not valid {codec}; if the file has "
                    "another encoding, name it with --encoding",
                    line=position.after(last + before).line,
                    byte=error.object[error.start],
                    codec=encoding.codec,
                )
            )
            decoder.setstate(state)
            decoder.errors = "replace"
            text = decoder.decode(block, final)
        # A carriage return is counted with what follows, which may be its line feed.
        counted = last + text
        last = "\r" if counted.endswith("\r") else ""
        position = position.after(counted.removesuffix("\r"))
        yield text


def _with_end(blocks: Iterable[bytes]) -> Iterator[tuple[bytes, bool]]:
    for block in blocks:
        yield block, False
    yield b"", True


def _unmarked_utf16(head: bytes) -> str | None:
    sample = head[:4096]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if 4 * max(even, odd) <= len(sample) or 10 * min(even, odd) > max(even, odd):
        return None
    codec = "utf-16-be" if even > odd else "utf-16-le"
    return None if _is_binary(sample.decode(codec, "replace").encode()) else codec


def _is_binary(head: bytes) -> bool:
    """A stray NUL does not make a text binary; one control in twenty bytes does."""
    sample = head[:8192]
    controls = len(_CONTROLS.findall(sample))
    return sample.startswith(b"%PDF-") or (controls > 2 and 20 * controls > len(sample))


def _declared(head: bytes, declaration: bytes | None) -> str | None:
    match = re.search(declaration, head[:8192]) if declaration else None
    try:
        codec = codec_named(match[1].decode()) if match else None
    except CorsyntError:
        return None
    # As in browsers, Latin-1 means Windows-1252. A wide encoding cannot declare itself in ASCII.
    if codec is None or codec == "ascii" or codec.startswith("utf"):
        return None
    return "cp1252" if codec == "iso8859-1" else codec


def _narrow_codec(head: bytes, rest: Iterable[bytes], declared: str | None) -> str:
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    stray = likely = windows = latin9 = 0
    is_ascii = True
    for block, final in _with_end(chain([head], rest)):
        text = decoder.decode(block, final)
        if not text.isascii():
            is_ascii = False
            stray += len(_STRAY_BYTE.findall(text))
            likely += len(_LIKELY_IN_UTF8.findall(text))
        if stray:
            windows += len(_ONLY_IN_WINDOWS.findall(block))
            latin9 += len(_LIKELY_IN_LATIN9.findall(block))
        if stray + likely > 10_000:
            break
    if is_ascii:
        return declared or "utf-8"
    if stray <= likely:
        return "utf-8"
    return declared or ("iso8859-15" if latin9 > windows else "cp1252")
