"""Opens a file, compressed or not, and reads its text in sections that can be checked apart."""

import gzip
import lzma
import re
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path
from typing import IO, AnyStr, cast

from corsynt.errors import CorsyntError
from corsynt.formats.decoding import Encoding, decode, detect
from corsynt.formats.packaged import Contents
from corsynt.formats.plain import BLANK_LINE
from corsynt.formats.refusals import refusal_by_content
from corsynt.formats.registry import FORMATS, format_of, load
from corsynt.support.language import DEFAULT, Language
from corsynt.support.positions import LINE_BREAK
from corsynt.translation import about, os_reason, tr

LARGEST_DOCUMENT = 100_000_000
"""The most that is held at once: a file that cannot be cut, a line, or an unpacked part."""
SECTION = 32_000
"""About how many characters of a long file are read at a time."""

_BLOCK = 32_768
_BLOCKS_SAMPLED_FROM_A_PIPE = 32
_MAGIC = {b"\x1f\x8b\x08": "gz", b"\xfd7zXZ\x00": "xz"}
_SENTENCE_END = r"[^\W\d_]{4}(?<![A-Z]...)\s?[.!?…]"
_LINE_CUT = re.compile(LINE_BREAK)
# From the best place to cut running text to the worst.
_PARAGRAPH_CUTS = (
    re.compile(BLANK_LINE),
    re.compile(rf"{_SENTENCE_END}[ \t]*{LINE_BREAK}(?=[A-ZÀ-Ý«—])"),
    re.compile(rf"{_SENTENCE_END} +(?=[A-ZÀ-Ý])"),
    _LINE_CUT,
    re.compile(" "),
)
_SEARCHED = 2 * SECTION


