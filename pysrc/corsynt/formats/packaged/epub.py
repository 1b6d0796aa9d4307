"""The chapters of an EPUB book in reading order, at a paragraph a line."""

import re

from corsynt.errors import CorsyntError
from corsynt.formats import html
from corsynt.formats.extraction import Extraction
from corsynt.formats.packaged import Contents, Place
from corsynt.formats.packaged.archive import Archive, explained, resolved
from corsynt.support.language import Language
from corsynt.translation import tr

_LANGUAGE = re.compile(rb"<(?:\w+:)?language\b[^<>]*>\s*([\w-]+)")
_HEAD = re.compile(r"(?is)\A.*?</head\s*>")
_TITLES = [re.compile(rf"(?is)<({name})\b[^<>]*>.{{0,999}}?</\1>") for name in ("h[1-3]", "title")]
_LONGEST_TITLE = 60


def unpack(packed: bytes, size_limit: int, language: Language) -> Contents:
    """A chapter is one file of the book's spine."""
    contents, lines, length = Contents(""), [], 0
    with explained(".epub"):
        archive = Archive(packed, size_limit)
        roots = archive.elements("META-INF/container.xml")
        package = [each["full-path"] for name, each in roots if name == "rootfile"][0]  # noqa: RUF015
        if declared := _LANGUAGE.search(archive.xml(package)):
            contents.language = declared[1].decode()
        for number, part in enumerate(_chapters(archive, package), 1):
            page = archive.xml(part).decode("utf-8-sig")
            contents.places.append((length, Place("chapter", number, _title(page, language))))
            chapter = _read(_HEAD.sub("", page), language)
            contents.foreign += chapter.foreign
            for passage in chapter.passages:
                lines.append(re.sub("[\r\n]", " ", passage.text).strip(" ") + "\n")
                length += len(lines[-1])
    contents.text = "".join(lines)
    return contents


def _chapters(archive: Archive, package: str) -> list[str]:
    elements = archive.elements(package)
    pages = {
        item["id"]: resolved(package, item["href"])
        for name, item in elements
        if name == "item" and "html" in item.get("media-type", "")
        # The table of contents only repeats the titles.
        if "nav" not in item.get("properties", "").split()
    }
    spine = (item.get("idref", "") for name, item in elements if name == "itemref")
    chapters = list(dict.fromkeys(pages[name] for name in spine if name in pages))
    locked = (each.get("URI", "") for _, each in archive.elements("META-INF/encryption.xml"))
    if {resolved("", name) for name in locked}.intersection(chapters):
        raise CorsyntError(tr("this book is locked by DRM, so its text cannot be read"))
    return chapters


def _read(markup: str, language: Language) -> Extraction:
    extraction = Extraction(markup, language)
    html.read(extraction)
    extraction.end_passage()
    return extraction


def _title(page: str, language: Language) -> str:
    for pattern in _TITLES:
        found = pattern.search(page, 0, 20_000)
        if found and (passages := _read(found[0], language).passages):
            title = " ".join(word for passage in passages for word in passage.text.split())
            return title if len(title) <= _LONGEST_TITLE else title[: _LONGEST_TITLE - 1] + "…"
    return ""
