"""Takes a dictionary out of what its publisher or Debian distributes, with its licence."""

import gzip
import io
import lzma
import shutil
import subprocess
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path, PurePosixPath

from corsynt.errors import SetupError
from corsynt.morphology.locate import Locator
from corsynt.translation import about, os_reason, tr

_LICENCES = Path("/usr/share/common-licenses")
_PAIR = (".dic", ".aff")
_LARGEST_FILE = 64 << 20
_FEWEST_ENTRIES = 50_000
_AR_MAGIC, _AR_HEADER_BYTES = b"!<arch>\n", 60
_DAMAGE = (
    *(tarfile.TarError, zipfile.BadZipFile, gzip.BadGzipFile, lzma.LZMAError, zlib.error),
    *(EOFError, ValueError, RuntimeError, subprocess.SubprocessError),
)

_Test = Callable[[str, int], bool]
_Members = Iterator[tuple[PurePosixPath, bytes]]


def distributed_files(source: Path, locator: Locator) -> dict[str, bytes]:
    """A `.dic`, its `.aff` and notices, from an archive, a package, a folder or a `.dic`."""

    def unfit(trouble: str) -> SetupError:
        return SetupError(about(source, f"{trouble}. {locator.where_to_get()}."))

    labels = locator.labels
    stem = labels["tagged"][0]
    try:
        members = dict(_members(source, stem, partial(_is_wanted, stem, labels["notices"])))
    except _DAMAGE:
        raise unfit(tr("not a whole .zip, .deb or .tar archive")) from None
    except OSError as error:
        raise SetupError(about(error.filename or source, os_reason(error))) from None
    pairs = [dic for dic in members if dic.suffix == ".dic" and dic.with_suffix(".aff") in members]
    if not pairs:
        raise unfit(tr("holds no .dic of {name} with its .aff", name=locator.title))
    if not (tagged := [dic for dic in pairs if locator.has_tags(members[dic])]):
        raise unfit(tr("this copy has no grammatical tags"))
    best = min(tagged, key=partial(_rank, labels["preferred"] + labels["tagged"]))
    dic, aff = members[best], members[best.with_suffix(".aff")]
    if dic.count(b"\n") < _FEWEST_ENTRIES or b"\nSFX " not in aff:
        raise unfit(tr("this is not the whole of {name}", name=locator.title))
    theirs = {name.name: text for name, text in members.items() if name.name in labels["notices"]}
    return {f"{stem}.dic": dic, f"{stem}.aff": aff} | theirs | notices(locator)


def notices(locator: Locator) -> dict[str, bytes]:
    """Our notice of a language's dictionaries, and their licences if this machine has them."""
    licences = filter(Path.is_file, (_LICENCES / name for name in locator.labels["licences"]))
    notice = (locator.language.dictionaries / "notice.txt").read_bytes()
    return {"NOTICE": notice} | {path.name: path.read_bytes() for path in licences}


def _rank(order: list[str], dic: PurePosixPath) -> tuple[int, PurePosixPath]:
    return order.index(dic.stem) if dic.stem in order else len(order), dic


def _is_wanted(stem: str, notice_names: list[str], name: str, size: int) -> bool:
    path = PurePosixPath(name)
    is_of_language = path.stem == stem or path.stem.startswith((f"{stem}_", f"{stem}-"))
    is_ours = (is_of_language and path.suffix in _PAIR) or path.name in notice_names
    return is_ours and size <= _LARGEST_FILE


def _members(source: Path, stem: str, is_wanted: _Test) -> _Members:
    """The files that may matter. They are only read: no name in an archive becomes a path."""
    if source.is_dir():
        for file in source.iterdir():
            if file.is_file() and is_wanted(file.name, file.stat().st_size):
                yield PurePosixPath(file.name), file.read_bytes()
    elif source.suffix in _PAIR:
        for suffix in _PAIR:
            yield PurePosixPath(stem + suffix), source.with_suffix(suffix).read_bytes()
    else:
        content = source.read_bytes()
        if content.startswith(b"PK"):
            yield from _zip_members(content, is_wanted)
        elif content.startswith(_AR_MAGIC):
            yield from _tar_members(_debian_data(content, source), is_wanted)
        else:
            yield from _tar_members(content, is_wanted)


def _zip_members(content: bytes, is_wanted: _Test) -> _Members:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for member in archive.infolist():
            if is_wanted(member.filename, member.file_size):
                yield PurePosixPath(member.filename), archive.read(member)


def _tar_members(content: bytes, is_wanted: _Test) -> _Members:
    with tarfile.open(fileobj=io.BytesIO(content)) as archive:
        for member in archive:
            is_kept = member.isfile() and is_wanted(member.name, member.size)
            if is_kept and (file := archive.extractfile(member)):
                yield PurePosixPath(member.name), file.read()


def _debian_data(package: bytes, source: Path) -> bytes:
    """The tar archive of a package's files. A package is an `ar` archive."""
    start = len(_AR_MAGIC)
    while header := package[start : start + _AR_HEADER_BYTES]:
        name, size = header[:16].rstrip(b" /"), abs(int(header[48:58]))
        start += _AR_HEADER_BYTES
        if name.startswith(b"data.tar"):
            data = package[start : start + size]
            if len(data) < size:
                break
            return _without_zstd(data, source) if name.endswith(b".zst") else data
        start += size + size % 2
    raise EOFError


def _without_zstd(data: bytes, source: Path) -> bytes:
    """Ubuntu's packages have a compression that Python lacks before 3.14."""
    if zstd := shutil.which("zstd"):
        return subprocess.run([zstd, "-dc"], input=data, capture_output=True, check=True).stdout
    raise SetupError(tr("{source}: reading this package needs the zstd command", source=source))