class TextFile:
    """The text in a stream of bytes. Errors are `CorsyntError`s that do not name the file."""

    def __init__(
        self, raw: IO[bytes], format: str, encoding: str | None = None, language: Language = DEFAULT
    ) -> None:
        self.format = FORMATS[format]
        self.damage: list[str] = []
        """Why some of the text read so far may be wrong or missing."""
        self.contents: Contents | None = None
        """For a file that is not text."""
        with _explained():
            start = raw.tell() if raw.seekable() else None
            self.compression, blocks = _unpacked(raw)
            if self.format.unpacker:
                unpack = load(self.format, f"packaged.{self.format.unpacker}")
                packed = b"".join(_limited(blocks))
                _refuse_by_content(packed, expects_text=False)
                self.contents = contents = unpack(packed, LARGEST_DOCUMENT, language)
                self.encoding, self._text = Encoding(), iter([contents.text])
                return
            blocks = _until_damage(blocks, self.damage)
            head = next(blocks, b"")
            _refuse_by_content(head, expects_text=True)
            declaration = self.format.declaration
            if start is None:
                sample = list(islice(blocks, _BLOCKS_SAMPLED_FROM_A_PIPE))
                rest = _whole_characters(sample)
                self.encoding = detect(head, rest, named=encoding, declaration=declaration)
                blocks = chain([head], sample, blocks)
            else:
                rest = islice(blocks, LARGEST_DOCUMENT // _BLOCK)
                self.encoding = detect(head, rest, named=encoding, declaration=declaration)
                raw.seek(start)
                self.damage.clear()
                blocks = _until_damage(_unpacked(raw)[1], self.damage)
        self._text = decode(blocks, self.encoding, self.damage.append)

    def sections(self) -> Iterator[str]:
        """The whole text, in parts that no sentence straddles."""
        with _explained():
            if self.format.cut_at == "paragraph":
                yield from _cut_at_paragraphs(self._text)
            elif self.format.cut_at == "line":
                yield from _cut_at_lines(self._text)
            else:
                yield "".join(_limited(self._text))


def read_file(path: Path, encoding: str | None = None) -> tuple[str, Encoding]:
    """The text of a file to be edited, and an encoding that gives back its exact bytes."""
    text, file = open_to_edit(path, format_of(path), encoding)
    return text, file.encoding


def open_to_edit(
    path: Path, format: str, encoding: str | None = None, language: Language = DEFAULT
) -> tuple[str, TextFile]:
    """The whole text of a file that corrections can be written to, or to a copy of."""
    try:
        with _explained(), path.open("rb") as raw:
            file = TextFile(raw, format, encoding, language)
            if file.compression or (file.contents and not file.contents.revised):
                raise CorsyntError(
                    tr("not a text file; verify-corpus can check it, but not edit it")
                )
            text = "".join(_limited(file.sections()))
        if file.damage:
            raise CorsyntError(file.damage[0])
    except CorsyntError as error:
        raise CorsyntError(about(path, error)) from None
    return text, file


def _refuse_by_content(head: bytes, *, expects_text: bool) -> None:
    if refusal := refusal_by_content(head, expects_text):
        raise CorsyntError(refusal)


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except (EOFError, gzip.BadGzipFile, lzma.LZMAError, zlib.error) as error:
        raise CorsyntError(tr("damaged compressed file ({error})", error=error)) from None
    except OSError as error:
        raise CorsyntError(os_reason(error)) from None


class _Rejoined:
    """A stream with the bytes already taken from it put back."""

    def __init__(self, taken: bytes, rest: IO[bytes]) -> None:
        self._taken, self._rest = taken, rest

    def read(self, size: int) -> bytes:
        given, self._taken = self._taken[:size], self._taken[size:]
        return given + self._rest.read(size - len(given))


def _unpacked(raw: IO[bytes]) -> tuple[str | None, Iterator[bytes]]:
    magic = raw.read(max(map(len, _MAGIC)))
    compression = next((name for start, name in _MAGIC.items() if magic.startswith(start)), None)
    stream = cast(IO[bytes], _Rejoined(magic, raw))
    if compression == "gz":
        stream = cast(IO[bytes], gzip.GzipFile(fileobj=stream, mode="rb"))
    elif compression == "xz":
        stream = lzma.LZMAFile(stream)  # noqa: SIM115 (it owns no file)
    return compression, iter(lambda: stream.read(_BLOCK), b"")


def _until_damage(blocks: Iterator[bytes], damage: list[str]) -> Iterator[bytes]:
    """What can be read of a truncated file is still worth checking."""
    try:
        with _explained():
            yield from blocks
    except CorsyntError as error:
        damage.append(str(error))


def _whole_characters(sample: list[bytes]) -> Iterable[bytes]:
    """A sample without the UTF-8 character that its end may have cut in two."""
    if len(sample) < _BLOCKS_SAMPLED_FROM_A_PIPE:
        return sample
    return [*sample[:-1], sample[-1].rstrip(bytes(range(0x80, 0x100)))]


def _limited(parts: Iterable[AnyStr]) -> Iterator[AnyStr]:
    size = 0
    for part in parts:
        size += len(part)
        if size > LARGEST_DOCUMENT:
            raise CorsyntError(
                tr(
                    "over the limit of {largest_document:,} characters; split the file",
                    largest_document=LARGEST_DOCUMENT,
                )
            )
        yield part


def _cut_at_paragraphs(texts: Iterable[str]) -> Iterator[str]:
    held = ""
    for text in texts:
        held += text
        while len(held) > SECTION + _SEARCHED + 1:
            end = SECTION + _SEARCHED
            found = (cut.search(held, SECTION, end) for cut in _PARAGRAPH_CUTS)
            end = next((match.end() for match in found if match), end)
            end += held[end - 1 : end + 1] == "\r\n"
            yield held[:end]
            held = held[end:]
    yield held


def _cut_at_lines(texts: Iterable[str]) -> Iterator[str]:
    held: list[str] = []
    size = 0
    for text in texts:
        # A final carriage return may be half of a line break.
        end = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
        if end and size >= SECTION:
            yield "".join([*held, text[:end]])
            held, size, text = [], 0, text[end:]
        held.append(text)
        size += len(text)
        if size > LARGEST_DOCUMENT:
            raise CorsyntError(
                tr(
                    "a line is over the limit of {largest_document:,} characters",
                    largest_document=LARGEST_DOCUMENT,
                )
            )
    if size:
        yield "".join(held)
