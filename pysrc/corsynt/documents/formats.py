"""The formats that can be checked, and how to tell them by a file's name."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import PurePath
from typing import Literal

from corsynt.documents.document import Document
from corsynt.documents.extraction import Extraction
from corsynt.documents.silences import InForce
from corsynt.errors import CorsyntError

COMPRESSIONS = (".gz", ".xz")


@dataclass(frozen=True)
class Format:
    """How a kind of file is read."""

    suffixes: tuple[str, ...]
    reader: str
    """The function that fills an `Extraction`. Its module is imported when first needed."""
    cut_at: Literal["paragraph", "line"] | None = None
    """Where a long file can be cut, to be read a section at a time."""
    declaration: bytes | None = None
    """A pattern that finds the encoding a file says it has."""
    zipped: bool = False
    """A word processor's file. Its source is its paragraphs, one a line."""


FORMATS = {
    "text": Format((".txt", ".text"), "plain.read_paragraphs", cut_at="paragraph"),
    "lines": Format((), "plain.read_lines", cut_at="line"),
    "markdown": Format((".md", ".markdown", ".mkd", ".qmd", ".rmd"), "markdown.read"),
    "latex": Format(
        (".tex", ".ltx"), "latex.read", declaration=rb"(?m)^[^%\n]*\[([\w-]+)\]\{inputenc\}"
    ),
    "html": Format(
        (".html", ".htm", ".xhtml"),
        "html.read",
        declaration=rb"""(?i)<(?:meta|\?xml)[^<>]*(?:charset|encoding)=["']?([\w-]+)""",
    ),
    "po": Format((".po",), "gettext.read", declaration=rb"Content-Type:.*charset=([\w-]+)"),
    "jsonl": Format((".jsonl", ".ndjson"), "jsonl.read", cut_at="line"),
    "docx": Format((".docx",), "plain.read_lines", cut_at="line", zipped=True),
    "odt": Format((".odt",), "plain.read_lines", cut_at="line", zipped=True),
}

_BY_SUFFIX = {suffix: name for name, kind in FORMATS.items() for suffix in kind.suffixes}


def known_format(path: str | PurePath) -> str | None:
    """The format that a file's name announces, if any: `a.md.gz` is `markdown`."""
    name = PurePath(str(path).lower())
    if name.suffix in COMPRESSIONS:
        name = PurePath(name.stem)
    return _BY_SUFFIX.get(name.suffix)


def format_of(path: str | PurePath) -> str:
    """The format of a file by its name; plain text if the name does not say."""
    return known_format(path) or "text"


def parse(
    text: str, format: str = "text", *, field: str = "text", earlier: InForce | None = None
) -> Document:
    """Find the prose in a text. `field` is for JSON Lines; `earlier` for a later section."""
    if format not in FORMATS:
        raise CorsyntError(f"unknown format {format!r}; the formats are {', '.join(FORMATS)}")
    module, function = FORMATS[format].reader.split(".")
    read = getattr(import_module(f"corsynt.documents.{module}"), function)
    extraction = Extraction(text)
    read(extraction, *([field] if format == "jsonl" else []))
    extraction.end_passage()
    return Document(extraction, earlier)
