"""Takes Dicollecte out of what its publisher or Debian distributes, with its licence."""

import gzip
import io
import lzma
import shutil
import subprocess
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from corsynt.errors import SetupError
from corsynt.morphology.locate import NAMES, has_tags, where_to_get
from corsynt.translation import about, os_reason, tr

_NOTICE = """\
fr.dic and fr.aff are Dicollecte, the French dictionary by Olivier R. and contributors
(https://grammalecte.net/). They are unmodified, and are their own source form.

This Source Code Form is subject to the terms of the Mozilla Public License, v. 2.0. If a copy
of the MPL was not distributed with this file, You can obtain one at https://mozilla.org/MPL/2.0/.
"""
_MPL = Path("/usr/share/common-licenses/MPL-2.0")
_THEIR_NOTICES = ("README_dict_fr.txt", "copyright")
_PAIR = (".dic", ".aff")
_LARGEST_FILE = 64 << 20
_FEWEST_ENTRIES = 50_000
_AR_MAGIC, _AR_HEADER_BYTES = b"!<arch>\n", 60
_DAMAGE = (
    *(tarfile.TarError, zipfile.BadZipFile, gzip.BadGzipFile, lzma.LZMAError, zlib.error),
    *(EOFError, ValueError, RuntimeError, subprocess.SubprocessError),
)

_Members = Iterator[tuple[PurePosixPath, bytes]]


def dicollecte_files(source: Path) -> dict[str, bytes]:
    """`fr.dic`, `fr.aff` and their notices, from an archive, a package, a folder or a `.dic`."""
    try:
        members = dict(_members(source))
    except _DAMAGE:
        raise _unfit(source, tr("not a whole .zip, .deb or .tar archive")) from None
    except OSError as error:
        raise SetupError(about(error.filename or source, os_reason(error))) from None
    pairs = [dic for dic in members if dic.suffix == ".dic" and dic.with_suffix(".aff") in members]
    if not pairs:
        raise _unfit(source, tr("holds no French .dic with its .aff"))
    tagged = sorted((dic for dic in pairs if has_tags(members[dic])), key=_rank)
    if not tagged:
        raise _unfit(source, tr("this copy has no grammatical tags"))
    dic, aff = members[tagged[0]], members[tagged[0].with_suffix(".aff")]
    if dic.count(b"\n") < _FEWEST_ENTRIES or b"\nSFX " not in aff:
        raise _unfit(source, tr("this is not the whole of Dicollecte"))
    files = {"fr.dic": dic, "fr.aff": aff, "NOTICE": _NOTICE.encode()}
    files |= {name.name: text for name, text in members.items() if name.name in _THEIR_NOTICES}
    if _MPL.is_file():
        files[_MPL.name] = _MPL.read_bytes()
    return files


def _rank(dic: PurePosixPath) -> tuple[int, PurePosixPath]:
    """The dictionary of all spellings first, since the settings choose among them."""
    order = ("fr-toutesvariantes", *NAMES)
    return order.index(dic.stem) if dic.stem in order else len(order), dic


def _is_wanted(name: str, size: int) -> bool:
    path = PurePosixPath(name)
    is_french = path.stem == "fr" or path.stem.startswith(("fr_", "fr-"))
    is_ours = (is_french and path.suffix in _PAIR) or path.name in _THEIR_NOTICES
    return is_ours and size <= _LARGEST_FILE


def _members(source: Path) -> _Members:
    """The files that may matter. They are only read: no name in an archive becomes a path."""
    if source.is_dir():
        for file in source.iterdir():
            if file.is_file() and _is_wanted(file.name, file.stat().st_size):
                yield PurePosixPath(file.name), file.read_bytes()
    elif source.suffix in _PAIR:
        for suffix in _PAIR:
            yield PurePosixPath(f"fr{suffix}"), source.with_suffix(suffix).read_bytes()
    else:
        content = source.read_bytes()
        if content.startswith(b"PK"):
            yield from _zip_members(content)
        elif content.startswith(_AR_MAGIC):
            yield from _tar_members(_debian_data(content, source))
        else:
            yield from _tar_members(content)


def _zip_members(content: bytes) -> _Members:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        for member in archive.infolist():
            if _is_wanted(member.filename, member.file_size):
                yield PurePosixPath(member.filename), archive.read(member)


def _tar_members(content: bytes) -> _Members:
    with tarfile.open(fileobj=io.BytesIO(content)) as archive:
        for member in archive:
            is_wanted = member.isfile() and _is_wanted(member.name, member.size)
            if is_wanted and (file := archive.extractfile(member)):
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


def _unfit(source: Path, trouble: str) -> SetupError:
    return SetupError(about(source, f"{trouble}. {where_to_get()}."))
