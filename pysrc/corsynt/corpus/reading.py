"""Turns inputs into one stream of sections, with a mark at the end of each file."""

import sys
from collections.abc import Generator, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import IO, NamedTuple

from corsynt.corpus.walking import STANDARD_INPUT, Input
from corsynt.errors import CorsyntError
from corsynt.formats import Document, format_of, parse
from corsynt.formats.files import TextFile
from corsynt.formats.languages import language_in_name
from corsynt.formats.refusals import refusal_by_name
from corsynt.formats.registry import extension_of, known_format
from corsynt.formats.silences import InForce
from corsynt.support.language import DEFAULT, Language
from corsynt.translation import os_reason, tr


@dataclass(frozen=True, kw_only=True)
class Reading:
    """How the user wants files read."""

    format: str | None = None
    lines: bool = False
    field: str = "text"
    encoding: str | None = None
    language: Language = DEFAULT

    def format_for(self, name: str) -> str:
        """The format to read a file in."""
        format = self.format or format_of(name)
        return "lines" if self.lines and format == "text" else format

    def unknown_extension(self, name: str) -> str:
        """A file's extension, if plain text is only a guess at what it holds."""
        return "" if self.format or known_format(name) else extension_of(name)

    def document(self, name: str, file: TextFile, source: str, earlier: InForce | None) -> Document:
        """One section of a file."""
        return parse(
            source,
            self.format_for(name),
            field=self.field,
            earlier=earlier,
            contents=file.contents,
            hint=language_in_name(name) if file.format.language_in_name else None,
            language=self.language,
        )


class Section(NamedTuple):
    """A whole file, or a part of a long one."""

    input: Input
    file: TextFile
    document: Document
    reading: Reading
    earlier: InForce | None
    bytes_read: int

    def edited(self, source: str) -> Document:
        """The document this section would be with another source."""
        return self.reading.document(self.input.name, self.file, source, self.earlier)


class EndOfFile(NamedTuple):
    """Follows a file's sections, and says what could not be read."""

    input: Input
    errors: list[str]


def sections(inputs: Iterable[Input], reading: Reading) -> Iterator[Section | EndOfFile]:
    """Read each input in turn. One that fails does not stop the others."""
    for input in inputs:
        errors = [input.error] if input.error else []
        try:
            if not errors:
                with _open(input) as raw:
                    errors = yield from _sections_of(input, raw, reading)
        except CorsyntError as error:
            errors = [str(error)]
        yield EndOfFile(input, errors)


def _open(input: Input) -> AbstractContextManager[IO[bytes]]:
    if input.name == STANDARD_INPUT:
        if sys.stdin is None:
            raise CorsyntError(tr("standard input is closed"))
        return nullcontext(sys.stdin.buffer)
    try:
        return Path(input.name).open("rb")
    except OSError as error:
        raise CorsyntError(os_reason(error)) from None


def _sections_of(
    input: Input, raw: IO[bytes], reading: Reading
) -> Generator[Section, None, list[str]]:
    if not reading.format and (refusal := refusal_by_name(input.name)):
        raise CorsyntError(refusal)
    file = TextFile(raw, reading.format_for(input.name), reading.encoding, reading.language)
    earlier = None
    for source in file.sections():
        document = reading.document(input.name, file, source, earlier)
        yield Section(input, file, document, reading, earlier, raw.tell() if raw.seekable() else 0)
        earlier = document.silences.at_end
    return file.damage
