"""The file that `corsynt dict build` writes: a minimal automaton of words, in any language."""

from collections.abc import Iterable
from pathlib import Path

import ducer

from corsynt.errors import NotationError
from corsynt.support.cache import CHECKSUM_BYTES, checksum
from corsynt.translation import tr

MAGIC = b"\x00corsynt words "
_HEADER = MAGIC + b"1\n"


def build_set(keys: Iterable[bytes]) -> bytes:
    """The automaton of keys that are sorted and distinct."""
    return bytes(ducer.Set.build(":memory:", keys))  # type: ignore[arg-type]


def open_set(content: bytes | memoryview) -> ducer.Set:
    """The set that `build_set` built, without a copy."""
    return ducer.Set(content)  # type: ignore[arg-type]


def automaton_of(words: Iterable[str]) -> bytes:
    """The automaton of these words, in any order and with repeats."""
    return build_set(sorted({word.encode() for word in words}))


def file_content(automaton: bytes) -> bytes:
    """An automaton under a format version and a checksum."""
    return _HEADER + checksum(automaton) + automaton


def automaton_in(content: bytes, path: Path) -> bytes:
    """What `file_content` was given."""
    if not content.startswith(_HEADER):
        raise NotationError(
            tr("{path}: built in a format that this Corsynt does not read", path=path)
        )
    automaton = content[len(_HEADER) + CHECKSUM_BYTES :]
    if not automaton or file_content(automaton) != content:
        raise NotationError(
            tr("{path}: damaged; build it again with `corsynt dict build`", path=path)
        )
    return automaton
