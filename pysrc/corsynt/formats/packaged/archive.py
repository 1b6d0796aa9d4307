"""A zip archive of XML parts, read within limits."""

import codecs
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from io import BytesIO
from urllib.parse import unquote
from xml.parsers import expat

from corsynt.errors import CorsyntError
from corsynt.translation import tr

DEEPEST_NESTING = 1000
MOST_TAGS = 5_000_000
MOST_PARAGRAPHS = 200_000

Attributes = dict[str, str]
"""By local name."""

_DECLARATION = re.compile(rb"""\A<\?xml[^>]*encoding=["']([\w-]+)["'][^>]*>""")


@contextmanager
def explained(extension: str) -> Iterator[None]:
    """Turns what a damaged file raises into one plain error."""
    try:
        yield
    except (
        zipfile.BadZipFile,
        zlib.error,
        expat.ExpatError,
        EOFError,
        LookupError,
        OSError,
        RuntimeError,
        ValueError,
    ) as error:
        raise CorsyntError(
            tr(
                "not a readable {extension} file; is it damaged or password-protected? ({error})",
                extension=extension,
                error=error,
            )
        ) from None


class Archive:
    """The parts of a package. Together, those that are read may not pass the limits."""

    def __init__(self, packed: bytes, size_limit: int) -> None:
        self._zip = zipfile.ZipFile(BytesIO(packed))
        self.size_limit = size_limit
        self._parts: dict[str, bytes] = {}
        self._size = self._tags = 0
        self.names = set(self._zip.namelist())

    def xml(self, name: str) -> bytes:
        """A part, in UTF-8."""
        if name not in self._parts:
            entry = self._zip.getinfo(name)
            # The archive reader never gives more than the size announced.
            self._size += entry.file_size
            if self._size > self.size_limit:
                limit = self.size_limit
                raise CorsyntError(
                    tr("its text unpacks to more than {limit:,} bytes, the limit", limit=limit)
                )
            with self._zip.open(entry) as stream:
                self._parts[name] = _in_utf8(stream.read(entry.file_size))
            self._tags += self._parts[name].count(b"<")
            if self._tags > MOST_TAGS:
                raise CorsyntError(
                    tr(
                        "more than {most_tags:,} XML tags, the limit; split the file",
                        most_tags=MOST_TAGS,
                    )
                )
        return self._parts[name]

    def elements(self, name: str) -> list[tuple[str, Attributes]]:
        """Each element of a small part, by local name. A missing part has none."""
        found: list[tuple[str, Attributes]] = []
        if name in self.names:
            parser = new_parser(lambda tag, given: found.append((local(tag), by_local(given))))
            parser.Parse(self.xml(name), True)
        return found

    def repacked(self, changed: Mapping[str, bytes]) -> bytes:
        """The archive with these parts replaced or added, and the others as they are."""
        packed = BytesIO()
        if sum(entry.file_size for entry in self._zip.infolist()) > 10 * self.size_limit:
            raise CorsyntError(
                tr(
                    "it unpacks to more than {size_limit:,} bytes, the limit",
                    size_limit=10 * self.size_limit,
                )
            )
        with zipfile.ZipFile(packed, "w") as copy:
            for entry in self._zip.infolist():
                written = zipfile.ZipInfo(entry.filename, entry.date_time)
                with self._zip.open(entry) as stream:
                    content = changed.get(entry.filename) or stream.read(entry.file_size)
                copy.writestr(written, content, entry.compress_type)
            for name in sorted(changed.keys() - self.names):
                copy.writestr(zipfile.ZipInfo(name), changed[name], zipfile.ZIP_DEFLATED)
        return packed.getvalue()


def resolved(base: str, target: str) -> str:
    """The name of the part that the part `base` calls `target`."""
    joined = posixpath.join("/", posixpath.dirname(base), unquote(target))
    return posixpath.normpath(joined).lstrip("/")


def new_parser(on_start: Callable[[str, dict[str, str]], None]) -> expat.XMLParserType:
    """A parser that gives names as `namespace name`, and expands no entity."""
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler = on_start
    parser.EntityDeclHandler = _refuse_entities
    return parser


def local(name: str) -> str:
    """A name without its namespace."""
    return name.rpartition(" ")[2]


def by_local(attributes: dict[str, str]) -> Attributes:
    """Attributes without their namespaces."""
    return {key.rpartition(" ")[2]: value for key, value in attributes.items()}


def _refuse_entities(*_: object) -> None:
    raise CorsyntError(tr("declares XML entities, which no word processor does"))


def _in_utf8(xml: bytes) -> bytes:
    if xml.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        xml = xml.decode("utf-16").encode()
    elif (declared := _DECLARATION.match(xml)) and declared[1].lower() != b"utf-8":
        xml = xml.decode(declared[1].decode()).encode()
    else:
        return xml
    return _DECLARATION.sub(b'<?xml version="1.0" encoding="UTF-8"?>', xml)
